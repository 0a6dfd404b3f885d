using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>
/// Finds the assumed figures that decide a verdict. Each is tried by itself over its range. One trial of them all
/// together comes first, since it settles most drives.
/// </summary>
internal sealed class Inquiry(Trials trials)
{
    // Figures that cut both ways may offset each other in a joint trial, by about this much.
    private const double NearLimit = 0.85;

    // Another cylinder or state of a coupling may be worse than the case that is probed, by about this much.
    private const double NearInOneCase = 0.96;

    private readonly List<Check> asAssumed = trials.AsAssumed.Checks();

    private AssumedFigure[] Figures => field ??= [.. AssumedFigures.Of(trials)];

    private bool IsFull => trials.AsAssumed.Depth == Depth.Full;

    public IReadOnlyList<Question> Questions() =>
        Verdicts.Of(asAssumed) switch
        {
            Verdict.Fail => OnFailures(),
            Verdict.Pass => OnPasses(),
            Verdict.Incomplete when IsFull => OnPasses(),
            _ => [],
        };

    /// <summary>False if the drive fails even with every figure at its kindest.</summary>
    public bool CouldClearAll()
    {
        List<Check> failed = [.. Failed(asAssumed)];
        return failed.TrueForAll(MayRestOnFigures) && ClearedTogether(failed).Count == failed.Count;
    }

    private static IEnumerable<Check> Failed(IEnumerable<Check> checks) =>
        checks.Where(check => check.Status == CheckStatus.Fail);

    /// <summary>What needs no vibration and no frequency rests on the model's own figures.</summary>
    private static bool MayRestOnFigures(Check check) =>
        check.Measure != Measure.MeanTorque
        && (
            check.Event is not null
            || check.Harmonic is not null
            || check
                is { Quantity: not Quantity.Speed, SpeedRpm: not null }
                    or { Quantity: Quantity.Fraction }
                    or { Rule: ClassChecks.MajorCriticalRule or "speed-with-fault" }
        );

    private static IEnumerable<double> Ends(AssumedFigure figure, double end) =>
        (figure.CutsBothWays ? [figure.Kind, figure.Harsh] : new[] { end }).Where(value => value != figure.Assumed);

    /// <summary>Every figure at one end, and those that cut both ways at each.</summary>
    private IEnumerable<TriedValue[]> Together(Func<AssumedFigure, double> end)
    {
        Func<AssumedFigure, double>[] ways = Figures.Any(figure => figure.CutsBothWays)
            ? [figure => figure.Harsh, figure => figure.Kind]
            : [end];
        return ways.Select(way =>
                Figures
                    .Select(figure => new TriedValue(figure, figure.CutsBothWays ? way(figure) : end(figure)))
                    .Where(value => value.Value != value.Figure.Assumed)
                    .ToArray()
            )
            .Where(values => values.Length > 0);
    }

    private Func<Check, bool> StillFails(TriedValue[] values)
    {
        Func<Check, double?> probe = trials.Probe(values);
        return check => probe(check) > 1;
    }

    /// <summary>
    /// One figure can fail only what all of them fail together, and it then comes close in the same case.
    /// </summary>
    private bool MayFail(TriedValue value, Check[] suspects)
    {
        Func<Check, double?> probe = trials.Probe([value]);
        return suspects.Any(check =>
            Trials.Covers([value], check) && !(probe(check) <= Math.Clamp(AssumedUse(check), NearInOneCase, 1))
        );
    }

    private double AssumedUse(Check check) => asAssumed.Find(check.IsSameRule)?.Utilisation ?? 0;

    private List<Question> OnPasses()
    {
        List<Check> together = [.. Together(figure => figure.Harsh).SelectMany(values => trials.Run(values))];
        Check[] failedTogether = [.. Failed(together)];
        bool mayOffset = Figures.Count(figure => figure.CutsBothWays) > 1;
        Check[] near =
        [
            .. together.Where(check =>
                check.Status == CheckStatus.Fail
                || (mayOffset && check is { Utilisation: > NearLimit, Harmonic: not null, IsBesideBarredRange: false })
            ),
        ];
        IEnumerable<Question> questions =
            from figure in Figures
            let suspects = figure.CutsBothWays ? near : failedTogether
            from end in Ends(figure, figure.Harsh)
            where MayFail(new(figure, end), suspects)
            let tried = trials.About(suspects).Run([new(figure, end)], IsFull ? Depth.Checks : Depth.FirstFailure)
            let failed = Failed(tried).ToArray()
            where failed.Length > 0
            from question in Threshold([new(figure, end)], failed).From(asAssumed, tried)
            select question;
        return [.. IsFull ? questions : questions.Take(1)];
    }

    /// <summary>
    /// The failures that are lifted with every figure at its kindest, each in its own case if it has one.
    /// </summary>
    private List<Check> ClearedTogether(List<Check> failed)
    {
        List<Check> elsewhere = failed.FindAll(check => check.Calculated is null);
        HashSet<Check> cleared = new(ReferenceEqualityComparer.Instance);
        foreach (TriedValue[] values in Together(figure => figure.Kind).TakeWhile(_ => cleared.Count < failed.Count))
        {
            Func<Check, double?> probe = trials.Probe(values);
            cleared.UnionWith(failed.Where(check => !cleared.Contains(check) && probe(check) <= 1).ToList());
            cleared.UnionWith(
                elsewhere.Count > 0 ? Cleared(elsewhere, values, trials.About(elsewhere).Run(values)) : []
            );
        }

        return failed.FindAll(cleared.Contains);
    }

    private List<Question> OnFailures()
    {
        // A trial does not search the tolerances, so it can clear only what it sees failing.
        List<Check> seen = trials.Drive.Stated.Tolerances.Count > 0 ? trials.Run([]) : asAssumed;
        List<Check> failed = [.. Failed(asAssumed)];
        List<Check> open = [.. failed.Where(check => MayRestOnFigures(check) && Failed(seen).Any(check.IsSameRule))];
        open = ClearedTogether(open);

        List<Question> questions = [];
        bool isWorthAsking = open.Count > 0 && (IsFull || open.Count == failed.Count);
        IEnumerable<TriedValue[]> singles = Figures.SelectMany(figure =>
            Ends(figure, figure.Kind).Select(end => new TriedValue[] { new(figure, end) })
        );
        foreach (TriedValue[] values in isWorthAsking ? singles : [])
        {
            Try(values, IsFull ? open : Unsettled());
        }

        foreach (TriedValue[] values in isWorthAsking ? Groups() : [])
        {
            Try(values, Unsettled());
        }

        return Fewest(questions);

        List<Check> Unsettled() => open.FindAll(check => !questions.Exists(question => question.About.Contains(check)));

        void Try(TriedValue[] values, List<Check> among)
        {
            if (among.Where(check => Trials.Covers(values, check)).All(StillFails(values)))
            {
                return;
            }

            List<Check> tried = trials.About(among).Run(values);
            bool addsFailure = Failed(tried).Any(check => !failed.Exists(check.IsSameRule));
            if (!addsFailure && Cleared(among, values, tried) is { Length: > 0 } cleared)
            {
                questions.AddRange(Threshold(values, cleared).From(seen, tried));
            }
        }
    }

    /// <summary>A figure that settles only part of what another settles is not worth the asking.</summary>
    private static List<Question> Fewest(List<Question> questions) =>
        questions.FindAll(question =>
            !questions.Exists(other =>
                other.About.Count > question.About.Count && !question.About.Except(other.About).Any()
            )
        );

    private IEnumerable<TriedValue[]> Groups() =>
        Figures
            .Where(figure => figure is { Group: not null, CutsBothWays: false } && figure.Kind != figure.Assumed)
            .GroupBy(figure => figure.Group, figure => new TriedValue(figure, figure.Kind))
            .Select(group => group.ToArray())
            .Where(values => values.Length > 1);

    private static Check[] Cleared(List<Check> failed, TriedValue[] values, List<Check> tried) =>
        [.. failed.Where(check => Trials.Covers(values, check) && !Failed(tried).Any(check.IsSameRule))];

    private ThresholdSearch Threshold(TriedValue[] ends, Check[] about) =>
        new(trials.About(about), ends, about, IsFull && ends.All(end => end.Figure.HasThreshold));
}
