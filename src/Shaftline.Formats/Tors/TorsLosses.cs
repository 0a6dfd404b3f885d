using Shaftline.Model;

namespace Shaftline.Formats.Tors;

/// <summary>Says what a TORS file leaves out of a drive, or holds in another form.</summary>
internal static class TorsLosses
{
    public static IEnumerable<string> Of(Drive drive)
    {
        (string Text, IEnumerable<string> Names)[] changes =
        [
            (
                "TORS has only constant viscous damping, so this is left out: the damping of",
                drive
                    .Masses.Where(mass => mass.Magnifier is not null || mass.Damping is { IsConstant: false })
                    .Select(mass => mass.Name)
                    .Concat(
                        drive
                            .Connections.Where(each =>
                                each.Damping is not (null or Damping.Viscous { Value.IsConstant: true })
                                || each is Coupling { Part: not null, Damping: null }
                            )
                            .Select(each => each.Name)
                    )
            ),
            (
                "TORS has no couplings, so a shaft with the stiffness that 'modes' uses, and no ratings, stands for",
                drive.Couplings.Select(coupling => coupling.Name)
            ),
            (
                "openTorsion branches only at a mesh, so equal gears without inertia start each branch at",
                drive
                    .Connections.SelectMany(each => new[] { each.From, each.To })
                    .CountBy(mass => mass)
                    .Where(mass => mass.Value > 2)
                    .Select(mass => mass.Key)
            ),
            (
                "openTorsion reads no damping in a shaft that has a length, so it leaves out that of",
                drive
                    .Shafts.Where(shaft => shaft is { Length: not null, Damping: Damping.Viscous })
                    .Select(shaft => shaft.Name)
            ),
            (
                "TORS has no tables, so the first row stands for the figures of",
                drive
                    .Connections.Where(each => (each.StiffnessVariation ?? each.Damping?.Variation) is not null)
                    .Select(each => each.Name)
            ),
            (
                "TORS has no fluid couplings, so a shaft with no stiffness and no slip stands for",
                drive.FluidCouplings.Select(fluid => fluid.Name)
            ),
            ("TORS has no clutches, so these are always in:", drive.Clutches.Select(clutch => clutch.Name)),
            (
                "TORS has no diameter beside a stiffness, so there is no stress for",
                drive.Shafts.Where(shaft => shaft is { Length: null, Diameter: not null }).Select(shaft => shaft.Name)
            ),
            (
                "TORS fixes the shear modulus at 80 GPa, so length and density were changed to keep the "
                    + "stiffness and inertia of",
                drive
                    .Shafts.Where(shaft => shaft is { Length: not null, ShearModulus: not Shaft.SteelShearModulus })
                    .Select(shaft => shaft.Name)
            ),
        ];
        (string Subject, bool IsThere)[] omissions =
        [
            ("the speed range", drive.Speed is not null),
            ("drivers and loads", drive.Drivers.Count + drive.Loads.Count > 0),
            ("excitations", drive.Excitations.Count > 0),
            (
                "the excitation and own damping of engines and other machines",
                drive.Engines.Count + drive.Machines.Count > 0
            ),
            ("air gaps", drive.Shafts.Any(shaft => shaft.AirGap is not null)),
            ("cardan joints", drive.Shafts.Any(shaft => shaft.Joints.Count > 0)),
            ("governors", drive.Governors.Count > 0),
            ("modal damping", drive.ModalDamping.Count > 0),
            (
                "limits and rules",
                drive.Rules.Count > 0
                    || drive.Connections.Any(each =>
                        each is Shaft { Limit: not null } or Shaft { Fatigue: not null } or Gear { Limit: not null }
                    )
            ),
            ("backlash", drive.Connections.Any(each => each.Backlash is not null)),
            ("cases and faults", drive.Cases.Count + drive.Faults.Count > 0),
            ("events", drive.Events.Count > 0),
            ("tolerances", drive.Tolerances.Count > 0),
        ];
        IEnumerable<string> losses = changes
            .Where(change => change.Names.Any())
            .Select(change => $"{change.Text} {Phrases.List(change.Names, "and", 6)}.");
        string omitted = string.Join("; ", omissions.Where(each => each.IsThere).Select(each => each.Subject));
        return omitted.Length > 0 ? losses.Append($"Left out, since TORS cannot hold them: {omitted}.") : losses;
    }
}
