namespace Shaftline.Model;

/// <summary>An element that carries torque between two masses. One end of a shaft may be <see cref="Drive.Ground"/>.</summary>
internal abstract record Connection(string Name, string From, string To)
{
    public Damping? Damping { get; init; }

    /// <summary>The mass whose speed the element's values refer to.</summary>
    public string OwnMass => From == Drive.Ground ? To : From;
}
