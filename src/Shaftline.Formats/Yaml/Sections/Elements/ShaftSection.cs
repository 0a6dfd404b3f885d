using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>shafts</c>.</summary>
internal static class ShaftSection
{
    public static ValueKind<Shaft> Kind { get; } = Describe(new("a shaft"));

    private static ValueKind<Shaft> Describe(KeySet keys)
    {
        var shared = new ConnectionKeys(keys);
        var length = keys.Optional(
            "length",
            Number(Quantity.Length),
            "With 'diameter', gives the stiffness and the shaft's own inertia.",
            "l"
        );
        var diameter = keys.Optional(
            "diameter",
            Number(Quantity.Length),
            "The outside diameter, needed for stress.",
            "d",
            "od",
            "outer-diameter"
        );
        var bore = keys.Optional("bore", Number(Quantity.Length), "The inside diameter.", "inner-diameter");
        var shearModulus = keys.Optional(
            "shear-modulus",
            Number(Quantity.Modulus),
            "The shear modulus, used with 'length'.",
            "g",
            "modulus"
        );
        var density = keys.Optional("density", Number(Quantity.Density), "The density, used with 'length'.", "rho");
        var backlash = keys.Optional("backlash", Number(Quantity.Angle), "The whole free angle, which events feel.");
        var fatigue = keys.Optional(
            "fatigue",
            DescribeFatigue(new("a shaft's fatigue")),
            "Its S-N curve, for the damage that events do."
        );
        var limit = keys.Optional("limit", ShaftLimitSection.Kind, "Limits on its stress and torque, or a class rule.");
        var sections = keys.Optional(
            "sections",
            List(DescribeStep(new("a shaft's section"))),
            "The lengths and diameters of a stepped shaft, from its 'from' end.",
            "steps",
            "segments"
        );
        var joints = keys.Optional(
            "joints",
            List(DescribeJoint(new("a cardan joint"))),
            "The cardan joints at its ends.",
            "cardan"
        );

        return keys.Build(fields =>
        {
            IReadOnlyList<ShaftStep> steps = fields.Get(sections) ?? [];
            ShaftStep? weakest = steps.MinBy(step => step.SectionModulus);
            foreach (Key own in new Key[] { length, diameter, bore }.Where(_ => weakest is not null))
            {
                fields.AtMostOne(sections, own);
            }

            return new Shaft(shared.NameOf(fields), shared.From(fields), shared.To(fields))
            {
                StatedStiffness = shared.Stiffness(fields),
                Damping = shared.Damping(fields),
                StiffnessVariation = shared.StiffnessVariation(fields),
                Warming = shared.Warming(fields),
                Length = weakest is null ? fields.Get(length) : steps.Sum(step => step.Length),
                Diameter = weakest?.Diameter ?? fields.Get(diameter),
                Bore = weakest?.Bore ?? fields.Get(bore) ?? 0,
                Sections = steps,
                Joints = fields.Get(joints) ?? [],
                ShearModulus = fields.Get(shearModulus) ?? Shaft.SteelShearModulus,
                Density = fields.Get(density) ?? Shaft.SteelDensity,
                Limit = fields.Get(limit),
                Backlash = fields.Get(backlash),
                Fatigue = fields.Get(fatigue),
            };
        });
    }

    private static ValueKind<ShaftStep> DescribeStep(KeySet keys)
    {
        var length = keys.Required("length", Number(Quantity.Length), "Its length.", "l");
        var diameter = keys.Required("diameter", Number(Quantity.Length), "Its outside diameter.", "d", "od");
        var bore = keys.Optional("bore", Number(Quantity.Length), "Its inside diameter.");
        return keys.Build(fields => new ShaftStep(fields.Get(length), fields.Get(diameter), fields.Get(bore) ?? 0));
    }

    private static ValueKind<CardanJoint> DescribeJoint(KeySet keys)
    {
        var at = keys.Required(
            "at",
            Word(("from", false), ("to", true)),
            "The end of the shaft: 'from' or 'to'.",
            "end"
        );
        var angle = keys.Required("angle", Number(Quantity.Angle), "The angle by which it is bent.");
        var phase = keys.Optional(
            "phase",
            Number(Quantity.Angle),
            "The angle by which the shaft's own yoke is turned."
        );
        return keys.Build(fields => new CardanJoint(fields.Get(at), fields.Get(angle), fields.Get(phase) ?? 0));
    }

    private static ValueKind<FatigueCurve> DescribeFatigue(KeySet keys)
    {
        var curve = keys.Required(
            "curve",
            AllOrNothing(List(Pair(Number(Quantity.Number), Number(Quantity.Stress), "[cycles, stress]"))),
            "Nominal stress amplitude against cycles to failure."
        );
        var ultimate = keys.Optional(
            "ultimate-shear",
            Number(Quantity.Stress),
            "The shear strength, for Goodman's correction of mean stress."
        );
        return keys.Build(fields => new FatigueCurve(fields.Get(curve)) { UltimateShear = fields.Get(ultimate) });
    }
}
