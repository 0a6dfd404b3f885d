using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>clutches</c>.</summary>
internal static class ClutchSection
{
    public static ValueKind<Clutch> Kind { get; } = Describe(new("a clutch"));

    private static ValueKind<Clutch> Describe(KeySet keys)
    {
        var shared = new ConnectionKeys(keys);
        var slipTorque = keys.Optional(
            "slip-torque",
            Number(Quantity.Torque),
            "The torque at which it slips in an event.",
            "capacity"
        );
        return keys.Build(fields => new Clutch(shared.NameOf(fields), shared.From(fields), shared.To(fields))
        {
            Stiffness = shared.Stiffness(fields),
            Damping = shared.Damping(fields),
            StiffnessVariation = shared.StiffnessVariation(fields),
            Warming = shared.Warming(fields),
            SlipTorque = fields.Get(slipTorque),
        });
    }
}
