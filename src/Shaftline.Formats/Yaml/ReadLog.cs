using Shaftline.Formats.Files;
using Shaftline.Formats.Tables;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>
/// What one reading of a model has found: where each key stands, which failed, and the files it opened.
/// </summary>
internal sealed class ReadLog(string fileName, IModelFiles files)
{
    private readonly List<(int ModelLine, Diagnostic Diagnostic)> found = [];
    private readonly Dictionary<string, Node> places = [];
    private readonly HashSet<string> failed = [];
    private readonly Dictionary<string, byte[]> opened = [];

    public ReadOptions Options { get; init; } = ReadOptions.Default;

    public List<byte[]> Contents { get; } = [];

    /// <summary>How each trace, history, curve and table of harmonics was read.</summary>
    public List<SeriesNotes> Series { get; } = [];

    /// <summary>Motors' and loads' curves by their keys, for <see cref="MakersCurves"/>.</summary>
    public Dictionary<string, MakersCurve> Curves { get; } = [];

    /// <summary>The files that the model names, by those names.</summary>
    public IReadOnlyDictionary<string, byte[]> Opened => opened;

    public int Failures => failed.Count;

    public IReadOnlyList<Diagnostic> Diagnostics =>
        [
            .. found
                .OrderBy(each => each.ModelLine)
                .ThenBy(each => each.Diagnostic.Column)
                .Select(each => each.Diagnostic)
                .DistinctBy(diagnostic => diagnostic with { Path = "" }),
        ];

    public byte[] Open(string name)
    {
        if (!opened.TryGetValue(name, out byte[]? bytes))
        {
            Contents.Add(opened[name] = bytes = files.Read(name));
        }

        return bytes;
    }

    public void Locate(string path, Node node) => places[path] = node;

    public void LocateLike(string path, string other) => places[path] = PlaceOf(other);

    /// <summary>Whether the key, or one that holds it, could not be read.</summary>
    public bool HasFailed(string path) => Upwards(path).Any(failed.Contains);

    /// <summary>Silences all later findings at and under a key, whose value is now a stand-in.</summary>
    public void MarkFailed(string path) => failed.Add(path);

    /// <summary>Reports at <paramref name="node"/>, or else where the key or its nearest parent stands.</summary>
    public void Report(Severity severity, string path, string message, string suggestion, Node? node = null)
    {
        if (!HasFailed(path))
        {
            node ??= PlaceOf(path);
            found.Add(
                (node.Line, new(severity, fileName, node.Line, node.Column, message, suggestion) { Path = path })
            );
        }
    }

    public void Report(Problem problem)
    {
        if (!HasFailed(problem.Path))
        {
            Node node = PlaceOf(problem.Path);
            found.Add(
                (
                    node.Line,
                    new(problem.Severity, fileName, node.Line, node.Column, problem.Message, problem.Suggestion)
                    {
                        Path = problem.Path,
                        IsQuestion = problem.IsQuestion,
                    }
                )
            );
        }
    }

    /// <summary>Reports a warning or a question about a file that the key names.</summary>
    public void ReportIn(string path, Diagnostic finding) =>
        found.Add(
            (
                PlaceOf(path).Line,
                finding with
                {
                    File = Path.Combine(Path.GetDirectoryName(fileName) ?? "", finding.File),
                    Path = path,
                }
            )
        );

    /// <summary>Reports a fault in a file that the key names.</summary>
    public void ReportIn(string file, string path, InputException error) =>
        found.Add(
            (
                PlaceOf(path).Line,
                new(
                    Severity.Error,
                    Path.Combine(Path.GetDirectoryName(fileName) ?? "", file),
                    error.Line,
                    error.Column,
                    error.Message,
                    error.Suggestion
                )
                {
                    Path = path,
                }
            )
        );

    private static IEnumerable<string> Upwards(string path)
    {
        for (; path.Length > 0; path = path[..Math.Max(0, path.LastIndexOfAny(['.', '[']))])
        {
            yield return path;
        }
    }

    private Node PlaceOf(string path) =>
        Upwards(path).Select(places.GetValueOrDefault).FirstOrDefault(node => node is not null) ?? new Node.Empty(1, 1);
}
