namespace Shaftline.Model;

/// <summary>A flexible coupling, with the figures that the model types from its data sheet.</summary>
internal sealed record Coupling(string Name, string From, string To) : Connection(Name, From, To)
{
    /// <summary>Dynamic torsional stiffness, N·m/rad.</summary>
    public double? Stiffness { get; init; }

    /// <summary>Inertias of the halves, added to the masses at either end.</summary>
    public (double From, double To)? Inertia { get; init; }

    public CouplingRatings Ratings { get; init; } = new();
}

/// <summary>What a coupling may carry. Null means not published.</summary>
internal sealed record CouplingRatings
{
    /// <summary>Continuous mean torque, T_KN.</summary>
    public double? RatedTorque { get; init; }

    /// <summary>Peak torque in normal service, T_Kmax.</summary>
    public double? MaxTorque { get; init; }

    /// <summary>Peak torque in a rare event such as a short circuit.</summary>
    public double? AbnormalTorque { get; init; }

    /// <summary>Continuous vibratory torque amplitude, T_KW.</summary>
    public double? VibratoryTorque { get; init; }

    /// <summary>Continuous heat, W.</summary>
    public double? PowerLoss { get; init; }

    public double? MaxSpeedRpm { get; init; }
}
