using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>The inertia that each cylinder's rod and piston add to a bare throw.</summary>
internal static class RunningGear
{
    /// <summary>As stated, or else customary.</summary>
    public static double RotatingMass(Engine engine) =>
        engine.RotatingMass ?? CustomaryEngine.RotatingShare * engine.ReciprocatingMass ?? 0;

    public static double RotatingInertia(Engine engine) => RotatingMass(engine) * Math.Pow(engine.Stroke / 2, 2);

    /// <summary>
    /// What holds the piston's mean kinetic energy. The mean square of the lever is r²/(1 + √(1 − λ²)), or about
    /// ½·r²·(1 + λ²/4).
    /// </summary>
    public static double ReciprocatingInertia(Engine engine)
    {
        double radius = engine.Stroke / 2;
        return (engine.ReciprocatingMass ?? 0)
            * radius
            * radius
            / (1 + Math.Sqrt(1 - Math.Pow(radius / engine.RodLength, 2)));
    }

    public static double Inertia(Engine engine) => RotatingInertia(engine) + ReciprocatingInertia(engine);

    public static Drive Add(Drive drive) =>
        drive
            .Engines.Where(engine => engine.AddsInertia == true)
            .SelectMany(engine => engine.Cylinders.Select(mass => (Mass: mass, Inertia: Inertia(engine))))
            .Aggregate(drive, (added, cylinder) =>
                added.WithMass(cylinder.Mass, mass => mass with { Inertia = mass.Inertia + cylinder.Inertia })
            );
}
