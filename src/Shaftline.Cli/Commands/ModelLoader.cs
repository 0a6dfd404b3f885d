using System.CommandLine;
using Shaftline.Formats;
using Shaftline.Formats.Catalogs;
using Shaftline.Formats.Files;
using Shaftline.Formats.Yaml;
using Shaftline.Model;

namespace Shaftline.Cli.Commands;

/// <summary>Reads the models of one run of a command, with the options that say how.</summary>
internal sealed class ModelLoader(Command command)
{
    private readonly SetOption set = new(command);
    private readonly CatalogOption catalog = new(command);
    private readonly ImportOptions table = new(command, isHidden: true);

    // Variants share a file, which may be a pipe, and most of its warnings.
    private readonly Dictionary<string, byte[]> contents = [];
    private readonly HashSet<string> said = [];
    private IPartSource? parts;

    public IReadOnlyList<Override> Overrides(ParseResult parsed) => set.Read(parsed);

    /// <summary>Reads the model and shows its warnings. A mistaken one stops the command with all its errors.</summary>
    public LoadedModel Load(
        ParseResult parsed,
        Terminal terminal,
        string file,
        IReadOnlyList<Override> overrides,
        bool allowOpenCoupling = false
    )
    {
        parts ??= catalog.Load(parsed);
        var options = new ReadOptions
        {
            Parts = parts,
            AllowsOpenCoupling = allowOpenCoupling,
            Table = table.Read(parsed),
            Overrides = overrides,
        };
        ModelDocument document = ModelReader.ReadBytes(Contents(file), file, options: options);
        string[] messages = [.. document.Diagnostics.Select(diagnostic => diagnostic.ToString())];
        Drive drive = document.Drive ?? throw new UsageException(messages);
        foreach (string message in messages.Concat(IgnoredColumns(document)).Where(said.Add))
        {
            terminal.Message(message);
        }

        return new LoadedModel(file, drive, document.Sha256, messages, parts)
        {
            IsImported = document.Import is not null,
            Overrides = overrides,
            Values = document.Values,
        };
    }

    private static IEnumerable<string> IgnoredColumns(ModelDocument document) =>
        document
            .Import?.Columns.Where(column => column.IsIgnored && column.Heading.Length > 0)
            .Select(column => column.Heading)
            .ToList()
            is [_, ..] ignored
            ?
            [
                $"{document.FileName}: note: Columns ignored: {Phrases.List(ignored, "and")}. "
                    + "'shaftline import' shows how each is read.",
            ]
            : [];

    private byte[] Contents(string file)
    {
        try
        {
            return contents[file] = contents.GetValueOrDefault(file) ?? new FolderFiles("").Read(file);
        }
        catch (InputException error)
        {
            throw new UsageException(
                new Diagnostic(
                    Severity.Error,
                    file,
                    error.Line,
                    error.Column,
                    error.Message,
                    error.Suggestion
                ).ToString()
            );
        }
    }
}
