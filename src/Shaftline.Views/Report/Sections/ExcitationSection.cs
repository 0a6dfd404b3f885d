using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>Plain excitations, loads, drivers and engines as the model states them.</summary>
internal static class ExcitationSection
{
    public static IEnumerable<Block> Blocks(Drive drive, UnitSystem units) =>
        [
            .. new TableBuilder<(Excitation Line, double? Rpm, double Torque)>(
                drive.Excitations.SelectMany(Rows),
                units
            )
                .Text("Acts on", row => row.Line.At)
                .Text("Name", row => row.Line.Name)
                .Figures("Own order", row => Wording.Plain(row.Line.Order))
                .Figures("Own speed", row => row.Rpm is { } rpm ? Wording.SpeedNumber(rpm) : "", "rpm")
                .Number("Amplitude", Quantity.Torque, row => row.Torque)
                .Figures("Speed exponent", row => Wording.Plain(row.Line.Exponent))
                .Figures("Phase", row => Wording.Plain(double.RadiansToDegrees(row.Line.Phase)), "degrees")
                .Titled(
                    "Excitations",
                    "The amplitude is multiplied by speed over rated speed, raised to the exponent."
                ),
            .. new TableBuilder<(Load Load, double? Rpm, double? Power, double? Torque)>(
                drive.Loads.SelectMany(Rows),
                units
            )
                .Text("Acts on", row => row.Load.At)
                .Text("Name", row => row.Load.Name)
                .Text("Law", row => LawOf(row.Load) + (row.Load.Fixed ? ", never less" : ""))
                .Figures("Own speed", row => row.Rpm is { } rpm ? Wording.Speed(rpm) : "rated")
                .Number("Power", Quantity.Power, row => row.Power)
                .Number("Torque", Quantity.Torque, row => row.Torque)
                .Titled("Loads"),
            .. new TableBuilder<Driver>(drive.Drivers, units)
                .Text("Acts on", driver => driver.At)
                .Figures("Share of the load", driver => Wording.Plain(driver.Share))
                .Titled("Drivers"),
            .. drive.Locked.Select(group => new Paragraph($"Locked in phase: {string.Join(", ", group)}.")),
            .. drive.Engines.SelectMany(engine => EngineTables.Blocks(engine, drive, units)),
            .. MachineTables.Blocks(drive, units),
        ];

    private static IEnumerable<(Excitation, double?, double)> Rows(Excitation line) =>
        line.Torque.Points.Select(point => (line, line.Torque.IsConstant ? null : (double?)point.X, point.Y));

    private static IEnumerable<(Load, double?, double?, double?)> Rows(Load load) =>
        load.TorqueTable?.Points.Select(point => (load, (double?)point.X, (double?)null, (double?)point.Y))
        ?? load.PowerTable?.Points.Select(point => (load, (double?)point.X, (double?)point.Y, (double?)null))
        ?? [(load, null, load.Power, load.Torque)];

    private static string LawOf(Load load) =>
        (load.TorqueTable ?? load.PowerTable) is not null
            ? "table"
            : load.Law switch
            {
                LoadLaw.Propeller => "propeller",
                LoadLaw.ConstantPower => "constant power",
                LoadLaw.ConstantTorque => "constant torque",
                _ => "constant torque (assumed)",
            };
}
