using System.Globalization;
using Shaftline.Analysis;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The torque balance of the lowest modes, for checking by hand.</summary>
internal static class HolzerAppendix
{
    private const int Fewest = 2;
    private const int Most = 6;

    public static IEnumerable<Block> Blocks(ModalResult modal, UnitSystem units)
    {
        int excited = modal
            .Criticals.Where(critical => critical.InRunningRange)
            .Select(critical => critical.Mode)
            .DefaultIfEmpty()
            .Max();
        return modal.Modes.Count == 0
            ? []
            :
            [
                new Paragraph(
                    $"The undamped modes, referred to the speed of {modal.Drive.ReferenceMass}. The "
                        + $"residual torque in the last row vanishes at a natural frequency. "
                        + "The inertia along a shaft has a row of its own, at its mean angle."
                ),
                .. modal.Modes.Take(Math.Clamp(excited, Fewest, Most)).SelectMany(mode => Table(mode, modal, units)),
            ];
    }

    private static IEnumerable<Block> Table(Mode mode, ModalResult modal, UnitSystem units)
    {
        HolzerTable holzer = HolzerTables.Condensed(mode.Holzer(), [.. modal.Masses.Select(mass => mass.Name)]);
        double noise = 1e-9 * holzer.Rows.Max(row => Math.Abs(row.TotalTorque));
        double? Torque(double torque) => Math.Abs(torque) < noise ? 0 : torque;
        return new TableBuilder<HolzerRow>(holzer.Rows, units)
            .Text("Mass", row => row.Mass)
            .Number("J", Quantity.Inertia, row => row.Inertia)
            .Figures("θ", row => Angle(row.Amplitude), "rad")
            .Number("Jω²θ", Quantity.Torque, row => Torque(row.InertiaTorque))
            .Number("ΣJω²θ", Quantity.Torque, row => Torque(row.TotalTorque))
            .Text("Element", row => row.Element ?? "residual")
            .Number("k", Quantity.Stiffness, row => row.Stiffness is double.PositiveInfinity ? null : row.Stiffness)
            .Figures(
                "Twist",
                row =>
                    row.Stiffness is double.PositiveInfinity ? "rigid"
                    : row.Twist is { } twist ? Angle(twist)
                    : "",
                "rad"
            )
            .Titled(
                $"Mode {Wording.Count(mode.Number)}: {Wording.Number(mode.FrequencyHz, 6)}\u00a0Hz, "
                    + $"ω = {Wording.Number(Math.Tau * mode.FrequencyHz, 6)}\u00a0rad/s"
            );
    }

    private static string Angle(double angle) =>
        (Math.Round(angle, 5) + 0.0).ToString("0.00000", CultureInfo.InvariantCulture);
}
