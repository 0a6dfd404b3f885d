using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>
/// The field holds the rotor of a motor on the line like a spring. Behind a soft coupling that moves the first mode,
/// near which a piston machine runs, so each case is repeated with a customary air gap where the model gives none.
/// </summary>
internal sealed class AirGapSpring() : Hazard(HazardKind.AirGap, "air gap")
{
    /// <summary>
    /// The drive as stated and each of its cases, with the air gaps that it may need. Which coupling it gets can be
    /// decided later.
    /// </summary>
    public static IEnumerable<OperatingCase> Repeat(Drive drive, IEnumerable<OperatingCase> cases)
    {
        (string, bool)[] gaps = [.. Candidates(drive).Select(motor => (motor.Name, true))];
        return gaps.Length == 0
            ? []
            :
            [
                .. cases
                    .Select(each => each with { Name = $"{each.Name}, with the air gap" })
                    .Prepend(new("with the air gap"))
                    .Select(each => each with { AirGaps = gaps }),
            ];
    }

    /// <summary>False for such a repeat of a drive whose couplings are stiff.</summary>
    public static bool IsNeeded(Drive train) =>
        train.Machines.OfType<Motor>().FirstOrDefault(motor => motor.AirGap.InCase == true) is not { } motor
        || HasSoftCoupling(train, motor);

    /// <summary>Whether a machine's air gap is calculated, as stated or in such repeats.</summary>
    public static bool IsCalculated(Drive drive, ElectricalMachine machine) =>
        machine.AirGap.IsStated || (Candidates(drive).Contains(machine) && HasSoftCoupling(drive, machine));

    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined) =>
        from machine in drive.Machines.OfType<ElectricalMachine>()
        let isCalculated = IsCalculated(drive with { Waivers = [] }, machine)
        where
            isCalculated
            || (
                machine is Motor { IsSynchronous: true, Converter: null }
                && drive.Machines.Any(each => each is PistonMachine)
            )
        select isCalculated
            ? Steady(
                drive,
                examined,
                machine.Name,
                machine.AirGap.IsStated ? "In every case." : "Each case is repeated with a customary one."
            )
            : Entry(
                drive,
                machine.Name,
                "",
                "The swing of its rotor and the pulsation of its current are not "
                    + "calculated. Give its 'synchronising-torque'."
            );

    private static IEnumerable<Motor> Candidates(Drive drive) =>
        from motor in drive.Machines.OfType<Motor>()
        where motor is { Converter: null, SynchronousRpm: not null, AirGap.IsStated: false }
        // A shaft from the rotor to ground is the model's own air gap.
        where
            !drive.Shafts.Any(shaft =>
                shaft.Name == motor.AirGapName || (shaft.IsGrounded && shaft.OwnMass == motor.At)
            )
        where drive.Couplings.Count > 0 && !drive.Waives(HazardKind.AirGap, motor.Name)
        where
            drive.Loads.Any(load => new MachineName(load.Machine).Mentions("reciprocating", "piston", "plunger"))
            || drive.Machines.Any(machine => machine is PistonMachine)
        select motor;

    private static bool HasSoftCoupling(Drive drive, ElectricalMachine machine) =>
        drive.Couplings.Any(coupling =>
            new FittedCoupling(coupling).IsHighlyElastic(
                machine.RatedTorque(machine.RatedRpm ?? machine.SynchronousRpm!.Value)
            )
        );
}
