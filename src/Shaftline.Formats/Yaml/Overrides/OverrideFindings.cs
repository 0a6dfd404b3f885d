using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>Lays a finding at the override that brought it, where a line of the file would mislead.</summary>
internal static class OverrideFindings
{
    /// <summary>
    /// <paramref name="read"/> reads the model with other options. An override can make another key wrong, so the one
    /// to blame is found by taking them away, from the last.
    /// </summary>
    public static ModelDocument Read(ReadOptions options, Func<ReadOptions, ModelDocument> read)
    {
        ModelDocument document = read(options);
        IReadOnlyList<Override> all = options.Overrides;
        if (all.Count == 0)
        {
            return document;
        }

        Lazy<ModelDocument>[] before =
        [
            .. all.Select((_, count) => new Lazy<ModelDocument>(() => read(options.WithFirst(count)))),
        ];
        bool Brought(int number, Diagnostic finding) =>
            before[number].Value is var earlier
            && !earlier.Diagnostics.Contains(finding)
            && (finding.Severity == Severity.Error || earlier.Drive is not null);
        Diagnostic Blamed(Diagnostic finding) =>
            (
                Override.NumberAt(finding.Column)
                ?? Enumerable.Range(0, all.Count).LastOrDefault(each => Brought(each, finding), -1)
            )
                is >= 0
                    and var number
            && !IsInNamedFile(finding)
                ? finding with
                {
                    File = document.FileName,
                    Line = 0,
                    Column = 0,
                    Message = $"{all[number].Option} {all[number]}: {finding.Message}",
                }
                : finding;

        // A fault within a trace or a table that is only named here is best shown by its line.
        bool IsInNamedFile(Diagnostic finding) =>
            finding.File != document.FileName
            && finding.Line > 0
            && all.Any(each => each.Value.Contains(Path.GetFileName(finding.File), StringComparison.Ordinal));
        return document.With([.. document.Diagnostics.Select(Blamed).DistinctBy(finding => finding.ToString())], all);
    }
}
