using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Analysis;

/// <summary>A start straight on the line, from the motor's torque-speed tables.</summary>
internal static class MotorStartScenario
{
    // Without its curve, an induction motor is taken to reach its breakdown torque at this fraction of synchronous
    // speed.
    private const double BreakdownSpeed = 0.9;

    // Nor does a curve of ours stall: it stays this much of rated torque above the load.
    private const double LeastSurplus = 0.2;

    // A constant mean torque holds to this fraction of synchronous speed, and a start must reach this fraction of the
    // running speed.
    private const double NearlyUp = 0.95;

    // A synchronous motor's pulsation crosses the lowest mode last, so it is followed to this fraction of synchronous
    // speed from where it ends up.
    private const double LastSlip = 0.01;
    private const int StallSamples = 2000;

    public static Scenario Create(DriveEvent stated, MotorStart start, Drive drive)
    {
        Motor motor = start.MachineIn(drive)!;
        if (motor is not { Poles: { } poles, LineFrequencyHz: { } lineHz })
        {
            throw new CalculationException(
                $"The start '{stated.Name}' needs the 'poles' and the 'line-frequency' of '{motor.Name}'."
            );
        }

        Loading loading = stated.Load is { } load ? new(load, load) : Loading.Passing;
        var rigid = new RigidDrive(drive, loading);
        double ratio = rigid.Ratios[motor.At],
            line = Math.Tau * lineHz,
            pairs = poles / 2.0,
            synchronous = line / pairs / ratio;
        Motor[] motors = start.Together == true ? start.AlikeIn(drive) : [motor];
        double ratedRpm = drive.Speed!.RatedRpm * ratio;
        double unit = ratio * motors.Sum(each => each.RatedTorque(ratedRpm)) * Math.Pow(start.Voltage ?? 1, 2);
        double nearlyUp = NearlyUp * Math.Min(synchronous, Rpm.ToRadiansPerSecond(drive.Speed.RatedRpm)),
            from = stated.InitialRpm ?? 0;
        Curve mean = ToSynchronousSpeed(start.MeanTorque ?? AssumedCurve(), 60 * lineHz / pairs);
        if (start.MeanTorque is null && StallSpeed() is not null)
        {
            // At a low voltage our own curve would fall below the load just short of its speed.
            double end = double.Lerp(NearlyUp, 1, 0.2);
            mean = ToSynchronousSpeed(
                new([
                    .. AssumedCurve().Points,
                    (end * 60 * lineHz / pairs, (rigid.LoadAt(end * synchronous) / unit) + LeastSurplus),
                ]),
                60 * lineHz / pairs
            );
        }

        Curve pulsating = motor.IsSynchronous ? start.PulsatingTorque ?? MotorStart.DefaultPulsation : 0;
        double switching = start.Switching,
            decay = start.Decay ?? MotorStart.DefaultDecay;
        double scale = unit * mean.Points.Max(point => point.Y);
        double Mean(in Moment moment) => unit * mean.At(Rpm.FromRadiansPerSecond(moment.Speed * ratio));
        Moment Follow(Func<Moment, bool> isDone) =>
            rigid.Follow(Rpm.ToRadiansPerSecond(from), 1e-3 * synchronous * rigid.Inertia / scale, Mean, isDone);

        bool HasLevelledOff(Moment moment) =>
            moment with { Speed = moment.Speed + (LastSlip * synchronous) } is var faster
            && Mean(faster) <= rigid.LoadAt(faster.Speed);
        double? stall = StallSpeed();
        bool stalls = stall is not null;
        Moment last = Follow(moment => moment.Speed >= (NearlyUp * stall ?? nearlyUp));
        double lastCrossing =
            motor.IsSynchronous && !stalls
                ? Follow(moment => moment.Speed >= nearlyUp && HasLevelledOff(moment)).Time
                : 0;
        double duration = stated.Duration ?? (Math.Max(1.1 * last.Time, lastCrossing) + RigidDrive.Settling);
        double reached = Rpm.FromRadiansPerSecond(
            Math.Min(
                stall ?? synchronous,
                Follow(moment => moment.Time >= duration || moment.Speed >= (stall ?? synchronous)).Speed
            )
        );
        return new Scenario
        {
            Duration = duration,
            InitialRpm = from,
            Loading = loading,
            Starters = [.. motors.Select(each => (each.At, each.RatedPower / motors.Sum(all => all.RatedPower)))],
            Drivers = (in Moment moment, in Demand _) =>
                Mean(moment)
                + (
                    unit
                    * (
                        (
                            pulsating.At(Rpm.FromRadiansPerSecond(moment.Speed * ratio))
                            * Math.Sin(2 * ((line * moment.Time) - (pairs * ratio * moment.Angle)))
                        ) + (switching * Math.Exp(-moment.Time / decay) * Math.Sin(line * moment.Time))
                    )
                ),
            TopFrequencyHz = motor.IsSynchronous ? 2 * lineHz : lineHz,
            TorqueScale = scale,
            IsCutShort = !stalls && (Rpm.ToRadiansPerSecond(reached) < nearlyUp || duration < lastCrossing),
            StallRpm = stall * Rpm.FromRadiansPerSecond(1),
            ForcingHz = switching > 0 ? [lineHz] : [],
            Passage = (from, Math.Max(from, reached)),
            Assumptions =
            [
                new(
                    stated.Name,
                    Basis.Method,
                    Phrases.List(motors.Select(each => each.Name), "and")
                        + (motors.Length > 1 ? " are switched on together, each" : " alone drives,")
                        + " with the torque of its table at the "
                        + Invariant($"drive's mean speed, and reaches {reached:0} rpm in {duration:G3} s. ")
                        + "The field adds no stiffness or damping."
                ),
                Scenarios.Figure(
                    stated,
                    start.Voltage,
                    $"The supply stays at {100 * (start.Voltage ?? 1):G3} % of rated voltage, ",
                    $"and torques go with its square."
                ),
                Scenarios.Figure(
                    stated,
                    start.SwitchingTorque,
                    $"Switching on adds {switching:G3} times rated torque at line frequency ('switching-torque')."
                ),
                Scenarios.Figure(
                    stated,
                    start.Decay,
                    $"The switching torque dies away with a time constant of {decay:G3} s ('decay')."
                ),
                .. motor.IsSynchronous ? [PulsationNote(stated, start)] : Array.Empty<Assumption>(),
                Scenarios.Figure(
                    stated,
                    stated.Load,
                    $"Propeller-law loads act in ",
                    $"full{(stated.Load is null ? ", as does a table that reaches down into the start" : "")}, ",
                    $"and others at {100 * (stated.Load ?? 0):G3} % ('load')."
                ),
                .. start.MeanTorque is null ? [AssumedCurveNote(stated, start, motor)] : Array.Empty<Assumption>(),
                .. start.StandIn is null ? Array.Empty<Assumption>() : [StandInNote(stated, motor)],
            ],
        };

        // The first speed at which the loads take all of its torque.
        double? StallSpeed() =>
            Enumerable
                .Range(0, StallSamples + 1)
                .Select(sample =>
                    (double?)
                        double.Lerp(
                            Math.Min(nearlyUp, Rpm.ToRadiansPerSecond(from)),
                            nearlyUp,
                            (double)sample / StallSamples
                        )
                )
                .FirstOrDefault(speed =>
                    unit * mean.At(Rpm.FromRadiansPerSecond(speed!.Value * ratio))
                    < rigid.LoadAt(speed.Value) + (speed > 0 ? double.Epsilon : 0)
                );

        Curve AssumedCurve() =>
            new(
                Enumerable
                    .Range(0, 20)
                    .Select(step => step / 20.0)
                    .Where(fraction => motor.IsSynchronous || fraction <= BreakdownSpeed)
                    .Select(fraction =>
                    {
                        double own = motor.IsSynchronous
                            ? start.AssumedTorque
                            : double.Lerp(
                                start.AssumedTorque,
                                motor.AirGap.Breakdown ?? start.AssumedBreakdown,
                                Math.Pow(fraction / BreakdownSpeed, 6)
                            );
                        return (
                            fraction * 60 * lineHz / pairs,
                            Math.Max(own, (rigid.LoadAt(fraction * synchronous) / unit) + LeastSurplus)
                        );
                    })
            );
    }

    private static Assumption StandInNote(DriveEvent stated, Motor motor) =>
        new(
            stated.Name,
            Basis.Assumed,
            Invariant($"'{motor.Name}' is rated at its load and starts straight on a line of ")
                + Invariant($"{motor.LineFrequencyHz} Hz. ")
                + "Describe it under 'motors' to say otherwise."
        );

    private static Assumption PulsationNote(DriveEvent stated, MotorStart start) =>
        start.PulsatingTorque is null
            ? new(
                stated.Name,
                Basis.Customary,
                "The torque at twice slip frequency equals rated torque, the top of the customary range: "
                    + "ask the maker for its 'pulsating-torque'. Applying the field is not simulated."
            )
            : new(
                stated.Name,
                Basis.Stated,
                "The torque at twice slip frequency is its 'pulsating-torque'. Applying the field is not simulated."
            );

    private static Assumption AssumedCurveNote(DriveEvent stated, MotorStart start, Motor motor) =>
        new(
            stated.Name,
            Basis.Assumed,
            Invariant($"Without its 'mean-torque' the motor gives {100 * start.AssumedTorque:G3} % of rated torque")
                + (
                    motor.IsSynchronous
                        ? ""
                        : Invariant(
                            $" at rest and {100 * (motor.AirGap.Breakdown ?? start.AssumedBreakdown):G3} % at breakdown"
                        )
                )
                + ", and is taken to get up to speed."
        );

    /// <summary>
    /// The mean torque falls in a straight line from the table's last row below synchronous speed to nothing there, and
    /// brakes beyond.
    /// </summary>
    private static Curve ToSynchronousSpeed(Curve table, double synchronousRpm)
    {
        (double X, double Y)[] rows = [.. table.Points.Where(point => point.X < synchronousRpm * (1 - 1e-9))];
        rows =
            rows.Length > 1
                ? rows
                : [(0, table.At(0)), (NearlyUp * synchronousRpm, table.At(NearlyUp * synchronousRpm))];
        return new([.. rows, ((2 * synchronousRpm) - rows[^1].X, -rows[^1].Y)]);
    }
}
