using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml.Sections;

/// <summary>An item of <c>couplings</c>.</summary>
internal static class CouplingSection
{
    public static ValueKind<Coupling> Kind { get; } = Describe(new("a coupling"));

    private static ValueKind<Coupling> Describe(KeySet keys)
    {
        var shared = new ConnectionKeys(keys);
        var halves = Pair(Number(Quantity.Inertia), Number(Quantity.Inertia), "[half at 'from', half at 'to'] or 'included'")
            .Select(pair => new StatedInertia(pair))
            .Or(node => node is Node.Scalar { Text: [var first, ..] } && char.IsLetter(first), Word(("included", new StatedInertia(null))));
        var inertia = keys.Optional("inertia", halves, "The inertias of the halves, added to 'from' and 'to'; or 'included' if the masses hold them.");
        var ratedTorque = keys.Optional("rated-torque", Number(Quantity.Torque), "The continuous mean torque, T_KN.", "tkn", "nominal-torque");
        var maxTorque = keys.Optional("max-torque", Number(Quantity.Torque), "The peak torque in normal service, T_Kmax.", "tkmax", "peak-torque", "maximum-torque");
        var abnormalTorque = keys.Optional("abnormal-torque", Number(Quantity.Torque), "The peak torque in a rare event.", "tkmax2");
        var vibratoryTorque = keys.Optional("vibratory-torque", Number(Quantity.Torque), "The continuous vibratory torque amplitude, T_KW.", "tkw");
        var powerLoss = keys.Optional("power-loss", Number(Quantity.Heat), "The heat it may shed continuously, P_KV.", "pkv", "heat");
        var maxSpeed = keys.Optional("max-speed", Number(Quantity.Speed), "Its highest speed.", "nmax");
        return keys.Build(fields => new Coupling(shared.NameOf(fields), shared.From(fields), shared.To(fields))
        {
            Stiffness = shared.Stiffness(fields),
            Damping = shared.Damping(fields),
            Inertia = fields.Get(inertia)?.Halves,
            Ratings = new()
            {
                RatedTorque = fields.Get(ratedTorque),
                MaxTorque = fields.Get(maxTorque),
                AbnormalTorque = fields.Get(abnormalTorque),
                VibratoryTorque = fields.Get(vibratoryTorque),
                PowerLoss = fields.Get(powerLoss),
                MaxSpeedRpm = fields.Get(maxSpeed),
            },
        });
    }

    /// <summary>No halves means that the masses include them.</summary>
    private sealed record StatedInertia((double From, double To)? Halves);
}
