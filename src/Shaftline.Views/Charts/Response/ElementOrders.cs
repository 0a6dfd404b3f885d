using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>What each order adds in one element: as curves against speed, or as bars at a single speed.</summary>
internal sealed class ElementOrders(Assessment assessment, Connection element, UnitSystem units, CaseResult? only)
{
    private const int LeadingOrders = 4;

    // Smaller orders would only thicken the axis.
    private const double NotableOrder = 0.04;

    private readonly CaseResult nominal = only ?? assessment.Cases[0];

    public string OrderLabel(int harmonic) =>
        (nominal.Harmonics[harmonic].Order == 0 ? "" : "Order ")
        + Wording.OrderOf(nominal.Harmonics[harmonic], nominal.Harmonics);

    private double OrderValue(SpeedPoint point, int index, int harmonic, Measure measure) =>
        point.OrderTorques(index)[harmonic]
        / (measure == Measure.Stress && element is Shaft { SectionModulus: { } modulus } ? modulus : 1);

    public IEnumerable<SpeedCurve> Curves(Measure measure)
    {
        int index = nominal.IndexOf(element.Name);
        var peaks = nominal
            .Harmonics.Select(
                (_, harmonic) =>
                    (
                        Harmonic: harmonic,
                        Value: nominal.Points.Max(point => OrderValue(point, index, harmonic, measure))
                    )
            )
            .ToList();
        double largest = peaks.Select(peak => peak.Value).Where(double.IsFinite).Append(0).Max();
        return peaks.Count < 2 || nominal.Points.Count < 2
            ? []
            : peaks
                .Where(peak => peak.Value > NotableOrder * largest)
                .OrderByDescending(peak => peak.Value)
                .Take(LeadingOrders)
                .Select(peak => new SpeedCurve(
                    OrderLabel(peak.Harmonic),
                    SeriesRole.Part,
                    [
                        .. nominal.Points.Select(point => new ChartPoint(
                            point.SpeedRpm,
                            OrderValue(point, index, peak.Harmonic, measure)
                        )),
                    ]
                ));
    }

    // At a single speed there is no curve, so the orders stand side by side.
    public Chart Spectrum(Measure measure, ChartLimits limits)
    {
        SpeedPoint point = nominal.Points[0];
        int index = nominal.IndexOf(element.Name);
        double total = measure.Of(point.Elements[index]);
        double OrderAt(Harmonic harmonic) => 60 * harmonic.FrequencyHzAt(point.SpeedRpm) / point.SpeedRpm;
        var bars = nominal
            .Harmonics.Select(
                (harmonic, number) =>
                    (
                        Order: OrderAt(harmonic),
                        Label: OrderLabel(number),
                        Value: OrderValue(point, index, number, measure)
                    )
            )
            .Where(bar => double.IsFinite(bar.Value))
            .OrderByDescending(bar => bar.Value)
            .ToList();
        Reading reading = Readings.Of(element.Name, measure);
        IEnumerable<SpeedCurve> others = CaseCurves.Beside(
            Readings.Along(nominal, reading),
            assessment.Cases.Skip(1).Where(result => only is null && result.Kind().IsRunning()),
            reading
        );
        var levels = others
            .Concat(limits.Curves)
            .SelectMany(curve =>
                curve
                    .Points.Where(each => each.X == point.SpeedRpm && double.IsFinite(each.Y))
                    .OrderByDescending(each => each.Y)
                    .Take(1)
                    .Select(each => (curve.Label, curve.Role, curve.Variant, each.Y))
            )
            .ToList();
        double reached = bars.Select(bar => bar.Value)
            .Concat(levels.Where(level => level.Role != SeriesRole.Limit).Select(level => level.Y))
            .Append(total)
            .Max();
        var far = levels.FindAll(level =>
            !limits.HasStressLevels && reached > 0 && level.Y > SpeedChart.FarLimit * reached
        );
        levels.RemoveAll(far.Contains);
        double highest = levels.Select(level => level.Y).Append(reached).Max();
        DisplayUnit unit = Wording.UnitFor(measure.Quantity(), units, [highest]);
        var x = new ChartAxis("Order", 0, nominal.Harmonics.Max(OrderAt) + 0.5);
        var y = new ChartAxis(
            SpeedChart.AxisTitle(Wording.Of(measure), unit),
            0,
            unit.FromSi(highest > 0 ? SpeedChart.Headroom * highest : 1)
        );
        ChartSeries Level(string label, SeriesRole role, double si) =>
            ChartSeries.Straight(label, role, new(x.Min, unit.FromSi(si)), new(x.Max, unit.FromSi(si)));
        return new Chart($"{Wording.Of(measure)} in {element.Name} by order, at {Wording.Speed(point.SpeedRpm)}", x, y)
        {
            Note = limits.Note,
            Series =
            [
                .. bars.Select(
                    (bar, rank) =>
                        ChartSeries.Straight(
                            rank < LeadingOrders && bar.Value > NotableOrder * total ? bar.Label : "",
                            SeriesRole.Bar,
                            new(bar.Order, 0),
                            new(bar.Order, unit.FromSi(bar.Value))
                        )
                ),
                Level($"Synthesis {Wording.Value(total, unit)}", SeriesRole.Total, total),
                .. levels.Select(level =>
                    Level(
                        level.Role == SeriesRole.Limit ? level.Label : $"{level.Label} {Wording.Value(level.Y, unit)}",
                        level.Role,
                        level.Y
                    ) with
                    {
                        Variant = level.Variant,
                    }
                ),
            ],
            Markers =
            [
                .. far.Select(
                    (limit, place) =>
                        new ChartMarker(
                            new(x.Max * (place + 0.5) / far.Count, y.Max),
                            MarkerRole.OffScale,
                            $"{limit.Label}, above the scale"
                        )
                ),
            ],
        };
    }
}
