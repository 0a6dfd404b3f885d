using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>The charts of one element: its main measure first, then every other that has a limit or matters for its kind.</summary>
internal sealed class ResponseCharts(Assessment assessment, Connection element, UnitSystem units)
{
    private const int LeadingOrders = 4;

    // Smaller orders would only thicken the axis.
    private const double NotableOrder = 0.04;

    private readonly CaseResult nominal = assessment.Cases[0];
    private readonly List<Check> checks = [.. assessment.Checks.Where(check => check.Element == element.Name && check.Measure is not null)];

    private Measure Main => element is Shaft { Diameter: not null } ? Measure.Stress : Measure.VibratoryTorque;

    public IEnumerable<Chart> All()
    {
        if (nominal.IndexOf(element.Name) < 0)
        {
            yield break;
        }

        if (nominal.Points.Count == 1 && double.IsFinite(Main.Of(nominal.Points[0].Elements[nominal.IndexOf(element.Name)])))
        {
            yield return Spectrum(Main);
        }

        // Mean torque is drawn on the chart of peak torque.
        IEnumerable<Measure> others = checks.Select(check => check.Measure == Measure.MeanTorque ? Measure.PeakTorque : check.Measure!.Value)
            .Concat(element is Coupling ? [Measure.PowerLoss, Measure.Temperature] : []);
        List<Measure> measures = [.. others.Order().Prepend(Main).Distinct().Where(HasCurve)];
        foreach (var (index, measure) in measures.Index())
        {
            // After the first they stand in pairs, and an odd one takes the full width.
            bool paired = index > (measures.Count + 1) % 2;
            yield return AgainstSpeed(measure, paired ? ChartSize.Half : ChartSize.Wide);
        }
    }

    public Chart AgainstSpeed(Measure measure, ChartSize size)
    {
        Reading reading = Readings.Of(element.Name, measure);
        bool vibratory = measure is Measure.VibratoryTorque or Measure.Stress;
        List<SpeedCurve> curves =
        [
            .. vibratory ? Orders(measure) : [],
            .. measure == Measure.PeakTorque ? new[] { new SpeedCurve("Mean", SeriesRole.Part, Readings.Along(nominal, Readings.Of(element.Name, Measure.MeanTorque))) } : [],
            new("Envelope of other cases", SeriesRole.Envelope, Polylines.Envelope(assessment.Cases.Skip(1).Select(other => Readings.Along(other, reading)))),
            new(TotalLabel(measure), SeriesRole.Total, Readings.Along(nominal, reading)),
            .. LimitsOn(measure).Select(check => new SpeedCurve(LimitLabel(check), SeriesRole.Limit, LimitPoints(check))),
        ];
        string axis = measure == Measure.PeakTorque ? "Torque" : Wording.Of(measure);
        return new SpeedChart(assessment, axis, measure.Quantity(), units) { Curves = curves.FindAll(curve => curve.Points.Count > 0) }
            .Build($"{Wording.Of(measure)} in {element.Name}", size);
    }

    private bool HasCurve(Measure measure) => assessment.Cases
        .SelectMany(result => Readings.Along(result, Readings.Of(element.Name, measure)))
        .Where(point => !double.IsNaN(point.Y) && (point.Y != 0 || measure == Main))
        .DistinctBy(point => point.X)
        .Skip(1)
        .Any();

    private string TotalLabel(Measure measure) => measure switch
    {
        Measure.VibratoryTorque or Measure.Stress => nominal.Harmonics.Count == 1 ? OrderLabel(0) : "Synthesis",
        Measure.PeakTorque => "Peak",
        _ => assessment.Cases.Count > 1 ? "Nominal" : "",
    };

    private string OrderLabel(int harmonic) => $"Order {Wording.OrderOf(nominal.Harmonics[harmonic], nominal.Harmonics)}";

    private double OrderValue(SpeedPoint point, int index, int harmonic, Measure measure) =>
        point.OrderTorques(index)[harmonic] / (measure == Measure.Stress && element is Shaft { SectionModulus: { } modulus } ? modulus : 1);

    private IEnumerable<SpeedCurve> Orders(Measure measure)
    {
        int index = nominal.IndexOf(element.Name);
        var peaks = nominal.Harmonics.Select((_, harmonic) => (Harmonic: harmonic, Value: nominal.Points.Max(point => OrderValue(point, index, harmonic, measure)))).ToList();
        double largest = peaks.Select(peak => peak.Value).Where(double.IsFinite).Append(0).Max();
        return peaks.Count < 2 || nominal.Points.Count < 2 ? [] : peaks
            .Where(peak => peak.Value > NotableOrder * largest)
            .OrderByDescending(peak => peak.Value)
            .Take(LeadingOrders)
            .Select(peak => new SpeedCurve(
                OrderLabel(peak.Harmonic),
                SeriesRole.Part,
                [.. nominal.Points.Select(point => new ChartPoint(point.SpeedRpm, OrderValue(point, index, peak.Harmonic, measure)))]));
    }

    private IEnumerable<Check> LimitsOn(Measure measure) =>
        checks.Where(check => check.Measure == measure || (check.Measure, measure) is (Measure.MeanTorque, Measure.PeakTorque));

    // Without a curve of its own, a limit holds over the running range.
    private List<ChartPoint> LimitPoints(Check check) =>
        check.LimitCurve.Count > 0 ? [.. check.LimitCurve.Select(point => new ChartPoint(point.SpeedRpm, point.Limit))]
        : check.Limit is { } limit && assessment.Drive.Speed is { } speed ? [new(speed.MinRpm, limit), new(speed.MaxRpm, limit)]
        : [];

    private string LimitLabel(Check check)
    {
        bool alone = LimitsOn(check.Measure!.Value).Count() == 1 && check.Measure is not (Measure.MeanTorque or Measure.PeakTorque);
        string name = alone ? "Limit" : $"{check.Title} limit";
        return check.Limit is { } limit && check.LimitCurve.All(point => point.Limit == limit) ? $"{name} {Wording.Value(limit, check.Quantity, units)}" : name;
    }

    // At a single speed there is no curve, so the orders stand side by side.
    private Chart Spectrum(Measure measure)
    {
        SpeedPoint point = nominal.Points[0];
        int index = nominal.IndexOf(element.Name);
        double total = measure.Of(point.Elements[index]);
        double OrderAt(Harmonic harmonic) => 60 * harmonic.FrequencyHzAt(point.SpeedRpm) / point.SpeedRpm;
        var bars = nominal.Harmonics.Select((harmonic, number) => (Order: OrderAt(harmonic), Label: OrderLabel(number), Value: OrderValue(point, index, number, measure)))
            .Where(bar => double.IsFinite(bar.Value))
            .OrderByDescending(bar => bar.Value)
            .ToList();
        List<Check> limits = [.. LimitsOn(measure).Where(check => check.Limit is { } limit && double.IsFinite(limit))];
        double highest = bars.Select(bar => bar.Value).Concat(limits.Select(check => check.Limit!.Value)).Append(total).Max();
        DisplayUnit unit = Wording.UnitFor(measure.Quantity(), units, [highest]);
        var x = new ChartAxis("Order", 0, nominal.Harmonics.Max(OrderAt) + 0.5);
        var y = new ChartAxis(SpeedChart.AxisTitle(Wording.Of(measure), unit), 0, unit.FromSi(highest > 0 ? SpeedChart.Headroom * highest : 1));
        ChartSeries Level(string label, SeriesRole role, double si) => ChartSeries.Straight(label, role, new(x.Min, unit.FromSi(si)), new(x.Max, unit.FromSi(si)));
        return new Chart($"{Wording.Of(measure)} in {element.Name} by order, at {Wording.Speed(point.SpeedRpm)}", x, y)
        {
            Series =
            [
                .. bars.Select((bar, rank) => ChartSeries.Straight(
                    rank < LeadingOrders && bar.Value > NotableOrder * total ? bar.Label : "", SeriesRole.Bar, new(bar.Order, 0), new(bar.Order, unit.FromSi(bar.Value)))),
                Level($"Synthesis {Wording.Value(total, unit)}", SeriesRole.Total, total),
                .. limits.Select(check => Level(LimitLabel(check), SeriesRole.Limit, check.Limit!.Value)),
            ],
        };
    }
}
