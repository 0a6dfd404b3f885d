using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>The harmonics of one cylinder's gas torque at the running points that the model gives, read linearly between them.</summary>
internal sealed class GasTorque
{
    private readonly (double Load, (double SpeedRpm, Complex[] Torques)[] Speeds)[] loads;

    public GasTorque(Engine engine, IReadOnlyList<double> orders) =>
        loads = [.. engine.Gas
            .GroupBy(gas => gas.Load ?? 1)
            .OrderBy(group => group.Key)
            .Select(group => (group.Key, group.Select(gas => (SpeedRpm: gas.SpeedRpm ?? 0, Harmonics(engine, gas, orders))).OrderBy(point => point.SpeedRpm).ToArray()))];

    /// <summary>Reads between speeds at each of the two nearest loads, then between those; the ends are held.</summary>
    public void At(double speedRpm, double load, Span<Complex> torques)
    {
        torques.Clear();
        var (below, weight) = Bracket(loads, load);
        AddAtSpeed(loads[below].Speeds, speedRpm, 1 - weight, torques);
        if (weight > 0)
        {
            AddAtSpeed(loads[below + 1].Speeds, speedRpm, weight, torques);
        }
    }

    private static void AddAtSpeed((double SpeedRpm, Complex[] Torques)[] speeds, double speedRpm, double share, Span<Complex> torques)
    {
        var (below, weight) = Bracket(speeds, speedRpm);
        Complex[] lower = speeds[below].Torques, upper = speeds[weight > 0 ? below + 1 : below].Torques;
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
                return (index - 1, Math.Max(0, (key - points[index - 1].Key) / (points[index].Key - points[index - 1].Key)));
            }
        }

        return (points.Length - 1, 0);
    }

    private static Complex[] Harmonics(Engine engine, GasPressure gas, IReadOnlyList<double> orders)
    {
        if (gas is GasPressure.Harmonics harmonics)
        {
            return [.. orders.Select(order => harmonics.Terms.FirstOrDefault(term => term.Order == order))
                .Select(term => new Complex(term.Cos, -term.Sin) * engine.AreaTimesRadius)];
        }

        Curve pressure = OverOneCycle((GasPressure.Trace)gas, engine.CycleAngle);
        double radius = engine.Stroke / 2, area = engine.AreaTimesRadius / radius, start = pressure.Points[0].X;
        var spectrum = new CrankMechanism(radius, engine.Rod ?? double.NaN)
            .TorqueOf(angle => area * pressure.At(angle - (engine.CycleAngle * Math.Floor((angle - start) / engine.CycleAngle))), engine.CycleAngle);
        return [.. orders.Select(spectrum.At)];
    }

    /// <summary>The first cycle of a trace, closed on its first point.</summary>
    private static Curve OverOneCycle(GasPressure.Trace trace, double cycleAngle)
    {
        var (start, first) = trace.Points[0];
        return new Curve([.. trace.Points.TakeWhile(point => point.Angle < start + cycleAngle), (start + cycleAngle, first)]);
    }
}
