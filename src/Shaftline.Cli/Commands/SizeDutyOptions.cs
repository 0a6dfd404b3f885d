using System.CommandLine;
using Shaftline.Model;
using Shaftline.Selection.Sizing;
using static Shaftline.Cli.Commands.QuantityOption;

namespace Shaftline.Cli.Commands;

/// <summary>The options that describe the drive to <c>size</c>.</summary>
internal sealed class SizeDutyOptions
{
    private readonly Option<string?> driver = new("--driver") { Description = "The driving machine, such as diesel or \"induction motor\".", HelpName = "WORDS" };
    private readonly Option<string?> driven = new("--driven") { Description = "The driven machine, such as \"centrifugal pump\" or \"ball mill\".", HelpName = "WORDS" };
    private readonly Option<double?> power, torque, speed, cylinders, strokes, poles, cutOut, stiffness, isolation, drivenInertia, driverInertia;
    private readonly Option<double?> shockTorque, shockFactor, startFactor, temperatureFactor;
    private readonly Option<bool> vee, severe, onLoad;

    public SizeDutyOptions(Command command)
    {
        power = command.AddQuantity("--power", "P", Quantity.Power, Positive, "Continuous power (kW, or with a unit, as 148hp).");
        torque = command.AddQuantity("--torque", "T", Quantity.Torque, Positive, "Continuous torque (N·m), in place of --power.");
        speed = command.AddQuantity("--speed", "N", Quantity.Speed, Positive, "Speed of the coupling (rpm).");
        command.Add(driver);
        cylinders = command.AddQuantity("--cylinders", "N", Quantity.Number, Count, "The engine's cylinders.");
        strokes = command.AddQuantity("--strokes", "2|4", Quantity.Number, new(value => value is 2 or 4, "2 or 4"), "The engine's strokes (4 unless stated).");
        vee = command.AddSwitch("--vee", "It is a vee engine.");
        poles = command.AddQuantity("--poles", "N", Quantity.Number, Count, "The motor's poles, for the isolation method.");
        command.Add(driven);
        severe = command.AddSwitch("--severe-duty", "Very severe shocks or very frequent starts (Lo-Rez's factor of 1.25).");
        cutOut = command.AddQuantity("--cut-out-power", "P", Quantity.Power, Positive, "The motor's cut-out power (kW), for Renold's rolling mill factors.");
        stiffness = command.AddQuantity("--stiffness", "K", Quantity.Stiffness, Positive, "The stiffness wanted (N·m/rad); the nearest parts come first.");
        isolation = command.AddQuantity(
            "--isolation", "I", Quantity.Fraction, new(value => value is >= 0 and < 1, "from 0% to below 100%, written as 97% or 0.97"), "Vibration to keep from the driven machine, such as 97%.");
        drivenInertia = command.AddQuantity("--driven-inertia", "J", Quantity.Inertia, Positive, "Inertia of the driven side (kg·m²).");
        driverInertia = command.AddQuantity("--driver-inertia", "J", Quantity.Inertia, Positive, "Inertia of the driving side (kg·m²).");
        shockTorque = command.AddQuantity("--shock-torque", "T", Quantity.Torque, Positive, "DIN 740-2: the driver's peak torque T_AS (N·m).");
        shockFactor = command.AddQuantity("--shock-factor", "S", Quantity.Number, Factor, "DIN 740-2: S_A.");
        onLoad = command.AddSwitch("--shock-on-load", "DIN 740-2: the shock comes on top of the running torque.");
        startFactor = command.AddQuantity("--start-factor", "S", Quantity.Number, Factor, "DIN 740-2: S_Z (1 unless stated).");
        temperatureFactor = command.AddQuantity("--temperature-factor", "S", Quantity.Number, Factor, "DIN 740-2: S_t (1 unless stated).");
    }

    /// <summary>Throws <see cref="UsageException"/> with all that is missing or at odds.</summary>
    public SizingDuty Read(ParseResult parsed)
    {
        double? Value(Option<double?> option) => parsed.GetValue(option);
        string? Words(Option<string?> option) => parsed.GetValue(option) is { } words && !string.IsNullOrWhiteSpace(words) ? words : null;

        double speedRpm = Value(speed) ?? 1;
        SizingDuty duty = (Value(power) is { } watts ? SizingDuty.OfPower(watts, speedRpm) : new(Value(torque) ?? 0, speedRpm)) with
        {
            Driver = new(Words(driver), (int?)Value(cylinders), parsed.GetValue(vee)),
            Driven = new(Words(driven)),
            Strokes = (int?)Value(strokes),
            Poles = (int?)Value(poles),
            SevereDuty = parsed.GetValue(severe),
            CutOutPower = Value(cutOut),
            Stiffness = Value(stiffness),
            Isolation = Value(isolation),
            DriverInertia = Value(driverInertia),
            DrivenInertia = Value(drivenInertia),
            Shock = Value(shockTorque) is { } peak ? new(peak, Value(shockFactor) ?? 1) { StartFactor = Value(startFactor), IsOnLoad = parsed.GetValue(onLoad) } : null,
            TemperatureFactor = Value(temperatureFactor),
        };
        bool wantsIsolation = duty.Isolation is not null || (duty.DrivenInertia is not null && duty.Shock is null);
        (bool IsWrong, string Message)[] problems =
        [
            (Value(power) is null == Value(torque) is null, "Give either --power or --torque, as in: shaftline size --power 750 --speed 900"),
            (Value(speed) is null, "Give --speed, the speed of the coupling."),
            (duty is { Cylinders: not null, Poles: not null }, "Give --cylinders for an engine or --poles for a motor, not both."),
            (duty.DrivenInertia is null && (duty.Isolation ?? duty.DriverInertia) is not null, "--isolation and --driver-inertia need --driven-inertia."),
            (wantsIsolation && (duty.Cylinders ?? duty.Poles) is null, "The isolation method needs the disturbing frequency: give --cylinders or --poles."),
            (duty.CutOutPower < duty.Torque * Rpm.ToRadiansPerSecond(speedRpm) * (1 - 1e-9), "--cut-out-power cannot be below the continuous power."),
            (duty.Shock is not null && Value(shockFactor) is null, "--shock-torque needs --shock-factor, the S_A in the maker's guide."),
            (duty.Shock is null && ((Value(shockFactor) ?? Value(startFactor)) is not null || parsed.GetValue(onLoad)), "--shock-factor, --start-factor and --shock-on-load need --shock-torque."),
        ];
        string[] errors = [.. problems.Where(problem => problem.IsWrong).Select(problem => $"error: {problem.Message}")];
        return errors.Length == 0 ? duty : throw new UsageException(errors);
    }
}
