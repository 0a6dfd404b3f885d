using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Machines;

/// <summary>An electrical machine's field, as a shaft from its rotor to ground that carries no mean torque.</summary>
internal static class AirGapExpansion
{
    // At idle a generator is off the bus.
    private const double OnBusFrom = 0.9;

    /// <summary>The machine must have its poles and its line frequency.</summary>
    public static Shaft ShaftOf(ElectricalMachine machine)
    {
        AirGap gap = machine.AirGap;
        double rpm = machine.RatedRpm ?? machine.SynchronousRpm!.Value,
            rated = machine.RatedTorque(rpm),
            poles = machine.Poles!.Value;
        var shaft = new Shaft(machine.AirGapName, machine.At, Drive.Ground);
        if (machine is not Motor { IsSynchronous: false })
        {
            return shaft with
            {
                StatedStiffness = (gap.Synchronising ?? gap.AssumedSynchronising) * rated * poles / 2,
                Damping = new Damping.Viscous(
                    gap.Winding ?? (rated / (gap.AssumedWindingSlip * Rpm.ToRadiansPerSecond(rpm)))
                ),
                AirGap = new(machine.Name, null) { FromRpm = machine is Generator ? OnBusFrom * rpm : 0 },
            };
        }

        // By Kloss's curve.
        double breakdown = gap.Breakdown ?? gap.AssumedBreakdown,
            stiffness = poles * breakdown * rated;
        double breakdownSlip =
            (machine.KnownSlip ?? gap.AssumedSlip) * (breakdown + Math.Sqrt((breakdown * breakdown) - 1));
        double time = 1 / (Math.Tau * machine.LineFrequencyHz!.Value * breakdownSlip);
        return shaft with
        {
            StatedStiffness = stiffness,
            Damping = new Damping.Viscous(stiffness * time),
            AirGap = new(machine.Name, time),
        };
    }

    public static Assumption Note(ElectricalMachine machine)
    {
        const string Scope = " It acts on steady vibration only.";
        AirGap gap = machine.AirGap;
        if (machine is Motor { IsSynchronous: false })
        {
            return new(
                machine.Name,
                gap.IsStated && machine.KnownSlip is not null ? Basis.Method : Basis.Assumed,
                "Its air gap is a spring and a dashpot in series, by Kloss's curve "
                    + Invariant($"for a breakdown torque of {100 * (gap.Breakdown ?? gap.AssumedBreakdown):G3} % ")
                    + Invariant($"and a rated slip of {100 * (machine.KnownSlip ?? gap.AssumedSlip):G3} %.{Scope}")
            );
        }

        string winding = gap.Winding is null
            ? Invariant($", which would give rated torque at {100 * gap.AssumedWindingSlip:G3} % slip")
            : "";
        return new(
            machine.Name,
            gap is { IsStated: true, Winding: not null } ? Basis.Stated : Basis.Assumed,
            Invariant($"On the grid it is held by ")
                + Invariant($"{100 * (gap.Synchronising ?? gap.AssumedSynchronising):G3} % of rated torque ")
                + $"for an electrical radian, and by its damper winding{winding}.{Scope}"
        );
    }
}
