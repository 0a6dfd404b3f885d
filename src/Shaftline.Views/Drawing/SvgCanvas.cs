using System.Globalization;
using System.Security;
using System.Text;
using System.Xml;

namespace Shaftline.Views.Drawing;

/// <summary>
/// Writes an SVG that stands alone or inside a page: it has no ids to clash, and all its text is escaped.
/// </summary>
internal sealed class SvgCanvas(double width, double height, string description)
{
    private readonly StringBuilder body = new();

    /// <summary>It may grow while it is drawn, to take a key.</summary>
    public double Height { get; set; } = height;

    /// <summary>Sets a finished drawing on white between its caption and its note, for use outside a page.</summary>
    public static string Captioned(string caption, string svg, string note)
    {
        const double Edge = 8,
            Top = 26,
            Size = 11,
            NoteSize = 9,
            Leading = 12;
        using var reader = XmlReader.Create(new StringReader(svg));
        reader.MoveToContent();
        double across = XmlConvert.ToDouble(reader["width"] ?? "0") + (2 * Edge),
            down = XmlConvert.ToDouble(reader["height"] ?? "0") + Top + Edge;
        List<string> lines = [];
        foreach (string word in note.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            lines =
                lines is [.., var last] && TextMetrics.Width($"{last} {word}", NoteSize) < across - (3 * Edge)
                    ? [.. lines[..^1], $"{last} {word}"]
                    : [.. lines, word];
        }

        double whole = down + (lines.Count * Leading);
        var sheet = new SvgCanvas(across, whole, caption);
        sheet.Box(across / 2, whole / 2, across, whole, Palette.Paper, null);
        sheet.Text(
            Edge,
            Top / 2,
            TextMetrics.Fit(caption, Size, 0.9 * across),
            new(Size, Palette.Ink, "start", Bold: true)
        );
        sheet.Add($"<g transform=\"translate({Edge} {Top})\">{svg}</g>");
        foreach (var (index, line) in lines.Index())
        {
            sheet.Text(Edge, down + (index * Leading), line, new(NoteSize, Palette.Muted, "start"));
        }

        return sheet.ToString();
    }

    public void Line(Pen pen, params IEnumerable<(double X, double Y)> points) =>
        Add($"<polyline points=\"{Coordinates(points)}\" fill=\"none\"{pen.Attributes}/>");

    public void Polygon(string fill, Pen? pen, params IEnumerable<(double X, double Y)> points) =>
        Add($"<polygon points=\"{Coordinates(points)}\" fill=\"{fill}\"{pen?.Attributes}/>");

    public void Box(double centreX, double centreY, double boxWidth, double boxHeight, string fill, Pen? pen) =>
        Add(
            $"<rect x=\"{centreX - (boxWidth / 2):0.#}\" y=\"{centreY - (boxHeight / 2):0.#}\" ",
            $"width=\"{boxWidth:0.#}\" height=\"{boxHeight:0.#}\" rx=\"1.5\" fill=\"{fill}\"{pen?.Attributes}/>"
        );

    public void Circle(double x, double y, double radius, string fill, Pen? pen) =>
        Add($"<circle cx=\"{x:0.#}\" cy=\"{y:0.#}\" r=\"{radius:0.#}\" fill=\"{fill}\"{pen?.Attributes}/>");

    /// <summary>Writes one line of text whose middle is at the height <paramref name="y"/>.</summary>
    public void Text(double x, double y, string text, TextStyle style)
    {
        string turn =
            style.Degrees == 0
                ? ""
                : FormattableString.Invariant($" transform=\"rotate({style.Degrees:0.#} {x:0.#} {y:0.#})\"");
        string weight = style.Bold ? " font-weight=\"600\"" : "";
        string halo = style.Halo ? " stroke=\"#fff\" stroke-width=\"2.5\" paint-order=\"stroke\"" : "";
        Add(
            $"<text x=\"{x:0.#}\" y=\"{y + (0.35 * style.Size):0.#}\" font-size=\"{style.Size:0.#}\" ",
            $"fill=\"{style.Colour}\" text-anchor=\"{style.Anchor}\"{weight}{halo}{turn}>{Escape(text)}</text>"
        );
    }

    public override string ToString() =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width:0.#} {Height:0.#}\" "
                + $"width=\"{width:0.#}\" height=\"{Height:0.#}\" role=\"img\" aria-label=\"{Escape(description)}\" "
                + $"font-family=\"Inter, 'Segoe UI', Helvetica, Arial, sans-serif\" "
                + $"stroke-linejoin=\"round\">\n{body}</svg>"
        );

    private static string Coordinates(IEnumerable<(double X, double Y)> points) =>
        string.Join(
            ' ',
            points.Select(point => string.Create(CultureInfo.InvariantCulture, $"{point.X:0.#},{point.Y:0.#}"))
        );

    // XML cannot hold control characters or broken surrogate pairs at all.
    private static string Escape(string text) =>
        SecurityElement.Escape(
            string.Concat(
                text.EnumerateRunes()
                    .Select(rune => Rune.IsControl(rune) || rune.Value is 0xfffe or 0xffff ? " " : rune.ToString())
            )
        );

    private void Add(FormattableString element, FormattableString? rest = null) =>
        body.Append(element.ToString(CultureInfo.InvariantCulture))
            .Append(rest?.ToString(CultureInfo.InvariantCulture))
            .Append('\n');
}

/// <summary>A stroke. <paramref name="Dashes"/> is an SVG dash array.</summary>
internal sealed record Pen(string Colour, double Width, string? Dashes = null)
{
    public string Attributes =>
        FormattableString.Invariant($" stroke=\"{Colour}\" stroke-width=\"{Width:0.##}\"")
        + (Dashes is null ? "" : $" stroke-dasharray=\"{Dashes}\"");
}

/// <summary>
/// How text is set. <paramref name="Anchor"/> is start, middle or end; a halo keeps text legible over lines.
/// </summary>
internal sealed record TextStyle(
    double Size,
    string Colour,
    string Anchor = "middle",
    bool Bold = false,
    bool Halo = false,
    double Degrees = 0
);
