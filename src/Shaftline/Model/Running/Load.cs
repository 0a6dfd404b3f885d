namespace Shaftline.Model;

/// <summary>
/// A mass where power enters. Drivers and engines carry the load in proportion to their shares of power.
/// </summary>
internal sealed record Driver(string At)
{
    public string? Name { get; init; }

    /// <summary>What an operating case calls it.</summary>
    public string Label => Name ?? At;

    public double Share { get; init; } = 1;

    /// <summary>What it is, in everyday words, for makers' service factors.</summary>
    public string? Machine { get; init; }
}

/// <summary>A steady load, given by one of <see cref="Power"/>, <see cref="Torque"/> or a table.</summary>
internal sealed record Load(string At)
{
    public string? Name { get; init; }

    /// <summary>What it is, in everyday words, for makers' service factors.</summary>
    public string? Machine { get; init; }

    /// <summary>W at rated speed.</summary>
    public double? Power { get; init; }

    /// <summary>N·m on the load's own shaft at rated speed.</summary>
    public double? Torque { get; init; }

    /// <summary>Null when the model does not say: constant torque is then assumed.</summary>
    public LoadLaw? Law { get; init; }

    /// <summary>Torque against the load's own speed in rpm.</summary>
    public Curve? TorqueTable { get; init; }

    /// <summary>Power against the load's own speed in rpm.</summary>
    public Curve? PowerTable { get; init; }

    /// <summary>The drive never runs with less than this load.</summary>
    public bool Fixed { get; init; }

    /// <summary>The fraction of it that acts in a start and a stop; null to go by its law.</summary>
    public double? InStart { get; init; }

    /// <summary>
    /// A pump or fan at a fixed speed, whose flow may be throttled although its law is the propeller's.
    /// </summary>
    public bool IsThrottled { get; init; }

    /// <summary>
    /// The least fraction of it that its machine is regulated to, by its pitch or its pressures, whatever its law; null
    /// if it is not.
    /// </summary>
    public double? LeastFraction { get; init; }

    /// <summary>The entrained water that its mass loses on the way there.</summary>
    public double ShedInertia { get; init; }

    public bool IsRegulated => LeastFraction is not null && !IsPartLoadWaived && Scale > 0;

    /// <summary>The model waives its part loads, so it is calculated as if it were <see cref="Fixed"/>.</summary>
    public bool IsPartLoadWaived { get; init; }

    /// <summary>The fraction of its stated size that acts in an operating case.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>
    /// Archer's a, against the load's own speed: it damps to ground with c = a·T/n for its torque T and its rpm n.
    /// </summary>
    public Curve? ArcherFactor { get; init; }

    /// <summary>On its torque against its own speed, where a propeller's pitch follows that.</summary>
    public Curve? PitchFactor { get; init; }

    /// <summary>What an operating case calls it.</summary>
    public string Label => Name ?? At;

    /// <summary>The torque at a speed; both speeds are the load's own.</summary>
    public double TorqueAt(double speedRpm, double ratedRpm) =>
        Scale * (PitchFactor?.At(speedRpm) ?? 1) * StatedTorqueAt(speedRpm, ratedRpm);

    private double StatedTorqueAt(double speedRpm, double ratedRpm)
    {
        if (TorqueTable is not null)
        {
            return TorqueTable.At(speedRpm);
        }

        if (PowerTable is not null)
        {
            // Below the table the torque is held, since a held power would need endless torque at rest.
            double tableRpm = Math.Max(speedRpm, PowerTable.Points[0].X);
            return PowerTable.At(tableRpm) / Rpm.ToRadiansPerSecond(tableRpm);
        }

        double ratedTorque = Torque ?? (Power ?? 0) / Rpm.ToRadiansPerSecond(ratedRpm);
        double fraction = speedRpm / ratedRpm;
        return Law switch
        {
            LoadLaw.Propeller => ratedTorque * fraction * fraction,
            LoadLaw.ConstantPower => ratedTorque / fraction,
            _ => ratedTorque,
        };
    }
}

/// <summary>How a load's torque changes with speed.</summary>
internal enum LoadLaw
{
    ConstantTorque,
    ConstantPower,
    Propeller,
}
