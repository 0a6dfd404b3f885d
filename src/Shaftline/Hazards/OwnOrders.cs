using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>A machine that is only named excites nothing, though its kind has strong orders of its own.</summary>
internal sealed class OwnOrders() : Hazard(HazardKind.Running, "the machine's own orders")
{
    // A motor on the line slips less than this, so a wider range needs a converter.
    private const double Slipping = 0.85;

    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined)
    {
        IEnumerable<Coverage> loads =
            from load in drive.Loads
            let name = new MachineName(load.Machine)
            let isPropeller = name.Mentions("propeller", "thruster")
                || (
                    load is { Law: LoadLaw.Propeller, Machine: null }
                    && drive.Rules.Contains(DriveRuleSet.ClassPropulsion)
                )
            where (isPropeller || name.Mentions("lobe", "roots", "screw")) && IsSilent(drive, load.Name, load.At)
            select Entry(
                drive,
                load.Label,
                "",
                isPropeller
                    ? "Its blade orders are not calculated. Describe it under 'propellers'."
                    : "Its pulsation is not calculated. Give it under 'excitations'."
            );
        IEnumerable<Coverage> drivers =
            from driver in drive.OtherDrivers
            let name = new MachineName(driver.Machine)
            where
                name.Mentions("converter", "inverter", "vfd", "vsd", "pwm", "lci")
                || (name.Mentions("motor") && drive.Speed!.MinRpm < Slipping * drive.Speed.MaxRpm)
            where IsSilent(drive, driver.Name, driver.At)
            select Entry(
                drive,
                driver.Label,
                "",
                "A converter's ripple is not calculated. Describe it under 'motors'."
            );
        return loads.Concat(drivers).DistinctBy(entry => entry.Element);
    }

    private static bool IsSilent(Drive drive, string? name, string mass) =>
        drive.Machines.All(machine => machine.Name != name)
        && !drive.Excitations.Any(each => each.At == mass && each.Order > 1);
}
