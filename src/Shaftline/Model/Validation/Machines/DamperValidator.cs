namespace Shaftline.Model;

/// <summary>Viscous and tuned dampers.</summary>
internal static class DamperValidator
{
    private const double LeastLikelyArea = 1e-3;

    public static void Check(Damper damper, Drive drive, Scope scope, MassNames masses)
    {
        masses.Check(scope, "at", damper.At);
        scope.Require(
            masses.Find(damper.Ring) is null && drive.Connections.All(connection => connection.Name != damper.Name),
            "name",
            $"an element has its name, or a mass is called {Phrases.Quote(damper.Ring)}.",
            "Rename one. A damper brings its own ring, and what ties it to the casing."
        );
        scope.Positive("inertia", damper.Inertia);
        scope.Positive("stiffness", damper.Stiffness);
        string key = ConnectionValidator.KeyOf(damper.Damping);
        scope.Table(key, damper.Damping.Value, (name, value) => scope.Positive(name, value));
        scope.Require(
            damper.Stiffness is not null || damper.Damping is Damping.Viscous,
            key,
            $"'{key}' needs a spring.",
            "Add its 'stiffness', or give a viscous 'damping'."
        );
        WarmingValidator.Check(damper, scope);
        scope.Positive("power-loss", damper.PowerLoss);
        if (scope.Positive("area", damper.Area) && damper.Area < LeastLikelyArea)
        {
            scope.Warning(
                "area",
                "its 'area' is improbably small.",
                "A bare area is in mm²; if this is in square metres, add 'm2'."
            );
        }
    }
}
