using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>Finds the torque of a cylinder that gets no fuel in the trace of one that fires.</summary>
internal static class EngineCompression
{
    /// <summary>
    /// Degrees before top dead centre: the trace is taken to be free of combustion up to the first, and fitted between
    /// the two.
    /// </summary>
    public const double NearDegrees = 15,
        FarDegrees = 40;

    private const double LeastRatio = 4,
        GreatestRatio = 40;

    /// <summary>
    /// Mirrors the compression stroke about top dead centre, and bridges the top with a polytrope. Null if the trace
    /// does not rise as a compression does.
    /// </summary>
    public static Complex[]? FromTrace(Engine engine, GasPressure.Trace trace, IReadOnlyList<double> orders)
    {
        Func<double, double> fired = GasTorque.Periodic(trace, engine.CycleAngle);
        var crank = new CrankMechanism(engine.Stroke / 2, engine.RodLength);
        double near = double.DegreesToRadians(NearDegrees),
            far = double.DegreesToRadians(FarDegrees);
        double volumeRatio = Math.Pow(fired(-near) / fired(-far), 1 / engine.Exponent);
        double clearance = CycleCylinder.Clearance(engine)
            ?? (crank.Travel(far) - (volumeRatio * crank.Travel(near))) / (volumeRatio - 1);
        return volumeRatio > 1 && 1 + (engine.Stroke / clearance) is >= LeastRatio and <= GreatestRatio
            ? GasTorque.OfPressure(engine, Motored, orders)
            : null;

        double Motored(double angle) =>
            Math.Abs(Math.IEEERemainder(angle, engine.CycleAngle)) switch
            {
                > Math.PI => fired(angle),
                var fromTop when fromTop >= near => fired(-fromTop),
                _ => fired(-near)
                    * Math.Pow((clearance + crank.Travel(near)) / (clearance + crank.Travel(angle)), engine.Exponent),
            };
    }
}
