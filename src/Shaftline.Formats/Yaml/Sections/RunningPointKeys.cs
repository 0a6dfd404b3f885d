using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml.Sections;

/// <summary>The keys that say where a set of gas pressure holds.</summary>
internal sealed class RunningPointKeys(KeySet keys)
{
    private readonly OptionalKey<double> speed = keys.Optional("speed", Number(Quantity.Speed), "The engine speed at which it holds.", "rpm");
    private readonly OptionalKey<double> load = keys.Optional("load", Number(Quantity.Fraction), "The fraction of rated torque at which it holds.");

    public GasPressure Apply(Fields fields, GasPressure gas) => gas with { SpeedRpm = fields.Get(speed), Load = fields.Get(load) };
}
