using System.Numerics;
using Shaftline.Solvers;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// How stable a governor is where it is least so. With several, the limits are those with all gains raised together.
/// </summary>
internal sealed record GovernorResult(string Name, double? Gain, double LimitingGain, string Case, double SpeedRpm)
{
    /// <summary>With the same governor at the same speed, if the drive turned as one body.</summary>
    public required double RigidLimitingGain { get; init; }

    /// <summary>
    /// The least in any state; null without a <see cref="Gain"/>, or if the loop's size is nowhere 1.
    /// </summary>
    public double? PhaseMargin { get; init; }

    /// <summary>The least damped pole that it has a hand in.</summary>
    public Pole? Pole { get; init; }

    /// <summary>The open loop against angular frequency: at its gain, or without one at the limiting gain.</summary>
    public required IReadOnlyList<(double Frequency, Complex Gain)> Loop { get; init; }

    /// <summary>The limiting gain in each state at each speed.</summary>
    public required IReadOnlyList<(string Case, double SpeedRpm, double LimitingGain)> Limits { get; init; }

    /// <summary>Negative if it is unstable.</summary>
    public double? GainMarginDb => Gain is { } gain ? 20 * Math.Log10(LimitingGain / gain) : null;

    /// <summary>The coupling takes more than half of the gain, down to where governors are set.</summary>
    public bool IsCramped => LimitingGain < Math.Min(RigidLimitingGain / 2, HighestUsualGain);

    /// <summary>Published gains run from 1.2 to this.</summary>
    private static double HighestUsualGain => 18;

    public string InWords =>
        Invariant(
            $"'{Name}' is stable {(Gain is null ? "with a usual governor " : "")}up to a gain of {LimitingGain:G3}, "
        )
        + Invariant($"against {RigidLimitingGain:G3} with a rigid drive")
        + (Gain is null ? "." : Invariant($". Its gain is {Gain:G3}."));
}
