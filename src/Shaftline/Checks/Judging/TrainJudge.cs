using Shaftline.Analysis;

namespace Shaftline.Checks;

/// <summary>
/// Sweeps one train in the conditions that an <see cref="Examinations">examination</see> gives it, holds each result
/// to the train's limits, and enters it in a ledger.
/// </summary>
internal sealed class TrainJudge
{
    private readonly SpeedSweep sweep;
    private readonly Dictionary<SweptLimit, double> highest = new(ReferenceEqualityComparer.Instance);

    /// <summary>An operating case comes with the whole drive as stated, which sets the rated torques.</summary>
    public TrainJudge(
        SteadyProblem problem,
        Ledger ledger,
        Effort effort,
        (string Name, SteadyProblem Stated)? operatingCase = null
    )
    {
        (Problem, Ledger, OperatingCase) = (problem, ledger, operatingCase?.Name);
        Rules = new TrainRules(problem, operatingCase?.Stated);
        Warmth = new RubberWarmth(problem);
        bool isFull = ledger.Depth == Depth.Full;
        Limits = isFull ? Rules.Limits : [.. Rules.Limits.Where(limit => limit.OnExceedance != Exceedance.Warns)];
        sweep = new SpeedSweep(problem, effort, isFull ? null : FocusOnLimits());
    }

    public SteadyProblem Problem { get; }

    public Ledger Ledger { get; }

    public TrainRules Rules { get; }

    /// <summary>The rules' limits, without those that only warn unless the ledger is at full depth.</summary>
    public SweptLimit[] Limits { get; }

    public RubberWarmth Warmth { get; }

    /// <summary>Null for the drive as stated.</summary>
    public string? OperatingCase { get; }

    /// <summary>The set of tolerances that the drive has been changed by, if any.</summary>
    public string? ToleranceSet { get; init; }

    /// <summary>Speeds that the nominal sweep must include.</summary>
    public IEnumerable<double> CriticalSpeeds { get; init; } = [];

    /// <summary>Continuous running at the stated load, with every fault that can be calculated.</summary>
    public Conditions Stated =>
        field ??= new Conditions
        {
            OperatingCase = OperatingCase,
            ToleranceSet = ToleranceSet,
            Labels = OperatingCase is null ? [] : [OperatingCase],
            Faults = [.. Rules.Faults.Where(fault => fault.Lacks is null)],
        };

    /// <summary>Enters a check that needs no sweep.</summary>
    public void Enter(Check check) =>
        Ledger.Add(
            OperatingCase is null
                ? check
                : check with
                {
                    Case = check.WorstCase is null ? OperatingCase : $"{OperatingCase}, {check.Case}",
                }
        );

    public void Enter(IEnumerable<Check> checks)
    {
        foreach (Check check in checks)
        {
            Enter(check);
        }
    }

    /// <summary>The speeds that the sweeps so far have barred, in the order of the sweeps.</summary>
    public List<BarredRange> Barred { get; } = [];

    private SweptLimit[] MarginLimits => field ??= [.. Limits.Select(limit => limit.InMargin())];

    /// <summary>A limit's highest utilisation in the sweeps so far, at barred speeds too.</summary>
    public double HighestOf(SweptLimit limit) => highest.GetValueOrDefault(limit);

    /// <summary>Returns each watched limit's highest utilisation.</summary>
    public double[] Sweep(Conditions conditions, IEnumerable<double>? furtherSpeeds = null) =>
        Enter(conditions, Calculate(conditions, furtherSpeeds));

    /// <summary>Sweeps without entering anything. Each point has the utilisations of <see cref="WatchedIn"/>.</summary>
    public List<CaseResult> Calculate(Conditions conditions, IEnumerable<double>? furtherSpeeds = null)
    {
        SweptLimit[] watched = WatchedIn(conditions);
        if (Ledger.IsDecided || (watched.Length == 0 && Ledger.Depth != Depth.Full))
        {
            return [];
        }

        IEnumerable<double> speeds =
        [
            .. furtherSpeeds ?? [],
            .. SpeedGrid.Corners(Problem),
            .. watched.SelectMany(limit => limit.Corners),
            .. Problem.Speed.NeededWithFaultRpm is { } needed ? [needed] : Array.Empty<double>(),
        ];
        return sweep.Run(conditions, Watchers(watched), speeds);
    }

    /// <summary>The cases at one speed alone, without entering anything.</summary>
    public IEnumerable<CaseResult> CalculateAt(Conditions conditions, double speedRpm) =>
        sweep.At(conditions, Watchers(WatchedIn(conditions)), speedRpm);

    /// <summary>Returns each watched limit's highest utilisation.</summary>
    public double[] Enter(Conditions conditions, List<CaseResult> results)
    {
        SweptLimit[] watched = WatchedIn(conditions);
        var own = new double[watched.Length];
        foreach (CaseResult result in results)
        {
            Barred.AddRange(Ledger.Add(result, watched, Problem.Speed, ShownCases.Include(result.Case, Problem)));
            Warmth.Observe(result);
            foreach (var (watcher, limit) in watched.Index())
            {
                double peak = 0;
                foreach (SpeedPoint point in result.Points)
                {
                    peak = double.MaxNumber(peak, point.Utilisations[watcher]);
                }

                own[watcher] = Math.Max(own[watcher], peak);
                highest[limit] = Math.Max(HighestOf(limit), limit.HoldsIn(result.Case) ? peak : 0);
            }
        }

        return own;
    }

    /// <summary>Solves one speed alone, and enters only the cases that exceed a limit there.</summary>
    public void Probe(Conditions conditions, double speedRpm)
    {
        SweptLimit[] watched = WatchedIn(conditions);
        foreach (CaseResult result in CalculateAt(conditions, speedRpm))
        {
            if (result.Points[0].Utilisations.Any(used => used > 1))
            {
                Ledger.Add(result, watched, Problem.Speed, isAlwaysShown: false);
            }
        }
    }

    public SweptLimit[] WatchedIn(Conditions conditions)
    {
        bool hasFaults = conditions.Faults.Count > 0;
        SweptLimit[] all = conditions.Regime == Regime.Margin ? MarginLimits : Limits;

        // A part that is held below its balance makes the heat that warms it.
        all = conditions.TabledCelsius is null ? all : Array.FindAll(all, limit => limit.Measure != Measure.PowerLoss);
        return [.. all.Where(limit => limit.AppliesTo(conditions) && (hasFaults || limit.Health != Health.Faulty))];
    }

    private static Func<SpeedPoint, double>[] Watchers(SweptLimit[] watched) =>
        [.. watched.Select(limit => (Func<SpeedPoint, double>)limit.Utilisation)];

    private Focus FocusOnLimits() =>
        Focus.Lean(
            Problem.Network,
            Limits.Select(limit => limit.ElementIndex).Where(index => index >= 0),
            machines: Limits.Any(limit => limit.ElementIndex < 0)
        );
}
