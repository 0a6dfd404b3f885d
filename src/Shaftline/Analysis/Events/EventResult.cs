using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>One run of an event. Histories run along <see cref="Time"/>, and are empty if none was asked for.</summary>
internal sealed record EventResult(DriveEvent Event, Scenario Scenario, string Name)
{
    public required IReadOnlyList<double> Time { get; init; }

    public required IReadOnlyList<MassHistory> Masses { get; init; }

    public required IReadOnlyList<ElementHistory> Elements { get; init; }

    public required IReadOnlyList<Assumption> Assumptions { get; init; }

    public long Steps { get; init; }

    /// <summary>The furthest that the mean speed of the driving side gets from where it starts.</summary>
    public double SpeedSwingRpm { get; init; }
}

/// <summary>A mass's actual angle, counted from the start, and its speed.</summary>
internal sealed record MassHistory(string Name, IReadOnlyList<double> Angle, IReadOnlyList<double> SpeedRpm);

/// <summary>
/// An element's actual torque, positive when its <c>From</c> end drives. All but the history is from the full solution.
/// </summary>
internal sealed record ElementHistory(Connection Connection, IReadOnlyList<double> Torque)
{
    public required double Max { get; init; }

    public required double Min { get; init; }

    public required double TimeOfPeak { get; init; }

    /// <summary>Its peak was still growing when the run ended.</summary>
    public bool IsStillRising { get; init; }

    /// <summary>
    /// Half the range of the largest cycle of vibration about each mean speed, leaving out the change of load from
    /// start to end.
    /// </summary>
    public required IReadOnlyList<(double SpeedRpm, double Amplitude)> LargestCycles { get; init; }

    /// <summary>Miner's sum for one such event, if the element has a fatigue curve.</summary>
    public required double Damage { get; init; }

    /// <summary>The work that it has taken up by the end, J: for a clutch, the heat of its slip.</summary>
    public required double Work { get; init; }

    /// <summary>Its peak over the torque that it settles at, where the event has such a torque.</summary>
    public double? Amplification { get; init; }

    public double Peak => Math.Max(Max, -Min);
}
