using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>fluid-couplings</c>.</summary>
internal static class FluidCouplingSection
{
    public static ValueKind<FluidCoupling> Kind { get; } = Describe(new("a fluid coupling"));

    private static ValueKind<FluidCoupling> Describe(KeySet keys)
    {
        var name = keys.Optional("name", Name, "Its name in the results; by default 'from-to'.", "id");
        var from = keys.Required("from", Name, "The mass that holds its pump wheel, on the driving side.");
        var to = keys.Required("to", Name, "The mass that holds its turbine wheel.");
        var slip = keys.Required(
            "slip",
            Number(Quantity.Fraction),
            "How much slower 'to' turns under the stated load."
        );
        var damping = keys.Optional(
            "damping",
            VaryingKinds.Damping(Quantity.Damping, value => new Damping.Viscous(value)),
            "Viscous damping across it; by default its torque over its slip speed."
        );
        return keys.Build(fields => new FluidCoupling(
            fields.Get(name) ?? $"{fields.Get(from)}-{fields.Get(to)}",
            fields.Get(from),
            fields.Get(to),
            fields.Get(slip)
        )
        {
            Damping = fields.Get(damping),
        });
    }
}
