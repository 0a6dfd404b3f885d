using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An engine's modelled <c>cycle</c>.</summary>
internal static class CycleSection
{
    /// <summary>A pressure at full load, or rows of load and pressure.</summary>
    public static ValueKind<Curve> PressureByLoad { get; } =
        Number(Quantity.Pressure)
            .Select(pressure => new Curve([(1, pressure)]))
            .Or(
                node => node is Node.Sequence,
                AllOrNothing(List(Pair(Number(Quantity.Fraction), Number(Quantity.Pressure), "[load, pressure]")))
                    .Select(rows => new Curve(rows))
            );

    public static ValueKind<EngineCycle> Kind { get; } = Describe(new("a modelled cycle"));

    private static ValueKind<EngineCycle> Describe(KeySet keys)
    {
        var peak = keys.Optional(
            "peak-pressure",
            PressureByLoad,
            "The highest cylinder pressure at full load, or rows of [load, pressure]; by default customary.",
            "pmax",
            "firing-pressure",
            "max-pressure"
        );
        var duration = keys.Optional(
            "burn-duration",
            Number(Quantity.Angle),
            "The crank angle over which the fuel burns at full load.",
            "duration"
        );
        var shape = keys.Optional(
            "burn-shape",
            Number(Quantity.Number),
            "The m of Wiebe's law of heat release.",
            "wiebe",
            "m"
        );
        var factor = keys.Optional(
            "gas-factor",
            Number(Quantity.Fraction),
            "The real gas torque over the modelled one, as the engine's maker confirms it."
        );
        return keys.Build(fields => new EngineCycle(fields.Get(peak))
        {
            BurnDuration = fields.Get(duration),
            BurnShape = fields.Get(shape),
            GasFactor = fields.Get(factor),
        });
    }
}
