namespace Shaftline.Model;

/// <summary>The user's statement that a hazard need not be examined, and why.</summary>
internal sealed record Waiver(HazardKind Hazard, string Reason)
{
    /// <summary>The one element or machine that it is for; null for all that meet the hazard.</summary>
    public string? Element { get; init; }
}

/// <summary>
/// The things that can happen to a drive. In a model and in JSON they are spelt as <c>short-circuit</c>.
/// </summary>
internal enum HazardKind
{
    Running,
    Idling,
    Overspeed,
    PartLoad,
    Throttling,
    Unloaded,
    ZeroPitch,
    Neutral,
    Engagement,
    Start,
    Misfire,
    StiffnessBand,
    AirGap,
    Island,
    Governor,
    ShortCircuit,
    Ice,
    NoLimit,
}
