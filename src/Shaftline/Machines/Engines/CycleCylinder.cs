using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>
/// One cylinder as a single zone of gas with a constant polytropic exponent n, sampled over a cycle with firing top
/// dead centre in the middle. Pressures are absolute, and volumes are in metres of piston travel.
/// </summary>
internal sealed class CycleCylinder
{
    private const int SamplesPerTurn = 720;
    private const double Step = Math.Tau / SamplesPerTurn;

    // −ln 0.001: all but a thousandth of the fuel has burnt at the end of the duration.
    private const double WiebeConstant = 6.908;

    private readonly Engine engine;
    private readonly double[] levers;
    private readonly double[] volumes;

    // The pressure of the trapped charge over that at the start of compression.
    private readonly double[] compression;

    // Falls smoothly from 1 to 0 as the cylinder blows down.
    private readonly double[] sealing;

    public CycleCylinder(Engine engine)
    {
        this.engine = engine;
        var crank = new CrankMechanism(engine.Stroke / 2, engine.RodLength);
        var (closes, opens, emptied) = ValveDegrees(engine);
        double clearance = Clearance(engine) ?? double.NaN,
            trapped = clearance + crank.Travel(double.DegreesToRadians(closes));
        int count = SamplesPerTurn * engine.Strokes / 2;
        (levers, volumes, compression, sealing) = (
            new double[count],
            new double[count],
            new double[count],
            new double[count]
        );
        for (int index = 0; index < count; index++)
        {
            double angle = AngleOf(index),
                degrees = double.RadiansToDegrees(angle);
            levers[index] = crank.Lever(angle);
            volumes[index] = clearance + crank.Travel(angle);
            compression[index] = Math.Pow(trapped / volumes[index], engine.Exponent);
            sealing[index] =
                degrees < -closes
                    ? 0
                    : (1 + Math.Cos(Math.PI * Math.Clamp((degrees - opens) / (emptied - opens), 0, 1))) / 2;
        }
    }

    /// <summary>
    /// Customary: compression starts this far before top dead centre; the exhaust opens, and blow-down ends, this far
    /// after.
    /// </summary>
    public static (double Closes, double Opens, double Emptied) ValveDegrees(Engine engine) =>
        engine.Strokes == 4 ? (180, 130, 220) : (110, 120, 165);

    /// <summary>The volume at top dead centre; null without a compression ratio.</summary>
    public static double? Clearance(Engine engine) =>
        new CrankMechanism(engine.Stroke / 2, engine.RodLength).Travel(
            double.DegreesToRadians(ValveDegrees(engine).Closes)
        ) / (engine.CompressionRatioInUse - 1);

    /// <summary>The pressure with no fuel. The charge expands as it was compressed, and so does no work.</summary>
    public double[] Motored(double charge)
    {
        var pressures = new double[levers.Length];
        for (int index = 0; index < pressures.Length; index++)
        {
            pressures[index] =
                charge
                * (
                    Math.Abs(AngleOf(index)) <= double.DegreesToRadians(ValveDegrees(engine).Closes)
                        ? compression[index]
                        : 1
                );
        }

        return pressures;
    }

    /// <summary>
    /// Adds the pressure of combustion. By the first law d(p·Vⁿ) = (n − 1)·Vⁿ⁻¹·dQ, so that pressure is proportional to
    /// the heat, which therefore follows from the mean indicated pressure with no iteration.
    /// </summary>
    public double[] Fired(double[] motored, double meanIndicated, double start, double duration, double shape)
    {
        var pressures = new double[motored.Length];
        double burnt = 0,
            released = 0,
            work = 0;
        for (
            int index = (motored.Length / 2) + (int)Math.Floor(start / Step);
            index < pressures.Length && sealing[index] > 0;
            index++
        )
        {
            double progress = Math.Max(0, AngleOf(index) - start) / duration;
            double now = burnt < 1 - 1e-9 ? 1 - Math.Exp(-WiebeConstant * Math.Pow(progress, shape + 1)) : burnt;
            released +=
                (now - burnt)
                * ((1 / (compression[index] * volumes[index])) + (1 / (compression[index - 1] * volumes[index - 1])));
            burnt = now;
            pressures[index] = released * compression[index] * sealing[index];
            work += pressures[index] * levers[index] * Step;
        }

        double scale = meanIndicated * engine.Stroke / work;
        for (int index = 0; index < pressures.Length; index++)
        {
            pressures[index] = motored[index] + (scale * pressures[index]);
        }

        return pressures;
    }

    /// <summary>The torque at each order, with the atmosphere under the piston. Order 0 gives twice the mean.</summary>
    public Complex[] Harmonics(double[] pressures, IReadOnlyList<double> orders)
    {
        var torques = new Complex[orders.Count];
        for (int order = 0; order < torques.Length; order++)
        {
            // Goertzel's recurrence, run backwards so that it ends on the first sample.
            var (sine, cosine) = Math.SinCos(orders[order] * Step);
            double last = 0,
                before = 0;
            for (int index = pressures.Length - 1; index >= 0; index--)
            {
                (last, before) = (
                    ((pressures[index] - Engine.Atmosphere) * levers[index]) + (2 * cosine * last) - before,
                    last
                );
            }

            double size = 2 * engine.AreaTimesRadius / (engine.Stroke / 2) / pressures.Length;
            torques[order] =
                new Complex(last - (cosine * before), -sine * before)
                * Complex.FromPolarCoordinates(size, -orders[order] * AngleOf(0));
        }

        return torques;
    }

    private double AngleOf(int index) => (index - (levers.Length / 2)) * Step;
}
