using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>dampers</c>.</summary>
internal static class DamperSection
{
    public static ValueKind<Machine> Kind { get; } = Describe(new("a damper"));

    private static ValueKind<Machine> Describe(KeySet keys)
    {
        var name = keys.Optional("name", Name, "Its name in the results; by default 'damper'.");
        var at = keys.Required("at", Name, "The mass that holds its casing's inertia.", "mass", "on", "casing");
        var inertia = keys.Required(
            "inertia",
            Number(Quantity.Inertia),
            "The inertia of its ring.",
            "ring",
            "ring-inertia"
        );
        var stiffness = keys.Optional("stiffness", VaryingKinds.Stiffness, "The stiffness between casing and ring.");
        OptionalKey<Damping>[] dampings =
        [
            keys.Optional(
                "damping",
                VaryingKinds.Damping(Quantity.Damping, value => new Damping.Viscous(value)),
                "Viscous damping between casing and ring."
            ),
            keys.Optional(
                "psi",
                VaryingKinds.Damping(Quantity.Fraction, value => new Damping.Psi(value)),
                "Its spring's relative damping ψ."
            ),
            keys.Optional(
                "loss-factor",
                VaryingKinds.Damping(Quantity.Fraction, value => new Damping.LossFactor(value)),
                "Its spring's loss factor."
            ),
            keys.Optional(
                "magnifier",
                VaryingKinds.Damping(Quantity.Number, value => new Damping.Magnifier(value)),
                "Its spring's dynamic magnifier."
            ),
        ];
        var heat = keys.Optional(
            "power-loss",
            Number(Quantity.Heat),
            "The heat that its maker permits.",
            "heat",
            "limit"
        );
        var area = keys.Optional(
            "area",
            Number(Quantity.Area),
            "The surface of its casing, from which the heat that it can shed follows."
        );
        var type = keys.Optional(
            "type",
            Word(("viscous", true), ("tuned", false)),
            "Whether a fluid or springs hold its ring, where its stiffness does not tell."
        );
        var temperature = keys.Optional(
            "temperature",
            Number(Quantity.Temperature),
            "The temperature that it is held at, for its tables."
        );
        var ratedTemperature = keys.Optional(
            "rated-temperature",
            Number(Quantity.Temperature),
            "What it reaches at its permitted heat, for its tables."
        );
        return keys.Build<Machine>(fields =>
        {
            fields.AtMostOne(dampings);
            fields.AtMostOne(heat, area);
            Damping? damping = dampings.Select(key => fields.Get(key)).FirstOrDefault(value => value is not null);
            if (damping is null)
            {
                fields.Fail(
                    dampings[0],
                    "A damper has no damping.",
                    "Give 'damping' from its maker's sheet; "
                        + "the optimum is not guessed, since a real damper is seldom at it."
                );
            }

            return new Damper(
                fields.Get(name) ?? "damper",
                fields.Get(at),
                fields.Get(inertia),
                damping ?? new Damping.Viscous(double.NaN)
            )
            {
                Stiffness = fields.Get(stiffness)?.Value,
                StiffnessVariation = fields.Get(stiffness)?.Variation,
                StatedViscous = fields.Get(type),
                Warming = new() { HeldCelsius = fields.Get(temperature), RatedCelsius = fields.Get(ratedTemperature) },
                PowerLoss = fields.Get(heat),
                Area = fields.Get(area),
            };
        });
    }
}
