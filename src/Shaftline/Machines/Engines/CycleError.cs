using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>
/// How far a real engine's gas torque has been found from the modelled cycle's, order by order. docs/engines.md has
/// the comparisons.
/// </summary>
internal static class CycleError
{
    /// <summary>The real torque over the modelled one, at its least and at its most.</summary>
    public static (double Least, double Most) Of(Engine engine, double order) =>
        (engine.Strokes, order) switch
        {
            (4, <= 0.5) => (1, 1.065),
            (4, <= 1.5) => (1, 1.11),
            (4, <= 2) => (1, 1.075),
            (4, <= 3) => (0.98, 1.03),
            (4, <= 4.5) => (0.95, 1.02),
            (4, <= 6) => (0.89, 1.02),
            (4, _) => (0.7, 1.02),
            (_, <= 1) => (0.83, 1.12),
            (_, <= 7) => (0.87, 1.12),
            (_, <= 10) => (0.8, 1.25),
            (_, <= 11) => (0.7, 1.5),
            _ => (0.2, 1.5),
        };

    /// <summary>What the gas torque of an order is multiplied by; 1 for an engine with its maker's data.</summary>
    public static double FactorOf(Engine engine, double order) =>
        engine.Cycle is { } cycle ? cycle.GasFactor ?? At(engine, order, cycle.ErrorTried) : 1;

    /// <summary>
    /// The same for the part that a misfiring cylinder loses. That goes with the mean indicated pressure, which the
    /// cycle is fitted to, and no measurement of it has been compared; it is assumed to be right within 5 %.
    /// </summary>
    public static double OfLostWork(Engine engine, double order) =>
        engine.Cycle?.GasFactor ?? Math.Clamp(FactorOf(engine, order), 0.95, 1.05);

    /// <summary><paramref name="position"/> runs from −1 at the least to 1 at the most.</summary>
    public static double At(Engine engine, double order, double position)
    {
        var (least, most) = Of(engine, order);
        return double.Lerp(1, position < 0 ? least : most, Math.Abs(position));
    }
}
