using Shaftline.Formats.Units;
using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>gears</c>.</summary>
internal static class GearSection
{
    public static ValueKind<Gear> Kind { get; } = Describe(new("a gear"));

    private static ValueKind<Gear> Describe(KeySet keys)
    {
        var shared = new ConnectionKeys(keys);
        var ratio = keys.Optional(
            "ratio",
            new ValueKind<double>(new ValueShape.Number(Quantity.Number), ReadRatio),
            "The speed of 'from' over the speed of 'to'.",
            "i",
            "gear-ratio"
        );
        var teeth = keys.Optional(
            "teeth",
            AllOrNothing(Pair(Whole, Whole, "[teeth on 'from', teeth on 'to']")),
            "The numbers of teeth on 'from' and on 'to'."
        );
        var backlash = keys.Optional("backlash", Number(Quantity.Angle), "The whole free angle, which events feel.");
        var limit = keys.Optional(
            "limit",
            DescribeLimit(new("a gear's limit")),
            "Asks for its torque and gear hammer to be judged; it may be empty, as {}."
        );

        double Ratio(Fields fields)
        {
            fields.AtMostOne(ratio, teeth);
            if (fields.Get(ratio) is { } stated)
            {
                return stated;
            }

            if (fields.Get(teeth) is not var (from, to))
            {
                fields.Fail(
                    ratio,
                    "'ratio' is missing from a gear.",
                    "Give 'ratio', the speed of 'from' over that of 'to'; or 'teeth', as [23, 71]."
                );
                return double.NaN;
            }

            if (from <= 0 || to <= 0)
            {
                fields.Fail(
                    teeth,
                    "The numbers of 'teeth' must be above zero.",
                    "Give those on 'from' and on 'to', as [23, 71]."
                );
            }

            fields.TakenFrom(ratio, teeth);
            return (double)to / from;
        }

        return keys.Build(fields => new Gear(
            shared.NameOf(fields),
            shared.From(fields),
            shared.To(fields),
            Ratio(fields)
        )
        {
            Stiffness = shared.Stiffness(fields),
            Damping = shared.Damping(fields),
            StiffnessVariation = shared.StiffnessVariation(fields),
            Warming = shared.Warming(fields),
            Backlash = fields.Get(backlash),
            Teeth = fields.Get(teeth),
            Limit = fields.Get(limit),
        });
    }

    private static double ReadRatio(Node node, Place at)
    {
        try
        {
            return node is Node.Scalar { Text: [_, ..] text }
                ? RatioParser.Parse(text)
                : at.Expected(node, "a number", "Write one such as 3.05, 3.05:1 or 1/90.", double.NaN);
        }
        catch (InputException error)
        {
            at.Fail($"In '{at.Key}': {error.Message}", error.Suggestion);
            return double.NaN;
        }
    }

    private static ValueKind<StatedGearLimit> DescribeLimit(KeySet keys)
    {
        var rated = keys.Optional(
            "rated-torque",
            Number(Quantity.Torque),
            "The torque that it is rated for, on its 'from' side.",
            "torque"
        );
        var factor = keys.Optional(
            "factor",
            Number(Quantity.Number),
            "The application factor: peak torque over rated torque.",
            "ka"
        );
        var peakTorque = keys.Optional(
            "peak-torque",
            Number(Quantity.Torque),
            "The greatest torque on its 'from' side, in running and in events.",
            "max-torque"
        );
        var abnormalTorque = keys.Optional(
            "abnormal-torque",
            Number(Quantity.Torque),
            "The greatest torque on its 'from' side in an abnormal event."
        );
        return keys.Build(fields => new StatedGearLimit(fields.Get(rated), fields.Get(factor))
        {
            PeakTorque = fields.Get(peakTorque),
            AbnormalTorque = fields.Get(abnormalTorque),
        });
    }
}
