using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// A governor in an event. It is stepped behind the drive, on the speeds that have been sensed, and its dead time lets
/// the drive read the torque from what it has already called for.
/// </summary>
internal sealed class GovernorAction
{
    private const double Substep = 2.5e-4;
    private const double LongestStep = 2e-3;

    // With no fuel an engine brakes by about this much of its rated torque.
    private const double Friction = 0.1;

    private readonly GovernorLaw law;
    private readonly Feedback feedback;
    private readonly double ratedSpeed,
        ratedTorque,
        setSpeed,
        least,
        most;
    private readonly List<(double Time, double Torque)> called = [(0, 0)];
    private double time,
        sensed,
        filtered,
        integral,
        lagged,
        input,
        demand,
        rack;

    /// <summary><paramref name="startTorque"/> is the referred torque that it gives at the start.</summary>
    public GovernorAction(DriveNetwork network, int index, Scenario scenario, double startTorque)
    {
        Governor governor = network.Drive.Governors[index];
        (law, feedback) = (
            new(governor, scenario.InitialRpm * network.Ratios[governor.Masses[0]]),
            network.Feedbacks[index]
        );
        (ratedSpeed, setSpeed) = (
            Rpm.ToRadiansPerSecond(network.Drive.Speed!.RatedRpm),
            Rpm.ToRadiansPerSecond(scenario.InitialRpm)
        );
        ratedTorque = governor.Power!.Value / ratedSpeed;
        (least, most) = (governor.FuelStop ?? scenario.UsualFuelStop) is { } stop
            ? (-(startTorque / ratedTorque) - Friction, Math.Max(0, stop - (startTorque / ratedTorque)))
            : (double.NegativeInfinity, double.PositiveInfinity);
    }

    public double LongestTimeStep => Math.Clamp(law.DeadTime, Substep, LongestStep);

    /// <summary>Adds its change of torque since the start.</summary>
    public void AddTorques(double at, Span<double> nodeTorques)
    {
        int next = called.Count - 1;
        while (next > 1 && called[next - 1].Time > at)
        {
            next--;
        }

        var (before, after) = (called[Math.Max(0, next - 1)], called[next]);
        double torque =
            at >= after.Time
                ? after.Torque
                : double.Lerp(before.Torque, after.Torque, (at - before.Time) / (after.Time - before.Time));
        foreach (var (node, weight) in feedback.Torques.Terms)
        {
            nodeTorques[node] += weight * torque;
        }
    }

    public void Observe(TimeState state)
    {
        double speed = 0;
        foreach (var (node, weight) in feedback.Pickup.Terms)
        {
            speed += weight * state.Speeds[node];
        }

        double span = state.Time - time,
            from = sensed,
            to = (speed - setSpeed) / ratedSpeed;
        int steps = (int)Math.Ceiling(span / Substep);
        for (int step = 1; step <= steps; step++)
        {
            Advance(span / steps, double.Lerp(from, to, (double)step / steps));
        }

        (time, sensed) = (state.Time, to);
        if (time + law.DeadTime > called[^1].Time)
        {
            called.Add((time + law.DeadTime, rack * ratedTorque));
        }
    }

    /// <summary>The exact output of a first-order lag whose input changes evenly.</summary>
    private static double Lag(double output, double from, double to, double step, double lag) =>
        lag > 0 && (to - from) / step * lag is var behind
            ? to - behind + ((output - from + behind) * Math.Exp(-step / lag))
            : to;

    private void Advance(double step, double speed)
    {
        Governor governor = law.Governor;
        filtered = Lag(filtered, sensed, speed, step, law.FilterLag);
        double error = -filtered - (governor.Droop * rack);
        lagged = Lag(lagged, input, error, step, law.DerivativeLag);

        // The integral stops at the ends of the rack's travel.
        integral = Math.Clamp(
            integral + (governor.Gain * step * (input + error) / (2 * law.IntegralTime)),
            least,
            most
        );
        double derivative =
            governor.DerivativeTime > 0 ? governor.DerivativeTime * (error - lagged) / law.DerivativeLag : 0;
        double wanted = Math.Clamp(integral + (governor.Gain * (error + derivative)), least, most);

        // Droop feeds the rack back a step late, which is stable only behind some lag.
        rack = Lag(rack, demand, wanted, step, Math.Max(law.ActuatorLag, 4 * step * governor.Gain * governor.Droop));
        (sensed, input, demand) = (speed, error, wanted);
    }
}
