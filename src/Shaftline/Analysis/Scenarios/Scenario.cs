using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>
/// An event as torques in time. Speeds and angles are the reference mass's, and torques referred to it, unless said
/// otherwise.
/// </summary>
internal sealed record Scenario
{
    /// <summary>Sets it apart from the other runs of its event, such as "ice case 2"; empty if there is one.</summary>
    public string Label { get; init; } = "";

    public required double Duration { get; init; }

    /// <summary>
    /// Above zero, the drive starts from steady running: twisted by its loads and vibrating as it does at that speed.
    /// </summary>
    public required double InitialRpm { get; init; }

    /// <summary>The loads at the start.</summary>
    public Loading Loading { get; init; } = Loading.AsStated;

    /// <summary>
    /// With a value the mean speed is taken to follow it, and loads, excitation and damping to ground go by that.
    /// Without, they go by the mean speed of the body that they are on.
    /// </summary>
    public Ramp? Prescribed { get; init; }

    /// <summary>
    /// The torque of all drivers together. By default they go on giving what the loads took at the start.
    /// </summary>
    public DriverLaw Drivers { get; init; } = (in Moment moment, in Demand demand) => demand.AtStart;

    /// <summary>The drive's governors add their torque to that of the <see cref="Drivers"/>.</summary>
    public bool IsGoverned { get; init; }

    /// <summary>
    /// The most that a governor calls for unless it states its own, over rated torque; null for no limit.
    /// </summary>
    public double? UsualFuelStop { get; init; }

    /// <summary>The masses that take the drivers' torque, each with its share; null for as in steady running.</summary>
    public IReadOnlyList<(string Mass, double Share)>? Starters { get; init; }

    /// <summary>
    /// Engines give their no-load excitation and compressors are unloaded at every speed, not only below the running
    /// range.
    /// </summary>
    public bool IsUnpowered { get; init; }

    public IReadOnlyList<AppliedTorque> Torques { get; init; } = [];

    /// <summary>Makes, anew for each run, a torque that depends on what has gone before.</summary>
    public Func<AppliedTorque>? TorqueWithMemory { get; init; }

    /// <summary>A brake on a mass, with its actual capacity against time.</summary>
    public (string Mass, Func<double, double> Capacity)? Brake { get; init; }

    /// <summary>
    /// A clutch that slips with this actual capacity against time. Its driven side starts at <c>DrivenRpm</c>.
    /// </summary>
    public (string Clutch, Func<double, double> Capacity, double DrivenRpm)? Engagement { get; init; }

    /// <summary>Times at which a torque jumps or bends.</summary>
    public IReadOnlyList<double> Breakpoints { get; init; } = [];

    /// <summary>The highest frequency of its own torques.</summary>
    public double TopFrequencyHz { get; init; }

    /// <summary>The size of the largest referred torque that it applies.</summary>
    public double TorqueScale { get; init; }

    /// <summary>
    /// Its peaks are also given over the torque that each element settles at, as amplification factors.
    /// </summary>
    public bool HasAmplification { get; init; }

    /// <summary>
    /// The speeds that it passes through with the excitation of a start or a stop, where it replaces the run-up bound.
    /// </summary>
    public (double FromRpm, double ToRpm)? Passage { get; init; }

    /// <summary>The frequencies at which its own torques go on for several cycles, and so can meet a mode.</summary>
    public IReadOnlyList<double> ForcingHz { get; init; } = [];

    /// <summary>The speed at which a motor stops gaining, short of its running speed; null if it gets there.</summary>
    public double? StallRpm { get; init; }

    /// <summary>One of several ways in which its event may begin, shown only where it is the worst.</summary>
    public bool IsAlternative { get; init; }

    /// <summary>It is followed in longer steps, and its peaks are good to a few per cent only.</summary>
    public bool IsRough { get; init; }

    /// <summary>The crank angle by which the engines fire later than stated.</summary>
    public double EngineLag { get; init; }

    /// <summary>The phase added to each lane of the excitation; null for none.</summary>
    public IReadOnlyList<double>? Phases { get; init; }

    /// <summary>Its duration ends before its torques have all acted, so a higher peak may follow.</summary>
    public bool IsCutShort { get; init; }

    /// <summary>
    /// The time by which its torques have started, risen or run their course. What they stir up peaks later.
    /// </summary>
    public double LastChange { get; init; }

    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];

    /// <summary>Whether the mean speed is free to change, or made to.</summary>
    public bool ChangesSpeed => Prescribed is not { Acceleration: 0 };
}

/// <summary>A speed that changes at a steady rate for a time and then holds, in rad/s.</summary>
internal sealed record Ramp(double InitialSpeed, double Acceleration = 0, double Time = 0)
{
    public double SpeedAt(double time) => InitialSpeed + (Acceleration * Math.Min(time, Time));

    public double AngleAt(double time) =>
        (InitialSpeed * time) + (Acceleration * Math.Min(time, Time) * (time - (Math.Min(time, Time) / 2)));
}

/// <summary>
/// A time, with the angle turned since the start and the speed in rad/s of whatever is asked for its torque.
/// </summary>
internal readonly record struct Moment(double Time, double Angle, double Speed);

/// <summary>What the loads take now and what they took at the start, and the inertia of the drivers' body.</summary>
internal readonly record struct Demand(double Now, double AtStart, double Inertia);

/// <summary>The drivers' referred torque, given the moment of their body.</summary>
internal delegate double DriverLaw(in Moment moment, in Demand demand);

/// <summary>An actual torque on a mass, given that mass's own actual angle and speed.</summary>
internal delegate double TorqueLaw(in Moment moment);

/// <summary>A torque of an event.</summary>
internal sealed record AppliedTorque(string Mass, TorqueLaw Law)
{
    /// <summary>Is told its mass's moment at the end of each step.</summary>
    public Action<Moment>? Remember { get; init; }
}
