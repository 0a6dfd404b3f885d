namespace Shaftline.Model;

/// <summary>Generators, motors and their converters.</summary>
internal static class ElectricalValidator
{
    /// <summary><paramref name="ratedRpm"/> is the machine's own, if known.</summary>
    public static void Check(ElectricalMachine machine, Drive drive, Scope scope, MassNames masses, double? ratedRpm)
    {
        masses.Check(scope, "at", machine.At);
        scope.Power(machine.RatedPower);
        scope.Positive("line-frequency", machine.LineFrequencyHz, 1e4);
        scope.Table("damping", machine.Damping, (key, value) => scope.NotNegative(key, value));
        double? lineHz = machine.LineFrequencyHz ?? drive.LineFrequencyHz;
        CheckPoles(machine, scope, lineHz, ratedRpm);
        CheckAirGap(machine, drive, scope, lineHz, ratedRpm);

        if (machine is Generator { Limit: { } limit })
        {
            Scope limits = scope.Under("limit");
            _ =
                limits.Positive("rotor-torque", limit.RotorTorque)
                && limits.Fraction("rotor-torque", limit.RotorTorque, 20);
            limits.Positive("swing", limit.Swing);
        }

        if (machine is Motor motor)
        {
            CheckMotor(motor, scope, lineHz);
            scope.Require(
                !drive.Engines.Any(engine => engine.Cylinders.Contains(motor.At)),
                "at",
                "its mass carries an engine's cylinder.",
                "Give the rotor a mass of its own."
            );
        }
    }

    private static void CheckAirGap(
        ElectricalMachine machine,
        Drive drive,
        Scope scope,
        double? lineHz,
        double? ratedRpm
    )
    {
        AirGap gap = machine.AirGap;
        bool isInduction = machine is Motor { IsSynchronous: false };
        (string Key, double? Value, bool? NeedsInduction)[] keys =
        [
            ("breakdown-torque", gap.Breakdown, true),
            ("slip", gap.Slip, true),
            ("synchronising-torque", gap.Synchronising, false),
            ("damper-winding", gap.Winding, false),
            ("current-pulsation", gap.Pulsation, null),
        ];
        foreach (var (key, _, needsInduction) in keys.Where(each => each.Value is not null))
        {
            scope.Require(
                (needsInduction ?? isInduction) == isInduction,
                key,
                $"'{key}' is not for {(isInduction ? "an induction" : "a synchronous")} machine.",
                isInduction ? "Give its 'breakdown-torque'." : "Give its 'synchronising-torque'."
            );
            scope.Require(
                machine is not Motor { Converter: not null },
                key,
                $"'{key}' is for a motor straight on the line.",
                "Behind a converter its control decides. Remove it."
            );
        }

        _ =
            scope.Fraction("breakdown-torque", gap.Breakdown, 10)
            && scope.Require(
                gap.Breakdown > 1,
                "breakdown-torque",
                "'breakdown-torque' must be above rated torque.",
                "It is over rated torque, such as '230 %'."
            );
        _ = scope.Positive("slip", gap.Slip) && scope.Fraction("slip", gap.Slip, 0.2);
        _ =
            scope.Positive("synchronising-torque", gap.Synchronising)
            && scope.Fraction("synchronising-torque", gap.Synchronising, 20);
        _ = scope.Positive("current-pulsation", gap.Pulsation) && scope.Fraction("current-pulsation", gap.Pulsation, 5);
        scope.NotNegative("damper-winding", gap.Winding);
        scope.Require(
            gap.IsStated || (gap.Winding ?? gap.Pulsation) is null,
            gap.Winding is null ? "current-pulsation" : "damper-winding",
            "its air gap is not described.",
            isInduction ? "Add its 'breakdown-torque'." : "Add its 'synchronising-torque'."
        );
        bool hasSupply =
            (machine.Poles ?? ElectricalMachine.PolesFor(lineHz, ratedRpm)) is not null
            && (lineHz ?? (machine is Generator ? ratedRpm : null)) is not null;
        scope.Require(
            !gap.IsStated || hasSupply,
            "poles",
            "its air gap depends on its poles and its supply.",
            "Add 'poles' and 'line-frequency'."
        );
        scope.Require(
            drive.Connections.All(element => element.Name != machine.AirGapName) || !gap.IsStated,
            "name",
            $"an element is called {Phrases.Quote(machine.AirGapName)}, as its air gap is.",
            "Rename it, or remove it if it stands for that."
        );
    }

    private static void CheckMotor(Motor motor, Scope scope, double? lineHz)
    {
        scope.NotNegative("share", motor.Share);
        bool needsLine =
            motor is not { Converter.Kind: ConverterKind.Pwm, StatedLineRipple: null, StatedTwiceLineRipple: null };
        scope.Require(
            !needsLine || lineHz is not null,
            "line-frequency",
            "its supply is not known.",
            "Add 'line-frequency', such as 50 or 60."
        );
        if (motor.Converter is not { } converter)
        {
            return;
        }

        scope.Require(
            motor.Poles is not null,
            "poles",
            "its converter's frequencies depend on its poles.",
            "Add 'poles'."
        );
        scope = scope.Under("converter");
        bool isPwm = converter.Kind == ConverterKind.Pwm;
        scope.Require(
            converter.Pulses is null or 6 or 12,
            "pulses",
            "'pulses' must be 6 or 12.",
            "For more, give 12 and the maker's sizes."
        );
        scope.Require(
            !isPwm || converter.Pulses is null,
            "pulses",
            "the ripple of a PWM converter does not go by pulses.",
            "Remove 'pulses'."
        );
        scope.Positive("switching-frequency", converter.SwitchingHz, 1e5);
        scope.Require(
            isPwm || converter.SwitchingHz is null,
            "switching-frequency",
            "only a PWM converter has one.",
            "Remove it, or write 'type: pwm'."
        );
        scope.Fraction("slip", converter.Slip, 0.2);
        scope.Require(
            converter.Slip is null || motor is { IsSynchronous: false, IsOnLine: false },
            "slip",
            "'slip' is for an induction motor whose stator the converter feeds.",
            "Remove it."
        );
        scope.Require(
            !motor.IsSynchronous || !motor.IsOnLine,
            "type",
            "a synchronous motor has no slip to recover.",
            "Check the types of the motor and the converter."
        );
    }

    private static void CheckPoles(ElectricalMachine machine, Scope scope, double? lineHz, double? ratedRpm)
    {
        if (
            machine.Poles is { } poles
            && scope.Require(
                poles is >= 2 and <= 400 && poles % 2 == 0,
                "poles",
                "'poles' must be even, from 2 to 400.",
                "Count poles, not pairs."
            )
        )
        {
            bool followsLine = machine is not Motor { Converter: not null };
            if (
                followsLine
                && (lineHz, ratedRpm) is (> 0 and var hz, > 0 and var speed)
                && ElectricalMachine.PolesFor(hz, speed) != poles
            )
            {
                scope.Warning(
                    "poles",
                    PolesMissSpeed(poles, hz, speed),
                    "Count poles, not pairs, and check the line frequency and the gear ratios."
                );
            }
        }

        // Pairs typed as poles halve the electrical swing, and with no line frequency stated nothing else would show
        // it.
        bool looksLikePairs =
            machine is Generator
            && lineHz is null
            && machine.Poles * ratedRpm / 120 is (>= 24.5 and <= 25.5) or (>= 29.4 and <= 30.6);
        if (looksLikePairs)
        {
            scope.Warning(
                "poles",
                "these poles give half the usual 50 or 60 Hz at its rated speed.",
                "Count poles, not pairs, or state the 'line-frequency'."
            );
        }
    }

    private static string PolesMissSpeed(int poles, double hz, double ratedRpm) =>
        $"{Phrases.Number(poles)} poles at {Phrases.Number(hz)} Hz turn at "
        + $"{Phrases.Number(Math.Round(120 * hz / poles))} rpm, "
        + $"but its rated speed is {Phrases.Number(Math.Round(ratedRpm))} rpm.";
}
