using System.CommandLine;
using Shaftline.Formats;
using Shaftline.Formats.Yaml;

namespace Shaftline.Cli.Commands;

/// <summary><c>--set KEY=VALUE</c>.</summary>
internal sealed class SetOption
{
    public const string Name = "--set";

    private readonly Option<string[]> option = new(Name)
    {
        Description =
            "Use this value, as couplings.main.stiffness=48kNm/rad. The file stays as it is. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    public SetOption(Command command) => command.Add(option);

    /// <summary>For a command that works on the file itself, and so could only lose the values or write them.</summary>
    public static void Refuse(Command command, string reason)
    {
        var refused = new Option<string[]>(Name) { Hidden = true };
        refused.Validators.Add(result => result.AddError($"'{command.Name}' takes no {Name}: {reason}"));
        command.Add(refused);
    }

    public IReadOnlyList<Override> Read(ParseResult parsed)
    {
        try
        {
            return [.. (parsed.GetValue(option) ?? []).Select(text => Override.Parse(text, Name))];
        }
        catch (InputException error)
        {
            throw new UsageException($"error: {error.Message} {error.Suggestion}");
        }
    }
}
