using System.Globalization;
using System.Xml.Linq;

namespace Shaftline.Tests.Views;

/// <summary>
/// Measures a finished drawing with the widths of Helvetica, and not with the renderer's own estimate.
/// </summary>
internal sealed class MeasuredSvg(string svg)
{
    private const string GridColour = "#e6eaee";

    // In thousandths of the size, from the space to the tilde.
    private static readonly int[] Widths =
    [
        .. (
            "278 278 355 556 556 889 667 191 333 333 389 584 278 333 278 278 556 556 556 556 556 556 556 556 "
            + "556 556 278 278 584 584 584 556 1015 667 667 722 722 667 611 778 722 278 500 667 556 833 722 778 "
            + "667 778 722 667 611 722 667 944 667 667 611 278 278 278 469 556 333 556 556 500 556 556 278 556 "
            + "556 222 222 500 222 833 556 556 556 556 333 500 278 556 500 722 500 500 500 334 260 334 584"
        )
            .Split(' ')
            .Select(figure => int.Parse(figure, CultureInfo.InvariantCulture)),
    ];

    private readonly XElement root = XElement.Parse(svg);

    public IEnumerable<string> Texts => Named("text").Select(text => text.Value);

    public IEnumerable<string> Clashes()
    {
        List<Box> boxes = [.. Named("text").Where(text => text.Attribute("transform") is null).Select(BoxOf)];
        var lines = Named("polyline")
            .Where(line => (string?)line.Attribute("stroke") != GridColour)
            .Select(line =>
                ((string)line.Attribute("points")!)
                    .Split(' ', ',')
                    .Select(figure => double.Parse(figure, CultureInfo.InvariantCulture))
                    .Chunk(2)
                    .ToList()
            )
            .SelectMany(points => points.Zip(points.Skip(1)))
            .ToList();
        var sheet = new Box("", 0, 0, Number(root, "width"), Number(root, "height"));
        return
        [
            .. from one in boxes.Index()
            from other in boxes.Skip(one.Index + 1)
            where one.Item.Meets(other)
            select $"'{one.Item.Text}' covers '{other.Text}'",
            .. boxes
                .Where(box => lines.Exists(line => box.IsCutBy(line.First, line.Second)))
                .Select(box => $"'{box.Text}' covers a line"),
            .. boxes.Where(box => !sheet.Holds(box)).Select(box => $"'{box.Text}' is cut off"),
        ];
    }

    private static double Number(XElement element, string name) => (double)element.Attribute(name)!;

    private static Box BoxOf(XElement text)
    {
        double size = Number(text, "font-size"),
            bold = text.Attribute("font-weight") is null ? 1 : 1.06;
        double width =
            bold
            * size
            * text.Value.Replace('\u00a0', ' ').Sum(letter => letter is >= ' ' and <= '~' ? Widths[letter - ' '] : 556)
            / 1000;
        double left =
            Number(text, "x")
            - (
                ((string?)text.Attribute("text-anchor")) switch
                {
                    "start" => 0,
                    "end" => width,
                    _ => width / 2,
                }
            );
        return new(
            text.Value,
            left,
            Number(text, "y") - (0.72 * size),
            left + width,
            Number(text, "y") + (0.21 * size)
        );
    }

    private IEnumerable<XElement> Named(string name) =>
        root.Descendants().Where(element => element.Name.LocalName == name);

    private sealed record Box(string Text, double Left, double Top, double Right, double Bottom)
    {
        public bool Meets(Box other) =>
            Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

        public bool Holds(Box other) =>
            Left <= other.Left && other.Right <= Right && Top <= other.Top && other.Bottom <= Bottom;

        // A segment cuts the box if their extents meet and the corners lie on both sides of it.
        public bool IsCutBy(double[] from, double[] to)
        {
            int Side(double x, double y) =>
                Math.Sign(((to[0] - from[0]) * (y - from[1])) - ((to[1] - from[1]) * (x - from[0])));
            return Meets(
                    new(
                        "",
                        Math.Min(from[0], to[0]),
                        Math.Min(from[1], to[1]),
                        Math.Max(from[0], to[0]),
                        Math.Max(from[1], to[1])
                    )
                )
                && Math.Abs(Side(Left, Top) + Side(Right, Top) + Side(Left, Bottom) + Side(Right, Bottom)) < 4;
        }
    }
}
