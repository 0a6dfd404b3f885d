using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using Shaftline.Views.Charts;
using Shaftline.Views.Drawing;

namespace Shaftline.Workbench.Charts;

/// <summary>A chart with its styles, as chart.js takes it. Every text in it is plain, and is escaped there.</summary>
internal static class PlotJson
{
    // Enough for hover values and a close zoom.
    private const int Digits = 6;

    // Broad and pale, unlike any curve of the report.
    private static readonly Pen PreviousPen = new("#bcd0e6", 4.5);

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(Chart chart, ChartExtras extras, bool clickable)
    {
        List<ChartSeries> previous = ChartHistory.PreviousCurves(chart, extras.Previous);
        chart = ChartHistory.Filled(chart, extras.Awaited);
        double[] heights =
        [
            chart.Y.Min,
            chart.Y.Max,
            .. previous
                .Where(series => series.Role != SeriesRole.Level)
                .SelectMany(series => series.Runs)
                .SelectMany(run => run)
                .Select(point => 1.03 * point.Y),
        ];
        return JsonSerializer.Serialize(
            new
            {
                chart.Title,
                Height = extras.Height ?? ChartStyle.Dimensions(chart.Size).Height,
                Clickable = clickable,
                IsInterim = extras.Awaited is not null,
                X = Axis(chart.X),
                Y = Axis(chart.Y with { Min = heights.Min(), Max = heights.Max() }),
                Series = previous
                    .Select(series =>
                        Line(
                            "Previous",
                            "Previous",
                            series.Role == SeriesRole.History ? PreviousPen with { Width = 1.5 } : PreviousPen,
                            series.Runs
                        )
                    )
                    .Concat(
                        chart.Series.Select(series =>
                            Line(series.Label, series.Role.ToString(), ChartStyle.PenOf(series), series.Runs)
                        )
                    ),
                Bands = chart.Bands.Select(Band),
                Regions = chart.Regions.Select(
                    (region, index) =>
                        Line(
                            region.Label,
                            "Region",
                            new(ChartStyle.FillOfRegion(index), 0.7),
                            region.Pieces.Select(piece => piece.Append(piece[0]))
                        )
                ),
                Scatters = chart.Scatters.Select(scatter => new
                {
                    scatter.Label,
                    Points = scatter.Points.Select(Point),
                }),
                Markers = chart.Markers.Select(Marker),
                extras.Mark,
            },
            Options
        );
    }

    private static object Axis(ChartAxis axis) =>
        new
        {
            axis.Title,
            axis.Min,
            axis.Max,
            axis.Step,
            axis.IsLogarithmic,
            axis.Categories,
        };

    // A null parts one run from the next.
    private static object Line(string label, string role, Pen pen, IEnumerable<IEnumerable<ChartPoint>> runs)
    {
        List<ChartPoint?> points =
        [
            .. runs.SelectMany(run => run.Select(point => (ChartPoint?)point).Prepend(null)).Skip(1),
        ];
        return new
        {
            Label = label,
            Role = role,
            Pen = pen,
            X = points.Select(point => Short(point?.X)),
            Y = points.Select(point => Short(point?.Y)),
        };
    }

    private static object Band(ChartBand band)
    {
        var (fill, colour) = ChartStyle.LookOf(band.Role);
        return new
        {
            band.Label,
            Role = band.Role.ToString(),
            band.From,
            band.To,
            Fill = fill,
            Colour = colour,
        };
    }

    private static object Point(ScatterPoint point)
    {
        var (fill, pen) = ChartStyle.LookOf(point.Status);
        return new
        {
            X = Short(point.At.X),
            Y = Short(point.At.Y),
            point.Name,
            Status = point.Status.ToString(),
            Fill = fill,
            pen.Colour,
        };
    }

    // A marker on the edge of an axis is not drawn if rounding takes it over.
    private static object Marker(ChartMarker marker) =>
        new
        {
            marker.At.X,
            marker.At.Y,
            marker.Label,
            Role = marker.Role.ToString(),
            Colour = ChartStyle.ColourOf(marker),
        };

    private static double? Short(double? value) =>
        value is { } number
            ? double.Parse(number.ToString($"G{Digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : null;
}
