namespace Shaftline.Model;

/// <summary>What sets the temperature of an element whose figures are tabled against it.</summary>
internal sealed record Warming
{
    public const double AssumedRatedCelsius = 100;

    /// <summary>It is held at this, as by oil; null for a heat balance, or without a heat rating for ambient.</summary>
    public double? HeldCelsius { get; init; }

    /// <summary>What it reaches at its permitted heat.</summary>
    public double? RatedCelsius { get; init; }

    /// <summary>The permitted heat of a damper, which its expansion fills in.</summary>
    public double? RatedHeat { get; init; }
}
