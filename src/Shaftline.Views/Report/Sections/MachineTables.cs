using Shaftline.Formats.Units;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The data of each machine other than an engine.</summary>
internal static class MachineTables
{
    public static IEnumerable<Block> Blocks(Drive drive, UnitSystem units) =>
        drive.Machines.SelectMany<Machine, Block>(machine =>
            [
                .. machine switch
                {
                    Propeller propeller => Of(propeller, units),
                    ElectricalMachine electrical => Of(electrical, drive, units),
                    Damper damper => Of(damper, units),
                    PistonMachine pistons => Of(pistons, units),
                    _ => [],
                },
                .. Settings(MachineExpansion.SettingsInUse(drive, machine), units),
            ]
        );

    private static IEnumerable<Block> Of(Propeller propeller, UnitSystem units) =>
        new TableBuilder<Propeller>([propeller], units)
            .Text("Acts on", _ => propeller.At)
            .Text("Pitch", _ => propeller.IsControllable ? "controllable" : "fixed")
            .Figures("Blades", _ => Wording.Count(propeller.Blades))
            .Number("Power", Quantity.Power, _ => propeller.Power)
            .Titled("Main data")
            .Prepend(new Heading($"Propeller: {propeller.Name}"))
            .Concat(
                new TableBuilder<(double Rpm, double Pitch)>(propeller.Combinator?.Points ?? [], units)
                    .Figures("Own speed", row => Wording.SpeedNumber(row.Rpm), "rpm")
                    .Number("Pitch", Quantity.Fraction, row => row.Pitch)
                    .Titled("Combinator", "Over design pitch.")
            );

    private static IEnumerable<Block> Of(ElectricalMachine machine, Drive drive, UnitSystem units)
    {
        var motor = machine as Motor;
        return new TableBuilder<ElectricalMachine>([machine], units)
            .Text("Rotor", _ => machine.At)
            .Text("Type", _ => motor is null ? ""
                : motor.IsSynchronous ? "synchronous"
                : "induction")
            .Number("Rated power", Quantity.Power, _ => machine.RatedPower)
            .Number("Rated torque", Quantity.Torque, _ =>
                drive.Speed is { } speed
                    ? machine.RatedTorque(speed.RatedRpm * new SpeedRatios(drive)[machine.At])
                    : null
            )
            .Figures("Poles", _ => machine.Poles is { } poles ? Wording.Count(poles) : "")
            .Number("Line frequency", Quantity.Frequency, _ => machine.LineFrequencyHz)
            .Text("Converter", _ => motor?.Converter?.Title)
            .Number("Switching", Quantity.Frequency, _ => motor?.Converter?.SwitchingHz)
            .Number("Slip", Quantity.Fraction, _ => motor?.Converter?.Slip ?? machine.AirGap.Slip)
            .Number("Breakdown torque", Quantity.Fraction, _ => machine.AirGap.Breakdown)
            .Number("Synchronising torque", Quantity.Fraction, _ => machine.AirGap.Synchronising)
            .Number("Damper winding", Quantity.Damping, _ => machine.AirGap.Winding)
            .Titled("Main data")
            .Prepend(new Heading($"{(motor is null ? "Generator" : "Motor")}: {machine.Name}"));
    }

    private static IEnumerable<Block> Of(Damper damper, UnitSystem units) =>
        new TableBuilder<Damper>([damper], units)
            .Text("Casing", _ => damper.At)
            .Text("Type", _ => damper.IsViscous ? "viscous" : "tuned")
            .Number("Ring inertia", Quantity.Inertia, _ => damper.Inertia)
            .Number("Stiffness", Quantity.Stiffness, _ => damper.StiffnessVariation is null ? damper.Stiffness : null)
            .Number("Permitted heat", Quantity.Heat, _ => damper.PowerLoss)
            .Number("Casing area", Quantity.Area, _ => damper.Area)
            .Number("Held at", Quantity.Temperature, _ => damper.Warming.HeldCelsius)
            .Titled("Main data", "Its damping and any tables stand with the mass-elastic system, under its name.")
            .Prepend(new Heading($"Damper: {damper.Name}"));

    private static IEnumerable<Block> Of(PistonMachine machine, UnitSystem units) =>
        [
            new Heading($"{(machine.IsPump ? "Pump" : "Compressor")}: {machine.Name}"),
            .. new TableBuilder<(int Index, PistonStage Stage)>(machine.Stages.Index(), units)
                .Figures("Stage", row => machine.Stages.Count > 1 ? Wording.Count(row.Index + 1) : "")
                .Number("Stroke", Quantity.Length, _ => machine.Stroke)
                .Number("Connecting rod", Quantity.Length, _ => machine.Rod)
                .Number("Suction", Quantity.Pressure, row => row.Stage.Suction)
                .Number("Discharge", Quantity.Pressure, row => row.Stage.Discharge)
                .Figures("Exponent", row => row.Stage.Exponent is { } exponent ? Wording.Plain(exponent) : "")
                .Titled("Main data", "Pressures are absolute."),
            .. new TableBuilder<(int Index, PistonCylinder Cylinder)>(machine.Cylinders.Index(), units)
                .Figures("No.", row => Wording.Count(row.Index + 1))
                .Text("Acts on", row => row.Cylinder.At)
                .Figures("Angle", row => Wording.Plain(double.RadiansToDegrees(row.Cylinder.Angle)), "degrees")
                .Figures("Stage", row => row.Cylinder.Stage is { } stage ? Wording.Count(stage) : "")
                .Text("Acting", row => row.Cylinder.Ends switch
                    {
                        WorkingEnds.Both => "double",
                        WorkingEnds.Head => "single",
                        _ => "crank end",
                    })
                .Number("Bore", Quantity.Length, row => row.Cylinder.Bore)
                .Number("Piston rod", Quantity.Length, row => row.Cylinder.PistonRod)
                .Number(
                    "Clearance",
                    Quantity.Fraction,
                    row => row.Cylinder.Clearance,
                    row =>
                        row.Cylinder.CrankClearance is { } own
                            ? $"crank end {Wording.Value(own, Quantity.Fraction, units)}"
                            : ""
                )
                .Number("Reciprocating mass", Quantity.Mass, row => row.Cylinder.ReciprocatingMass)
                .Titled("Cylinders"),
            .. Harmonics(machine.Effort, "Harmonics of the torque absorbed", units),
            .. new TableBuilder<LoadStep>(machine.Steps, units)
                .Text("Step", step => step.Name)
                .Text("Head ends unloaded", step => string.Join(", ", step.HeadEnds.Select(Wording.Count)))
                .Text("Crank ends unloaded", step => string.Join(", ", step.CrankEnds.Select(Wording.Count)))
                .Number("Torque", Quantity.Torque, step => step.Effort?.Torque)
                .Number("Power", Quantity.Power, step => step.Effort?.Power)
                .Titled("Load steps"),
            .. machine.Steps.SelectMany(step => Harmonics(step.Effort, $"Harmonics at step {step.Name}", units)),
        ];

    private static IEnumerable<Block> Harmonics(CrankEffort? effort, string title, UnitSystem units) =>
        new TableBuilder<(TorqueHarmonic Term, (double Rpm, double Torque) Point)>(
            effort?.Harmonics.SelectMany(term => term.Amplitude.Points.Select(point => (term, point))) ?? [],
            units
        )
            .Figures("Own order", row => Wording.Plain(row.Term.Order))
            .Figures("Own speed", row => row.Term.Amplitude.IsConstant ? "" : Wording.SpeedNumber(row.Point.Rpm), "rpm")
            .Number("Amplitude", Quantity.Torque, row => row.Point.Torque)
            .Figures("Phase", row => Wording.Plain(double.RadiansToDegrees(row.Term.Phase)), "degrees")
            .Titled(title, "Each is amplitude·sin(order·a + phase) for the crank angle a.");

    private static IEnumerable<Block> Settings(IEnumerable<Setting> settings, UnitSystem units) =>
        new TableBuilder<(Setting Setting, (double Rpm, double Value) Point)>(
            settings
                .Where(setting => setting.Stated is not null || !setting.IsZero)
                .SelectMany(setting => setting.Value.Points.Select(point => (setting, point))),
            units
        )
            .Text("Figure", row => row.Setting.Title)
            .Figures("Own speed", row => row.Setting.Value.IsConstant ? "" : Wording.SpeedNumber(row.Point.Rpm), "rpm")
            .Text("Value", row => row.Setting.Describe(row.Point.Value))
            .Text("Basis", row => Wording.Of(row.Setting.Basis))
            .Titled("Further figures");
}
