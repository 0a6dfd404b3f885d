using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// The limits on a shaft: those that the model types, and those of the rule that it or the whole drive asks for.
/// </summary>
internal static class ShaftLimits
{
    public const string Typed = "limit in the model";

    // A rule's reach is closed and its barred zone open, so the zone's last speed is sampled too.
    private const double JustBelow = 1 - 1e-9;

    private const string LastLimitAsGuide =
        "The rule sets no limit at this speed, "
        + "so its last one is taken as a guide to resonances up to 120 % of rated speed.";

    public static IEnumerable<SweptLimit> On(Shaft shaft, RuleContext context)
    {
        StressRule? rule = RuleFor(shaft, context);
        (Measure Measure, Curve? Limit)[] typed =
        [
            (Measure.Stress, rule is null ? shaft.Limit?.Stress : null),
            (Measure.VibratoryTorque, shaft.Limit?.Torque),
            (Measure.PeakTorque, shaft.Limit?.PeakTorque is { } peak ? peak : (Curve?)null),
        ];
        return
        [
            .. typed
                .Where(entry => entry.Limit is not null)
                .Select(entry => Stated(shaft, entry.Measure, entry.Limit!, context)),
            .. rule is null ? [] : Levels(shaft, rule, context),
            .. LineShafts.Backstop(shaft, context),
        ];
    }

    /// <summary>The two-level rule that holds for a shaft, if any.</summary>
    public static StressRule? RuleFor(Shaft shaft, RuleContext context)
    {
        StatedShaftLimit limit = shaft.Limit ?? new();
        if (limit is { Stress: { } continuous, PassingStress: { } passing })
        {
            double rated = context.Problem.Speed.RatedRpm,
                own = rated * context.Problem.Network.Ratios[shaft.OwnMass];
            return new StressRule(
                limit.Source ?? Typed,
                Basis.Stated,
                ratio => continuous.At(ratio * own),
                ratio => passing.At(ratio * own)
            )
            {
                Corners =
                [
                    .. new[] { continuous, passing }
                        .SelectMany(table => context.CornersOf(table, shaft.OwnMass))
                        .Select(speed => speed / rated),
                ],
                BarredBelow = Math.Min(
                    context.BarredBelow,
                    passing.IsConstant ? double.PositiveInfinity : passing.Points[^1].X / own
                ),
                Reach = ClassSpan(shaft, context.Drive),
                HasClassWidth = context.IsClassed,
            };
        }

        Engine? engine = EngineAt(shaft, context.Drive)
            ?? (context.Drive.Engines.Count == 1 ? context.Drive.Engines[0] : null);
        return KindOf(shaft, context.Drive) switch
        {
            ShaftRule.IacsM68 => IacsM68.For(shaft, limit, PrimeMovers.Of(context.Whole.Drive)),
            ShaftRule.MainCrankshaft => KoreanRegister.MainCrankshaft(shaft, limit, engine),
            ShaftRule.GeneratorCrankshaft => KoreanRegister.GeneratorCrankshaft(shaft, limit, engine),
            ShaftRule.GeneratorShaft => KoreanRegister.GeneratorShaft(shaft, limit),
            _ => null,
        };
    }

    /// <summary>
    /// The rule that the shaft names, or that class rules give it unless its maker's own limit replaces that.
    /// </summary>
    public static ShaftRule? KindOf(Shaft shaft, Drive drive)
    {
        bool hasOwnLimit = shaft.Limit is { Rule: not null } or { Stress: not null } or { Torque: not null };
        bool isRealShaft =
            !shaft.IsGrounded && !drive.Machines.Any(machine => machine is Damper && machine.Name == shaft.Name);
        if (hasOwnLimit || !isRealShaft || drive.Waives(HazardKind.NoLimit, shaft.Name))
        {
            return shaft.Limit?.Rule;
        }

        bool isPropulsion = drive.Rules.Contains(DriveRuleSet.ClassPropulsion),
            isGenerator = drive.Rules.Contains(DriveRuleSet.ClassGenerator);
        if (EngineAt(shaft, drive) is not null)
        {
            return isPropulsion ? ShaftRule.MainCrankshaft
                : isGenerator ? ShaftRule.GeneratorCrankshaft
                : null;
        }

        bool drivesGenerator = drive.Machines.Any(machine =>
            machine is { IsElectrical: true, Role: MachineRole.Load }
            && (
                machine.Masses.Contains((shaft.Whole ?? shaft).From)
                || machine.Masses.Contains((shaft.Whole ?? shaft).To)
            )
        );
        return drivesGenerator && isGenerator ? ShaftRule.GeneratorShaft : null;
    }

    private static SweptLimit Stated(Shaft shaft, Measure measure, Curve limit, RuleContext context)
    {
        double ratio = context.Problem.Network.Ratios[shaft.OwnMass];
        SweptLimit made = context.Limit(
            shaft.Name,
            measure,
            point => limit.At(point.SpeedRpm * ratio),
            shaft.Limit?.Source ?? Typed,
            Basis.Stated
        );
        double rated = context.Problem.Speed.RatedRpm;
        return (made with { Corners = context.CornersOf(limit, shaft.OwnMass) }).Reaching(
            measure != Measure.PeakTorque && ClassSpan(shaft, context.Drive) is var (from, to)
                ? (from * rated, to * rated)
                : null
        );
    }

    /// <summary>A typed limit replaces a class rule's figure, but not the span of λ that class looks at.</summary>
    private static (double From, double To)? ClassSpan(Shaft shaft, Drive drive) =>
        shaft.IsGrounded || !drive.IsClassed ? null
        : drive.Rules.Contains(DriveRuleSet.ClassPropulsion) ? (1, 1.05)
        : (0.9, 1.1);

    private static Engine? EngineAt(Shaft shaft, Drive drive) =>
        drive.Engines.FirstOrDefault(engine =>
            engine.Cylinders.Contains(shaft.From) || engine.Cylinders.Contains(shaft.To)
        );

    private static IEnumerable<SweptLimit> Levels(Shaft shaft, StressRule rule, RuleContext context)
    {
        double rated = context.Problem.Speed.RatedRpm,
            barredBelow = rule.BarredBelow * rated;
        SweptLimit Level(Func<double, double> level) =>
            context.Limit(shaft.Name, Measure.Stress, point => level(point.SpeedRpm / rated), rule.Source, rule.Basis);

        SweptLimit continuous = Level(rule.Continuous) with { Level = StressLevel.Continuous };
        if (rule.Missing is not null)
        {
            return [continuous with { Doubt = rule.Missing }];
        }

        SweptLimit passing = Level(ratio => ratio < rule.BarredBelow ? rule.Passing(ratio) : double.NaN) with
        {
            Rule = "passing-stress",
            Title = "Stress in passing",
            Level = StressLevel.Passing,
            Corners = [barredBelow * JustBelow, barredBelow, .. rule.Corners.Select(ratio => ratio * rated)],
        };
        return
        [
            continuous with
            {
                AppliesTo = conditions =>
                    conditions is { Regime: not Regime.Passage, IsScreen: false }
                    && (conditions.Regime == Regime.Continuous || rule.Reach is not null),
                Reach = rule.Reach is var (from, to) ? (from * rated, to * rated) : null,
                Corners = [.. rule.Corners.Select(ratio => ratio * rated)],
                Barring = new(
                    (speed, isFault) => isFault || speed < barredBelow,
                    rule.HasClassWidth ? context.ClassWidth : null
                ),
                PassingLevel = rule.LimitsPassageTime ? speed => rule.Passing(speed / rated) : null,
                Remark = CannotBar(rule, barredBelow),
            },
            passing,
            Level(ratio => ratio < rule.BarredBelow ? double.NaN : rule.Passing(ratio)) with
            {
                Rule = passing.Rule,
                Title = passing.Title,
                Level = StressLevel.Passing,
                Basis = Basis.Assumed,
                Health = Health.Faulty,
            },
            passing with
            {
                Rule = "run-up-stress",
                Title = "Stress in run-up",
                AppliesTo = conditions => conditions.Regime == Regime.Passage,
                OnExceedance = Exceedance.LeavesOpen,
            },
            .. rule.Reach is var (_, end)
                ? [BeyondTheRule(Level(ratio => ratio > end ? rule.Continuous(end) : double.NaN))]
                : Array.Empty<SweptLimit>(),
        ];
    }

    private static SweptLimit BeyondTheRule(SweptLimit limit) =>
        limit with
        {
            Rule = "overspeed-stress",
            ReachesHealthyOnly = true,
            AppliesTo = conditions => conditions is { Regime: not Regime.Passage, IsScreen: false },
            OnExceedance = Exceedance.Warns,
            Remark = LastLimitAsGuide,
        };

    private static string CannotBar(StressRule rule, double barredBelow)
    {
        string zone = double.IsFinite(barredBelow)
            ? Invariant($", nor in healthy running reach {rule.BarredBelow} of the rated speed")
            : "";
        return $"These speeds cannot be barred: a barred range may not take in the lowest or the rated speed{zone}.";
    }
}
