using System.CommandLine;
using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Formats.Yaml;
using Shaftline.Model;
using Shaftline.Selection;

namespace Shaftline.Cli.Commands;

/// <summary>The drive that a model is compared with, the labels of both, and its file if it has one.</summary>
internal sealed record OtherDrive(
    string OwnLabel,
    string Label,
    PreparedDrive Drive,
    IReadOnlyList<DriveEvent> Events,
    IReadOnlyList<string> Warnings,
    LoadedModel? File = null
);

/// <summary><c>transient --compare OTHER [--coupling NAME]</c>.</summary>
internal sealed class CompareOptions
{
    private readonly Option<string?> other = new("--compare")
    {
        Description = "Also run the events with this catalogue part, or in this other model file.",
        HelpName = "PART|MODEL",
    };
    private readonly Option<string?> coupling = new("--coupling")
    {
        Description = "The coupling that the compared part replaces, if there are several.",
        HelpName = "NAME",
    };

    public CompareOptions(Command command)
    {
        command.Add(other);
        command.Add(coupling);
    }

    /// <summary>Null if no comparison was asked for.</summary>
    public OtherDrive? Read(ParseResult parsed, LoadedModel loaded, IReadOnlyList<DriveEvent> events)
    {
        var (name, place) = (parsed.GetValue(other), parsed.GetValue(coupling));
        bool isFile = File.Exists(name) || Path.GetExtension(name)?.ToUpperInvariant() is ".YAML" or ".YML" or ".JSON";
        if (place is not null && (name is null || isFile))
        {
            throw new UsageException(
                "error: --coupling says where a part goes, so it needs --compare with a catalogue part."
            );
        }

        return name is null ? null
            : isFile ? FromFile(name, loaded, events)
            : WithPart(
                loaded.Parts.Find(name)
                    ?? throw new UsageException(
                        $"error: {Phrases.Quote(name)} is neither a model file nor a catalogue part. "
                            + $"{loaded.Parts.All.Suggest(name)}"
                    ),
                place,
                loaded,
                events
            );
    }

    private static OtherDrive FromFile(string path, LoadedModel loaded, IReadOnlyList<DriveEvent> events)
    {
        ModelDocument document = ModelReader.ReadFile(path, new ReadOptions { Parts = loaded.Parts });
        string[] messages = [.. document.Diagnostics.Select(diagnostic => diagnostic.ToString())];
        Drive drive = document.Drive ?? throw new UsageException(messages);
        string[] names = [.. events.Select(each => each.Name)],
            missing = [.. names.Except(drive.Events.Select(each => each.Name))];
        if (missing.Length == names.Length)
        {
            throw new UsageException(
                $"{path}: error: It has no event called {Phrases.List(names, "or")}. Events are compared by name."
            );
        }

        bool areNamedAlike = Path.GetFileName(path) == Path.GetFileName(loaded.Path);
        return new(
            (areNamedAlike ? loaded.Path : Path.GetFileName(loaded.Path)) + (loaded.Set.Count > 0 ? " (set)" : ""),
            areNamedAlike ? path : Path.GetFileName(path),
            new PreparedDrive(drive),
            [.. drive.Events.Where(each => names.Contains(each.Name))],
            [
                .. messages,
                .. missing.Select(name =>
                    $"{path}: warning: It has no event called {Phrases.Quote(name)}, so that one is not compared."
                ),
            ],
            new LoadedModel(path, drive, document.Sha256, messages, loaded.Parts)
        );
    }

    private static OtherDrive WithPart(Part part, string? place, LoadedModel loaded, IReadOnlyList<DriveEvent> events)
    {
        Coupling stated = Replaced(loaded, place);
        var task = new SelectionTask(loaded.Drive, stated.Name, new PartConstraints());
        Coupling fitted = task.Fit(part);
        List<string> warnings = [];
        if (fitted.Mounting is { } mounting && FittedCoupling.FindMounting(part, mounting) is null)
        {
            // Without a mounting the part would bring no inertia at all.
            fitted = fitted with { Mounting = null };
            warnings.Add(
                $"warning: {part.Name} has no mounting {Phrases.Quote(mounting)}, so it is compared in its usual one."
            );
        }

        if (fitted.InertiaIncluded)
        {
            warnings.Add(
                $"warning: {Phrases.Quote(stated.Name)} has 'inertia: "
                    + $"included', so {part.Name} is compared with the same masses, not with its own inertias."
            );
        }

        return new(
            stated.Part is { } own && own.Name != part.Name ? own.Name : Path.GetFileName(loaded.Path),
            part.Name,
            task.Drive.With(fitted),
            events,
            warnings
        );
    }

    private static Coupling Replaced(LoadedModel loaded, string? name)
    {
        string[] names = [.. loaded.Drive.Couplings.Select(each => each.Name)];
        string problem =
            names.Length == 0
                ? "The model has no coupling to put a part in. Compare it with another model file instead."
            : name is null ? $"Say which coupling the part replaces: --coupling {Phrases.List(names, "or")}."
            : $"There is no coupling called {Phrases.Quote(name)}. {NearMiss.Suggest(name, names)}";
        return loaded.Drive.Couplings.FirstOrDefault(each => name is null ? names.Length == 1 : each.Name == name)
            ?? throw new UsageException($"{loaded.Path}: error: {problem}");
    }
}
