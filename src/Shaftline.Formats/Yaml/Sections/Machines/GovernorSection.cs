using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>governors</c>.</summary>
internal static class GovernorSection
{
    public static ValueKind<Governor> Kind { get; } = Describe(new("a governor"));

    private static ValueKind<Governor> Describe(KeySet keys)
    {
        ValueKind<double> time = Number(Quantity.Time);
        var name = keys.Optional("name", Name, "Its name in the results; by default 'governor'.");
        var at = keys.Optional(
            "at",
            Name,
            "The engine or the mass that it gives torque to; by default the engine's cylinders.",
            "engine",
            "on"
        );
        var pickup = keys.Optional(
            "pickup",
            Name,
            "The mass whose speed it senses; by default where it acts.",
            "sensor"
        );
        var gain = keys.Required(
            "gain",
            Number(Quantity.Number),
            "Torque over speed error, per unit of rated torque and speed.",
            "kp",
            "p"
        );
        var integral = keys.Optional(
            "integral-time",
            time,
            "The time in which the integral repeats the gain's action.",
            "ti",
            "reset-time"
        );
        var derivative = keys.Optional("derivative-time", time, "The time of its derivative action.", "tv", "td");
        var derivativeLag = keys.Optional(
            "derivative-lag",
            time,
            "The lag on its derivative; by default a tenth of that time.",
            "tn"
        );
        var actuator = keys.Optional("actuator-lag", time, "The time constant of its actuator.", "ta");
        var filter = keys.Optional("filter-lag", time, "The time constant of its speed filter.", "tf");
        var dead = keys.Optional("dead-time", time, "The time from the rack's move to the torque.", "delay");
        var droop = keys.Optional(
            "droop",
            Number(Quantity.Fraction),
            "The fall in speed from no load to rated torque."
        );
        var fuelStop = keys.Optional(
            "fuel-stop",
            Number(Quantity.Fraction),
            "The most torque that it calls for in an event, over rated torque.",
            "max-torque"
        );
        var power = keys.Optional(
            "power",
            Number(Quantity.Power),
            "The rated power that its gain refers to; by default its engine's."
        );
        var gainMargin = keys.Optional(
            "gain-margin",
            Number(Quantity.Number),
            "The least gain margin that will do, in dB."
        );
        var phaseMargin = keys.Optional("phase-margin", Number(Quantity.Angle), "The least phase margin that will do.");
        return keys.Build(fields => new Governor(fields.Get(name) ?? "governor", fields.Get(gain))
        {
            At = fields.Get(at),
            Pickup = fields.Get(pickup),
            IntegralTime = fields.Get(integral),
            DerivativeTime = fields.Get(derivative) ?? 0,
            DerivativeLag = fields.Get(derivativeLag),
            ActuatorLag = fields.Get(actuator),
            FilterLag = fields.Get(filter),
            DeadTime = fields.Get(dead),
            Droop = fields.Get(droop) ?? 0,
            FuelStop = fields.Get(fuelStop),
            Power = fields.Get(power),
            GainMarginDb = fields.Get(gainMargin),
            PhaseMargin = fields.Get(phaseMargin),
        });
    }
}
