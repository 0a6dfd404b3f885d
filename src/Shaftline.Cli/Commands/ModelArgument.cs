using System.CommandLine;
using Shaftline.Checks;
using Shaftline.Formats.Catalogs;
using Shaftline.Formats.Yaml;
using Shaftline.Model;

namespace Shaftline.Cli.Commands;

/// <summary>The MODEL of a command.</summary>
internal sealed class ModelArgument
{
    private readonly Argument<string> path = new("MODEL")
    {
        Description = "The model file; or a mass-elastic table or TORS file, with the options of 'import'.",
    };
    private readonly ModelLoader loader;

    public ModelArgument(Command command)
    {
        command.Add(path);
        loader = new ModelLoader(command);
    }

    /// <summary>Reads the model and shows its warnings. A mistaken one stops the command with all its errors.</summary>
    public LoadedModel Load(ParseResult parsed, Terminal terminal, bool allowOpenCoupling = false) =>
        loader.Load(parsed, terminal, parsed.GetRequiredValue(path), loader.Overrides(parsed), allowOpenCoupling);
}

/// <summary>A model without errors.</summary>
internal sealed record LoadedModel(
    string Path,
    Drive Drive,
    string Sha256,
    IReadOnlyList<string> Warnings,
    IPartSource Parts
)
{
    public string Title =>
        (Drive.Title.Length > 0 ? Drive.Title : System.IO.Path.GetFileName(Path))
        + (Set.Count > 0 ? $", with {string.Join(", ", Set)}" : "");

    public IReadOnlyList<Override> Overrides { get; init; } = [];

    /// <summary>The overrides as a record gives them.</summary>
    public IReadOnlyList<string> Set => [.. Overrides.Select(each => each.ToString())];

    /// <summary>Lists what it states, which only a comparison needs.</summary>
    public Func<IReadOnlyList<StatedValue>> Values { get; init; } = () => [];

    /// <summary>It is a table or a TORS file, and so has masses, shafts and gears only.</summary>
    public bool IsImported { get; init; }

    public void RequireSpeed()
    {
        if (IsImported && Drive.Speed is null)
        {
            throw new UsageException(
                $"{Path}: error: This file gives only masses and shafts, which is enough for 'modes'. "
                    + "A response needs a model that adds 'speed', 'loads', and 'engines' or 'excitations'.",
                "Start one with 'shaftline import FILE --output drive.yaml', "
                    + "or name this file in one under 'mass-elastic'."
            );
        }

        if (Drive.Speed is null)
        {
            throw new UsageException(
                $"{Path}:1:1: error: The model has no speed range, which a response needs. "
                    + "Add one, such as 'speed: {min: 600, max: 1800}'."
            );
        }
    }
}
