using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>propellers</c>.</summary>
internal static class PropellerSection
{
    public static ValueKind<Machine> Kind { get; } = Describe(new("a propeller"));

    private static ValueKind<Machine> Describe(KeySet keys)
    {
        var name = keys.Optional("name", Name, "Its name in the results; by default that of its mass.");
        var at = keys.Required("at", Name, "The mass that holds its inertia in air.", "mass", "on");
        var blades = keys.Required("blades", Whole, "The number of blades.");
        var power = keys.Required(
            "power",
            Number(Quantity.Power),
            "The power absorbed at rated speed and design pitch."
        );
        var pitch = keys.Optional(
            "pitch",
            Word(("fixed", false), ("controllable", true)),
            "Whether its pitch can be changed.",
            "type"
        );
        var combinator = keys.Optional(
            "combinator",
            BySpeed(Quantity.Fraction),
            "Its pitch against its own speed, over design pitch.",
            "pitch-by-speed"
        );
        var archer = keys.Optional("archer", BySpeed(Quantity.Number), "Archer's a in c = a·T/n.", "damping");
        var water = keys.Optional(
            "entrained-water",
            MachineKeys.ConstantFraction,
            "Added inertia at design pitch, over the inertia in air.",
            "water"
        );
        var bladeOrder = keys.Optional(
            "blade-order",
            BySpeed(Quantity.Fraction),
            "Excitation at blade order, over mean torque."
        );
        var twice = keys.Optional(
            "twice-blade-order",
            BySpeed(Quantity.Fraction),
            "Excitation at twice blade order, over mean torque."
        );
        var damaged = keys.Optional(
            "damaged-blade",
            BySpeed(Quantity.Fraction),
            "The first order with a damaged blade, over mean torque."
        );
        var zeroPitch = keys.Optional(
            "zero-pitch-torque",
            MachineKeys.ConstantFraction,
            "Torque at zero pitch, over that at design pitch."
        );
        var words = MachineKeys.Words(keys);
        return keys.Build<Machine>(fields => new Propeller(
            fields.Get(name) ?? fields.Get(at),
            fields.Get(at),
            fields.Get(blades),
            fields.Get(power)
        )
        {
            IsControllable = fields.Get(pitch) ?? false,
            Combinator = fields.Get(combinator),
            StatedArcher = fields.Get(archer),
            StatedWater = fields.Get(water),
            StatedBladeOrder = fields.Get(bladeOrder),
            StatedTwiceBladeOrder = fields.Get(twice),
            StatedDamagedBlade = fields.Get(damaged),
            StatedZeroPitchTorque = fields.Get(zeroPitch),
            Words = fields.Get(words),
        });
    }
}
