using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml.Sections;

/// <summary>An item of <c>drivers</c>.</summary>
internal static class DriverSection
{
    public static ValueKind<Driver> Kind { get; } = Describe(new("a driver"));

    private static ValueKind<Driver> Describe(KeySet keys)
    {
        var at = keys.Required("at", Name, "The mass where its power enters.", "mass", "on");
        var share = keys.Optional("share", Number(Quantity.Fraction), "Its share of the load, beside those of other drivers and engines.");
        return keys.Build(fields => new Driver(fields.Get(at)) { Share = fields.Get(share) ?? 1 });
    }
}
