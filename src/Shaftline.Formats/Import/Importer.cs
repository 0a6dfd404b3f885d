using Shaftline.Formats.Files;
using Shaftline.Formats.Tables;
using Shaftline.Formats.Tors;
using Shaftline.Formats.Yaml;
using Shaftline.Model;

namespace Shaftline.Formats.Import;

/// <summary>
/// Converts a mass-elastic table or a TORS file into YAML, which the model reader then judges. It opens no files, and
/// bad input comes back as diagnostics.
/// </summary>
internal static class Importer
{
    /// <summary>
    /// Takes the bytes of a text file, a workbook or a TORS file. <paramref name="fileName"/> is for messages and the
    /// title. The overrides in <paramref name="reading"/> change the drive, and not the YAML.
    /// </summary>
    public static ImportResult Import(
        byte[] bytes,
        string fileName,
        TableOptions? options = null,
        ReadOptions? reading = null
    ) => Finish(Convert(bytes, fileName, options ?? TableOptions.None), reading);

    /// <summary>Takes text, such as a block of cells copied from a spreadsheet.</summary>
    public static ImportResult ImportText(string text, string fileName, TableOptions? options = null) =>
        Import(System.Text.Encoding.UTF8.GetBytes(text), fileName, options);

    /// <summary>The draft alone, which has not been judged as a drive.</summary>
    public static ModelDraft Convert(byte[] bytes, string fileName, TableOptions options)
    {
        var draft = new ModelDraft(fileName);
        try
        {
            switch (
                bytes.Length > FolderFiles.LargestBytes
                    ? throw new InputException("The file is larger than 16 MB.", "Check that it is the right file.")
                    : FileKinds.Of(bytes, fileName)
            )
            {
                case FileKind.Tors:
                    TorsReader.Read(TextDecoder.Decode(bytes, options[TableOption.Encoding]), draft);
                    break;
                case FileKind.Model
                    when TextDecoder.Decode(bytes).Contains("masses:", StringComparison.OrdinalIgnoreCase):
                    throw new InputException(
                        "This is a Shaftline model already.",
                        "Give a mass-elastic table or a TORS file."
                    );
                default:
                    return new TableReader(bytes, fileName, options).Read();
            }
        }
        catch (InputException refusal)
        {
            draft.Refuse(refusal);
        }

        return draft;
    }

    private static ImportResult Finish(ModelDraft draft, ReadOptions? reading)
    {
        var result = new ImportResult
        {
            Columns = draft.Columns,
            Notes = draft.Notes,
            Diagnostics = draft.Diagnostics,
            Needs = draft.Needs,
        };
        if (draft.Diagnostics.Exists(finding => finding.Severity == Severity.Error))
        {
            return result;
        }

        string yaml = draft.ToYaml();
        ModelDocument model = ModelReader.ReadText(
            yaml,
            draft.FileName,
            new NoFiles(),
            reading?.Overrides.Count > 0 ? reading : null
        );
        return result with
        {
            Values = model.Values,
            Yaml = model.Drive is null ? null : yaml,
            Drive = model.Drive is null ? null : Diagnostic.Asking(model.Drive, draft.Diagnostics),
            Diagnostics =
            [
                .. draft.Diagnostics.Concat(model.Diagnostics.Select(draft.Trace)).OrderBy(finding => finding.Line),
            ],
        };
    }
}

/// <summary>For converted text, which names no files.</summary>
internal sealed class NoFiles : IModelFiles
{
    public byte[] Read(string name) =>
        throw new InputException("A converted model cannot name files.", "Name it in a model of your own.");
}
