namespace Shaftline.Model;

/// <summary>
/// An event of one machine. <paramref name="Machine"/> is null where the drive has only one of its sort.
/// </summary>
internal abstract record MachineEvent<T>(string? Machine) : EventKind
    where T : Machine
{
    /// <summary>What a driver that is only named is taken to be.</summary>
    public T? StandIn { get; init; }

    public T? MachineIn(Drive drive) =>
        StandIn ?? drive.Machines.OfType<T>().FirstOrDefault(machine => Machine is null || machine.Name == Machine);

    public override IEnumerable<string> Masses(Drive drive) => MachineIn(drive)?.Masses ?? [Machine ?? ""];
}

/// <summary>
/// A motor is switched straight on to the line. Torques are over rated torque at full voltage, against its own rpm.
/// </summary>
internal sealed record MotorStart(string? Machine, Curve? MeanTorque) : MachineEvent<Motor>(Machine)
{
    /// <summary>The top of the customary range, over rated torque.</summary>
    public const double DefaultPulsation = 1;

    /// <summary>
    /// The switching torque is about the torque at rest over the power factor at rest, taken as a quarter.
    /// </summary>
    public const double SwitchingOverStarting = 4;

    public const double DefaultBreakdown = 2.3;

    public const double DefaultDecay = 0.2;

    /// <summary>Without a <see cref="MeanTorque"/>, the torque at rest of the curve that stands in for it.</summary>
    public double AssumedTorque { get; init; } = 1;

    /// <summary>The top of that curve for an induction motor.</summary>
    public double AssumedBreakdown { get; init; } = DefaultBreakdown;

    public double Switching => SwitchingTorque ?? (SwitchingOverStarting * (MeanTorque?.At(0) ?? AssumedTorque));

    /// <summary>The amplitude at twice slip frequency, which only a synchronous motor has.</summary>
    public Curve? PulsatingTorque { get; init; }

    /// <summary>The first amplitude at line frequency.</summary>
    public double? SwitchingTorque { get; init; }

    /// <summary>The time constant of the switching torque.</summary>
    public double? Decay { get; init; }

    /// <summary>Over rated voltage.</summary>
    public double? Voltage { get; init; }

    /// <summary>Whether the motors that are alike are switched on with it; null if the model does not say.</summary>
    public bool? Together { get; init; }

    public override string Title => "motor start";

    /// <summary>Its motor and the others on the line that are of its kind and speed.</summary>
    public Motor[] AlikeIn(Drive drive)
    {
        Motor own = MachineIn(drive)!;
        var ratios = new SpeedRatios(drive);
        return
        [
            own,
            .. drive
                .Machines.OfType<Motor>()
                .Where(other =>
                    other is { Converter: null, Role: MachineRole.Driver }
                    && other.Name != own.Name
                    && (other.IsSynchronous, other.Poles, other.LineFrequencyHz)
                        == (own.IsSynchronous, own.Poles, own.LineFrequencyHz)
                    && ratios.Reaches(other.At)
                    && Math.Abs((ratios[other.At] / ratios[own.At]) - 1) < 0.02
                ),
        ];
    }
}

/// <summary>A fault at a machine's terminals. <paramref name="Reactance"/> is subtransient, per unit.</summary>
internal abstract record ElectricalFault(string? Machine, double Reactance) : MachineEvent<ElectricalMachine>(Machine)
{
    public const double DefaultPowerFactor = 0.8;
    public const double DefaultDecay = 0.2;

    /// <summary>Rated shaft power over apparent power.</summary>
    public double? PowerFactor { get; init; }

    /// <summary>The time constant of the fault's torques.</summary>
    public double? Decay { get; init; }

    public override bool IsAbnormal => true;
}

internal sealed record ShortCircuit(string? Machine, double Reactance) : ElectricalFault(Machine, Reactance)
{
    /// <summary>Two or three; null for each in turn.</summary>
    public int? Phases { get; init; }

    /// <summary>The negative-sequence reactance, per unit.</summary>
    public double? NegativeReactance { get; init; }

    /// <summary>The first size of the braking torque of the losses, over rated torque.</summary>
    public double? OneWayTorque { get; init; }

    public override string Title => "short circuit";
}

/// <summary>
/// A breaker closes out of phase: on a machine that runs unloaded, or on one that has just lost its supply.
/// </summary>
internal sealed record OutOfPhase(string? Machine, double Reactance, bool IsReconnection)
    : ElectricalFault(Machine, Reactance)
{
    /// <summary>The electrical angle between machine and supply, which is tried both ways.</summary>
    public double? Angle { get; init; }

    /// <summary>Seconds without supply before a reconnection.</summary>
    public double? Interruption { get; init; }

    /// <summary>The machine's own voltage when the breaker closes, over that of the supply.</summary>
    public double? Voltage { get; init; }

    public override string Title => IsReconnection ? "reconnection" : "faulty synchronising";
}
