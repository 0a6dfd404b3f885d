namespace Shaftline.Model;

/// <summary>
/// A ring of <paramref name="Inertia"/> tied to its casing, the mass <paramref name="At"/>. In an expanded drive the
/// tie is a shaft of the damper's name.
/// </summary>
internal sealed record Damper(string Name, string At, double Inertia, Damping Damping) : Machine(Name)
{
    /// <summary>W for each m² of casing.</summary>
    public const double CustomaryHeatFlux = 5000;

    public override IReadOnlyList<string> Masses => [At];

    /// <summary>The name of the ring's mass.</summary>
    public string Ring => $"{Name} ring";

    /// <summary>Null for a plain viscous damper.</summary>
    public double? Stiffness { get; init; }

    public Variation? StiffnessVariation { get; init; }

    public Warming Warming { get; init; } = new();

    /// <summary>Whether its ring turns in a fluid with no springs; null to go by its stiffness.</summary>
    public bool? StatedViscous { get; init; }

    /// <summary>Silicone stiffens many times over with frequency, and steel or rubber springs do not.</summary>
    public bool IsViscous =>
        StatedViscous ?? (Stiffness is null || StiffnessVariation?.Layers[0].ByHertz.Points[^1].Y > 3);

    /// <summary>The heat that its maker permits, W.</summary>
    public double? PowerLoss { get; init; }

    /// <summary>The casing's surface.</summary>
    public double? Area { get; init; }
}
