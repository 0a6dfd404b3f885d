using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>A governor is judged by its poles first. Margins mean something only once it is stable.</summary>
internal static class GovernorChecks
{
    public const string StabilityRule = "governor-stability";

    private const string Custom = "common practice for governors";

    // IACS UR M3 allows a generator's frequency to swing by this in a load step.
    private const double GreatestSwing = 0.1;

    public static bool Include(Check check) => check.Rule.StartsWith("governor-", StringComparison.Ordinal);

    /// <summary>Such a check holds its reserve in its limit, so it needs none below that.</summary>
    public static bool IsMargin(Check check) => Include(check) && check.Rule != StabilityRule;

    public static IEnumerable<Check> Of(IEnumerable<Governor> governors, IReadOnlyList<GovernorStability.State> states)
    {
        GovernorStability.State worst = states.MinBy(state => state.LimitingFactor)!;
        foreach (Governor governor in governors)
        {
            double limiting = governor.Gain * worst.LimitingFactor;
            Check stability = At(worst, governor, StabilityRule, "Gain") with
            {
                Source = "the limit of stability",
                Basis = Basis.Method,
            };
            if (worst.LimitingFactor <= 1)
            {
                yield return AtMost(stability, governor.Gain, limiting) with
                {
                    Status = CheckStatus.Fail,
                    Note = Hunts(governor, worst),
                };
                continue;
            }

            double margin = governor.GainMarginDb ?? Governor.CustomaryGainMarginDb;
            yield return AtMost(stability, governor.Gain, limiting);
            yield return AtMost(
                From(At(worst, governor, "governor-gain-margin", "Gain with its margin"), governor.GainMarginDb),
                governor.Gain,
                limiting / Math.Pow(10, margin / 20)
            ) with
            {
                Note = Invariant(
                    $"The gain margin is {20 * Math.Log10(worst.LimitingFactor):F1} dB, and {margin:G3} dB is wanted."
                ),
            };
            if (
                states.Where(state => state.PhaseMargin is not null).MinBy(state => state.PhaseMargin) is
                { PhaseMargin: { } phase } slowest
            )
            {
                double least = governor.PhaseMargin ?? Governor.CustomaryPhaseMargin;
                yield return From(
                    At(slowest, governor, "governor-phase-margin", "Phase margin"),
                    governor.PhaseMargin
                ) with
                {
                    Quantity = Quantity.Angle,
                    Status = phase < least ? CheckStatus.Fail : CheckStatus.Pass,
                    Value = phase,
                    Limit = least,
                    Utilisation = least / phase,
                    Note =
                        phase < least
                            ? "The speed settles slowly, with too little phase margin. Try "
                                + "a lower gain or a longer integral time."
                            : null,
                };
            }
        }
    }

    /// <summary>A linear governor has no turbocharger to wait for, so it can fail this rule but not prove it.</summary>
    public static IEnumerable<Check> InLoadStep(Analysis.EventResult result, Drive drive)
    {
        bool isJudged =
            result is { Scenario.IsGoverned: true, Event.Kind: SuddenLoad }
            && drive.Rules.Contains(DriveRuleSet.ClassGenerator);
        if (isJudged && result.SpeedSwingRpm / drive.Speed!.RatedRpm is > GreatestSwing and var swing)
        {
            yield return new Check
            {
                Element = drive.Governors[0].Name,
                Rule = "speed-swing",
                Title = "Speed swing in a load step",
                Quantity = Quantity.Fraction,
                Status = CheckStatus.Fail,
                Source = "IACS UR M3",
                Basis = Basis.Published,
                Case = result.Name,
                Event = result.Event.Name,
                Value = swing,
                Limit = GreatestSwing,
                Utilisation = swing / GreatestSwing,
            };
        }
    }

    private static Check At(GovernorStability.State state, Governor governor, string rule, string title) =>
        new()
        {
            Element = governor.Name,
            Rule = rule,
            Title = title,
            Quantity = Quantity.Number,
            Status = CheckStatus.Pass,
            Source = Custom,
            Basis = Basis.Customary,
            Case = state.Name,
            ToleranceSet = state.Conditions.ToleranceSet,
            SpeedRpm = state.SpeedRpm,
        };

    private static Check From(Check check, double? stated) =>
        stated is null ? check : check with { Source = ShaftLimits.Typed, Basis = Basis.Stated };

    private static Check AtMost(Check check, double value, double limit) =>
        check with
        {
            Status = value > limit ? CheckStatus.Fail : CheckStatus.Pass,
            Value = value,
            Limit = limit,
            Utilisation = value / limit,
        };

    private static string Hunts(Governor governor, GovernorStability.State state) =>
        $"'{governor.Name}' is unstable"
        + (
            state.Loop.LeastDampedPole() is { DampingRatio: < 0 } pole
                ? Invariant($", and hunts at {pole.FrequencyHz:G3} Hz. ")
                : ". "
        )
        + (
            state.LimitingFactor > 0
                ? "Lower its gain, or choose a stiffer coupling or one with more damping."
                : "No gain helps: lengthen its integral time."
        );
}
