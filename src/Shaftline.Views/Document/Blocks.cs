using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Charts;

namespace Shaftline.Views.Document;

/// <summary>
/// A whole report. <paramref name="Facts"/> stand under the title, and <paramref name="Footer"/> on each printed page.
/// </summary>
internal sealed record ReportDocument(
    string Kind,
    string Title,
    IReadOnlyList<Fact> Facts,
    string Footer,
    IReadOnlyList<Section> Sections
)
{
    /// <summary>With one, the first printed page holds the title block alone.</summary>
    public TitleBlock? TitleBlock { get; init; }

    public Paper Paper { get; init; }

    /// <summary>The contents are printed after the first section.</summary>
    public bool ListsContents { get; init; }

    /// <summary>A sheet of a few pages gives none to its title block.</summary>
    public bool IsSheet { get; init; }

    /// <summary>What a section is numbered with: 1, 2, … and for appendices A, B, ….</summary>
    public string NumberOf(Section section) =>
        Sections.TakeWhile(each => each != section).Count(each => each.IsAppendix == section.IsAppendix) is var before
        && section.IsAppendix
            ? $"{(char)('A' + before)}"
            : Wording.Count(before + 1);
}

/// <summary>A numbered section. <paramref name="Key"/> is its anchor in the page.</summary>
internal sealed record Section(string Key, string Title, IReadOnlyList<Block> Blocks)
{
    public bool IsAppendix { get; init; }
}

internal sealed record Fact(string Label, string Value);

/// <summary>A piece of a section. All its strings are plain text.</summary>
internal abstract record Block;

internal sealed record Heading(string Text) : Block;

internal sealed record Paragraph(string Text) : Block;

/// <summary>A titled list, set apart from the text.</summary>
internal sealed record Notice(string Title, IReadOnlyList<string> Items, bool IsWarning = false) : Block
{
    public Notice In(UnitSystem units) => this with { Items = [.. Items.Select(item => ProseUnits.In(units, item))] };
}

/// <summary>The wording of the plate at each control stand.</summary>
internal sealed record WarningPlate(IReadOnlyList<string> Lines, string Note) : Block;

internal sealed record FactList(IReadOnlyList<Fact> Facts) : Block;

internal sealed record VerdictPanel(Verdict Verdict, string Meaning, IReadOnlyList<Fact> Facts) : Block;

internal sealed record ChartFigure(Chart Chart, string Note = "") : Block
{
    /// <summary>
    /// What its file is called, where its title is shared with others, or holds a result that changes from run to run.
    /// </summary>
    public string? Name { get; init; }
}

/// <summary>A drawing in one or more strips, each the markup of an <see cref="Drawing.SvgCanvas"/>.</summary>
internal sealed record DiagramFigure(string Title, IReadOnlyList<string> Strips, string Note) : Block;

internal sealed record Table(
    string Title,
    IReadOnlyList<Column> Columns,
    IReadOnlyList<IReadOnlyList<Cell>> Rows,
    string Note
) : Block;

internal sealed record Column(string Title, string Unit, bool IsNumeric)
{
    /// <summary>The heading that it shares with its neighbours, if any.</summary>
    public string Group { get; init; } = "";
}

/// <summary>A table cell, with an optional second line in small print.</summary>
internal sealed record Cell(string Text, string Detail = "")
{
    /// <summary>A fraction drawn as a bar against a mark at 1.</summary>
    public double? Bar { get; init; }

    public CheckStatus? Status { get; init; }

    /// <summary>A figure by which the cells after it are looked up.</summary>
    public bool IsKey { get; init; }

    /// <summary>The text as a list, which is shown in its place.</summary>
    public IReadOnlyList<string> Items { get; private init; } = [];

    public static Cell Listing(IReadOnlyList<string> items) => new(string.Join(' ', items)) { Items = items };

    public static implicit operator Cell(string? text) => new(text ?? "");
}
