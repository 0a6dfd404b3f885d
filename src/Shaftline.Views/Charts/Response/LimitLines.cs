using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;

namespace Shaftline.Views.Charts;

/// <summary>The limits that one element's checks hold it to, gathered from every case that is kept.</summary>
internal sealed class LimitLines(Assessment assessment, string element, UnitSystem units)
{
    private readonly List<Check> checks =
    [
        .. assessment.Checks.Where(check => check.Element == element && check.Measure is not null),
    ];

    /// <summary>The charts that the limits call for. Mean torque is drawn on that of peak torque.</summary>
    public IEnumerable<Measure> Measures => checks.Select(check => ChartOf(check.Measure));

    // A limit that only warns is no check, and nor is a stand-in that is met.
    private List<Judgement> Judgements =>
        field ??= [.. assessment.Judgements.Where(judgement => !judgement.OnlyWarns && ChecksOf(judgement).Any())];

    /// <summary>
    /// Whether a limit on this chart is held against cases of a kind that lies outside the running range.
    /// </summary>
    public bool Judges(Measure measure, CaseKind kind) =>
        assessment.Cases.Any(result => result.Kind() == kind)
        && Judgements.Exists(judgement =>
            ChartOf(judgement.Limit.Measure) == measure
            && (judgement.Result.Kind() == kind || (kind, measure) is (CaseKind.Margin, Measure.Stress))
        );

    /// <summary>Those that every case of continuous running can be read against.</summary>
    public IEnumerable<SpeedCurve> On(Measure measure) =>
        For(measure, assessment.Cases.Where(result => result.Kind().IsRunning())).Curves;

    /// <summary>For a chart that draws these cases.</summary>
    public ChartLimits For(Measure measure, IEnumerable<CaseResult> cases)
    {
        List<CaseResult> drawn = [.. cases];
        var isDrawn = new HashSet<CaseResult>(drawn, ReferenceEqualityComparer.Instance);
        IEnumerable<LimitLine> lines = Judgements
            .Where(judgement => ChartOf(judgement.Limit.Measure) == measure && isDrawn.Contains(judgement.Result))
            .GroupBy(judgement => LineOf(judgement.Limit))
            .Select(own => new LimitLine([.. own], [.. own.SelectMany(ChecksOf)]))
            .Where(line => line.Points.Count > 0);
        return new ChartLimits([.. lines], drawn, element, measure, units);
    }

    private static Measure ChartOf(Measure? measure) =>
        measure is Measure.MeanTorque ? Measure.PeakTorque : measure.GetValueOrDefault();

    // The passing level is one line, though run-up and the running range each have a check of it.
    private static (string, Measure?, bool, Health) LineOf(SweptLimit limit) =>
        (
            limit.Level?.ToString() ?? limit.Rule,
            limit.Measure,
            limit.IsStandIn,
            limit.Health == Health.Faulty ? Health.Faulty : Health.Any
        );

    // A hot equilibrium has one check for all limits, so there the limit's own check stands beside it.
    private IEnumerable<Check> ChecksOf(Judgement judgement) =>
        checks.Where(check =>
            (check.Element, check.Measure, check.IsStandIn)
                == (judgement.Limit.Element, judgement.Limit.Measure, judgement.Limit.IsStandIn)
            && (check.Rule == judgement.Limit.Rule || check.Rule == judgement.Check.Rule)
        );
}
