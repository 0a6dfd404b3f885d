namespace Shaftline.Model;

/// <summary>
/// An element that carries torque between two masses. One end of a shaft may be <see cref="Drive.Ground"/>.
/// </summary>
internal abstract record Connection(string Name, string From, string To)
{
    public Damping? Damping { get; init; }

    /// <summary>Null if its stiffness is the same at every frequency and temperature.</summary>
    public Variation? StiffnessVariation { get; init; }

    public Warming Warming { get; init; } = new();

    /// <summary>The whole free angle between its two contacts, on its own shaft. Only events feel it.</summary>
    public double? Backlash { get; init; }

    /// <summary>The mass whose speed the element's values refer to.</summary>
    public string OwnMass => From == Drive.Ground ? To : From;

    public bool IsGrounded => From == Drive.Ground || To == Drive.Ground;
}
