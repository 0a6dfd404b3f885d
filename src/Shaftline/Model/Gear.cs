namespace Shaftline.Model;

/// <summary>A mesh. <paramref name="Ratio"/> is the speed of <paramref name="From"/> over that of <paramref name="To"/>.</summary>
internal sealed record Gear(string Name, string From, string To, double Ratio) : Connection(Name, From, To)
{
    /// <summary>N·m/rad referred to the <c>From</c> side; null for a rigid mesh.</summary>
    public double? Stiffness { get; init; }

    /// <summary>Tooth counts where the ratio was given by them.</summary>
    public (int From, int To)? Teeth { get; init; }
}
