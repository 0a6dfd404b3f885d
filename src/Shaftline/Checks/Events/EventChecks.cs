using Shaftline.Analysis;
using Shaftline.Machines;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>Holds one run of an event to the couplings' transient ratings and the limits of shafts and gears.</summary>
internal static class EventChecks
{
    /// <summary>
    /// What the model lacks for an event to meet its whole duty: the time to finish, the load that it starts under, or
    /// the excitation that it passes through, with its phases.
    /// </summary>
    public static string? Lacks(EventResult result, ElementHistory history, RuleContext context)
    {
        if (result.Scenario.IsCutShort || history.IsStillRising)
        {
            return NotOver(result);
        }

        bool passesCriticals = result.Scenario.Passage is not null;
        if (passesCriticals && UnknownPhases.MostSharing(context.Problem.Excitation) > UnknownPhases.MostTried)
        {
            return TooManyPhases(result);
        }

        if (result.Event is { Kind: SpeedRamp, Torques.Count: 0, IsImplied: false })
        {
            return context.LacksExcitation;
        }

        bool startsUnderLoad = result.Scenario is { InitialRpm: > 0, Passage: null } && result.Event.Load != 0;
        return startsUnderLoad && !result.Event.IsImplied ? context.LacksLoad : null;
    }

    /// <summary>
    /// Warnings of gears and couplings that have limits, but none that an event's peak can be held to.
    /// </summary>
    public static IEnumerable<string> Unjudged(RuleContext context, IReadOnlyList<CouplingRules> couplings) =>
        [
            .. context.Drive.Gears.Where(gear => HasSteadyLimitsOnly(gear, context)).Select(GearUnjudged),
            .. couplings.Where(HasSteadyRatingsOnly).Select(CouplingUnjudged),
        ];

    /// <summary>Whether any limit, or any figure that stands in for one, applies in a run.</summary>
    public static bool Apply(DriveEvent run, TrainRules rules) =>
        PeakRatings.In(run, rules).Any()
        || rules.Context.Drive.Shafts.Any(shaft =>
            shaft.Fatigue is not null
            || (run.Kind is SpeedRamp or MotorStart && ShaftLimits.RuleFor(shaft, rules.Context) is not null)
        );

    public static IEnumerable<Check> Of(EventResult result, TrainRules trainRules)
    {
        RuleContext context = trainRules.Context;
        bool isAbnormal = result.Event.IsAbnormal;
        var (peakRule, peakTitle) = isAbnormal
            ? ("abnormal-torque", "Peak torque in an abnormal event")
            : ("transient-torque", "Peak torque in an event");
        foreach (var (element, rating) in PeakRatings.In(result.Event, trainRules))
        {
            ElementHistory history = result.Elements[context.IndexOf(element)];
            yield return Judge(history, peakRule, peakTitle, history.Peak, rating);
        }

        foreach (CouplingRules rules in trainRules.Couplings)
        {
            ElementHistory history = result.Elements[context.IndexOf(rules.Fitted.Name)];

            if (!isAbnormal && rules.RangeRating is { Limit: not null } range)
            {
                yield return Judge(
                    history,
                    "transient-torque-range",
                    "Torque range in an event",
                    history.Max - history.Min,
                    range
                );
            }
        }

        foreach (Shaft shaft in context.Drive.Shafts)
        {
            ElementHistory history = result.Elements[context.IndexOf(shaft.Name)];

            if (result.Scenario.Passage is var (_, top) && ShaftLimits.RuleFor(shaft, context) is { } rule)
            {
                var (stress, level) = WorstStressInPassage(shaft, history, rule, top, context.Problem.Speed);
                var passing = new TransientRating(level, rule.Source, rule.Basis) { Missing = rule.Missing };
                yield return Judge(history, "transient-stress", "Stress in a start or stop", stress, passing) with
                {
                    Quantity = Quantity.Stress,
                };
            }
        }

        Check Judge(ElementHistory history, string rule, string title, double value, TransientRating rating)
        {
            string? doubt = context.Doubt ?? (rating.Limit is null ? rating.Missing : null);
            bool exceeded = doubt is null && value > rating.Limit;
            string? open = exceeded
                ? rating.OpenBeyond ?? PassesAsIfLoaded(result, context)
                : doubt
                    ?? rating.Missing
                    ?? Lacks(result, history, context)
                    ?? WhyNotPassed(value, rating, result.Event);
            return new Check
            {
                Element = history.Connection.Name,
                Rule = rule,
                Title = title,
                Quantity = Quantity.Torque,
                Status =
                    open is not null ? CheckStatus.Unknown
                    : exceeded ? CheckStatus.Fail
                    : CheckStatus.Pass,
                Source = rating.Source,
                Basis = rating.Basis,
                Case = result.Name,
                Event = result.Event.Name,
                Value = value,
                Limit = rating.Limit,
                Utilisation = doubt is null ? value / rating.Limit : null,
                Note = open,
                IsStandIn = rating.IsStandIn,
            };
        }
    }

    private static (double Stress, double? Level) WorstStressInPassage(
        Shaft shaft,
        ElementHistory history,
        StressRule rule,
        double topRpm,
        SpeedRange running
    )
    {
        var (speedRpm, amplitude) = history
            .LargestCycles.DefaultIfEmpty()
            .MaxBy(cycle => cycle.Amplitude / (LevelAt(cycle.SpeedRpm) ?? 1));
        return (amplitude / shaft.SectionModulus ?? double.NaN, LevelAt(speedRpm));

        // The passing level falls with speed. Its lowest below the running range holds for all of that, and within it
        // each speed has its own.
        double? LevelAt(double rpm)
        {
            double ratio = Math.Max(rpm, Math.Min(topRpm, running.MinRpm)) / running.RatedRpm;
            return rule.Missing is null ? rule.Passing(Math.Min(ratio, Math.BitDecrement(rule.BarredBelow))) : null;
        }
    }

    /// <summary>Such a start or stop is overstated, so it can pass a limit but not fail it.</summary>
    private static string? PassesAsIfLoaded(EventResult result, RuleContext context) =>
        result.Event is { IsImplied: true, Kind: SpeedRamp }
        && context
            .Problem.Excitation.Sources.Select(placed => placed.Source)
            .OfType<EngineExcitation>()
            .FirstOrDefault(source => !source.Gas.KnowsLightLoad)
            is { } engine
            ? $"The torque of '{engine.Name}' with no load is not known, and "
                + $"that under load overstates a start or a stop. "
                + "Give its 'compression-ratio' and 'charge-pressure'."
            : null;

    private static bool HasSteadyLimitsOnly(Gear gear, RuleContext context) =>
        (gear.Limit is not null || context.IsClassed) && (gear.Limit?.PeakTorque ?? gear.Limit?.AbnormalTorque) is null;

    private static bool HasSteadyRatingsOnly(CouplingRules rules) =>
        !rules.IsRatedForTransients
        && (rules.Fitted.Part.Ratings.RatedTorque ?? rules.Fitted.Part.Ratings.VibratoryTorque) is not null;

    /// <summary>Why a value that does not exceed its rating still cannot pass; null if it can.</summary>
    private static string? WhyNotPassed(double value, TransientRating rating, DriveEvent stated) =>
        double.IsNaN(value) ? "Its value could not be calculated."
        : stated.Count > rating.MostEvents ? TooManyCycles(rating)
        : null;

    private static string TooManyCycles(TransientRating rating) =>
        Invariant($"The rating holds for {rating.MostEvents:N0} load cycles, ")
        + "and the event's 'count' is higher. Ask the maker.";

    private static string NotOver(EventResult result) =>
        Invariant($"The event '{result.Event.Name}' is not over after {result.Scenario.Duration:G4} s, ")
        + "so a higher peak may follow. Give it a longer 'duration'.";

    private static string TooManyPhases(EventResult result) =>
        Invariant($"In '{result.Event.Name}' more than {UnknownPhases.MostTried} machines share a frequency ")
        + "in unknown phase. Name a 'case' in which fewer run, or those that are 'locked'.";

    private static string GearUnjudged(Gear gear) =>
        $"The gear '{gear.Name}' is judged in steady running only. "
        + "To judge it in events, add its maker's 'peak-torque' to its 'limit'.";

    private static string CouplingUnjudged(CouplingRules rules) =>
        $"The peak torque of '{rules.Fitted.Name}' is not judged in events. Add its maker's 'max-torque'.";
}
