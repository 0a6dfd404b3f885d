using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>The curves of variants laid over each other. Each keeps its pen in every chart.</summary>
internal sealed class VariantCharts(VariantComparison comparison, UnitSystem units)
{
    /// <summary>There are no more pens than this.</summary>
    public const int MostCurves = 5;

    private const int MostCharts = 6;
    private const int MostShares = 2;

    /// <summary>Those that have a response; of many, an even spread with the first and the last.</summary>
    public IReadOnlyList<(string Name, Assessment Assessment)> Shown { get; } =
        Spread([
            .. from each in comparison.Variants where each.Assessment is not null select (each.Name, each.Assessment!),
        ]);

    /// <summary>
    /// The worst checks that have curves, each variant's over its own limit in the case where it is worst.
    /// </summary>
    public IEnumerable<Chart> Shares() =>
        comparison
            .Checks.DistinctBy(row => row.Worst.Rule)
            .Select(row => Share(row.Worst))
            .OfType<Chart>()
            .Take(MostShares);

    /// <summary>
    /// The torque in each coupling, then what comes nearest to a limit, then the most loaded of the rest.
    /// </summary>
    public IEnumerable<Chart> Envelopes()
    {
        string Group(string element) =>
            Shown
                .Select(each => ChartedElements.TitleOf(each.Assessment.Drive, element))
                .FirstOrDefault(title => title != element)
            ?? element;
        var couplings = Shown
            .SelectMany(each => each.Assessment.Drive.Couplings)
            .Select(each => (each.Name, Measure.VibratoryTorque));
        var limited =
            from row in comparison.Checks
            where row.Worst.Measure is not (null or Measure.MeanTorque)
            select (row.Worst.Element, row.Worst.Measure.GetValueOrDefault());
        var loaded = Shown
            .Take(1)
            .SelectMany(each => ChartedElements.Of(each.Assessment))
            .Select(each => (each.Connection.Name, Measure.VibratoryTorque));
        IEnumerable<(string Element, Measure Measure)> wanted = [.. couplings, .. limited];
        return wanted
            .Concat(loaded.Where(each => !wanted.Any(other => Group(other.Element) == Group(each.Name))))
            .DistinctBy(each => (Group(each.Item1), each.Item2))
            .Select(each => Overlay(each.Item1, each.Item2))
            .OfType<Chart>()
            .Take(MostCharts);
    }

    private static List<T> Spread<T>(List<T> all) =>
        all.Count <= MostCurves
            ? all
            :
            [
                .. Enumerable
                    .Range(0, MostCurves)
                    .Select(step => all[(int)Math.Round(step * (all.Count - 1.0) / (MostCurves - 1))]),
            ];

    private static bool IsDrawable(IEnumerable<ChartPoint> points) =>
        points.Where(point => double.IsFinite(point.Y) && point.Y != 0).DistinctBy(point => point.X).Skip(1).Any();

    private static List<ChartPoint> EnvelopeOf(Assessment assessment, string element, Measure measure) =>
        Polylines.Envelope(
            assessment
                .Cases.Where(result => result.Kind().IsRunning())
                .Select(result => Readings.Along(result, Readings.Of(element, measure)))
        );

    private static List<ChartPoint> ShareOf(Assessment assessment, Check rule)
    {
        if (assessment.Checks.FirstOrDefault(rule.IsSameRule) is not { } check)
        {
            return [];
        }

        var limits = check.LimitCurve.ToLookup(point => point.SpeedRpm, point => point.Limit);
        IEnumerable<ChartPoint> values = check.Measure is { } measure
            ? assessment
                .Cases.Where(result => result.Name == check.Case)
                .Take(1)
                .SelectMany(result => Readings.Along(result, Readings.Of(check.Element, measure)))
            : check.ValueCurve.Select(point => new ChartPoint(point.SpeedRpm, point.Value));
        return
        [
            .. values.Select(point =>
                point with
                {
                    Y = limits[point.X].FirstOrDefault() is > 0 and var limit ? 100 * point.Y / limit : double.NaN,
                }
            ),
        ];
    }

    private List<Drawn> Drawable(Func<Assessment, List<ChartPoint>> pointsOf) =>
        [
            .. Shown
                .Select(
                    (each, pen) =>
                        new Drawn(pen, each.Assessment, new(each.Name, SeriesRole.Rival, pointsOf(each.Assessment)))
                )
                .Where(each => IsDrawable(each.Curve.Points)),
        ];

    private Chart? Share(Check rule)
    {
        List<Drawn> drawn = Drawable(assessment => ShareOf(assessment, rule));
        double[] speeds = [.. drawn.SelectMany(each => each.Curve.Points).Select(point => point.X)];
        return drawn.Count < 2
            ? null
            : Build(
                $"{rule.Title} of {rule.Element} against its limit",
                ("Utilisation, %", Quantity.Number),
                drawn,
                [new("Limit", SeriesRole.Limit, [new(speeds.Min(), 100), new(speeds.Max(), 100)])]
            );
    }

    private Chart? Overlay(string element, Measure measure)
    {
        // One curve compares nothing, but a coupling's torque is wanted even if only one variant has it.
        List<Drawn> drawn = Drawable(assessment => EnvelopeOf(assessment, element, measure));
        if (drawn.Count < (measure == Measure.VibratoryTorque ? 1 : 2))
        {
            return null;
        }

        List<List<SpeedCurve>> limits = drawn.ConvertAll(each =>
            new LimitLines(each.Assessment, element, units).On(measure).ToList()
        );
        List<SpeedCurve> shared = VariantLimits.Shared(limits);
        double highest = drawn
            .SelectMany(each => each.Curve.Points)
            .Select(point => point.Y)
            .Where(double.IsFinite)
            .Max();

        // A variant's own limit sets the scale as any limit does, and is known by the variant's name until it is
        // restyled.
        IEnumerable<SpeedCurve> own = drawn
            .Zip(limits)
            .SelectMany(pair =>
                VariantLimits.Own(pair.Second, shared).Select(limit => limit with { Label = pair.First.Curve.Label })
            )
            .Where(limit => limit.Points.Any(point => point.Y <= SpeedChart.FarLimit * highest));
        return Build(
            $"{Wording.Of(measure)} in {element}",
            (Wording.Of(measure), measure.Quantity()),
            drawn,
            [.. shared, .. own]
        );
    }

    private Chart Build(string title, (string Name, Quantity Quantity) axis, List<Drawn> drawn, List<SpeedCurve> limits)
    {
        // Barred ranges differ from variant to variant, so they stand in the table instead.
        Chart chart = new SpeedChart(drawn[0].Assessment with { BarredRanges = [] }, axis.Name, axis.Quantity, units)
        {
            Curves = [.. drawn.Select(each => each.Curve), .. limits],
            MarksMaximum = false,
        }.Build(title, ChartSize.Wide);
        ChartSeries Styled(ChartSeries series) =>
            drawn.Find(each => each.Curve.Label == series.Label) is not { } owner ? series
            : series.Role == SeriesRole.Rival ? series with { Variant = owner.Pen }
            : series with { Role = SeriesRole.OwnLimit, Variant = owner.Pen, Label = "" };
        return chart with
        {
            Series = [.. chart.Series.Select(Styled)],
            Bands = drawn.DistinctBy(each => each.Assessment.Drive.Speed).Count() == 1 ? chart.Bands : [],
        };
    }

    private sealed record Drawn(int Pen, Assessment Assessment, SpeedCurve Curve);
}
