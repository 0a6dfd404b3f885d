using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>The undamped modes of a drive, and the speeds at which its excitations meet them.</summary>
internal sealed record ModalResult
{
    public required Drive Drive { get; init; }

    /// <summary>The mass-elastic system as calculated, in the order of the drive's masses.</summary>
    public required IReadOnlyList<MassProperties> Masses { get; init; }

    /// <summary>In the order of <see cref="Drive.Connections"/>.</summary>
    public required IReadOnlyList<ElementProperties> Elements { get; init; }

    /// <summary>Elastic modes, ascending.</summary>
    public required IReadOnlyList<Mode> Modes { get; init; }

    /// <summary>
    /// Shafts with inertia have endless modes; none is missed up to this frequency. Null when all are listed.
    /// </summary>
    public double? ListedUpToHz { get; init; }

    /// <summary>The lowest frequencies as engine makers list them, if the drive has a viscous damper.</summary>
    public IReadOnlyList<double> HalfRingHz { get; init; } = [];

    /// <summary>The excitation lines, for a Campbell diagram.</summary>
    public IReadOnlyList<Harmonic> Harmonics { get; init; } = [];

    /// <summary>By speed, up to 120 % of the top speed. Empty without a speed range or excitation.</summary>
    public IReadOnlyList<CriticalSpeed> Criticals { get; init; } = [];

    /// <summary>What the frequencies rest on beyond the model's own figures.</summary>
    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];
}

/// <summary>A mass with its actual inertia, coupling halves included, and its speed over the reference speed.</summary>
internal sealed record MassProperties(string Name, double Inertia, double SpeedRatio);

/// <summary>
/// An element with its actual stiffness (infinite for a rigid mesh) and the number of pieces it was cut into.
/// </summary>
internal sealed record ElementProperties(Connection Connection, double Stiffness, double SpeedRatio, int Segments);

/// <summary>
/// One elastic mode. Lists run along <see cref="ModalResult.Masses"/> and <see cref="ModalResult.Elements"/>.
/// </summary>
internal sealed record Mode
{
    /// <summary>From 1.</summary>
    public required int Number { get; init; }

    public required double FrequencyHz { get; init; }

    /// <summary>
    /// Bounds on <see cref="FrequencyHz"/> over the model's tolerances; null without any on inertia or stiffness.
    /// </summary>
    public (double LowHz, double HighHz)? Band { get; init; }

    public double CyclesPerMinute => FrequencyHz * 60;

    /// <summary>
    /// Hz against reference speed, where a coupling stiffens with its load; <see cref="FrequencyHz"/> is that at rated
    /// speed.
    /// </summary>
    public Curve? FrequencyBySpeed { get; init; }

    /// <summary>
    /// Fraction of critical damping, from the energy that the undamped shape loses in a cycle at rated speed.
    /// </summary>
    public required double DampingRatio { get; init; }

    /// <summary>
    /// What becomes of it with all damping and any governor, worked out when asked for: a null pole if it no longer
    /// swings. Only the lowest modes have one.
    /// </summary>
    public Lazy<Pole?>? Damped { get; init; }

    /// <summary>
    /// Where it resonates: at <see cref="FrequencyHz"/>, unless a fluid coupling or a ring's silicone moves it far.
    /// Null if they damp it out.
    /// </summary>
    public double? ResonanceHz { get; init; }

    /// <summary>Its undamped frequency and shape say little of the response.</summary>
    public bool IsDisplaced => ResonanceHz != FrequencyHz;

    /// <summary>Actual angles of the masses, each on its own shaft; the largest is +1.</summary>
    public required IReadOnlyList<double> Shape { get; init; }

    /// <summary>
    /// Angles divided by the speed ratio, so both wheels of a rigid mesh agree; the largest is 1 in size.
    /// </summary>
    public required IReadOnlyList<double> ReferredShape { get; init; }

    /// <summary>
    /// For each element, referred angles at equal steps from its <c>From</c> end to its <c>To</c> end.
    /// </summary>
    public required IReadOnlyList<IReadOnlyList<double>> ElementShapes { get; init; }

    /// <summary>Each element's fraction of the strain energy.</summary>
    public required IReadOnlyList<double> StrainEnergyShares { get; init; }

    public required IReadOnlyList<ModeNode> Nodes { get; init; }

    /// <summary>Builds the Holzer table, whose size is better paid for only when it is asked for.</summary>
    public required Func<HolzerTable> Holzer { get; init; }
}

/// <summary>
/// A point that stands still in a mode, at <paramref name="Position"/> from 0 (the element's <c>From</c> end) to 1.
/// </summary>
internal sealed record ModeNode(string Element, double Position);

/// <summary>
/// The torque balance of a mode from the free ends inwards, referred to the reference speed and scaled to an amplitude
/// of 1 rad at the first row, or at the largest if the first stands still. The residual torque is zero at a natural
/// frequency.
/// </summary>
internal sealed record HolzerTable(IReadOnlyList<HolzerRow> Rows, double Residual);

/// <summary>
/// A mass and the element that leads on from it, null on the last row. <paramref name="InertiaTorque"/> is
/// J·ω²·amplitude, <paramref name="TotalTorque"/> what the element carries, and <paramref name="Twist"/> that over its
/// stiffness.
/// </summary>
internal sealed record HolzerRow(
    string Mass,
    double Inertia,
    double Amplitude,
    double InertiaTorque,
    double TotalTorque,
    string? Element,
    double? Stiffness,
    double? Twist
);

/// <summary>A speed at which a harmonic meets a mode.</summary>
internal sealed record CriticalSpeed(int Mode, double FrequencyHz, Harmonic Harmonic, double SpeedRpm)
{
    /// <summary>
    /// |Σ amplitude·e^(i·phase)| over the masses that the harmonic acts on, with <see cref="Analysis.Mode.Shape"/> as
    /// amplitudes.
    /// </summary>
    public required double VectorSum { get; init; }

    /// <summary>An engine order at which all cylinders act in phase.</summary>
    public required bool IsMajor { get; init; }

    public required bool InRunningRange { get; init; }
}
