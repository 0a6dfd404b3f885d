using Shaftline.Formats.Export;
using Shaftline.Formats.Files;

namespace Shaftline.Cli.Commands;

/// <summary>Writes results over those of an earlier run, and lets nothing else be lost without a word.</summary>
internal sealed class Replacement(Terminal terminal, InputFiles inputs, bool mayOverwrite = false)
{
    public const string Flag = "--overwrite";

    /// <summary>Refuses a file that no flag may replace.</summary>
    public void RequireFree(string path)
    {
        OutputFile.RequireWritable(path);
        inputs.RequireOther(path);
    }

    /// <summary>All are judged before <paramref name="prepare"/> runs and the first is written.</summary>
    public void Write(IReadOnlyList<ExportedFile> files, Action? prepare = null)
    {
        files.ToList().ForEach(file => RequireFree(file.Name));
        List<ExportedFile> foreign = [.. files.Where(IsForeign)];
        if (!mayOverwrite && foreign.FindAll(file => file.IsData) is [_, ..] kept)
        {
            throw new UsageException([
                .. kept.Select(file =>
                    $"{file.Name}: error: Shaftline did not write this file, or it has been changed since, "
                    + $"so nothing was written. Choose another name or folder, or replace it with {Flag}."
                ),
            ]);
        }

        prepare?.Invoke();
        OutputFile.WriteAll(files);
        foreach (ExportedFile file in mayOverwrite ? [] : foreign)
        {
            terminal.Message($"{file.Name}: warning: This replaced a file that Shaftline did not write.");
        }
    }

    private static bool IsForeign(ExportedFile file)
    {
        try
        {
            using Stream? existing = new WriteTarget(file.Name).HoldsData ? File.OpenRead(file.Name) : null;
            return existing is not null && !file.IsOwn(existing);
        }
        catch (Exception failure) when (WriteFaults.Includes(failure))
        {
            throw new UsageException(
                $"{file.Name}: error: The file could not be replaced. {WriteFaults.CauseOf(failure)}"
            );
        }
    }
}
