using System.Globalization;
using System.Text;
using Shaftline.Formats.Tables;
using Shaftline.Formats.Units;
using Shaftline.Formats.Yaml;
using Shaftline.Model;

namespace Shaftline.Formats.Import;

/// <summary>A model being made from another file, which remembers where each value came from.</summary>
internal sealed class ModelDraft(string fileName)
{
    public const int MostElements = 20_000;

    private const int MostHeadingsShown = 12;

    private static readonly YamlSpelling Spelling = new(isJson: false);

    private readonly Dictionary<string, List<DraftItem>> sections = new()
    {
        ["masses"] = [],
        ["shafts"] = [],
        ["gears"] = [],
        ["dampers"] = [],
    };
    private readonly List<string> units = [];
    private readonly List<string> comments = [];

    public string FileName => fileName;

    public string Title { get; set; } = "";

    /// <summary>The table that it is made from, if any.</summary>
    public Grid? Grid { get; set; }

    public List<ColumnReading> Columns { get; } = [];

    public List<string> Notes { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    public TableOption? Needs { get; private set; }

    /// <summary>Fifteen digits drop the binary dust of a change of unit.</summary>
    public static string Spell(double value) =>
        value
            .ToString("G15", CultureInfo.InvariantCulture)
            .Replace("E+", "e", StringComparison.Ordinal)
            .Replace("E-0", "e-", StringComparison.Ordinal)
            .Replace('E', 'e');

    public static string Spell(string text) => Spelling.Of(new YamlValue.Scalar(text), inFlow: true);

    public DraftItem Add(string section, int line, int column = 0)
    {
        var item = new DraftItem(line, column);
        sections[section].Add(item);
        return item;
    }

    /// <summary>Keeps the file's own unit for bare numbers, so that they can be compared with it.</summary>
    public void UseUnit(string key, Quantity quantity, DisplayUnit unit)
    {
        if (Math.Abs((unit.Size / QuantityInfo.Of(quantity).Bare.Size) - 1) > 1e-14)
        {
            units.Add($"{key}: {Spell(unit.Symbol)}");
        }
    }

    public void Comment(string text) => comments.Add(text);

    public void Warn(string message, string suggestion, int line = 0, int column = 0) =>
        Diagnostics.Add(Placed(new(Severity.Warning, fileName, line, column, message, suggestion)));

    /// <summary>A warning that holds the verdict until <paramref name="answer"/> is given.</summary>
    public void Ask(string message, string suggestion, GridCell at, TableOption answer)
    {
        Needs ??= answer;
        Diagnostics.Add(
            Placed(new(Severity.Warning, fileName, at.Line, at.Column, message, suggestion) { IsQuestion = true })
        );
        Comment($"To be checked: {message}");
    }

    public void Refuse(InputException refusal)
    {
        Needs = TableOption.NeededBy(refusal);
        Diagnostics.Add(
            Placed(
                new(
                    Severity.Error,
                    fileName,
                    refusal.Line,
                    refusal.Column,
                    refusal.Message,
                    refusal.Suggestion + HeadingsSeen()
                )
            )
        );
    }

    /// <summary>Moves a finding about the YAML to the place in the file that the value came from.</summary>
    public Diagnostic Trace(Diagnostic finding)
    {
        // What an override wrote has no place in the file.
        if (Override.NumberAt(finding.Column) is not null)
        {
            return finding;
        }

        var (line, column) =
            ItemPath.Parse(finding.Path) is { } path && path.Index < sections[path.Section].Count
                ? sections[path.Section][path.Index].PlaceOf(path.Rest.TrimStart('.'))
                : (0, 0);
        return Placed(finding with { File = fileName, Line = line, Column = column });
    }

    public string ToYaml()
    {
        var yaml = new StringBuilder();
        foreach (
            string comment in comments.Prepend(
                $"Imported from {Path.GetFileName(fileName)}{(Grid?.Sheet is { } sheet ? $", sheet {sheet}" : "")}."
            )
        )
        {
            yaml.Append("# ")
                .Append(
                    string.Concat(
                        comment.Select(letter =>
                            char.IsControl(letter) || letter is '\u2028' or '\u2029' or >= '\uFFFE' ? ' ' : letter
                        )
                    )
                )
                .Append('\n');
        }

        yaml.Append("format: 1\n")
            .Append(Title.Length > 0 ? $"title: {Spell(Title)}\n" : "")
            .Append(units.Count > 0 ? $"units: {{{string.Join(", ", units)}}}\n" : "");
        foreach (var (name, items) in sections.Where(section => section.Value.Count > 0))
        {
            yaml.Append(name).Append(":\n").AppendJoin("", items.Select(item => $"  - {item}\n"));
        }

        return yaml.ToString();
    }

    private string HeadingsSeen()
    {
        string[] seen =
        [
            .. Columns
                .Where(column => column.Heading.Length > 0)
                .Take(MostHeadingsShown)
                .Select(column => $"{column.Column} {Phrases.Quote(column.Heading)}"),
        ];
        return seen.Length > 0 ? $" The headings seen: {string.Join(", ", seen)}." : "";
    }

    private Diagnostic Placed(Diagnostic finding) => Grid?.Locate(finding) ?? finding;
}

/// <summary>A mass, shaft or gear of a draft.</summary>
internal sealed class DraftItem(int line, int column)
{
    private readonly List<(string Key, string Yaml, int Column)> entries = [];

    /// <summary>Null adds nothing.</summary>
    public DraftItem Text(string key, string? text, int cell = 0) =>
        Yaml(key, text is null ? null : ModelDraft.Spell(text), cell);

    public DraftItem Number(string key, double? value, int cell = 0) =>
        Yaml(key, value is { } number ? ModelDraft.Spell(number) : null, cell);

    public DraftItem Yaml(string key, string? yaml, int cell = 0)
    {
        if (yaml is not null)
        {
            entries.Add((key, yaml, cell));
        }

        return this;
    }

    public (int Line, int Column) PlaceOf(string key) =>
        (line, entries.Find(entry => entry.Key == key).Column is > 0 and int cell ? cell : column);

    public override string ToString() =>
        $"{{{string.Join(", ", entries.Select(entry => $"{entry.Key}: {entry.Yaml}"))}}}";
}

/// <summary>A key path into the masses, shafts, gears or dampers, such as <c>shafts[2].stiffness</c>.</summary>
internal sealed record ItemPath(string Section, int Index, string Rest)
{
    public static ItemPath? Parse(string path) =>
        path.Split(['[', ']'], 3)
            is [("masses" or "shafts" or "gears" or "dampers") and var section, var index, var rest]
        && int.TryParse(index, CultureInfo.InvariantCulture, out int number)
            ? new(section, number, rest)
            : null;

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Section}[{Index}]{Rest}");
}

/// <summary>Gives out names, and numbers those that come again.</summary>
internal sealed class UniqueNames
{
    private readonly Dictionary<string, int> taken = [];

    public string Take(string wanted)
    {
        string name = wanted = Phrases.Printable(wanted).Trim();
        while (!taken.TryAdd(name, 1))
        {
            name = string.Create(CultureInfo.InvariantCulture, $"{wanted} ({++taken[wanted]})");
        }

        return name;
    }
}
