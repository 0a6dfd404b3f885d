using Shaftline.Views.Drawing;

namespace Shaftline.Views.Charts;

/// <summary>What a chart has found no clear place to label.</summary>
internal sealed record Unlabelled(List<ChartSeries> Series, List<ChartMarker> Markers, List<ChartBand> Bands);

/// <summary>Adds below a chart a key to what is not labelled directly.</summary>
internal static class ChartKey
{
    private const double Size = ChartStyle.LabelSize;
    private const double RowHeight = 15;
    private const double Left = 58;
    private const double Sample = 26;

    public static void Draw(SvgCanvas canvas, Chart chart, Unlabelled left)
    {
        var (width, top) = ChartStyle.Dimensions(chart.Size);
        double y = top - 5;
        foreach (IEnumerable<Entry> group in Groups(canvas, chart, left))
        {
            double x = double.PositiveInfinity;
            foreach (Entry entry in group)
            {
                string label = TextMetrics.Fit(entry.Label, Size, width - Left - Sample - 3);
                double length = Sample + 3 + TextMetrics.Width(label, Size);
                (x, y) = x + length > width ? (Left, y + RowHeight) : (x, y);
                entry.Draw(x + (Sample / 2), y);
                canvas.Text(x + Sample + 3, y, label, new(Size, Palette.Ink, "start"));
                canvas.Height = y + RowHeight - 4;
                x += length + 10;
            }
        }
    }

    private static IEnumerable<IEnumerable<Entry>> Groups(SvgCanvas canvas, Chart chart, Unlabelled left)
    {
        Entry Line(ChartSeries series) =>
            new(series.Label, (x, y) => canvas.Line(ChartStyle.PenOf(series), (x - 12, y), (x + 12, y)));
        Entry Patch(string label, string fill) => new(label, (x, y) => canvas.Box(x + 3, y, 16, 9, fill, null));
        Entry Symbol(string label, int shape, (string, Pen) look) =>
            new(label, (x, y) => ChartSymbols.Symbol(canvas, x + 6, y, shape, look));

        // The cases stand in one row and the orders in the next.
        ILookup<bool, ChartSeries> isPart = left
            .Series.OrderBy(series => series.Role)
            .ThenBy(series => series.Variant)
            .ToLookup(series => series.Role == SeriesRole.Part);
        return
        [
            isPart[false].Select(Line),
            isPart[true].Select(Line),
            [
                .. left.Markers.Select(marker => new Entry(marker.Label, (x, y) =>
                    ChartSymbols.Marker(canvas, x + 6, y, marker)
                )),
                .. left.Bands.Select(band => Patch(band.Label, ChartStyle.LookOf(band.Role).Fill)),
            ],
            chart.Scatters.Select(
                (scatter, shape) => Symbol(scatter.Label, shape, (Palette.Steel, new(Palette.Ink, 0.9)))
            ),
            chart
                .Scatters.SelectMany(scatter => scatter.Points)
                .Select(point => point.Status)
                .Distinct()
                .Order()
                .Select(status => Symbol(status.ToString(), 0, ChartStyle.LookOf(status)))
                .Concat(chart.Regions.Select((region, index) => Patch(region.Label, ChartStyle.FillOfRegion(index)))),
        ];
    }

    private sealed record Entry(string Label, Action<double, double> Draw);
}
