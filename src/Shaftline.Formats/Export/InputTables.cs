using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Formats.Export;

/// <summary>The drive as it was calculated.</summary>
internal static class InputTables
{
    public static IEnumerable<ResultTable> Of(ModalResult modal, UnitSystem units) =>
        [
            .. new ResultTableBuilder<(int Index, MassProperties Mass)>(modal.Masses.Index(), units)
                .Text("Mass", row => row.Mass.Name)
                .Number("Inertia", Quantity.Inertia, row => row.Mass.Inertia)
                .Number("Speed ratio", row => row.Mass.SpeedRatio)
                .Named("Masses", "Actual inertias, each on its own shaft, with the coupling halves."),
            .. new ResultTableBuilder<ElementProperties>(modal.Elements, units)
                .Text("Element", row => row.Connection.Name)
                .Text("Kind", row => row.Connection switch
                    {
                        Shaft => "shaft",
                        Gear => "gear",
                        Clutch => "clutch",
                        FluidCoupling => "fluid coupling",
                        _ => "coupling",
                    })
                .Text("From", row => row.Connection.From)
                .Text("To", row => row.Connection.To)
                .Number("Stiffness", Quantity.Stiffness, row => row.Stiffness)
                .Number("Speed ratio", row => row.SpeedRatio)
                .Optional("Gear ratio", Quantity.Number, row => (row.Connection as Gear)?.Ratio)
                .Optional("Diameter", Quantity.Length, row => (row.Connection as Shaft)?.Diameter)
                .Optional("Bore", Quantity.Length, row =>
                    row.Connection is Shaft { Diameter: not null } shaft ? shaft.Bore : null
                )
                .Optional("Length", Quantity.Length, row => (row.Connection as Shaft)?.Length)
                .Optional("Backlash", Quantity.Angle, row => row.Connection.Backlash)
                .Named(
                    "Elements",
                    "Shafts, gears, clutches and couplings, with the stiffness of the natural frequencies. "
                        + "That of a rigid link is unbounded."
                ),
            .. Dampings(modal.Drive, units),
            .. TabledFigures(modal.Drive, units),
            .. new ResultTableBuilder<FittedCoupling>(
                modal.Drive.Couplings.Select(coupling => new FittedCoupling(coupling)),
                units
            )
                .Text("Coupling", row => row.Name)
                .Text("Part", row => row.Coupling.Part?.Name)
                .Text("Mounting", row => row.Mounting?.Name)
                .Number("Rated torque", Quantity.Torque, row => row.Part.Ratings.RatedTorque)
                .Number("Maximum torque", Quantity.Torque, row => row.Part.Ratings.MaxTorque)
                .Number("Vibratory torque", Quantity.Torque, row => row.Part.Ratings.VibratoryTorque)
                .Number("Heat", Quantity.Heat, row => row.Part.Ratings.PowerLoss)
                .Number("Top speed", Quantity.Speed, row => row.Part.Ratings.MaxSpeedRpm)
                .Text("Source", row => row.Part.Source)
                .Named(
                    "Couplings",
                    "Ratings as published or typed. The limits that follow from them stand with the checks."
                ),
            .. Loads(modal, units),
            .. new ResultTableBuilder<(Excitation Term, double? Rpm, double Torque)>(
                modal.Drive.Excitations.SelectMany(term =>
                    Points(term.Torque).Select(point => (term, point.Rpm, point.Value))
                ),
                units
            )
                .Text("At", row => row.Term.At)
                .Text("Name", row => row.Term.Name)
                .Number("Order", row => row.Term.Order)
                .Optional("Own speed", Quantity.Speed, row => row.Rpm)
                .Number("Torque", Quantity.Torque, row => row.Torque)
                .Number("Exponent", row => row.Term.Exponent)
                .Number("Phase", Quantity.Angle, row => row.Term.Phase)
                .Named("Excitations", "The stated excitations, with orders on their own shafts."),
            .. new ResultTableBuilder<(Engine Engine, int Index, double Angle)>(
                modal.Drive.Engines.SelectMany(engine =>
                    engine.FiringAngles().Select((angle, index) => (engine, index, angle))
                ),
                units
            )
                .Text("Engine", row => row.Engine.Name)
                .Number("Cylinder", row => row.Index + 1)
                .Text("At", row => row.Engine.Cylinders[row.Index])
                .Number("Firing angle", Quantity.Angle, row => row.Angle)
                .Number("Strokes", row => row.Engine.Strokes)
                .Number("Bore", Quantity.Length, row => row.Engine.Bore)
                .Number("Stroke", Quantity.Length, row => row.Engine.Stroke)
                .Number("Rod", Quantity.Length, row => row.Engine.Rod)
                .Number("Reciprocating mass", Quantity.Mass, row => row.Engine.ReciprocatingMass)
                .Named("Engines", "A row for each cylinder."),
        ];

    private static IEnumerable<(double? Rpm, double Value)> Points(Curve? curve) =>
        curve?.Points.Select(point => (curve.IsConstant ? null : (double?)point.X, point.Y)) ?? [];

    private static IEnumerable<ResultTable> Loads(ModalResult modal, UnitSystem units)
    {
        double? Rated(Load load) =>
            modal.Drive.Speed?.RatedRpm * modal.Masses.First(mass => mass.Name == load.At).SpeedRatio;
        double? Torque(Load load) => Rated(load) is { } rpm ? load.TorqueAt(rpm, rpm) : load.Torque;
        return new ResultTableBuilder<Load>(modal.Drive.Loads, units)
            .Text("Load", load => load.Label)
            .Text("At", load => load.At)
            .Text("Law", load =>
                (load.TorqueTable ?? load.PowerTable) is null
                    ? ResultTables.Word(load.Law ?? LoadLaw.ConstantTorque)
                    : "table"
            )
            .Number("Own speed", Quantity.Speed, Rated)
            .Number("Torque", Quantity.Torque, Torque)
            .Number("Power", Quantity.Power, load =>
                Rated(load) is { } rpm ? Torque(load) * Rpm.ToRadiansPerSecond(rpm) : load.Power
            )
            .Named("Loads", "The loads at rated speed.");
    }

    private static IEnumerable<ResultTable> TabledFigures(Drive drive, UnitSystem units) =>
        new ResultTableBuilder<TabledRow>(drive.Connections.SelectMany(TabledRow.Of), units)
            .Text("Element", row => row.Element.Name)
            .Optional("Temperature", Quantity.Temperature, row => row.Celsius)
            .Optional("Frequency", Quantity.Frequency, row => row.Hertz)
            .Optional("Stiffness", Quantity.Stiffness, row => row.Stiffness)
            .Optional("Viscous", Quantity.Damping, row => row.Element.Damping is Damping.Viscous ? row.Damping : null)
            .Optional("Relative damping ψ", Quantity.Number, row =>
                row.Element.Damping is Damping.Psi ? row.Damping : null
            )
            .Optional("Loss factor", Quantity.Number, row =>
                row.Element.Damping is Damping.LossFactor ? row.Damping : null
            )
            .Optional("Magnifier", Quantity.Number, row =>
                row.Element.Damping is Damping.Magnifier ? row.Damping : null
            )
            .Named("Tabled figures", "Stiffness and damping against temperature and the frequency of vibration.");

    private static IEnumerable<ResultTable> Dampings(Drive drive, UnitSystem units)
    {
        IEnumerable<(string Name, string Acts, Damping? Damping)> owners =
        [
            .. drive.Masses.Select(mass =>
                (mass.Name, "to ground", mass.Damping is null ? null : (Damping?)new Damping.Viscous(mass.Damping))
            ),
            .. drive.Masses.Select(mass =>
                (
                    mass.Name,
                    "to ground",
                    mass.Magnifier is null ? null : (Damping?)new Damping.Magnifier(mass.Magnifier)
                )
            ),
            .. drive.Connections.Select(element =>
                (
                    element.Name,
                    "across",
                    element is Coupling coupling ? new FittedCoupling(coupling).Part.Damping : element.Damping
                )
            ),
        ];
        var rows = owners
            .Where(owner => owner.Damping?.Variation is null)
            .SelectMany(owner =>
                Points(owner.Damping?.Value)
                    .Select(point => (owner.Name, owner.Acts, owner.Damping, point.Rpm, point.Value))
            );
        return new ResultTableBuilder<(string Name, string Acts, Damping? Damping, double? Rpm, double Value)>(
            rows,
            units
        )
            .Text("Mass or element", row => row.Name)
            .Text("Acts", row => row.Acts)
            .Optional("Own speed", Quantity.Speed, row => row.Rpm)
            .Optional("Viscous", Quantity.Damping, row => row.Damping is Damping.Viscous ? row.Value : null)
            .Optional("Relative damping ψ", Quantity.Number, row => row.Damping is Damping.Psi ? row.Value : null)
            .Optional("Loss factor", Quantity.Number, row => row.Damping is Damping.LossFactor ? row.Value : null)
            .Optional("Magnifier", Quantity.Number, row => row.Damping is Damping.Magnifier ? row.Value : null)
            .Named("Damping", "The damping of masses and elements, in the form in which it is stated.");
    }
}
