namespace Shaftline.Model;

/// <summary>
/// A motor or a generator whose rotor is the mass <paramref name="At"/>. <paramref name="RatedPower"/> is at its shaft,
/// at rated speed.
/// </summary>
internal abstract record ElectricalMachine(string Name, string At, double RatedPower) : Machine(Name)
{
    // An induction machine runs this near its synchronous speed.
    private const double MostSlip = 0.08;
    private const double LeastSlip = 0.001;

    public override IReadOnlyList<string> Masses => [At];

    public override bool IsElectrical => true;

    /// <summary>
    /// Poles, not pairs. An expanded drive also has those that follow from line frequency and rated speed.
    /// </summary>
    public int? Poles { get; init; }

    /// <summary>Viscous damping of the rotor to ground, against its own speed.</summary>
    public Curve? Damping { get; init; }

    public AirGap AirGap { get; init; } = new();

    /// <summary>The name of the shaft to ground that stands for it.</summary>
    public string AirGapName => $"{Name} air gap";

    /// <summary>Its own rated speed, in an expanded drive that has one.</summary>
    public double? RatedRpm { get; init; }

    public double? SynchronousRpm => 120 * LineFrequencyHz / Poles;

    /// <summary>As stated, or as its rated speed shows it; null if neither tells.</summary>
    public double? KnownSlip =>
        AirGap.Slip ?? (1 - (RatedRpm / SynchronousRpm) is > LeastSlip and var slip ? slip : null);

    /// <summary>The poles of a machine that runs at this speed straight on this supply; null if none does.</summary>
    public static int? PolesFor(double? lineFrequencyHz, double? speedRpm) =>
        60 * lineFrequencyHz / speedRpm is { } pairs and < 1000 && Math.Abs((Math.Round(pairs) / pairs) - 1) <= MostSlip
            ? 2 * (int)Math.Round(pairs)
            : null;

    /// <summary>Takes its own rated speed.</summary>
    public double RatedTorque(double ratedRpm) => RatedPower / Rpm.ToRadiansPerSecond(ratedRpm);
}
