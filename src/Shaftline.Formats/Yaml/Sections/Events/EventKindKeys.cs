using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>The keys that each type of event adds to those of every event.</summary>
internal static class EventKindKeys
{
    public static IReadOnlyList<(string Type, Func<KeySet, Func<Fields, EventKind>> Describe)> Types { get; } =
    [
        ("run-up", keys => DescribeRamp(keys, isRising: true)),
        ("run-down", keys => DescribeRamp(keys, isRising: false)),
        ("motor-start", DescribeStart),
        ("short-circuit", DescribeShortCircuit),
        ("faulty-synchronising", keys => DescribeClosing(keys, isReconnection: false)),
        ("reconnection", keys => DescribeClosing(keys, isReconnection: true)),
        ("clutch-engagement", DescribeEngagement),
        ("load-step", DescribeStep),
        ("braking", keys => DescribeBraking(keys, isEmergency: false)),
        ("emergency-stop", keys => DescribeBraking(keys, isEmergency: true)),
        ("ice-milling", DescribeIce),
    ];

    private static OptionalKey<string> MachineKey(KeySet keys) =>
        keys.Optional("machine", Name, "The machine's name, if there are several.", "motor", "generator", "propeller");

    private static OptionalKey<double> RiseKey(KeySet keys) =>
        keys.Optional("rise-time", Number(Quantity.Time), "How long its torque takes to rise.", "ramp");

    private static Func<Fields, EventKind> DescribeRamp(KeySet keys, bool isRising)
    {
        var final = keys.Optional("final-speed", Number(Quantity.Speed), "The reference speed at its end.", "to");
        var rate = keys.Optional("rpm-per-second", Number(Quantity.Number), "How fast the speed changes.", "rate");
        return fields => new SpeedRamp(isRising) { FinalRpm = fields.Get(final), RpmPerSecond = fields.Get(rate) };
    }

    private static Func<Fields, EventKind> DescribeStart(KeySet keys)
    {
        var machine = MachineKey(keys);
        var mean = keys.Optional(
            "mean-torque",
            MakersCurveSection.OfMotor,
            "The motor's mean torque, over rated torque or with a unit, against its speed in rpm or %.",
            "torque"
        );
        var pulsating = keys.Optional(
            "pulsating-torque",
            MakersCurveSection.OfMotor,
            "The amplitude at twice slip frequency, over rated torque."
        );
        var switching = keys.Optional(
            "switching-torque",
            Number(Quantity.Fraction),
            "The first amplitude at line frequency, over rated torque."
        );
        var decay = keys.Optional("decay", Number(Quantity.Time), "The time constant of the switching torque.");
        var voltage = keys.Optional("voltage", Number(Quantity.Fraction), "The supply's voltage, over rated voltage.");
        var together = keys.Optional(
            "together",
            Flag,
            "Whether the other motors of its kind and speed are switched on with it."
        );
        return fields => new MotorStart(fields.Get(machine), fields.Get(mean))
        {
            Together = fields.Get(together),
            PulsatingTorque = fields.Get(pulsating),
            SwitchingTorque = fields.Get(switching),
            Decay = fields.Get(decay),
            Voltage = fields.Get(voltage),
        };
    }

    private static Func<Fields, EventKind> DescribeFault(
        KeySet keys,
        Func<Fields, string?, double, ElectricalFault> read
    )
    {
        var machine = MachineKey(keys);
        var reactance = keys.Required(
            "reactance",
            Number(Quantity.Fraction),
            "The subtransient reactance, per unit.",
            "xd"
        );
        var factor = keys.Optional("power-factor", Number(Quantity.Fraction), "Rated shaft power over apparent power.");
        var decay = keys.Optional("decay", Number(Quantity.Time), "The time constant of the fault's torques.");
        return fields =>
            read(fields, fields.Get(machine), fields.Get(reactance)) with
            {
                PowerFactor = fields.Get(factor),
                Decay = fields.Get(decay),
            };
    }

    private static Func<Fields, EventKind> DescribeShortCircuit(KeySet keys)
    {
        var phases = keys.Optional("phases", Whole, "Either 2 or 3; by default each in turn.");
        var negative = keys.Optional(
            "negative-reactance",
            Number(Quantity.Fraction),
            "The negative-sequence reactance, per unit.",
            "x2"
        );
        var oneWay = keys.Optional(
            "one-way-torque",
            Number(Quantity.Fraction),
            "The braking torque of the losses at first, over rated torque."
        );
        return DescribeFault(keys, (fields, machine, reactance) => new ShortCircuit(machine, reactance)
            {
                Phases = fields.Get(phases),
                NegativeReactance = fields.Get(negative),
                OneWayTorque = fields.Get(oneWay),
            });
    }

    private static Func<Fields, EventKind> DescribeClosing(KeySet keys, bool isReconnection)
    {
        var angle = keys.Optional("angle", Number(Quantity.Angle), "The electrical angle between machine and supply.");
        var voltage = keys.Optional(
            "voltage",
            Number(Quantity.Fraction),
            "The machine's voltage when the breaker closes, over the supply's.",
            "residual-voltage"
        );
        var interruption = isReconnection
            ? keys.Optional("interruption", Number(Quantity.Time), "How long it is without supply.")
            : null;
        return DescribeFault(keys, (fields, machine, reactance) => new OutOfPhase(machine, reactance, isReconnection)
            {
                Angle = fields.Get(angle),
                Voltage = fields.Get(voltage),
                Interruption = interruption is null ? null : fields.Get(interruption),
            });
    }

    private static Func<Fields, EventKind> DescribeEngagement(KeySet keys)
    {
        var clutch = keys.Optional("clutch", Name, "The clutch's name, if there are several.");
        var torque = keys.Optional(
            "torque",
            Number(Quantity.Torque),
            "What the clutch carries while it slips.",
            "slip-torque"
        );
        var rise = RiseKey(keys);
        var driven = keys.Optional(
            "driven-speed",
            Number(Quantity.Speed),
            "The driven side's speed at the start, as a reference speed."
        );
        return fields => new ClutchEngagement(fields.Get(clutch))
        {
            Torque = fields.Get(torque),
            RiseTime = fields.Get(rise),
            DrivenRpm = fields.Get(driven) ?? 0,
        };
    }

    private static Func<Fields, EventKind> DescribeStep(KeySet keys)
    {
        var at = keys.Required("at", Name, "The mass that the load acts on.");
        var torque = keys.Required(
            "torque",
            Number(Quantity.Torque),
            "The load that comes on; negative for one that goes off."
        );
        var rise = RiseKey(keys);
        var response = keys.Optional(
            "response",
            Number(Quantity.Time),
            "The time constant with which the drivers take it up."
        );
        return fields => new SuddenLoad(fields.Get(at), fields.Get(torque))
        {
            RiseTime = fields.Get(rise),
            Response = fields.Get(response),
        };
    }

    private static Func<Fields, EventKind> DescribeBraking(KeySet keys, bool isEmergency)
    {
        var at = keys.Optional("at", Name, "The mass that the brake acts on.");
        var torque = keys.Optional("torque", Number(Quantity.Torque), "The brake's torque.");
        var rise = RiseKey(keys);
        return fields => new Braking(isEmergency, fields.Get(at), fields.Get(torque)) { RiseTime = fields.Get(rise) };
    }

    private static Func<Fields, EventKind> DescribeIce(KeySet keys)
    {
        var machine = MachineKey(keys);
        var iceClass = keys.Required(
            "ice-class",
            Word([.. IceClass.All.Select(each => (each.Name, each))]),
            "From 'PC1' to 'PC7', or 'IA Super', 'IA', 'IB' or 'IC'.",
            "class"
        );
        var torque = keys.Optional(
            "ice-torque",
            Number(Quantity.Torque),
            "The rule's Q_max, in place of the propeller's size.",
            "torque"
        );
        var diameter = keys.Optional("diameter", Number(Quantity.Length), "The propeller's diameter.");
        var hub = keys.Optional("hub-diameter", Number(Quantity.Length), "The diameter of its hub.");
        var pitch = keys.Optional("pitch", Number(Quantity.Length), "Its pitch at 0.7 of the radius.");
        var ducted = keys.Optional("ducted", Flag, "Whether it turns in a nozzle.");
        return fields =>
        {
            fields.AtMostOne(torque, diameter);
            return new IceMilling(fields.Get(machine), fields.Get(iceClass))
            {
                IceTorque = fields.Get(torque),
                Diameter = fields.Get(diameter),
                HubDiameter = fields.Get(hub),
                Pitch = fields.Get(pitch),
                IsDucted = fields.Get(ducted) ?? false,
            };
        };
    }
}
