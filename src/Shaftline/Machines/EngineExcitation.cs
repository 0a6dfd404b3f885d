using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>The gas and reciprocating torque of every cylinder of an engine.</summary>
internal sealed class EngineExcitation : ITorqueSource
{
    private readonly double[] orders;
    private readonly GasTorque gas;
    private readonly Complex[] reciprocating;

    // A cylinder that fires φ later gives T(θ − φ), so each order turns by −order·φ.
    private readonly Complex[] delays;

    public EngineExcitation(Engine engine)
    {
        Engine = engine;
        orders = OrdersOf(engine);
        gas = new GasTorque(engine, orders);
        reciprocating = engine is { ReciprocatingMass: > 0 and var mass, Rod: { } rod }
            ? [.. new CrankMechanism(engine.Stroke / 2, rod).InertiaTorque(orders).Select(torque => torque * mass)]
            : new Complex[orders.Length];
        delays = [.. engine.FiringAngles().SelectMany(angle => orders.Select(order => Complex.FromPolarCoordinates(1, -order * (angle + engine.Phase))))];
    }

    public Engine Engine { get; }

    public string Name => Engine.Name;

    public IReadOnlyList<string> Masses => Engine.Cylinders;

    public IReadOnlyList<double> Orders => orders;

    public void Torques(in Running running, Span<Complex> torques)
    {
        Span<Complex> cylinder = stackalloc Complex[orders.Length];
        gas.At(running.SpeedRpm, running.Load, cylinder);
        double speedSquared = Math.Pow(Rpm.ToRadiansPerSecond(running.SpeedRpm), 2);
        for (int order = 0; order < orders.Length; order++)
        {
            Complex torque = cylinder[order] + (reciprocating[order] * speedSquared);
            for (int index = order; index < delays.Length; index += orders.Length)
            {
                torques[index] = torque * delays[index];
            }
        }
    }

    public Complex[] Phasors(int orderIndex) => [.. Masses.Select((_, cylinder) => delays[(cylinder * orders.Length) + orderIndex])];

    private static double[] OrdersOf(Engine engine)
    {
        if (engine.Gas.All(gas => gas is GasPressure.Harmonics))
        {
            return [.. engine.Gas.Cast<GasPressure.Harmonics>().SelectMany(gas => gas.Terms).Select(term => term.Order)
                .Where(order => order > 0 && order <= (engine.MaxOrder ?? double.PositiveInfinity)).Distinct().Order()];
        }

        int count = (int)((engine.MaxOrder ?? (engine.Strokes == 4 ? 12 : 20)) / engine.BaseOrder);
        return [.. Enumerable.Range(1, count).Select(multiple => multiple * engine.BaseOrder)];
    }
}
