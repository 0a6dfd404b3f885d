using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>
/// The charts of one element: its main measure first, then every other that has a limit or matters for its kind.
/// </summary>
/// <remarks>With <paramref name="only"/>, that case is drawn alone, with its own orders.</remarks>
internal sealed class ResponseCharts(
    Assessment assessment,
    Connection element,
    UnitSystem units,
    CaseResult? only = null
)
{
    private readonly CaseResult nominal = only ?? assessment.Cases[0];
    private readonly LimitLines limits = new(assessment, element.Name, units);
    private readonly ElementOrders orders = new(assessment, element, units, only);
    private readonly Dictionary<Measure, ChartLimits> limitsByChart = [];

    private Measure Main => element is Shaft { Diameter: not null } ? Measure.Stress : Measure.VibratoryTorque;

    public IEnumerable<Chart> All()
    {
        if (nominal.IndexOf(element.Name) < 0)
        {
            return [];
        }

        List<Chart> charts = [];
        if (
            nominal.Points.Count == 1
            && double.IsFinite(Main.Of(nominal.Points[0].Elements[nominal.IndexOf(element.Name)]))
        )
        {
            charts.Add(Spectrum(Main));
            charts.AddRange(HasCurve(Main) ? [] : Utilisations(Main));
        }

        // A coupling's temperature stands in its own section.
        IEnumerable<Measure> others =
            element is Coupling
                ? limits.Measures.Append(Measure.PowerLoss).Except([Measure.Temperature])
                : limits.Measures;
        List<Measure> measures = [.. others.Order().Prepend(Main).Distinct().Where(HasCurve)];
        foreach (var (index, measure) in measures.Index())
        {
            // After the first they stand in pairs, and an odd one takes the full width. Several cases need it too.
            bool paired = assessment.Cases.Count == 1 && index > (measures.Count + 1) % 2;
            charts.AddRange(WithDetail(measure, paired ? ChartSize.Half : ChartSize.Wide));
            charts.AddRange(Utilisations(measure));
        }

        return [.. charts, .. limits.Judges(Measure.PeakTorque, CaseKind.Passage) ? RunUp() : []];
    }

    /// <summary>Against speed, or by order at a single speed. Null if there is neither to draw.</summary>
    public Chart? Of(Measure measure) =>
        HasCurve(measure) ? AgainstSpeed(measure, ChartSize.Wide)
        : HasSpectrum(measure) ? Spectrum(measure)
        : null;

    /// <summary>One for each limit that cannot be drawn on the measure's own chart.</summary>
    public IEnumerable<Chart> Utilisations(Measure measure) =>
        LimitsOn(measure).Apart.Select(line => UtilisationChart.Of(assessment, line, units));

    public Chart AgainstSpeed(Measure measure, ChartSize size) => Draw(measure, size, CurvesOf(measure));

    public bool HasCurve(Measure measure) =>
        CasesOn(measure)
            .SelectMany(result => Readings.Along(result, Readings.Of(element.Name, measure)))
            .Where(point => !double.IsNaN(point.Y) && (point.Y != 0 || DrawsZeros(measure)))
            .DistinctBy(point => point.X)
            .Skip(1)
            .Any();

    private bool HasSpectrum(Measure measure) =>
        measure is Measure.VibratoryTorque or Measure.Stress
        && nominal is { Points: [var point], Harmonics.Count: > 0 }
        && double.IsFinite(measure.Of(point.Elements[nominal.IndexOf(element.Name)]));

    private bool DrawsZeros(Measure measure) => measure == Main || only is not null;

    private ChartLimits LimitsOn(Measure measure) =>
        limitsByChart.TryGetValue(measure, out ChartLimits? known)
            ? known
            : limitsByChart[measure] = limits.For(measure, CasesOn(measure));

    private Chart Spectrum(Measure measure) => orders.Spectrum(measure, LimitsOn(measure));

    // Far below both levels of a shaft's rule the orders cannot be told apart, so they get a chart of their own.
    private IEnumerable<Chart> WithDetail(Measure measure, ChartSize size)
    {
        List<SpeedCurve> curves = CurvesOf(measure);
        Chart whole = Draw(measure, size, curves);
        List<SpeedCurve> running = curves.FindAll(curve =>
            curve.Role is not (SeriesRole.Limit or SeriesRole.Passage or SeriesRole.Margin)
        );
        double highest = running
            .SelectMany(curve => curve.Points)
            .Select(point => point.Y)
            .Aggregate(0.0, double.MaxNumber);
        bool isFlat = highest > 0 && whole.Y.Unit!.ToSi(whole.Y.Max) > SpeedChart.FarLimit * highest;
        return isFlat && LimitsOn(measure).HasStressLevels && nominal.Points.Count > 1
            ?
            [
                Draw(measure, size, curves.FindAll(curve => curve.Role != SeriesRole.Part)),
                Draw(measure, size, running) with
                {
                    Title = $"{whole.Title}, enlarged",
                    Note = "",
                },
            ]
            : [whole];
    }

    private List<SpeedCurve> CurvesOf(Measure measure)
    {
        ChartLimits own = LimitsOn(measure);
        List<ChartPoint> total = Readings.Along(nominal, own.Read);
        IEnumerable<SpeedCurve> parts = measure switch
        {
            Measure.VibratoryTorque or Measure.Stress => orders
                .Curves(measure)
                .Where(order => !own.IsExceededOnlyBy(order.Points, total)),
            Measure.PeakTorque => [Mean()],
            _ => [],
        };
        return
        [
            .. parts,
            .. Others(measure, own.Read),
            new(TotalLabel(measure), SeriesRole.Total, total),
            .. own.Curves,
        ];
    }

    // The limit on the mean is held against every case, so the highest is what it must be read with.
    private SpeedCurve Mean()
    {
        Reading mean = Readings.Of(element.Name, Measure.MeanTorque);
        List<List<ChartPoint>> means = [.. CasesOn(Measure.PeakTorque).Select(result => Readings.Along(result, mean))];
        return new(means.Count > 1 ? "Highest mean" : "Mean", SeriesRole.Part, Polylines.Envelope(means));
    }

    private Chart Draw(Measure measure, ChartSize size, List<SpeedCurve> curves)
    {
        ChartLimits own = LimitsOn(measure);
        string axis = measure == Measure.PeakTorque ? "Torque" : Wording.Of(measure);
        return new SpeedChart(assessment, axis, measure.Quantity(), units)
        {
            Curves = curves.FindAll(curve => curve.Points.Count > 0),
            DrawsFarLimits = own.HasStressLevels,
            Restrictions = [.. own.Restrictions],
        }.Build($"{Wording.Of(measure)} in {element.Name}", size) with
        {
            Note = own.Note,
        };
    }

    // The peaks of run-up are so much higher and wider that they would squeeze the running range into a corner.
    private IEnumerable<Chart> RunUp()
    {
        List<CaseResult> passages = [.. assessment.Cases.Where(result => result.Kind() == CaseKind.Passage)];
        ChartLimits own = limits.For(Measure.PeakTorque, passages);
        Chart chart = new SpeedChart(assessment, "Torque", Quantity.Torque, units)
        {
            Curves = [.. CaseCurves.Beside([], passages, own.Read), .. own.Curves],
        }.Build($"Peak torque in {element.Name} in run-up", ChartSize.Wide);
        return
        [
            chart with
            {
                Note = own.Note,
            },
            .. own.Apart.Select(line => UtilisationChart.Of(assessment, line, units)),
        ];
    }

    // Cases that are no part of continuous running would flatten or crowd the charts on which nothing is held against
    // them.
    private IEnumerable<CaseResult> CasesOn(Measure measure) =>
        only is not null
            ? [only]
            : assessment.Cases.Where(result =>
                result.Kind() switch
                {
                    CaseKind.Screen => element is Coupling && measure is Measure.VibratoryTorque or Measure.PowerLoss,
                    CaseKind.Passage when measure == Measure.PeakTorque => false,
                    CaseKind.Passage or CaseKind.Margin => limits.Judges(measure, result.Kind()),
                    _ => true,
                }
            );

    // The first hot equilibrium is drawn with the unstable balance that belongs to it, and so apart from any others.
    private IEnumerable<SpeedCurve> Others(Measure measure, Reading reading)
    {
        bool HasUnstableBalance(CaseResult result) =>
            result.Case.IsHot
            && result.Kind().IsRunning()
            && reading(result) is not null
            && CaseCurves.Unstable(result, element.Name).Points.Any(point => double.IsFinite(point.Y));

        CaseResult? hot = measure == Measure.Temperature ? assessment.Cases.FirstOrDefault(HasUnstableBalance) : null;
        IEnumerable<SpeedCurve> curves = CaseCurves.Beside(
            Readings.Along(nominal, reading),
            CasesOn(measure).Skip(1).Where(result => !ReferenceEquals(result, hot)),
            reading
        );
        return hot is null
            ? curves
            :
            [
                .. curves.Select(curve =>
                    curve.Role == SeriesRole.Hot
                        ? curve with
                        {
                            Label = "Hot in other cases",
                            Role = SeriesRole.Part,
                        }
                        : curve
                ),
                CaseCurves.Unstable(hot, element.Name),
                new(Wording.Capitalised(Wording.Case(hot.Name, units)), SeriesRole.Hot, Readings.Along(hot, reading)),
            ];
    }

    private string TotalLabel(Measure measure) =>
        measure switch
        {
            _ when assessment.Cases.Count > 1 => Wording.Capitalised(Wording.Case(nominal.Name, units)),
            Measure.VibratoryTorque or Measure.Stress => nominal.Harmonics.Count == 1
                ? orders.OrderLabel(0)
                : "Synthesis",
            Measure.PeakTorque => "Peak",
            _ => "",
        };
}
