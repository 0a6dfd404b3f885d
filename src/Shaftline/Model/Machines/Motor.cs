namespace Shaftline.Model;

/// <summary>An electric motor, straight on the line or behind a converter.</summary>
internal sealed record Motor(string Name, string At, double RatedPower) : ElectricalMachine(Name, At, RatedPower)
{
    public const string RatedTorqueWords = "rated torque";

    public override MachineRole Role =>
        Duty switch
        {
            MotorDuty.Driving => MachineRole.Driver,
            MotorDuty.Generating => MachineRole.Load,
            _ => MachineRole.Passive,
        };

    /// <summary>What an operating case has it do.</summary>
    public MotorDuty Duty { get; init; }

    /// <summary>The fraction of its rated power that it takes while it generates.</summary>
    public double Generated { get; init; }

    /// <summary>Peak to peak, over rated current.</summary>
    public double CustomaryPulsation => IsSynchronous ? 0.66 : 0.4;

    public bool IsSynchronous { get; init; }

    public double Share { get; init; } = 1;

    public Converter? Converter { get; init; }

    public Curve? StatedLineRipple { get; init; }

    public Curve? StatedTwiceLineRipple { get; init; }

    /// <summary>Whether its stator is fed at line frequency.</summary>
    public bool IsOnLine => Converter is null or { Kind: ConverterKind.SlipRecovery };

    public Setting LineRipple =>
        new("line-ripple", "Excitation at line frequency", StatedLineRipple, IsOnLine ? 0.01 : 0, Basis.Assumed)
        {
            Of = RatedTorqueWords,
        };

    public Setting TwiceLineRipple =>
        new(
            "twice-line-ripple",
            "Excitation at twice line frequency",
            StatedTwiceLineRipple,
            IsOnLine ? 0.01 : 0,
            Basis.Assumed
        )
        {
            Of = RatedTorqueWords,
        };

    public override IEnumerable<Setting> Settings => [LineRipple, TwiceLineRipple, .. Converter?.Settings ?? []];
}

internal enum MotorDuty
{
    Driving,
    Generating,

    /// <summary>Its rotor is turned, with no field.</summary>
    Off,
}
