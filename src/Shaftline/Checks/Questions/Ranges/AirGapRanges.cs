using Shaftline.Hazards;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>What a model leaves unsaid of an air gap that is calculated.</summary>
internal static class AirGapRanges
{
    public static (double Assumed, double Kind, double Harsh) Breakdown => (MotorStart.DefaultBreakdown, 1.9, 2.8);

    public static IEnumerable<AssumedFigure> Of(Drive drive) =>
        drive
            .Machines.OfType<ElectricalMachine>()
            .Where(machine => AirGapSpring.IsCalculated(drive, machine))
            .SelectMany(Of);

    private static IEnumerable<AssumedFigure> Of(ElectricalMachine machine)
    {
        AirGap gap = machine.AirGap;
        bool isInduction = machine is Motor { IsSynchronous: false };
        if (!gap.IsStated)
        {
            yield return isInduction
                ? Figure(machine, "breakdown-torque", "the breakdown torque", Breakdown, (own, size) =>
                    own with
                    {
                        AssumedBreakdown = size,
                    }
                )
                : Figure(
                    machine,
                    "synchronising-torque",
                    "the synchronising torque",
                    (gap.AssumedSynchronising, 1.5, 3),
                    (own, size) => own with { AssumedSynchronising = size }
                );
        }

        if (isInduction && machine.KnownSlip is null)
        {
            yield return Figure(machine, "slip", "the rated slip", (gap.AssumedSlip, 0.02, 0.005), (own, slip) =>
                own with
                {
                    AssumedSlip = slip,
                }
            );
        }

        if (!isInduction && gap.Winding is null && (machine.RatedRpm ?? machine.SynchronousRpm) is { } rpm)
        {
            double perSlip = machine.RatedTorque(rpm) / Rpm.ToRadiansPerSecond(rpm);
            yield return Figure(
                machine,
                "damper-winding",
                "the damping of the winding",
                (perSlip / gap.AssumedWindingSlip, perSlip / 0.03, perSlip / 0.15),
                (own, damping) => own with { AssumedWindingSlip = perSlip / damping }
            ) with
            {
                InWords = damping => $"{Phrases.Number(damping)} N·m·s/rad",
            };
        }

        if (machine is Motor { IsSynchronous: false, CustomaryPulsation: var customary } && gap.Pulsation is null)
        {
            yield return Figure(
                machine,
                "current-pulsation",
                "the current pulsation allowed",
                (customary, 0.66, customary),
                (own, size) => own with { Pulsation = size }
            ) with
            {
                CutsBothWays = false,
                ChangesMachines = false,
            };
        }
    }

    private static AssumedFigure Figure(
        ElectricalMachine machine,
        string key,
        string title,
        (double Assumed, double Kind, double Harsh) range,
        Func<AirGap, double, AirGap> set
    ) =>
        new(machine.Name, $"{(machine is Motor ? "motors" : "generators")}.{machine.Name}.{key}", title, range.Assumed)
        {
            Kind = range.Kind,
            Harsh = range.Harsh,
            CutsBothWays = true,
            ChangesMachines = true,
            Ask = $"the maker of '{machine.Name}'",
            InWords = AssumedFigure.PerCent,
            Set = (drive, value) =>
                AssumedFigure.WithMachine(drive, machine, own => own with { AirGap = set(own.AirGap, value) }),
        };
}
