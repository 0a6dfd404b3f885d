using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Diagrams;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The diagram of the drive, and its masses and elements as calculated.</summary>
internal static class SystemSection
{
    public static IEnumerable<Block> Blocks(ModalResult modal, UnitSystem units) =>
        [
            new MassElasticDiagram(DrawnSystem.Of(modal), units).Figure(),
            .. Masses(modal, units),
            .. Shafts(modal, units),
            .. Elements<Shaft>(modal, units, "Damper", shaft => IsDamper(shaft, modal)).Titled("Dampers"),
            .. Gears(modal, units),
            .. Clutches(modal, units),
            .. Elements<FluidCoupling>(modal, units, "Fluid coupling")
                .Number("Slip", Quantity.Fraction, row => row.Element.Slip)
                .Titled("Fluid couplings"),
            .. Couplings(modal, units),
            .. DampingTables(modal.Drive, units),
            .. PartTables.Blocks(modal.Drive, units),
        ];

    private static IEnumerable<Block> Masses(ModalResult modal, UnitSystem units)
    {
        bool geared = modal.Masses.Any(mass => mass.SpeedRatio != 1);
        return new TableBuilder<(int Index, MassProperties Mass)>(modal.Masses.Index(), units)
            .Figures("No.", row => Wording.Count(row.Index + 1))
            .Text("Mass", row => row.Mass.Name)
            .Number("Inertia", Quantity.Inertia, row => row.Mass.Inertia)
            .Figures("Speed ratio", row => geared ? Wording.Plain(row.Mass.SpeedRatio) : "")
            .Number("Referred inertia", Quantity.Inertia, row =>
                geared ? row.Mass.Inertia * Math.Pow(row.Mass.SpeedRatio, 2) : null
            )
            .Figures("Damping to ground", row =>
                Stated(modal.Drive.Masses[row.Index].Damping, value => Wording.Value(value, Quantity.Damping, units))
            )
            .Titled(
                "Masses",
                "Values are actual, each on its own shaft."
                    + (
                        geared
                            ? $" Referred ones are multiplied by the square of the speed "
                                + $"ratio to {modal.Drive.ReferenceMass}."
                            : ""
                    )
                    + (
                        modal.Drive.Couplings.Any(coupling => new FittedCoupling(coupling).AddedInertia is not null)
                            ? " Inertias include the coupling halves."
                            : ""
                    )
                    + (modal.Drive.Engines.Any(each => each.AddsInertia == true) ? " Rods and pistons are added." : "")
            );
    }

    private static IEnumerable<Block> Shafts(ModalResult modal, UnitSystem units) =>
        Elements<Shaft>(modal, units, "Shaft", shaft => !IsDamper(shaft, modal))
            .Number(
                "Diameter",
                Quantity.Length,
                row => row.Element.Diameter,
                row => row.Element.Bore > 0 ? $"bore {Wording.Value(row.Element.Bore, Quantity.Length, units)}" : ""
            )
            .Number(
                "Length",
                Quantity.Length,
                row => row.Element.Length,
                row => row.Properties.Segments > 1 ? $"{Wording.Count(row.Properties.Segments)} pieces" : ""
            )
            .Number(
                "Modulus",
                Quantity.Modulus,
                row => row.Element.Length is null ? null : row.Element.ShearModulus,
                row => Wording.Value(row.Element.Density, Quantity.Density, units)
            )
            .Titled("Shafts");

    private static bool IsDamper(Shaft shaft, ModalResult modal) =>
        modal.Drive.Machines.Any(machine => machine is Damper && machine.Name == shaft.Name);

    private static IEnumerable<Block> Gears(ModalResult modal, UnitSystem units) =>
        Elements<Gear>(modal, units, "Gear")
            .Figures("Ratio", row => Wording.Number(row.Element.Ratio, 6))
            .Figures("Teeth", row =>
                row.Element.Teeth is var (from, to) ? $"{Wording.Count(from)} : {Wording.Count(to)}" : ""
            )
            .Text("Mesh", row => row.Element.Stiffness is null ? "rigid" : "elastic")
            .Titled(
                "Gears",
                "The ratio is the speed of the first wheel over that of the second. "
                    + "Stiffness and torque refer to the first."
            );

    private static IEnumerable<Block> Clutches(ModalResult modal, UnitSystem units) =>
        Elements<Clutch>(modal, units, "Clutch")
            .Text("When in", row => row.Element.Stiffness is null ? "rigid" : "elastic")
            .Text("Out in", row =>
                Wording.List(
                    modal
                        .Drive.Cases.Where(each => each.OpenClutches.Contains(row.Element.Name))
                        .Select(each => each.Name)
                )
            )
            .Titled("Clutches", "The natural frequencies and critical speeds that follow hold with every clutch in.");

    private static IEnumerable<Block> Couplings(ModalResult modal, UnitSystem units) =>
        Elements<Coupling>(modal, units, "Coupling")
            .Text("Part", row => row.Element.Part?.Name)
            .Titled("Couplings", "The stiffness is that of the natural frequencies.");

    private static TableBuilder<(T Element, ElementProperties Properties)> Elements<T>(
        ModalResult modal,
        UnitSystem units,
        string kind,
        Func<T, bool>? isListed = null
    )
        where T : Connection =>
        new TableBuilder<(T Element, ElementProperties Properties)>(
            modal
                .Elements.Where(each => each.Connection is T own && isListed?.Invoke(own) != false)
                .Select(each => ((T)each.Connection, each)),
            units
        )
            .Text(kind, row => row.Element.Name)
            .Text("From", row => row.Element.From)
            .Text("To", row => row.Element.To)
            .Number(
                "Stiffness",
                Quantity.Stiffness,
                row =>
                    double.IsFinite(row.Properties.Stiffness) && row.Element is not FluidCoupling
                        ? row.Properties.Stiffness
                        : null,
                row => row.Element.StiffnessVariation is null ? "" : "first of its table"
            )
            .Number("Referred", Quantity.Stiffness, row =>
                row.Properties
                    is {
                        SpeedRatio: not 1 and var ratio,
                        Stiffness: > 0 and < double.PositiveInfinity and var stiffness
                    }
                    ? stiffness * ratio * ratio
                    : null
            )
            .Figures("Damping", row =>
                row.Element is Coupling coupling
                    ? CouplingData.DampingOf(new FittedCoupling(coupling), units)
                    : Wording.Of(row.Element.Damping, units)
            );

    private static IEnumerable<Block> DampingTables(Drive drive, UnitSystem units)
    {
        var ofMasses = drive.Masses.Select(mass =>
            (mass.Name, Damping: mass.Damping is null ? null : (Damping?)new Damping.Viscous(mass.Damping))
        );
        var points = ofMasses
            .Concat(
                drive.Connections.Select(element =>
                    (element.Name, Damping: element.Damping ?? (element as Coupling)?.Part?.Damping)
                )
            )
            .Where(owner => owner.Damping is { Value.IsConstant: false })
            .SelectMany(owner =>
                owner.Damping!.Value.Points.Select(point =>
                    (owner.Name, point.X, Wording.Of(owner.Damping, point.Y, units))
                )
            );
        IEnumerable<Block> table = new TableBuilder<(string Name, double Rpm, string Value)>(points, units)
            .Text("Mass or element", row => row.Name)
            .Figures("Own speed", row => Wording.SpeedNumber(row.Rpm), "rpm")
            .Figures("Damping", row => row.Value)
            .Titled("Damping against speed");
        string ratios = string.Join(", ", drive.ModalDamping.Select(ratio => Wording.Plain(100 * ratio) + "\u00a0%"));
        return ratios.Length == 0
            ? table
            : table.Append(
                new Paragraph(
                    $"Modal damping is added from mode 1 upwards: {ratios} of critical. "
                        + "The last value holds for all higher modes."
                )
            );
    }

    private static string Stated(Curve? curve, Func<double, string> text) =>
        curve is null ? ""
        : curve.IsConstant ? text(curve.Points[0].Y)
        : "by speed";
}
