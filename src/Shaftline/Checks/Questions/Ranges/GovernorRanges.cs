using Shaftline.Machines;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>The times and margins that a model's governors leave to us.</summary>
internal static class GovernorRanges
{
    public static IEnumerable<AssumedFigure> Of(Drive drive) =>
        drive.Governors.SelectMany(governor => Of(governor, drive));

    private static IEnumerable<AssumedFigure> Of(Governor governor, Drive drive)
    {
        if (governor.IntegralTime is null)
        {
            yield return Figure("integral-time", "integral time", (Governor.AssumedIntegralTime, 3, 0.5), (own, time) =>
                own with
                {
                    IntegralTime = time,
                }
            ) with
            {
                CutsBothWays = false,
            };
        }

        if (governor.ActuatorLag is null)
        {
            yield return Figure("actuator-lag", "actuator lag", (Governor.AssumedActuatorLag, 0.02, 0.1), (own, time) =>
                own with
                {
                    ActuatorLag = time,
                }
            );
        }

        if (governor.FilterLag is null)
        {
            yield return Figure("filter-lag", "filter lag", (Governor.AssumedFilterLag, 0, 0.04), (own, time) =>
                own with
                {
                    FilterLag = time,
                }
            );
        }

        if (governor.DeadTime is null)
        {
            double ratio = new SpeedRatios(drive)[governor.Masses[0]];
            yield return Figure("dead-time", "dead time", (governor.DeadTimePosition, 0, 1), (own, position) =>
                own with
                {
                    DeadTimePosition = position,
                }
            ) with
            {
                AsStated = (position, check) =>
                    new GovernorLaw(
                        governor with
                        {
                            DeadTimePosition = position,
                        },
                        ratio * (check.SpeedRpm ?? drive.Speed!.RatedRpm)
                    ).DeadTime,
            };
        }

        if (governor.GainMarginDb is null)
        {
            yield return Figure(
                "gain-margin",
                "gain margin needed",
                (Governor.CustomaryGainMarginDb, 3, Governor.CustomaryGainMarginDb),
                (own, margin) => own with { GainMarginDb = margin }
            ) with
            {
                CutsBothWays = false,
                Group = governor.Name,
                InWords = margin => $"{Phrases.Number(margin)} dB",
            };
        }

        if (governor.PhaseMargin is null)
        {
            yield return Figure(
                "phase-margin",
                "phase margin needed",
                (Governor.CustomaryPhaseMargin, double.DegreesToRadians(20), Governor.CustomaryPhaseMargin),
                (own, margin) => own with { PhaseMargin = margin }
            ) with
            {
                CutsBothWays = false,
                Group = governor.Name,
                AsStated = (angle, _) => double.RadiansToDegrees(angle),
                InWords = degrees => $"{Phrases.Number(degrees)}°",
            };
        }

        AssumedFigure Figure(
            string key,
            string title,
            (double Assumed, double Kind, double Harsh) range,
            Func<Governor, double, Governor> set
        ) =>
            new(governor.Name, $"governors.{governor.Name}.{key}", $"the {title} of '{governor.Name}'", range.Assumed)
            {
                Kind = range.Kind,
                Harsh = range.Harsh,
                CutsBothWays = true,
                Ask = "the engine's maker",
                InWords = AssumedFigure.Seconds,
                Set = (each, value) =>
                    each with
                    {
                        Governors = AssumedFigure.Changed(
                            each.Governors,
                            own => own.Name == governor.Name,
                            own => set(own, value)
                        ),
                    },
            };
    }
}
