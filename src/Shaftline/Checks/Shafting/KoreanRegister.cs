using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>The Korean Register's limits (2025, part 5, chapter 4) for crankshafts and generator shafts.</summary>
internal static class KoreanRegister
{
    public const string Source = "Korean Register";
    public const double BaseTensile = 440e6;

    public const double CarbonTensile = 590e6;

    private const double AlloyTensile = 835e6;
    private const double BaseYield = 225e6;

    private const double Megapascal = 1e6;
    private const double Rounding = 1e-12;

    /// <summary>
    /// The strength that raises a continuous limit by a factor; null if the rule allows none so high.
    /// </summary>
    public static double? TensileFor(double factor) =>
        BaseTensile * (1 + (1.5 * (factor - 1))) is <= AlloyTensile and var tensile ? tensile : null;

    public static StressRule MainCrankshaft(Shaft shaft, StatedShaftLimit limit, Engine? engine)
    {
        var (slope, atRated) = IsGroupA(engine) ? (24, 21) : (29, 16);
        return Scaled(shaft, limit, Basic, ratio => 2 * Basic(ratio), GroupOf(engine)) with
        {
            BarredBelow = 0.8,
            Reach = (1, 1.15),
            Corners = [1, 1.15],
        };

        double Basic(double ratio) =>
            ratio <= 1 ? 45 - (slope * ratio * ratio)
            : ratio <= 1.15 + Rounding ? atRated + (237 * (ratio - 0.8) * Math.Sqrt(ratio - 1))
            : double.NaN;
    }

    public static StressRule GeneratorCrankshaft(Shaft shaft, StatedShaftLimit limit, Engine? engine) =>
        AboutRatedSpeed(shaft, limit, IsGroupA(engine) ? 21 : 16, 90, GroupOf(engine));

    public static StressRule GeneratorShaft(Shaft shaft, StatedShaftLimit limit) =>
        AboutRatedSpeed(shaft, limit, 31, 118, "a generator shaft");

    /// <summary>
    /// Below 90 % speed the rule allows more only in passing, so a set that stays there is held to the same.
    /// </summary>
    private static StressRule AboutRatedSpeed(
        Shaft shaft,
        StatedShaftLimit limit,
        double continuous,
        double passing,
        string kind
    )
    {
        StressRule rule = Scaled(
            shaft,
            limit,
            ratio => ratio <= 1.1 + Rounding ? continuous : double.NaN,
            _ => passing,
            kind
        );
        return rule with { BarredBelow = 0.9, Reach = (0.9, 1.1), Corners = [0.9, 1.1] };
    }

    /// <summary>Four-strokes in line, or in a V whose two cylinders on a throw fire 45° or 60° apart.</summary>
    private static bool IsGroupA(Engine? engine)
    {
        if (engine is not { Strokes: 4 })
        {
            return false;
        }

        return !engine.IsVee
            || engine
                .BankAngles()
                .Select(double.RadiansToDegrees)
                .All(interval => Math.Abs(interval - 45) < 0.5 || Math.Abs(interval - 60) < 0.5);
    }

    private static string GroupOf(Engine? engine) =>
        IsGroupA(engine)
            ? "the crankshaft of a four-stroke in line or in a 45° or 60° V"
            : "the crankshaft of an engine other than a four-stroke in line or in a 45° or 60° V";

    private static StressRule Scaled(
        Shaft shaft,
        StatedShaftLimit limit,
        Func<double, double> continuous,
        Func<double, double> passing,
        string kind
    )
    {
        double tensile = Math.Min(
            limit.Tensile ?? BaseTensile,
            limit.Steel == ShaftSteel.Alloy ? AlloyTensile : CarbonTensile
        );
        double strength = 1 + (2.0 / 3 * ((tensile / BaseTensile) - 1)),
            yield = (limit.Yield ?? BaseYield) / BaseYield;
        return new StressRule(
            Source,
            Basis.Published,
            ratio => continuous(ratio) * strength * Megapascal,
            ratio => passing(ratio) * yield * Megapascal
        )
        {
            BarredBelow = 0,
            Missing = shaft.Diameter is null ? $"The stress in '{shaft.Name}' needs its 'diameter'." : null,
            Assumptions = [SteelNote(limit, kind, strength, yield)],
        };
    }

    private static Assumption SteelNote(StatedShaftLimit limit, string kind, double strength, double yield) =>
        limit.Tensile is null
            ? new(
                "Class limits",
                Basis.Assumed,
                $"The limits for {kind} are those for steel of 440 MPa. "
                    + "Give its 'tensile' and 'yield' strength for higher ones."
            )
            : new(
                "Class limits",
                Basis.Published,
                Invariant($"The limits for {kind} are multiplied by ")
                    + Invariant($"{strength:F3} (continuous) and {yield:F3} (passing) for its steel.")
            );
}
