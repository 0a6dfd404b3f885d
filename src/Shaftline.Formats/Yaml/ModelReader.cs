using System.Globalization;
using System.Text;
using Shaftline.Formats.Files;
using Shaftline.Formats.Import;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>Reads and validates a model file. Bad input never throws: it comes back as diagnostics.</summary>
internal static class ModelReader
{
    public const int Format = 1;

    /// <summary>Takes a model, a mass-elastic table or a TORS file.</summary>
    public static ModelDocument ReadFile(string path, ReadOptions? options = null)
    {
        try
        {
            return ReadBytes(new FolderFiles("").Read(path), path, null, options);
        }
        catch (InputException error)
        {
            return Refused(path, error, []);
        }
    }

    /// <summary>Like <see cref="ReadFile"/>, for a file that is already in memory.</summary>
    public static ModelDocument ReadBytes(
        byte[] bytes,
        string fileName,
        IModelFiles? files = null,
        ReadOptions? options = null
    ) => OverrideFindings.Read(options ?? ReadOptions.Default, each => ReadOnce(bytes, fileName, files, each));

    /// <summary>
    /// Without <paramref name="files"/>, files that the model names are sought on disk beside
    /// <paramref name="fileName"/>.
    /// </summary>
    public static ModelDocument ReadText(
        string yaml,
        string fileName,
        IModelFiles? files = null,
        ReadOptions? options = null
    ) => Read(fileName, files, options, log =>
        {
            log.Contents.Add(Encoding.UTF8.GetBytes(yaml));
            return TextDecoder.Tidy(yaml);
        });

    private static ModelDocument ReadOnce(byte[] bytes, string fileName, IModelFiles? files, ReadOptions options)
    {
        if (FileKinds.Of(bytes, fileName) != FileKind.Model)
        {
            ImportResult import = Importer.Import(bytes, fileName, options.Table, options);
            return new(fileName, import.Drive, import.Diagnostics, [bytes]) { Import = import, Values = import.Values };
        }

        return Read(fileName, files, options, log =>
        {
            log.Contents.Add(bytes);
            string text = log.Options.Table.IsEmpty
                ? TextDecoder.Decode(bytes)
                : throw new InputException(
                    "Options for a table were given, but this is a model.",
                    "Leave them out, or write them as keys beside the 'file' that they concern."
                );
            if (TextDecoder.DoubtfulLine(bytes, text) is { } line)
            {
                log.Report(
                    Severity.Warning,
                    "",
                    "The file is not in UTF-8 and was read as Windows-1252, so this text may be garbled.",
                    "Save it as UTF-8.",
                    new Node.Empty(line, 1)
                );
            }

            return text;
        });
    }

    private static ModelDocument Read(
        string fileName,
        IModelFiles? files,
        ReadOptions? options,
        Func<ReadLog, string> load
    )
    {
        string text = "";
        ModelDocument ReadWith(Func<string, Node> parse)
        {
            var log = new ReadLog(fileName, files ?? new FolderFiles(Path.GetDirectoryName(fileName) ?? ""))
            {
                Options = options ?? ReadOptions.Default,
            };
            StatedModel model;
            try
            {
                Node root = parse(text = load(log));
                RequireKnownFormat(root);
                model = Overriding.Apply((Node.Mapping)root, log, fileName, count =>
                    Read(fileName, files, log.Options.WithFirst(count), load).Drive
                );
                RequireKnownFormat(model.Root);
            }
            catch (InputException error)
            {
                return Refused(fileName, error, log.Contents, text);
            }

            return ReadKeys(model, log, fileName, text);
        }

        // Curly quotes may be part of a name, which another key or file then spells with them.
        ModelDocument meant = ReadWith(YamlTree.Parse);
        return
            meant.Drive is null
            && PastedMarks.Straighten(text) != text
            && ReadWith(written => YamlTree.ParseAsWritten(written, out _)) is { Drive: not null } literal
            ? literal
            : meant;
    }

    private static ModelDocument ReadKeys(StatedModel model, ReadLog log, string fileName, string text)
    {
        var top = new Place(log, BareUnits.Standard);
        Drive drive = ModelSection.Kind.Read(model.Root, top);
        var table = IncludedTable.Read(model.Root, top, fileName, model.Table);
        drive = MakersCurves.Resolve(table?.AddTo(drive) ?? drive, top);

        // Values read in the wrong unit would all look improbable, and without its table every name in a model looks
        // wrong.
        bool hasUnits = !log.HasFailed("units");
        bool IsWorthReporting(Problem problem) =>
            !problem.RestsOn.Any(log.HasFailed) && (hasUnits || problem.Severity == Severity.Error);
        foreach (
            Problem found in table is { Part: null }
                ? []
                : DriveValidator.Validate(drive, log.Options.AllowsOpenCoupling)
        )
        {
            if ((table is null ? found : table.Claim(found)) is { } problem && IsWorthReporting(problem))
            {
                log.Report(problem);
            }
        }

        IReadOnlyList<Diagnostic> diagnostics =
        [
            .. log.Options.Parts.Warnings,
            .. table?.Diagnostics ?? [],
            .. LookAlikes.NameIn(log.Diagnostics, fileName, text),
        ];
        return new(
            fileName,
            diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error)
                ? null
                : Diagnostic.Asking(drive, diagnostics),
            diagnostics,
            log.Contents
        )
        {
            Included = table?.Part,
            Values = () => StatedValues.Of(model with { Table = table?.Tree }, log.Opened),
        };
    }

    private static ModelDocument Refused(
        string fileName,
        InputException error,
        IReadOnlyList<byte[]> contents,
        string text = ""
    ) =>
        new(
            fileName,
            null,
            LookAlikes.NameIn(
                [new(Severity.Error, fileName, error.Line, error.Column, error.Message, error.Suggestion)],
                fileName,
                text
            ),
            contents
        );

    private static void RequireKnownFormat(Node root)
    {
        if (root is not Node.Mapping model)
        {
            string message = root is Node.Empty ? "The file is empty." : "This is not a Shaftline model.";
            throw new InputException(
                message,
                "A model starts with 'masses:' and lists them below, as '- {name: flywheel, inertia: 2.1}'.",
                root.Line,
                root.Column
            );
        }

        // The other keys of a later format would only give misleading errors.
        if (
            model.Find("format") is Node.Scalar stated
            && double.TryParse(stated.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double format)
            && format != Format
        )
        {
            throw new InputException(
                $"The model is in format {Phrases.Quote(stated.Text)}, "
                    + $"but this release reads format {Phrases.Number(Format)}.",
                format > Format ? "Update Shaftline to a newer release." : "Write 'format: 1'.",
                stated.Line,
                stated.Column
            );
        }
    }
}
