using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>The keys that shafts, gears and couplings share: name, ends, stiffness and damping.</summary>
internal sealed class ConnectionKeys(KeySet keys)
{
    private static readonly ValueKind<string> End = Name.Select(end =>
        end.Equals(Drive.Ground, StringComparison.OrdinalIgnoreCase) ? Drive.Ground : end
    );

    private readonly OptionalKey<string> name = keys.Optional(
        "name",
        Name,
        "Its name in the results; by default 'from-to'.",
        "id"
    );
    private readonly RequiredKey<string> from = keys.Required("from", End, "The mass at one end.");
    private readonly RequiredKey<string> to = keys.Required("to", End, "The mass at the other end.");
    private readonly OptionalKey<Varying> stiffness = keys.Optional(
        "stiffness",
        VaryingKinds.Stiffness,
        "Torsional stiffness.",
        "k",
        "ctdyn",
        "torsional-stiffness"
    );
    private readonly OptionalKey<double> flexibility = keys.Optional(
        "flexibility",
        Number(Quantity.Flexibility),
        "One over the stiffness.",
        "compliance"
    );
    private readonly OptionalKey<Damping> viscous = keys.Optional(
        "damping",
        VaryingKinds.Damping(Quantity.Damping, value => new Damping.Viscous(value)),
        "Viscous damping across it.",
        "c"
    );
    private readonly OptionalKey<Damping> psi = keys.Optional(
        "psi",
        VaryingKinds.Damping(Quantity.Fraction, value => new Damping.Psi(value)),
        "Relative damping ψ.",
        "ψ",
        "relative-damping"
    );
    private readonly OptionalKey<Damping> lossFactor = keys.Optional(
        "loss-factor",
        VaryingKinds.Damping(Quantity.Fraction, value => new Damping.LossFactor(value)),
        "The loss factor η = ψ/2π.",
        "eta",
        "η"
    );
    private readonly OptionalKey<Damping> magnifier = keys.Optional(
        "magnifier",
        VaryingKinds.Damping(Quantity.Number, value => new Damping.Magnifier(value)),
        "The dynamic magnifier M = 1/η.",
        "m",
        "q",
        "dynamic-magnifier"
    );

    private readonly OptionalKey<double> temperature = keys.Optional(
        "temperature",
        Number(Quantity.Temperature),
        "The temperature that it is held at, for its tables."
    );

    public Variation? StiffnessVariation(Fields fields) => fields.Get(stiffness)?.Variation;

    public Warming Warming(Fields fields) => new() { HeldCelsius = fields.Get(temperature) };

    public string NameOf(Fields fields) => fields.Get(name) ?? $"{From(fields)}-{To(fields)}";

    public string From(Fields fields) => fields.Get(from);

    public string To(Fields fields) => fields.Get(to);

    public double? Stiffness(Fields fields)
    {
        fields.AtMostOne(stiffness, flexibility);
        if (fields.Has(stiffness) || fields.Get(flexibility) is not { } value)
        {
            return fields.Get(stiffness)?.Value;
        }

        if (value <= 0)
        {
            fields.Fail(
                flexibility,
                "'flexibility' must be above zero.",
                "For a rigid link, merge the two masses or use a gear with no stiffness."
            );
        }

        fields.TakenFrom(stiffness, flexibility);
        return 1 / value;
    }

    public Damping? Damping(Fields fields)
    {
        fields.AtMostOne(viscous, psi, lossFactor, magnifier);
        return fields.Get(viscous) ?? fields.Get(psi) ?? fields.Get(lossFactor) ?? fields.Get(magnifier);
    }
}
