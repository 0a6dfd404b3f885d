using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>The keys that list the running points of a table of harmonics.</summary>
internal sealed class TablePointKeys(KeySet keys)
{
    private readonly OptionalKey<IReadOnlyList<double>> indicated = keys.Optional(
        "mean-indicated-pressure",
        List(Number(Quantity.Pressure)),
        "The mean indicated pressure of each running point.",
        "imep",
        "mip",
        "pmi"
    );
    private readonly OptionalKey<IReadOnlyList<double>> effective = keys.Optional(
        "mean-effective-pressure",
        List(Number(Quantity.Pressure)),
        "The mean effective pressure of each running point.",
        "bmep",
        "mep",
        "pme"
    );
    private readonly OptionalKey<IReadOnlyList<double>> load = keys.Optional(
        "load",
        List(Number(Quantity.Fraction)),
        "The fraction of rated torque at each running point."
    );
    private readonly OptionalKey<IReadOnlyList<double>> power = keys.Optional(
        "power",
        List(Number(Quantity.Power)),
        "The whole engine's power at each running point, with 'speed'.",
        "output"
    );
    private readonly OptionalKey<IReadOnlyList<double>> speed = keys.Optional(
        "speed",
        OneOrList(Number(Quantity.Speed)),
        "The engine speed of each running point, or one for all.",
        "rpm"
    );

    /// <summary>The key to ask for when the table lists no points.</summary>
    public Key Usual => indicated;

    /// <summary>How many points are listed.</summary>
    public int Count(Fields fields)
    {
        fields.AtMostOne(indicated, effective, load, power);
        int speeds = fields.Get(speed)?.Count ?? 0;
        int count = (fields.Get(indicated) ?? fields.Get(effective) ?? fields.Get(load) ?? fields.Get(power))?.Count
            ?? speeds;
        if (fields.Has(speed) && speeds != 1 && speeds != count)
        {
            fields.Fail(
                speed,
                $"The table has {Phrases.Number(count)} running points but {Phrases.Number(speeds)} speeds.",
                "Give a speed for each, or one for all."
            );
        }

        return count;
    }

    public GasPressure Apply(Fields fields, GasPressure gas, int set)
    {
        double? Item(OptionalKey<IReadOnlyList<double>> key)
        {
            if (fields.Get(key) is not [_, ..] values)
            {
                return null;
            }

            // The validator names a figure by its set, but it was typed in a list.
            int index = Math.Min(set, values.Count - 1);
            fields.At.Log.LocateLike(fields.At.Item(set).Under(key.Name).Path, fields.At.Under(key.Name).Path);
            return values[index];
        }

        return gas with
        {
            MeanIndicated = Item(indicated),
            MeanEffective = Item(effective),
            Load = Item(load),
            Power = Item(power),
            SpeedRpm = Item(speed),
        };
    }
}
