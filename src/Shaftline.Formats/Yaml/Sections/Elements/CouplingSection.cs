using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>couplings</c>.</summary>
internal static class CouplingSection
{
    public static ValueKind<Coupling> Kind { get; } = Describe(new("a coupling"));

    private static ValueKind<Coupling> Describe(KeySet keys)
    {
        var shared = new ConnectionKeys(keys);
        var part = keys.Optional(
            "part",
            Name,
            "A catalogue part, such as 'Renold RB 3.86 SM70'.",
            "model",
            "type",
            "size"
        );
        var mounting = keys.Optional("mounting", Name, "One of the part's mountings, such as 'SAE 18'.");
        var flip = keys.Optional("flip", Flag, "True if the part's driving half is at 'to'.");
        var halves = Pair(
                Number(Quantity.Inertia),
                Number(Quantity.Inertia),
                "[half at 'from', half at 'to'] or 'included'"
            )
            .Select(pair => new StatedInertia(pair))
            .Or(
                node => node is Node.Scalar { Text: [var first, ..] } && char.IsLetter(first),
                Word(("included", new StatedInertia(null)))
            );
        var inertia = keys.Optional(
            "inertia",
            halves,
            "The inertias of the halves, added to 'from' and 'to'; or 'included' if the masses hold them."
        );
        var rules = keys.Optional(
            "rules",
            RuleSetWords.Kind,
            "Whose rules a typed data sheet is judged by.",
            "rule",
            "maker"
        );
        var byTorque = AllOrNothing(
                List(Pair(Number(Quantity.Torque), Number(Quantity.Stiffness), "[mean torque, stiffness]"))
            )
            .Select(rows => new Curve(rows));
        var stiffnessByTorque = keys.Optional(
            "stiffness-by-torque",
            byTorque,
            "Dynamic stiffness against mean torque, in place of 'stiffness'."
        );
        var tolerance = keys.Optional(
            "stiffness-tolerance",
            Number(Quantity.Fraction),
            "How far the stiffness may differ either way."
        );
        var ratings = new RatingKeys(keys);
        var ratedTemperature = keys.Optional(
            "rated-temperature",
            Number(Quantity.Temperature),
            "What it reaches at its permitted heat, for its tables."
        );
        var family = keys.Optional("family", Name, "The maker's design, such as 'RATO S'; VULKAN's rules need it.");
        var material = keys.Optional(
            "material",
            Word(("natural-rubber", ElementMaterial.NaturalRubber), ("silicone", ElementMaterial.Silicone)),
            "The elements' material; VULKAN's rules need it."
        );
        var rows = keys.Optional("rows", Whole, "Rows of elements in series.");
        var rubber = keys.Optional(
            "rubber",
            DescribeRubber(new("a coupling's rubber")),
            "How the rubber softens with heat, for Renold's rules."
        );
        var friction = keys.Optional(
            "friction-torque",
            BySpeed(Quantity.Torque),
            "The torque of its friction dampers, for Lo-Rez's rules."
        );
        var stopStiffness = keys.Optional(
            "stop-stiffness",
            Number(Quantity.Stiffness),
            "What its limit stops add to its stiffness, for Lo-Rez's rules."
        );
        var severeDuty = keys.Optional(
            "severe-duty",
            Flag,
            "True for a crusher or very frequent starts, for Lo-Rez's rules."
        );
        var temperatureFactor = keys.Optional(
            "temperature-factor",
            Number(Quantity.Number),
            "S_t, for DIN 740-2.",
            "st"
        );
        var startFactor = keys.Optional("start-factor", Number(Quantity.Number), "S_Z, for DIN 740-2.", "sz");
        var mayBar = keys.Optional(
            "allow-barring",
            Flag,
            "True if speeds over its vibratory and heat ratings may be barred.",
            "barring"
        );
        var installation = new InstallationKeys(keys);
        return keys.Build(fields => new Coupling(shared.NameOf(fields), shared.From(fields), shared.To(fields))
        {
            Part = FindPart(fields, part),
            Mounting = fields.Get(mounting),
            Flip = fields.Get(flip) ?? false,
            Rules = fields.Get(rules),
            Stiffness = shared.Stiffness(fields),
            StiffnessByTorque = fields.Get(stiffnessByTorque),
            StiffnessTolerance = fields.Get(tolerance),
            Damping = shared.Damping(fields),
            StiffnessVariation = shared.StiffnessVariation(fields),
            Warming = shared.Warming(fields) with { RatedCelsius = fields.Get(ratedTemperature) },
            Inertia = fields.Get(inertia)?.Halves,
            InertiaIncluded = fields.Get(inertia) is { Halves: null },
            Ratings = ratings.Read(fields),
            Family = fields.Get(family),
            Material = fields.Get(material),
            Rows = fields.Get(rows),
            Rubber = fields.Get(rubber),
            FrictionTorque = fields.Get(friction),
            StopStiffness = fields.Get(stopStiffness),
            SevereDuty = fields.Get(severeDuty) ?? false,
            TemperatureFactor = fields.Get(temperatureFactor),
            StartFactor = fields.Get(startFactor),
            MayBar = fields.Get(mayBar) ?? false,
            Misalignment = installation.Allowances(fields),
            Installation = installation.Read(fields),
        });
    }

    private static Part? FindPart(Fields fields, OptionalKey<string> key)
    {
        if (fields.Get(key) is not { Length: > 0 } name)
        {
            return null;
        }

        Part? part = fields.At.Log.Options.Parts.Find(name);
        if (part is null)
        {
            fields.Fail(
                key,
                $"The catalogue has no part {Phrases.Quote(name)}.",
                fields.At.Log.Options.Parts.All.Suggest(name)
            );
        }

        return part;
    }

    private static ValueKind<Rubber> DescribeRubber(KeySet keys)
    {
        var limit = keys.Required(
            "max-temperature",
            Number(Quantity.Temperature),
            "The highest continuous temperature of the rubber."
        );
        var factor = keys.Required(
            "hot-factor",
            Number(Quantity.Fraction),
            "Its stiffness at that temperature over that at 30 °C."
        );
        return keys.Build(fields => new Rubber("as typed")
        {
            MaxCelsius = fields.Get(limit),
            TemperatureFactor = new Curve([(Rubber.ReferenceCelsius, 1), (fields.Get(limit), fields.Get(factor))]),
            IsFactorAssumed = true,
            RiseAtRatedHeat = fields.Get(limit) - Rubber.ReferenceCelsius,
            IsRiseAssumed = true,
        });
    }

    /// <summary>No halves means that the masses include them.</summary>
    private sealed record StatedInertia((double From, double To)? Halves);
}
