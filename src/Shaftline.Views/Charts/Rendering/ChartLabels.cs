using OxyPlot;
using Shaftline.Views.Drawing;

namespace Shaftline.Views.Charts;

/// <summary>
/// Labels a chart's curves, markers and bands directly, but only where the text covers nothing. The rest is for the
/// key.
/// </summary>
internal sealed class ChartLabels(Chart chart, OxyRect area, Func<ChartPoint, ScreenPoint> screen)
{
    private const double Size = ChartStyle.LabelSize;
    private const double Height = ChartStyle.LabelHeight;
    private const double Overhang = 10;
    private const int Stations = 24;

    // Any other curve must keep this far from a curve's label, or the label could be taken for its own.
    private const double Berth = 5;

    // More curves than this are easier to find in a key.
    private const int MostDirect = 4;

    private readonly InkMap ink = new((int)area.Right + 10, (int)area.Bottom + 10);
    private readonly InkMap limits = new((int)area.Right + 10, (int)area.Bottom + 10);
    private readonly List<(OxyRect Box, string Text, TextStyle Style)> placed = [];

    public Unlabelled Draw(SvgCanvas canvas)
    {
        MapInk();
        var left = new Unlabelled([], [], []);
        ILookup<Naming, int> series = Enumerable
            .Range(0, chart.Series.Count)
            .Reverse()
            .ToLookup(index => NamingOf(chart.Series[index]));
        foreach (int index in series[Naming.AtTop])
        {
            PlaceAtTop(chart.Series[index]);
        }

        left.Markers.AddRange(
            chart
                .Markers.Where(marker => marker.Label.Length > 0)
                .OrderByDescending(marker => marker.Role == MarkerRole.Main)
                .Where(marker => !Place(marker) && !IsMinor(marker))
        );
        left.Series.AddRange(
            series[Naming.Singly]
                .Where(index => !Place(index))
                .Select(index => chart.Series[index])
                .Where(each => each.Role != SeriesRole.Bar)
        );
        left.Bands.AddRange(chart.Bands.Reverse().Where(band => !Place(band)).DistinctBy(band => band.Label));

        // A key that named only some of the curves would have the reader look in two places.
        int others = placed.Count;
        if (series[Naming.Together].Count() > MostDirect || !series[Naming.Together].All(Place))
        {
            placed.RemoveRange(others, placed.Count - others);
            left.Series.AddRange(series[Naming.Together].Reverse().Select(index => chart.Series[index]));
        }

        left.Series.AddRange(series[Naming.InKey].Reverse().Select(index => chart.Series[index]));
        placed.ForEach(label =>
            canvas.Text(label.Box.Center.X, label.Box.Center.Y, label.Text, label.Style with { Halo = true })
        );
        return left;
    }

    private static bool IsMinor(ChartMarker marker) => marker.Role is MarkerRole.Dot or MarkerRole.Ring;

    private static IEnumerable<OxyRect> Around(ScreenPoint at, double width, double gap)
    {
        var (above, level, below) = (at.Y - gap - Height, at.Y - (Height / 2), at.Y + gap);
        var (centred, left, right) = (at.X - (width / 2), at.X - width - gap, at.X + gap);
        (double X, double Y)[] corners =
        [
            (centred, above),
            (left, above),
            (right, above),
            (centred, below),
            (left, below),
            (right, below),
            (left, level),
            (right, level),
        ];
        return corners.Select(corner => new OxyRect(corner.X, corner.Y, width, Height));
    }

    private static bool Overlap(OxyRect a, OxyRect b) =>
        a.Left < b.Right + 3 && b.Left < a.Right + 3 && a.Top < b.Bottom && b.Top < a.Bottom;

    private Naming NamingOf(ChartSeries series) =>
        series.Role switch
        {
            _ when series.Label.Length == 0 || series.Runs.Count == 0 || MarginLabels.Names(chart, series) =>
                Naming.None,
            SeriesRole.Rival or SeriesRole.History => Naming.InKey,
            SeriesRole.Guide or SeriesRole.StrongGuide => Naming.AtTop,
            SeriesRole.Limit or SeriesRole.OwnLimit or SeriesRole.Level or SeriesRole.Bar => Naming.Singly,
            _ => Naming.Together,
        };

    private IEnumerable<ScreenPoint> Trace(ChartSeries series, double step) =>
        series.Runs.SelectMany(run => InkMap.Trace([.. run.Select(screen)], step));

    private void MapInk()
    {
        foreach (var (index, series) in chart.Series.Index())
        {
            double radius = ChartStyle.PenOf(series).Width / 2;
            foreach (ScreenPoint at in Trace(series, step: 1.5))
            {
                ink.Add(at, radius, InkMap.OwnerOf(index));
                if (series.Role == SeriesRole.Limit)
                {
                    limits.Add(at, radius, InkMap.Shared);
                }
            }
        }

        foreach (ScatterPoint point in chart.Scatters.SelectMany(scatter => scatter.Points))
        {
            ink.Add(screen(point.At), 3, InkMap.Shared);
        }

        foreach (ChartMarker marker in chart.Markers)
        {
            ink.Add(screen(marker.At), ChartSymbols.RadiusOf(marker), InkMap.Shared);
        }
    }

    // An order that finds no room is told by its neighbours.
    private void PlaceAtTop(ChartSeries series)
    {
        ScreenPoint end = screen(series.Runs[^1][^1]);
        Place(series.Label, ChartStyle.LabelOf(series), width => Around(end, width, gap: 2.5).Take(1));
    }

    private bool Place(ChartMarker marker)
    {
        double gap = ChartSymbols.RadiusOf(marker) + 1.5;
        double[] gaps = IsMinor(marker) ? [gap] : [gap, gap + 2];
        return Place(
            marker.Label,
            new(IsMinor(marker) ? 8.5 : Size, ChartStyle.ColourOf(marker), Bold: !IsMinor(marker)),
            width => gaps.SelectMany(each => Around(screen(marker.At), width, each)),
            // A figure beside a limit's line would be taken for the limit.
            box => limits.IsClear(box.Inflate(0, Berth))
        );
    }

    private bool Place(ChartBand band)
    {
        double middle = (Math.Max(band.From, chart.X.Min) + Math.Min(band.To, chart.X.Max)) / 2;
        if (chart.Bands.SkipWhile(other => other != band).Skip(1).Any(over => over.From < middle && middle < over.To))
        {
            // Its name would stand on the colour of another band.
            return false;
        }

        double x = screen(new(middle, chart.Y.Max)).X;
        double[] tops = [area.Top - Height - 3, area.Top + 2, area.Bottom - Height - 2, area.Top + Height + 4];
        return Place(band.Label, new(Size, ChartStyle.LookOf(band.Role).Text), width =>
            tops.Select(top => new OxyRect(x - (width / 2), top, width, Height))
        );
    }

    private bool Place(int index)
    {
        ChartSeries series = chart.Series[index];
        List<ScreenPoint> trace = [.. Trace(series, step: 4)];
        var stations = Enumerable
            .Range(0, Stations + 1)
            .Select(station => trace[(trace.Count - 1) * station / Stations]);
        ScreenPoint[] anchors = series.Role switch
        {
            SeriesRole.Level or SeriesRole.Limit or SeriesRole.OwnLimit => [.. stations],
            SeriesRole.Bar => [trace.MinBy(point => point.Y)],
            _ => [trace.MinBy(point => point.Y), .. stations.OrderBy(point => point.Y)],
        };
        double gap = (ChartStyle.PenOf(series).Width / 2) + 2,
            berth = series.Role == SeriesRole.Bar ? 0 : Berth;
        return Place(
            series.Label,
            ChartStyle.LabelOf(series),
            width => anchors.SelectMany(anchor => Around(anchor, width, gap)),
            box =>
                ink.IsClear(box.Inflate(berth, berth), except: InkMap.OwnerOf(index))
                && !placed.Exists(other => Overlap(box.Inflate(berth, berth), other.Box))
        );
    }

    // Takes the first of the boxes that is clear of all ink and of every other label.
    private bool Place(
        string label,
        TextStyle style,
        Func<double, IEnumerable<OxyRect>> boxes,
        Func<OxyRect, bool>? suits = null
    )
    {
        string text = TextMetrics.Fit(label, style.Size, area.Width * 0.9);
        double width = TextMetrics.Width(text, style);
        foreach (OxyRect wanted in boxes(width))
        {
            // Above the plot a label may overhang, so that it stays over its own line.
            double right = area.Right + (wanted.Bottom < area.Top ? Overhang : 0);
            var box = new OxyRect(
                Math.Max(area.Left + 2, Math.Min(wanted.Left, right - width)),
                wanted.Top,
                width,
                Height
            );
            bool isFree = box.Top >= 0 && box.Bottom < area.Bottom && !placed.Exists(other => Overlap(box, other.Box));
            if (isFree && ink.IsClear(box) && suits?.Invoke(box) != false)
            {
                placed.Add((box, text, style));
                return true;
            }
        }

        return false;
    }

    private enum Naming
    {
        None,
        AtTop,
        Singly,
        Together,
        InKey,
    }
}
