using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>The keys that say where a set of gas pressure holds.</summary>
internal sealed class RunningPointKeys(KeySet keys)
{
    private readonly OptionalKey<double> speed = keys.Optional(
        "speed",
        Number(Quantity.Speed),
        "The engine speed at which it holds.",
        "rpm"
    );
    private readonly OptionalKey<double> load = keys.Optional(
        "load",
        Number(Quantity.Fraction),
        "The fraction of rated torque at which it holds."
    );
    private readonly OptionalKey<double> indicated = keys.Optional(
        "mean-indicated-pressure",
        Number(Quantity.Pressure),
        "The mean indicated pressure at which it holds.",
        "imep",
        "mip",
        "pmi"
    );
    private readonly OptionalKey<double> effective = keys.Optional(
        "mean-effective-pressure",
        Number(Quantity.Pressure),
        "The mean effective pressure at which it holds.",
        "bmep",
        "mep",
        "pme"
    );
    private readonly OptionalKey<double> power = keys.Optional(
        "power",
        Number(Quantity.Power),
        "The whole engine's power at which it holds, with its 'speed'.",
        "output"
    );

    public GasPressure Apply(Fields fields, GasPressure gas)
    {
        fields.AtMostOne(load, indicated, effective, power);
        return gas with
        {
            SpeedRpm = fields.Get(speed),
            Load = fields.Get(load),
            MeanIndicated = fields.Get(indicated),
            MeanEffective = fields.Get(effective),
            Power = fields.Get(power),
        };
    }
}
