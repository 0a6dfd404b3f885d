using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>The harmonics of one cylinder's gas torque at some running points, read linearly between them.</summary>
internal sealed class GasTorque
{
    // The points by load and within that by speed, or the other way round.
    private readonly (double Key, (double Key, Complex[] Torques)[] Points)[] lines;
    private readonly bool isBySpeed;

    /// <summary>
    /// <paramref name="isBySpeed"/> reads between the loads of each speed first, and then between speeds.
    /// </summary>
    public GasTorque(IEnumerable<GasPoint> points, bool isBySpeed = false)
    {
        this.isBySpeed = isBySpeed;
        lines =
        [
            .. points
                .GroupBy(
                    point => isBySpeed ? point.SpeedRpm : point.Load,
                    point => (Key: isBySpeed ? point.Load : point.SpeedRpm, point.Torques)
                )
                .OrderBy(line => line.Key)
                .Select(line => (line.Key, line.OrderBy(point => point.Key).ToArray())),
        ];
    }

    public static Complex[] Of(Engine engine, GasPressure gas, IReadOnlyList<double> orders) =>
        gas is GasPressure.Harmonics harmonics
            ?
            [
                .. orders
                    .Select(order => harmonics.Terms.FirstOrDefault(term => term.Order == order))
                    .Select(term => new Complex(term.Cos, -term.Sin) * engine.AreaTimesRadius),
            ]
            : OfPressure(engine, Periodic((GasPressure.Trace)gas, engine.CycleAngle), orders);

    public static Complex[] OfPressure(Engine engine, Func<double, double> pressure, IReadOnlyList<double> orders)
    {
        double radius = engine.Stroke / 2,
            area = engine.AreaTimesRadius / radius;
        return
        [
            .. orders.Select(
                new CrankMechanism(radius, engine.RodLength)
                    .TorqueOf(angle => area * pressure(angle), engine.CycleAngle)
                    .At
            ),
        ];
    }

    /// <summary>The first cycle of a trace, closed on its first point and repeated.</summary>
    public static Func<double, double> Periodic(GasPressure.Trace trace, double cycleAngle)
    {
        var (start, first) = trace.Points[0];
        var cycle = new Curve([
            .. trace.Points.TakeWhile(point => point.Angle < start + cycleAngle),
            (start + cycleAngle, first),
        ]);
        return angle => cycle.At(angle - (cycleAngle * Math.Floor((angle - start) / cycleAngle)));
    }

    /// <summary>Reads along each of the two nearest lines, then between those; the ends are held.</summary>
    public void At(double speedRpm, double load, Span<Complex> torques)
    {
        torques.Clear();
        var (across, along) = isBySpeed ? (speedRpm, load) : (load, speedRpm);
        var (below, weight) = Bracket(lines, across);
        AddAlong(lines[below].Points, along, 1 - weight, torques);
        if (weight > 0)
        {
            AddAlong(lines[below + 1].Points, along, weight, torques);
        }
    }

    private static void AddAlong(
        (double Key, Complex[] Torques)[] points,
        double key,
        double share,
        Span<Complex> torques
    )
    {
        var (below, weight) = Bracket(points, key);
        Complex[] lower = points[below].Torques,
            upper = points[weight > 0 ? below + 1 : below].Torques;
        for (int order = 0; order < torques.Length; order++)
        {
            torques[order] += (lower[order] * (share * (1 - weight))) + (upper[order] * (share * weight));
        }
    }

    private static (int Below, double Weight) Bracket<T>((double Key, T Value)[] points, double key)
    {
        for (int index = 1; index < points.Length; index++)
        {
            if (key < points[index].Key)
            {
                return (
                    index - 1,
                    Math.Max(0, (key - points[index - 1].Key) / (points[index].Key - points[index - 1].Key))
                );
            }
        }

        return (points.Length - 1, 0);
    }
}

/// <summary>One cylinder's gas torque at each order, at one load and speed.</summary>
internal sealed record GasPoint(double Load, double SpeedRpm, Complex[] Torques);
