using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>The keys that motors and generators share.</summary>
internal sealed class ElectricalKeys(KeySet keys)
{
    private readonly OptionalKey<string> name = keys.Optional(
        "name",
        Name,
        "Its name in the results; by default that of its mass."
    );
    private readonly RequiredKey<string> at = keys.Required(
        "at",
        Name,
        "The mass that is its rotor.",
        "mass",
        "on",
        "rotor"
    );
    private readonly RequiredKey<double> power = keys.Required(
        "power",
        Number(Quantity.Power),
        "Its rated power at the shaft.",
        "rated-power",
        "rating"
    );
    private readonly OptionalKey<int> poles = keys.Optional("poles", Whole, "The number of poles, not of pairs.");
    private readonly OptionalKey<double> line = keys.Optional(
        "line-frequency",
        Number(Quantity.Frequency),
        "The frequency of the supply.",
        "frequency"
    );
    private readonly OptionalKey<Curve> damping = keys.Optional(
        "damping",
        BySpeed(Quantity.Damping),
        "Viscous damping of the rotor to ground."
    );
    private readonly OptionalKey<double> synchronising = keys.Optional(
        "synchronising-torque",
        Number(Quantity.Fraction),
        "On a grid, a synchronous machine's torque for an electrical radian, over rated torque.",
        "synchronizing-torque"
    );
    private readonly OptionalKey<double> winding = keys.Optional(
        "damper-winding",
        Number(Quantity.Damping),
        "On a grid, the viscous damping of its damper winding."
    );
    private readonly OptionalKey<string> words = MachineKeys.Words(keys);

    /// <summary><paramref name="make"/> takes the name, the mass and the rated power.</summary>
    public Machine Read(Fields fields, Func<string, string, double, ElectricalMachine> make)
    {
        ElectricalMachine machine = make(fields.Get(name) ?? fields.Get(at), fields.Get(at), fields.Get(power));
        return machine with
        {
            AirGap = machine.AirGap with { Synchronising = fields.Get(synchronising), Winding = fields.Get(winding) },
            Poles = fields.Get(poles),
            LineFrequencyHz = fields.Get(line),
            Damping = fields.Get(damping),
            Words = fields.Get(words),
        };
    }
}
