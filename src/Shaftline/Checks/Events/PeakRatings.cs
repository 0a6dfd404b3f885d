using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// What each element's peak torque is held to in an event: its rating, or a figure that stands in for one.
/// </summary>
internal static class PeakRatings
{
    // Couplings' ratings for peaks are 1.5 to 3 times their rated torque, and gears' 2 to 3 times.
    private const double UsualCouplingPeak = 3;
    private const double LeastGearPeak = 2;
    private const double UsualGearPeak = 3;

    // Shaft steels yield at about half their tensile strength, and in shear at 1/√3 of that.
    private const double AssumedYield = 300e6;

    // That is about this many times the torque that a shaft is sized for.
    private const double UsualShaftPeak = 6;

    public static IEnumerable<(string Element, TransientRating Rating)> In(DriveEvent run, TrainRules rules)
    {
        RuleContext context = rules.Context;
        IEnumerable<(string Element, TransientRating? Rating)> all =
        [
            .. rules.Couplings.Select(own =>
                (
                    own.Fitted.Name,
                    own.IsRatedForTransients ? own.PeakRating(run.IsAbnormal) : StandIn(own, run, context)
                )
            ),
            .. context.Drive.Gears.Select(gear =>
                (
                    gear.Name,
                    Typed(gear.Name, gear.Limit?.PeakTorque, gear.Limit?.AbnormalTorque, run)
                        ?? StandIn(gear, run, context)
                )
            ),
            .. context.Drive.Shafts.Select(shaft =>
                (
                    shaft.Name,
                    Typed(shaft.Name, shaft.Limit?.PeakTorque, shaft.Limit?.AbnormalTorque, run)
                        ?? StandIn(shaft, run, context)
                )
            ),
        ];
        return all.Where(each =>
                each.Rating is not null
                && !(each.Rating.IsStandIn && context.Drive.Waives(HazardKind.NoLimit, each.Element))
            )
            .Select(each => (each.Element, each.Rating!));
    }

    /// <summary>The limits for the run-up bound on all whose rules set none of their own.</summary>
    public static IEnumerable<SweptLimit> InPassage(TrainRules rules)
    {
        var start = new DriveEvent("", new SpeedRamp(IsRising: true)) { IsImplied = true };
        return from each in In(start, rules)
            where each.Rating is { Limit: not null, Missing: null }
            where each.Rating.IsStandIn || rules.Couplings.All(own => own.Fitted.Name != each.Element)
            select rules.Context.Limit(
                each.Element,
                Measure.PeakTorque,
                each.Rating.Limit,
                each.Rating.Source,
                each.Rating.Basis
            ) with
            {
                Rule = "run-up-torque",
                Title = "Peak torque in run-up",
                AppliesTo = conditions => conditions.Regime == Regime.Passage,
                OnExceedance = Exceedance.LeavesOpen,
                IsStandIn = each.Rating.IsStandIn,
                Lacks = null,
            };
    }

    /// <summary>A normal event can exceed a limit for abnormal ones, but proves nothing by meeting it.</summary>
    private static TransientRating? Typed(string element, double? peak, double? abnormal, DriveEvent run) =>
        (run.IsAbnormal ? abnormal ?? peak : peak ?? abnormal) is { } limit
            ? new(limit, ShaftLimits.Typed, Basis.Stated)
            {
                Missing =
                    run.IsAbnormal || run.IsImplied || peak is not null
                        ? null
                        : $"'{element}' has a limit for abnormal events only. Add 'peak-torque' to its 'limit'.",
            }
            : null;

    /// <summary>
    /// Where the model asks for events or rules, only what its steady ratings allow is taken as safe.
    /// </summary>
    private static TransientRating? StandIn(CouplingRules rules, DriveEvent run, RuleContext context)
    {
        CouplingRatings ratings = rules.Fitted.Part.Ratings;
        if (ratings.RatedTorque is not { } rated)
        {
            return null;
        }

        string advice = $"'{rules.Fitted.Name}' has no rating for this peak. Add its maker's 'max-torque'.";
        return run.IsImplied && context.Drive.Rules.Count == 0
            ? StandIn(UsualCouplingPeak * rated, Invariant($"{UsualCouplingPeak} times its rated torque"), advice)
            : StandIn(rated + (ratings.VibratoryTorque ?? 0), "its steady ratings", advice);
    }

    private static TransientRating? StandIn(Gear gear, DriveEvent run, RuleContext context)
    {
        double factor = run.IsImplied ? UsualGearPeak : LeastGearPeak;
        string advice = $"'{gear.Name}' has no rating for this peak. Add its maker's 'peak-torque' to its 'limit'.";
        return !run.IsAbnormal && new GearRating(gear, context) is { IsAsked: true, Torque: { } rated }
            ? StandIn(factor * rated, Invariant($"{factor} times its rated torque"), advice)
            : null;
    }

    private static TransientRating? StandIn(Shaft shaft, DriveEvent run, RuleContext context)
    {
        bool isJudged = shaft.Limit is not null || ShaftLimits.KindOf(shaft, context.Drive) is not null;
        double yield = shaft.Limit?.Yield ?? (shaft.Limit?.Tensile / 2) ?? AssumedYield;
        string advice = $"'{shaft.Name}' may yield at this peak. Add its 'peak-torque' to its 'limit'.";
        if (isJudged && shaft.SectionModulus is null && run is { Kind: MotorStart, IsAbnormal: false })
        {
            return context.RatedTorqueOf(shaft.Name) is > 0 and var rated
                ? StandIn(UsualShaftPeak * rated, Invariant($"{UsualShaftPeak} times its mean torque"), advice)
                : null;
        }

        return isJudged && !run.IsAbnormal && shaft.SectionModulus is { } modulus
            ? StandIn(
                yield / Math.Sqrt(3) * modulus,
                Invariant($"the yield of a steel of {yield / 1e6:F0} MPa"),
                advice
            )
            : null;
    }

    private static TransientRating StandIn(double limit, string what, string advice) =>
        new(limit, $"{what}, for want of a peak rating", Basis.Assumed) { IsStandIn = true, OpenBeyond = advice };
}
