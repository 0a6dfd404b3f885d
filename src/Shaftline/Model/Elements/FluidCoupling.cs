namespace Shaftline.Model;

/// <summary>
/// A fluid coupling, driven at <paramref name="From"/>. It has no stiffness, and <paramref name="To"/> turns slower by
/// the fraction <paramref name="Slip"/>.
/// </summary>
internal sealed record FluidCoupling(string Name, string From, string To, double Slip) : Connection(Name, From, To)
{
    /// <summary>On its damping, which unless stated is its torque over its slip speed.</summary>
    public double DampingFactor { get; init; } = 1;
}
