using OxyPlot;
using Shaftline.Views.Drawing;

namespace Shaftline.Views.Charts;

/// <summary>Draws a chart's scattered points and markers.</summary>
internal static class ChartSymbols
{
    public static void Draw(SvgCanvas canvas, Chart chart, Func<ChartPoint, ScreenPoint> screen)
    {
        var points = chart.Scatters.SelectMany((scatter, shape) => scatter.Points.Select(point => (point, shape)));
        foreach (var (point, shape) in points.OrderByDescending(each => each.point.Status))
        {
            ScreenPoint at = screen(point.At);
            Symbol(canvas, at.X, at.Y, shape, ChartStyle.LookOf(point.Status));
        }

        foreach (ChartMarker marker in chart.Markers)
        {
            ScreenPoint at = screen(marker.At);
            Marker(canvas, at.X, at.Y, marker);
        }
    }

    public static double RadiusOf(ChartMarker marker) =>
        marker.Role switch
        {
            MarkerRole.Circled => 6,
            MarkerRole.Main or MarkerRole.OffScale => 4,
            _ => 2.3,
        };

    public static void Marker(SvgCanvas canvas, double x, double y, ChartMarker marker)
    {
        switch (marker.Role)
        {
            case MarkerRole.OffScale:
                canvas.Polygon(Palette.Limit, null, (x, y - 4), (x + 4, y + 3), (x - 4, y + 3));
                break;
            case MarkerRole.Main:
                canvas.Polygon(Palette.Ink, new(Palette.Paper, 0.8), (x, y - 5), (x + 5, y), (x, y + 5), (x - 5, y));
                break;
            case MarkerRole.Circled:
                canvas.Circle(x, y, RadiusOf(marker), "none", new(Palette.Curve(marker.Variant), 1.6));
                break;
            default:
                canvas.Circle(
                    x,
                    y,
                    RadiusOf(marker),
                    marker.Role == MarkerRole.Dot ? Palette.Navy : Palette.Paper,
                    new(Palette.Navy, 0.9)
                );
                break;
        }
    }

    /// <summary>A circle, a square, a triangle, a diamond, and then further polygons.</summary>
    public static void Symbol(SvgCanvas canvas, double x, double y, int shape, (string Fill, Pen Pen) look)
    {
        var (corners, radius, turn) = shape switch
        {
            0 => (0, 2.8, 0),
            1 => (4, 3.7, 0.5),
            2 => (3, 4, 0),
            3 => (4, 3.9, 0),
            4 => (3, 4, 0.5),
            _ => (shape, 3.5, 0),
        };
        if (corners == 0)
        {
            canvas.Circle(x, y, radius, look.Fill, look.Pen);
            return;
        }

        canvas.Polygon(
            look.Fill,
            look.Pen,
            Enumerable
                .Range(0, corners)
                .Select(corner => Math.SinCos(Math.Tau * (corner + turn) / corners))
                .Select(at => (x + (radius * at.Sin), y - (radius * at.Cos)))
        );
    }
}
