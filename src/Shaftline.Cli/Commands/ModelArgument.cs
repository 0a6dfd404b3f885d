using System.CommandLine;
using Shaftline.Formats.Catalogs;
using Shaftline.Formats.Yaml;
using Shaftline.Model;

namespace Shaftline.Cli.Commands;

/// <summary>The MODEL of a command.</summary>
internal sealed class ModelArgument
{
    private readonly Argument<string> path = new("MODEL") { Description = "The model file." };
    private readonly CatalogOption catalog;

    public ModelArgument(Command command)
    {
        command.Add(path);
        catalog = new CatalogOption(command);
    }

    /// <summary>Reads the model and shows its warnings. A mistaken one stops the command with all its errors.</summary>
    public LoadedModel Load(ParseResult parsed, Terminal terminal, bool allowOpenCoupling = false)
    {
        string file = parsed.GetRequiredValue(path);
        IPartSource parts = catalog.Load(parsed);
        ModelDocument document = ModelReader.ReadFile(file, new ReadOptions { Parts = parts, AllowsOpenCoupling = allowOpenCoupling });
        string[] messages = [.. document.Diagnostics.Select(diagnostic => diagnostic.ToString())];
        Drive drive = document.Drive ?? throw new UsageException(messages);
        Array.ForEach(messages, terminal.Message);
        return new LoadedModel(file, drive, document.Sha256, messages, parts);
    }
}

/// <summary>A model without errors.</summary>
internal sealed record LoadedModel(string Path, Drive Drive, string Sha256, IReadOnlyList<string> Warnings, IPartSource Parts)
{
    public string Title => Drive.Title.Length > 0 ? Drive.Title : System.IO.Path.GetFileName(Path);

    public void RequireSpeed()
    {
        if (Drive.Speed is null)
        {
            throw new UsageException($"{Path}:1:1: error: The model has no speed range, which a response needs. Add one, such as 'speed: {{min: 600, max: 1800}}'.");
        }
    }
}
