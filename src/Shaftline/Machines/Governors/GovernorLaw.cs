using System.Numerics;
using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>A governor's transfer functions at one speed of its engine, per unit of rated torque and speed.</summary>
internal sealed class GovernorLaw(Governor governor, double ownRpm)
{
    // Those of a four-stroke six.
    private const double AssumedFirings = 3;

    public Governor Governor => governor;

    public double IntegralTime { get; } = governor.IntegralTime ?? Governor.AssumedIntegralTime;

    public double DerivativeLag { get; } = governor.DerivativeLag ?? (governor.DerivativeTime / 10);

    public double ActuatorLag { get; } = governor.ActuatorLag ?? Governor.AssumedActuatorLag;

    public double FilterLag { get; } = governor.FilterLag ?? Governor.AssumedFilterLag;

    /// <summary>Customarily from half a firing interval, up to a whole one and a quarter turn.</summary>
    public double DeadTime { get; } =
        governor.DeadTime
        ?? (
            60
            / ownRpm
            * double.Lerp(
                0.5 / (governor.Firings ?? AssumedFirings),
                (1 / (governor.Firings ?? AssumedFirings)) + 0.25,
                governor.DeadTimePosition
            )
        );

    /// <summary>The controller and its actuator, without droop.</summary>
    public Complex Forward(Complex s) =>
        governor.Gain
        * (1 + (1 / (IntegralTime * s)) + (governor.DerivativeTime * s / (1 + (DerivativeLag * s))))
        / (1 + (ActuatorLag * s));

    /// <summary>The filter and the dead time.</summary>
    public Complex Delay(Complex s) => Complex.Exp(-s * DeadTime) / (1 + (FilterLag * s));

    /// <summary>The torque that opposes a speed at the pickup.</summary>
    public Complex Response(Complex s) => Delay(s) / ((1 / Forward(s)) + governor.Droop);
}
