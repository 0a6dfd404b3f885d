namespace Shaftline.Model;

/// <summary>A rigid rotating mass. Its inertia in kg·m² may be zero.</summary>
internal sealed record Mass(string Name, double Inertia)
{
    /// <summary>Viscous damping to ground in N·m·s/rad, against the mass's own speed.</summary>
    public Curve? Damping { get; init; }

    /// <summary>Damping to ground as c = J·ω/M at each frequency ω, with M against the mass's own speed.</summary>
    public Curve? Magnifier { get; init; }

    /// <summary>
    /// On its inertia against its own speed, where a propeller's pitch changes the water that it carries.
    /// </summary>
    public Curve? InertiaFactor { get; init; }

    public StatedMassLimit? Limit { get; init; }
}
