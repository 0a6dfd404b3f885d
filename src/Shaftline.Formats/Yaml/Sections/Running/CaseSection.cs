using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An item of <c>cases</c>.</summary>
internal static class CaseSection
{
    public static ValueKind<OperatingCase> Kind { get; } = Describe(new("a case"));

    private static ValueKind<OperatingCase> Describe(KeySet keys)
    {
        var name = keys.Required("name", Name, "Its name in the results.");
        var open = keys.Optional(
            "open",
            OneOrList(Name),
            "The clutches that are out.",
            "out",
            "clutches",
            "disengaged"
        );
        var stopped = keys.Optional(
            "stopped",
            OneOrList(Name),
            "The engines that are at rest, and the other drivers that are switched off.",
            "off",
            "switched-off"
        );
        var generating = keys.Optional(
            "generating",
            ByName(Number(Quantity.Fraction)),
            "Fractions of rated power that motors take as generators, by name."
        );
        var loads = keys.Optional(
            "loads",
            ByName(Number(Quantity.Fraction)),
            "Fractions of the stated loads, by name.",
            "load"
        );
        var pitch = keys.Optional(
            "pitch",
            ByName(Number(Quantity.Fraction)),
            "Fractions of design pitch, by propeller."
        );
        var steps = keys.Optional("steps", ByName(Name), "The load step of each compressor.", "step");
        var speed = keys.Optional(
            "speed",
            DescribeSpeed(new("a case's speed")),
            "Its own continuous range, or one speed."
        );
        return keys.Build(fields => new OperatingCase(fields.Get(name))
        {
            OpenClutches = fields.Get(open) ?? [],
            Stopped = fields.Get(stopped) ?? [],
            Loads = fields.Get(loads) ?? [],
            Generating = fields.Get(generating) ?? [],
            Pitches = fields.Get(pitch) ?? [],
            Steps = fields.Get(steps) ?? [],
            MinRpm = fields.Get(speed)?.Min,
            MaxRpm = fields.Get(speed)?.Max,
        });
    }

    private static ValueKind<(double? Min, double? Max)> DescribeSpeed(KeySet keys)
    {
        var min = keys.Optional("min", Number(Quantity.Speed), "The lowest speed in this case.");
        var max = keys.Optional("max", Number(Quantity.Speed), "The highest speed in this case.");
        return keys.Build(fields => (fields.Get(min), fields.Get(max)))
            .Or(node => node is Node.Scalar, Number(Quantity.Speed).Select(only => ((double?)only, (double?)only)));
    }
}
