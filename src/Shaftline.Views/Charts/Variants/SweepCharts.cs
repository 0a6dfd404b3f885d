using Shaftline.Checks;
using Shaftline.Formats.Units;

namespace Shaftline.Views.Charts;

/// <summary>Utilisations and frequencies against a value that is swept.</summary>
internal sealed class SweepCharts
{
    // Far beyond its limit a check has failed whatever its size, and would flatten the others.
    private const double HighestPercent = 300;

    // A check that moves by less than this share of its limit has no curve worth drawing.
    private const double Level = 0.005;

    private const int MostCharts = 6;
    private const int MostModes = 3;

    // Names fit under an axis up to about this many letters in all.
    private const int LettersAcross = 110;

    private readonly VariantComparison comparison;
    private readonly IReadOnlyList<double> places;
    private readonly ChartAxis axis;

    public SweepCharts(VariantComparison comparison, string key, UnitSystem units)
    {
        this.comparison = comparison;
        if (comparison.SweptNumbers is var (values, quantity) && values.Min() < values.Max())
        {
            DisplayUnit unit = Wording.UnitFor(quantity, units, values);
            places = [.. values.Select(unit.FromSi)];
            double margin = 0.02 * (places.Max() - places.Min());
            axis = new(SpeedChart.AxisTitle(key, unit), places.Min() - margin, places.Max() + margin);
            return;
        }

        List<string> names = [.. comparison.Variants.Select(each => each.Name)];
        bool fit = names.Max(name => name.Length) * names.Count <= LettersAcross;
        places = [.. names.Select((_, index) => (double)index)];
        axis = new(fit ? key : $"{key}, numbered as in the tables", -0.5, names.Count - 0.5)
        {
            Step = 1,
            Categories = fit ? names : [.. names.Select((_, index) => Wording.Count(index + 1))],
        };
    }

    /// <summary>The checks that move, the worst first.</summary>
    public IEnumerable<Chart> Utilisations() =>
        comparison
            .Checks.Select(row =>
                (
                    Label: $"{row.Worst.Element}: {Wording.InSentence(row.Worst.Title)}",
                    Values: row.Checks.Select(check => 100 * check?.Utilisation ?? double.NaN).ToArray(),
                    row.Worst.Status
                )
            )
            .Where(curve =>
                curve.Values.Any(value => value >= 0)
                && (curve.Status == CheckStatus.Fail || !(curve.Values.Max() - curve.Values.Min() < 100 * Level))
            )
            .Select(curve => (curve.Label, curve.Values))
            .Chunk(VariantCharts.MostCurves)
            .Take(MostCharts)
            .Select(
                (curves, index) =>
                {
                    double top =
                        SpeedChart.Headroom * Math.Clamp(curves.Max(curve => curve.Values.Max()), 100, HighestPercent);
                    Chart chart = Lines(
                        index == 0 ? "The checks nearest to their limits" : $"Further checks ({Wording.Count(index)})",
                        new("Utilisation, %", 0, top),
                        curves
                    );
                    return chart with
                    {
                        Series =
                        [
                            ChartSeries.Straight("Limit", SeriesRole.Limit, new(axis.Min, 100), new(axis.Max, 100)),
                            .. chart.Series,
                        ],
                    };
                }
            );

    /// <summary>Null if no variant has a mode.</summary>
    public Chart? Frequencies()
    {
        (string Label, double[] Values)[] curves =
        [
            .. Enumerable
                .Range(0, Math.Min(MostModes, comparison.Variants.Max(each => each.Modal.Modes.Count)))
                .Select(mode =>
                    (
                        $"Mode {Wording.Count(mode + 1)}",
                        comparison
                            .Variants.Select(each =>
                                each.Modal.Modes.ElementAtOrDefault(mode)?.FrequencyHz ?? double.NaN
                            )
                            .ToArray()
                    )
                ),
        ];
        return curves.Length == 0
            ? null
            : Lines(
                "The lowest natural frequencies",
                new("Frequency, Hz", 0, SpeedChart.Headroom * curves.Max(curve => curve.Values.Max())),
                curves
            );
    }

    private Chart Lines(string title, ChartAxis y, (string Label, double[] Values)[] curves)
    {
        List<ChartPoint[]> points =
        [
            .. curves.Select(curve =>
                places
                    .Zip(curve.Values, (x, value) => new ChartPoint(x, value < 0 ? double.NaN : value))
                    .OrderBy(point => point.X)
                    .ToArray()
            ),
        ];
        return new(title, axis, y)
        {
            Series =
            [
                .. curves.Select(
                    (curve, pen) =>
                        new ChartSeries(curve.Label, SeriesRole.Rival, Polylines.Runs(points[pen], y.Max))
                        {
                            Variant = pen,
                        }
                ),
            ],
            Markers =
            [
                .. points
                    .SelectMany(own => own)
                    .Where(point => !double.IsNaN(point.Y))
                    .Select(point =>
                        point.Y > y.Max
                            ? new ChartMarker(point with { Y = y.Max }, MarkerRole.OffScale)
                            : new(point, MarkerRole.Dot)
                    )
                    .Distinct(),
            ],
        };
    }
}
