using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>
/// Runs a drive's events in each state of its couplings, and holds their peaks to the ratings. A drive that has been
/// changed by a set of tolerances gives only checks, which name the <paramref name="toleranceSet"/>.
/// </summary>
internal sealed class EventJudge(PreparedDrive drive, Ledger ledger, Effort effort, string? toleranceSet = null)
{
    /// <summary>From this utilisation a peak between two stiffnesses could be over the limit.</summary>
    public const double NearLimit = 0.8;

    // Away from resonance with the event itself, no maker's state of a coupling adds two thirds to a peak.
    private const double WithinReach = 0.6;

    // A rough run is within this of a fine one.
    private const double RoughError = 0.06;

    private readonly List<Run> runs = [];

    private bool KeepsHistories => ledger.Depth == Depth.Full && toleranceSet is null;

    /// <summary>
    /// Returns the runs with the couplings as published, with their histories if the ledger is at full depth.
    /// </summary>
    public List<EventResult> Judge(IEnumerable<DriveEvent> events)
    {
        ILookup<bool, EventPlan> byNeed = events.SelectMany(PlansOf).ToLookup(plan => plan.WaitsForNominal);
        RunAll([.. byNeed[false]]);
        HashSet<string> strained =
        [
            .. runs.Where(run => run.Utilisation > WithinReach).Select(run => run.Plan.Event.Name),
        ];
        RunAll([.. byNeed[true].Where(plan => strained.Contains(plan.Event.Name))]);
        RunAll([
            .. WorstOfEachEvent(runs)
                .Where(run => run.Utilisation is > NearLimit and <= 1)
                .SelectMany(run => run.Plan.ThroughBands()),
        ]);
        if (ledger.IsDecided)
        {
            return [];
        }

        // The rule's starts of ice milling are other ways for the stated event to go, and no further cycles.
        List<Run> counted = runs.FindAll(run => run.Plan.Event is not { IsImplied: true, Kind: IceMilling });
        Enter(
            FatigueChecks.Of(
                counted.Select(run => run.Result),
                counted.Select(LacksForFatigue).FirstOrDefault(lack => lack is not null)
            )
        );
        if (toleranceSet is not null)
        {
            return [];
        }

        IEnumerable<TrainRules> asked = runs.Where(run => !run.Plan.Event.IsImplied).Select(run => run.Plan.Rules);
        ledger.Warnings.AddRange(
            asked.SelectMany(rules => EventChecks.Unjudged(rules.Context, rules.Couplings)).Distinct()
        );
        List<EventResult> shown =
        [
            .. runs.Where(run => run.Plan.IsNominal).Select(run => run.Result),
            .. WorstAlternatives(),
        ];
        ledger.Assumptions.AddRange(shown.SelectMany(result => result.Assumptions));
        return shown;
    }

    private static IEnumerable<Run> WorstOfEachEvent(IEnumerable<Run> among) =>
        among.GroupBy(run => run.Plan.Event.Name, (_, own) => own.MaxBy(run => run.Utilisation)!);

    private static string? LacksForFatigue(Run run) =>
        run
            .Result.Elements.Where(history => history.Connection is Shaft { Fatigue: not null })
            .Select(history =>
                EventChecks.Lacks(run.Result, history, run.Plan.Rules.Context) ?? run.Plan.Rules.Context.Doubt
            )
            .FirstOrDefault(lack => lack is not null);

    private EventPlan[] PlansOf(DriveEvent run)
    {
        try
        {
            return [.. EventPlan.For(drive, run)];
        }
        catch (CalculationException lack) when (run.IsImplied)
        {
            NotRun(run, lack);
            return [];
        }
    }

    private void NotRun(DriveEvent implied, CalculationException lack)
    {
        ledger.Examined.Events[implied.Name] = lack.Message;
        if (PeakRatings.In(implied, new TrainRules(drive.Trains[0].NewProblem())).Any(each => !each.Rating.IsStandIn))
        {
            ledger.Add(StartChecks.NotRun(implied, drive.Stated, lack.Message));
        }
    }

    /// <summary>With a governor that hunts, an event would grow without end.</summary>
    private bool IsStable(EventPlan plan)
    {
        Check[] hunting =
        [
            .. plan.Scenario.IsGoverned && plan.Train.Drive.Governors.Count > 0
                ? GovernorStability.Hunting(
                    plan.Rules.Context.Problem,
                    plan.Conditions with
                    {
                        Loading = plan.Scenario.Loading,
                    },
                    plan.Scenario.InitialRpm
                )
                : [],
        ];
        if (hunting.Length > 0)
        {
            ledger.Examined.Events[plan.Event.Name] = "It was not simulated, since the governor is unstable.";
            ledger.Warnings.Add($"'{plan.Event.Name}' was not simulated, since the governor is unstable.");
            Enter(hunting);
        }

        return hunting.Length == 0;
    }

    private void RunAll(EventPlan[] plans)
    {
        plans = Array.FindAll(plans, IsStable);
        int batch = ledger.Depth == Depth.FirstFailure ? 1 : Math.Max(1, plans.Length);

        // Looking for any failure, the shortest runs are the cheapest place to start.
        IEnumerable<EventPlan> ordered = batch == 1 ? plans.OrderBy(plan => plan.Scenario.Duration) : plans;
        foreach (EventPlan[] together in ordered.Chunk(batch).TakeWhile(_ => !ledger.IsDecided))
        {
            var outcomes = new (EventResult? Result, CalculationException? Lack)[together.Length];
            effort.For(together.Length, (index, _) => outcomes[index] = TrySimulate(together[index]));
            foreach (var (plan, (result, lack)) in together.Zip(outcomes))
            {
                if (result is null)
                {
                    NotRun(plan.Event, lack!);
                }
                else
                {
                    Record(plan, result);
                }
            }
        }
    }

    private void Record(EventPlan plan, EventResult result)
    {
        Check[] checks =
        [
            .. EventChecks.Of(result, plan.Rules),
            .. StartChecks.Stall(result, plan.Train.Drive),
            .. GovernorChecks.InLoadStep(result, plan.Train.Drive),
        ];
        runs.Add(new(plan, result, checks.Max(check => check.Utilisation) ?? 0));
        Enter(checks);
        if (
            checks.Any(check => check is { IsStandIn: true, Utilisation: > 1 })
            && checks.All(check => check.Status != CheckStatus.Fail)
        )
        {
            ledger.Examined.Events[plan.Event.Name] = "It was simulated, but a part has no rating for its peak.";
        }
        else if (checks.Length > 0 || result.Elements.Any(history => history.Connection is Shaft { Fatigue: not null }))
        {
            ledger.Examined.Events.TryAdd(plan.Event.Name, null);
        }
    }

    private (EventResult? Result, CalculationException? Lack) TrySimulate(EventPlan plan)
    {
        try
        {
            return (RoughlyIfEnough(plan) ?? Simulate(plan, KeepsHistories && plan.IsNominal), null);
        }
        catch (CalculationException lack) when (plan.Event.IsImplied)
        {
            return (null, lack);
        }
    }

    private EventResult? RoughlyIfEnough(EventPlan plan)
    {
        bool isShown = KeepsHistories && plan.IsNominal;
        bool mayBeRough =
            effort.IsTrial || plan.Event.IsImplied || plan.Scenario.IsAlternative || plan.Conditions.IsBetweenStates;

        // Damage goes with a high power of the stress.
        if (isShown || !mayBeRough || plan.Train.Drive.Shafts.Any(shaft => shaft.Fatigue is not null))
        {
            return null;
        }

        EventResult rough = Simulate(
            plan with
            {
                Scenario = plan.Scenario with { IsRough = true },
            },
            keepsHistory: false
        );
        return EventChecks.Of(rough, plan.Rules).Any(check => Math.Abs(check.Utilisation - 1 ?? 1) < RoughError)
            ? null
            : rough;
    }

    private EventResult Simulate(EventPlan plan, bool keepsHistory) =>
        EventRun.Of(plan.Train, plan.Event, plan.Scenario, plan.Conditions, keepsHistory, effort.Cancellation);

    /// <summary>Another way for an event to begin is shown where it is the worst.</summary>
    private IEnumerable<EventResult> WorstAlternatives() =>
        WorstOfEachEvent(runs)
            .Where(run => run.Plan.Scenario.IsAlternative)
            .Select(run => KeepsHistories ? Simulate(run.Plan, keepsHistory: true) : run.Result);

    private void Enter(IEnumerable<Check> checks)
    {
        foreach (Check check in checks)
        {
            ledger.Add(
                toleranceSet is null
                    ? check
                    : check with
                    {
                        Case = $"{check.Case}, {toleranceSet}",
                        ToleranceSet = toleranceSet,
                        WorstCase = WorstCase.Search,
                    }
            );
        }
    }

    private sealed record Run(EventPlan Plan, EventResult Result, double Utilisation);
}
