namespace Shaftline.Model;

/// <summary>
/// The damping of a spring, in the form its maker states it. The complex stiffness is k(1 + iη) + iωc.
/// Each value is a constant or a table against the element's own speed in rpm.
/// </summary>
internal abstract record Damping
{
    private Damping(Curve value) => Value = value;

    public Curve Value { get; }

    /// <summary>
    /// Factors on a constant <see cref="Value"/>; null if it is the same at every frequency and temperature.
    /// </summary>
    public Variation? Variation { get; init; }

    /// <summary>The same with this many times the damping.</summary>
    public Damping Scaled(double factor)
    {
        Damping scaled = this switch
        {
            Viscous => new Viscous(Value.Scaled(factor)),
            Psi => new Psi(Value.Scaled(factor)),
            LossFactor => new LossFactor(Value.Scaled(factor)),
            _ => new Magnifier(Value.Scaled(1 / factor)),
        };
        return scaled with { Variation = Variation };
    }

    /// <summary>The loss factor η.</summary>
    public double LossFactorAt(double speedRpm) =>
        this switch
        {
            LossFactor => Value.At(speedRpm),
            Psi => Value.At(speedRpm) / Math.Tau,
            Magnifier => 1 / Value.At(speedRpm),
            _ => 0,
        };

    /// <summary>The viscous coefficient c in N·m·s/rad.</summary>
    public double ViscousAt(double speedRpm) => this is Viscous ? Value.At(speedRpm) : 0;

    /// <summary>Torque per unit of twisting speed, N·m·s/rad.</summary>
    public sealed record Viscous(Curve Value) : Damping(Value);

    /// <summary>Relative damping ψ: energy lost in a cycle over peak strain energy.</summary>
    public sealed record Psi(Curve Value) : Damping(Value);

    /// <summary>η = ψ/2π.</summary>
    public sealed record LossFactor(Curve Value) : Damping(Value);

    /// <summary>Dynamic magnifier M = 1/η.</summary>
    public sealed record Magnifier(Curve Value) : Damping(Value);
}
