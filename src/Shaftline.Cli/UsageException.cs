namespace Shaftline.Cli;

/// <summary>The command cannot go on with what it was given. Each line is shown to the user as it is.</summary>
internal sealed class UsageException(params IReadOnlyList<string> lines) : Exception(string.Join('\n', lines))
{
    public IReadOnlyList<string> Lines { get; } = lines;
}
