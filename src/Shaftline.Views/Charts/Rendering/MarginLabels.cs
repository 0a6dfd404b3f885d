using OxyPlot;
using Shaftline.Views.Drawing;

namespace Shaftline.Views.Charts;

/// <summary>
/// Names the orders and natural frequencies that leave a chart by its right side, in a column there. Within a Campbell
/// diagram a fan of orders leaves no clear place.
/// </summary>
internal static class MarginLabels
{
    private const double Pitch = ChartStyle.LabelHeight + 0.5;
    private const double Leader = 12;
    private const double Widest = 150;

    // A minor order is left unnamed if it would push a label further than this from its line.
    private const double MostShift = 7;

    public static bool Names(Chart chart, ChartSeries series) =>
        series
            is {
                Role: SeriesRole.Guide or SeriesRole.StrongGuide or SeriesRole.Level,
                Label.Length: > 0,
                Runs: [.., [.., var end]]
            }
        && end.X >= chart.X.Max;

    public static double Width(Chart chart) =>
        chart
            .Series.Where(series => Names(chart, series))
            .Select(series => Leader + 4 + TextMetrics.Width(TextOf(series), ChartStyle.LabelOf(series)))
            .Append(0)
            .Max();

    public static void Draw(SvgCanvas canvas, Chart chart, OxyRect area, Func<ChartPoint, ScreenPoint> screen)
    {
        double top = area.Top + (Pitch / 2);
        List<(ChartSeries Series, double Y)> named = [];
        double[] places = [];
        double Shift(List<(ChartSeries Series, double Y)> labels, double[] at) =>
            labels.Select((label, index) => Math.Abs(label.Y - at[index])).Append(0).Max();
        foreach (
            ChartSeries series in chart
                .Series.Where(series => Names(chart, series))
                .Reverse()
                .OrderByDescending(series => series.Role)
        )
        {
            List<(ChartSeries Series, double Y)> tried =
            [
                .. named.Append((Series: series, screen(series.Runs[^1][^1]).Y)).OrderBy(label => label.Y),
            ];
            double[] spread = Spread([.. tried.Select(label => label.Y)], top, area.Bottom);
            bool isWelcome =
                series.Role != SeriesRole.Guide || Shift(tried, spread) <= Math.Max(MostShift, Shift(named, places));
            if (isWelcome && (tried.Count - 1) * Pitch <= area.Bottom - top)
            {
                (named, places) = (tried, spread);
            }
        }

        foreach (var ((series, y), place) in named.Zip(places))
        {
            canvas.Line(
                new(ChartStyle.PenOf(series).Colour, 0.5),
                (area.Right + 1, y),
                (area.Right + Leader - 2, place)
            );
            canvas.Text(
                area.Right + Leader,
                place,
                TextOf(series),
                ChartStyle.LabelOf(series) with
                {
                    Anchor = "start",
                }
            );
        }
    }

    private static string TextOf(ChartSeries series) => TextMetrics.Fit(series.Label, ChartStyle.LabelSize, Widest);

    // Labels that touch form a block, which is centred on where they would like to be.
    private static double[] Spread(double[] wanted, double top, double bottom)
    {
        List<(int First, int Count, double Start)> blocks = [];
        for (int index = 0; index < wanted.Length; index++)
        {
            var (first, count) = (index, 1);
            double Start() =>
                Math.Max(
                    top,
                    Math.Min(
                        wanted.Skip(first).Take(count).Average() - ((count - 1) * Pitch / 2),
                        bottom - ((count - 1) * Pitch)
                    )
                );
            while (blocks is [.., var above] && above.Start + (above.Count * Pitch) > Start())
            {
                (first, count) = (above.First, above.Count + count);
                blocks.RemoveAt(blocks.Count - 1);
            }

            blocks.Add((first, count, Start()));
        }

        return
        [
            .. blocks.SelectMany(block => Enumerable.Range(0, block.Count).Select(row => block.Start + (row * Pitch))),
        ];
    }
}
