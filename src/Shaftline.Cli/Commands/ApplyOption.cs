using System.CommandLine;
using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Formats;
using Shaftline.Formats.Files;
using Shaftline.Formats.Units;
using Shaftline.Formats.Yaml;
using Shaftline.Model;
using Shaftline.Selection;

namespace Shaftline.Cli.Commands;

/// <summary><c>select --apply [PART]</c>.</summary>
internal sealed class ApplyOption
{
    private const string Name = "--apply";

    private readonly Option<string?> option = new(Name)
    {
        Description = "Write the best part, or the one named, into the model.",
        HelpName = "PART",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public ApplyOption(Command command) => command.Add(option);

    /// <summary>
    /// In <c>select --apply drive.yaml</c> the parser takes the model for a part, so it is moved before the flag.
    /// </summary>
    public static string[] Untangle(string[] args, Func<string[], ParseResult> parse) =>
        Array.IndexOf(args, Name) is >= 0 and var index
        && index + 1 < args.Length
        && parse(args) is { Errors.Count: > 0, CommandResult.Tokens.Count: 0 }
        && !args[index + 1].StartsWith('-')
            ? [.. args[..index], args[index + 1], Name, .. args[(index + 2)..]]
            : args;

    /// <summary>
    /// Writes the part into the model, once the new text has been read back and analysed to the same verdict.
    /// </summary>
    public static IReadOnlyList<ValueChange> Write(
        LoadedModel loaded,
        Candidate chosen,
        double? ambientCelsius,
        UnitSystem units,
        Effort effort
    )
    {
        try
        {
            var file = new EditableFile(loaded.Path);
            var options = new ReadOptions { Parts = loaded.Parts };
            if (ModelReader.ReadFile(loaded.Path, options).Sha256 != loaded.Sha256)
            {
                throw EditableFile.Changed();
            }

            var choice = new PartChoice(
                new YamlEditor(file.Text),
                loaded.Drive,
                chosen.Fitted.Coupling,
                ambientCelsius,
                units
            );
            ModelDocument edited = ModelReader.ReadText(choice.Edited.Text, loaded.Path, options: options);
            Drive drive = edited.Drive
                ?? throw new UsageException([
                    $"{loaded.Path}: error: With {chosen.Name} the model would not be valid, so it was left as it is.",
                    .. edited.Diagnostics.Select(each => $"{each.Message} {each.Suggestion}"),
                ]);
            PartChoice.Confirm(drive, chosen, effort);
            if (choice.Changes.Count > 0)
            {
                file.Save(choice.Edited.Text);
            }

            return choice.Changes;
        }
        catch (InputException refusal)
        {
            throw new UsageException(
                new Diagnostic(
                    Severity.Error,
                    loaded.Path,
                    refusal.Line,
                    refusal.Column,
                    refusal.Message,
                    refusal.Suggestion
                ).ToString()
            );
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new UsageException(
                $"{loaded.Path}: error: The file could not be written, and is as it was. {WriteFaults.CauseOf(failure)}"
            );
        }
    }

    /// <summary>
    /// How to pick the part to apply out of the ranking; null without the flag. A mistaken name is refused before the
    /// search.
    /// </summary>
    public Func<Candidate, bool>? Read(ParseResult parsed, Catalog catalog, IReadOnlyList<Part> tried)
    {
        if (parsed.GetResult(option) is not null && parsed.GetValue<string[]>(SetOption.Name) is [_, ..])
        {
            throw new UsageException(
                "error: --apply cannot go with --set: the part would be chosen for values that the file does not hold. "
                    + "Write them into the model first, or leave --apply out."
            );
        }

        if (parsed.GetValue(option) is not { } name)
        {
            return parsed.GetResult(option) is null ? null : _ => true;
        }

        Part part = catalog.Find(name)
            ?? throw new UsageException(
                $"error: The catalogue has no part {Phrases.Quote(name)}. {catalog.Suggest(name)}"
            );
        return tried.Any(each => each.Name == part.Name)
            ? candidate => candidate.Name == part.Name
            : throw new UsageException($"error: {part.Name} is not in the range given by --range.");
    }
}
