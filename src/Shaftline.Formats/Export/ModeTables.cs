using Shaftline.Analysis;
using Shaftline.Formats.Units;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Formats.Export;

/// <summary>Natural frequencies, shapes and critical speeds.</summary>
internal static class ModeTables
{
    private static readonly DisplayUnit Radians = new("rad", 1);

    public static IEnumerable<ResultTable> Of(ModalResult modal, UnitSystem units) =>
        [
            .. new ResultTableBuilder<Mode>(modal.Modes, units)
                .Number("Mode", mode => mode.Number)
                .Number("Frequency", Quantity.Frequency, mode => mode.FrequencyHz)
                .Number("Frequency (cycles/min)", mode => mode.CyclesPerMinute)
                .Number("Damping ratio", Quantity.Fraction, mode => mode.DampingRatio)
                .Optional("Damped frequency", Quantity.Frequency, mode => mode.Damped?.Value?.FrequencyHz)
                .Optional("Its damping ratio", Quantity.Fraction, mode => mode.Damped?.Value?.DampingRatio)
                .Optional("Lowest within tolerances", Quantity.Frequency, mode => mode.Band?.LowHz)
                .Optional("Highest within tolerances", Quantity.Frequency, mode => mode.Band?.HighHz)
                .Text("Nodes in", mode => string.Join(", ", mode.Nodes.Select(node => node.Element)))
                .Named("Modes", "Undamped natural frequencies."),
            .. ByMode(modal, "Mass", [.. modal.Masses.Select(mass => mass.Name)], Quantity.Number, mode => mode.Shape)
                .Named("Mode shapes", "Actual angles of the masses; the largest is 1."),
            .. ByMode(
                    modal,
                    "Element",
                    [.. modal.Elements.Select(element => element.Connection.Name)],
                    Quantity.Fraction,
                    mode => mode.StrainEnergyShares
                )
                .Named("Strain energy", "Each element's share of each mode's strain energy."),
            .. new ResultTableBuilder<CriticalSpeed>(modal.Criticals, units)
                .Number("Speed", Quantity.Speed, critical => critical.SpeedRpm)
                .Number("Mode", critical => critical.Mode)
                .Number("Frequency", Quantity.Frequency, critical => critical.FrequencyHz)
                .Text("Source", critical => critical.Harmonic.Source)
                .Number("Order", critical => critical.Harmonic.Order)
                .Optional("Offset", Quantity.Frequency, critical =>
                    critical.Harmonic.OffsetHz == 0 ? null : critical.Harmonic.OffsetHz
                )
                .Number("Vector sum", critical => critical.VectorSum)
                .Text("Major", critical => critical.IsMajor ? "yes" : "no")
                .Text("In running range", critical => critical.InRunningRange ? "yes" : "no")
                .Named("Critical speeds", "Where an order meets a mode, up to 120 % of the top speed."),
        ];

    public static IEnumerable<ResultTable> Holzer(ModalResult modal, UnitSystem units) =>
        new ResultTableBuilder<(int Mode, HolzerRow Row)>(
            modal.Modes.SelectMany(mode => mode.Holzer().Rows.Select(row => (mode.Number, row))),
            units
        )
            .Number("Mode", each => each.Mode)
            .Text("Mass", each => each.Row.Mass)
            .Number("Inertia", Quantity.Inertia, each => each.Row.Inertia)
            .Number("Amplitude", Radians, each => each.Row.Amplitude)
            .Number("Inertia torque", Quantity.Torque, each => each.Row.InertiaTorque)
            .Number("Total torque", Quantity.Torque, each => each.Row.TotalTorque)
            .Text("Element", each => each.Row.Element)
            .Number("Stiffness", Quantity.Stiffness, each => each.Row.Stiffness)
            .Number("Twist", Radians, each => each.Row.Twist)
            .Named("Holzer", "The torque balance of each mode, referred to the reference speed.");

    private static ResultTableBuilder<int> ByMode(
        ModalResult modal,
        string heading,
        string[] names,
        Quantity quantity,
        Func<Mode, IReadOnlyList<double>> values
    ) =>
        modal.Modes.Aggregate(
            new ResultTableBuilder<int>(
                Enumerable.Range(0, modal.Modes.Count > 0 ? names.Length : 0),
                UnitSystem.Si
            ).Text(heading, index => names[index]),
            (table, mode) => table.Number(Invariant($"Mode {mode.Number}"), quantity, index => values(mode)[index])
        );
}
