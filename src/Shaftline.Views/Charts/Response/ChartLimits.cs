using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;

namespace Shaftline.Views.Charts;

/// <summary>
/// Decides which limits a chart may draw. A reader holds every curve to every line, so no curve may lie over a line
/// unless its own case exceeds a limit there.
/// </summary>
internal sealed class ChartLimits
{
    private readonly List<LimitLine> drawn;
    private readonly ILookup<CaseResult, SweptLimit> held;
    private readonly IReadOnlyList<CaseResult> cases;
    private readonly Reading reading;
    private readonly UnitSystem units;

    public ChartLimits(
        List<LimitLine> lines,
        IReadOnlyList<CaseResult> cases,
        string element,
        Measure measure,
        UnitSystem units
    )
    {
        (this.cases, this.units, reading) = (cases, units, Readings.Of(element, measure));
        held = lines
            .Where(line => line.Limit.Measure == measure)
            .SelectMany(line => line.Judgements)
            .ToLookup<Judgement, CaseResult, SweptLimit>(
                judgement => judgement.Result,
                judgement => judgement.Limit,
                ReferenceEqualityComparer.Instance
            );
        Apart = lines.FindAll(line =>
            line.DiffersByCase || cases.Any(result => !LiesOutsideRange(result) && Misleads(result, line))
        );
        drawn = [.. lines.Except(Apart)];
    }

    /// <summary>Those that only a chart of utilisation can show truly.</summary>
    public IReadOnlyList<LimitLine> Apart { get; }

    public IEnumerable<SpeedCurve> Curves =>
        drawn.Select(line => new SpeedCurve(Label(line), SeriesRole.Limit, line.Points)
        {
            Variant = line.Limit switch
            {
                { IsStandIn: true } or { Health: Health.Faulty } => 2,
                { Level: StressLevel.Passing } or { Measure: Measure.MeanTorque } => 1,
                _ => 0,
            },
        });

    /// <summary>A surveyor looks for both levels of a shaft's rule, however far the stress is below them.</summary>
    public bool HasStressLevels => drawn.Exists(line => line.Limit.Level is not null);

    /// <summary>
    /// The speeds that a fault rules out for these limits, even if the drive fails with it elsewhere.
    /// </summary>
    public IEnumerable<Restriction> Restrictions =>
        drawn
            .Concat(Apart)
            .SelectMany(line => line.Judgements)
            .Select(judgement => judgement.Restriction)
            .OfType<Restriction>();

    public string Note =>
        string.Join(' ', Apart.Select(WhyApart).Concat(cases.Where(IsCutShort).Select(WhyCutShort)).Distinct());

    public static string NameOf(LimitLine line) =>
        line.Limit switch
        {
            { IsStandIn: true } => "Stand-in limit",
            { Level: StressLevel.Continuous } => "Continuous limit τC",
            { Level: StressLevel.Passing, Health: Health.Faulty } => "τT with a fault",
            { Level: StressLevel.Passing } => "Passing limit τT",
            { Measure: Measure.MeanTorque } => "Limit on the mean",
            { Measure: Measure.PeakTorque } => "Limit on the peak",
            { Measure: Measure.Temperature or Measure.PowerLoss } => "Limit",
            { Measure: { } measure, Title: var title } when title == Wording.Of(measure) => "Limit",
            { Title: var title } => $"Limit on {Wording.InSentence(title)}",
        };

    /// <summary>The chart's reading, without what a run-up or an overspeed would seem to exceed.</summary>
    public Func<SpeedPoint, double>? Read(CaseResult result) =>
        reading(result) is { } read && Misread(result) is [_, ..] lines
            ? point => lines.Exists(line => line.Covers(point.SpeedRpm)) ? double.NaN : read(point)
            : reading(result);

    /// <summary>One order can exceed the synthesis, which alone is judged.</summary>
    public bool IsExceededOnlyBy(IReadOnlyList<ChartPoint> order, IReadOnlyList<ChartPoint> synthesis) =>
        order.Zip(synthesis).Any(pair => drawn.Exists(line => line.IsBelow(pair.First) && !line.IsBelow(pair.Second)));

    private static string WhyApart(LimitLine line) =>
        $"The {Wording.InSentence(NameOf(line))} "
        + (line.DiffersByCase ? "differs from case to case" : "does not hold for every curve here")
        + ", so it is drawn as utilisation.";

    private static string WhyCutShort(CaseResult result) =>
        $"The curve “{result.Kind().Look().Label}” is left out under a limit that does not hold for it.";

    private static bool LiesOutsideRange(CaseResult result) => result.Kind() is CaseKind.Passage or CaseKind.Margin;

    // The one speed that a run-up shares with the running range is not worth a note.
    private bool IsCutShort(CaseResult result) =>
        Misread(result).Exists(line => result.Points.Count(point => line.Covers(point.SpeedRpm)) > 1);

    private List<LimitLine> Misread(CaseResult result) =>
        LiesOutsideRange(result) ? drawn.FindAll(line => Misleads(result, line)) : [];

    private bool Misleads(CaseResult result, LimitLine line) =>
        reading(result) is { } read
        && result.Points.Any(point =>
            Readings.IsOwn(result, point)
            && line.IsBelow(new(point.SpeedRpm, read(point)))
            && !held[result].Any(limit => limit.Utilisation(point) > 1)
        );

    private string Label(LimitLine line) =>
        NameOf(line)
        + (line.Figure is { } figure ? $" {Wording.Value(figure, line.Limit.Quantity, units)}" : "")
        + (line.IsOpen ? SpeedChart.OpenCheck : "");
}
