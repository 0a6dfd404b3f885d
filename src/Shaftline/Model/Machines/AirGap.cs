namespace Shaftline.Model;

/// <summary>
/// The field that ties a rotor to its supply. Torques are over rated torque. Each assumed figure stands in where the
/// stated one is null.
/// </summary>
internal sealed record AirGap
{
    /// <summary>An induction motor's breakdown torque.</summary>
    public double? Breakdown { get; init; }

    /// <summary>Its slip at rated load.</summary>
    public double? Slip { get; init; }

    /// <summary>A synchronous machine's torque for an electrical radian.</summary>
    public double? Synchronising { get; init; }

    /// <summary>The viscous damping of its damper winding.</summary>
    public double? Winding { get; init; }

    /// <summary>The pulsation of a motor's current that is allowed, peak to peak, over rated current.</summary>
    public double? Pulsation { get; init; }

    public double AssumedBreakdown { get; init; } = MotorStart.DefaultBreakdown;

    public double AssumedSlip { get; init; } = 0.01;

    public double AssumedSynchronising { get; init; } = 2;

    /// <summary>The slip at which the damper winding alone would give rated torque.</summary>
    public double AssumedWindingSlip { get; init; } = 0.05;

    /// <summary>Whether it acts, where an operating case says so.</summary>
    public bool? InCase { get; init; }

    public bool IsStated => (Breakdown ?? Synchronising) is not null;

    public bool Acts => InCase ?? IsStated;
}

/// <summary>
/// What marks a shaft to ground as the air gap of a machine. With a <paramref name="TimeConstant"/> its spring and its
/// dashpot are in series.
/// </summary>
internal sealed record AirGapLink(string Machine, double? TimeConstant)
{
    /// <summary>Its own speed below which it is off the supply even in continuous running.</summary>
    public double FromRpm { get; init; }
}
