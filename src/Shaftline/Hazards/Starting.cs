using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>
/// Every drive starts and stops, through the critical speeds below its range. A motor on the line adds the torque of
/// switching on, and a synchronous one sweeps every mode below twice line frequency.
/// </summary>
internal sealed class Starting() : Hazard(HazardKind.Start, "starting")
{
    public const string Describe = "To judge its start on the line, describe the motor under 'motors'.";

    private const string StopsUnloaded =
        "It is taken to stop unloaded. To judge a trip under pressure, add a 'run-down' with 'load: 100 %'.";
    private const string ByBound = "The critical speeds below the running range, by the run-up bound.";

    /// <summary>
    /// The names that a waiver of the start may give: those of the drivers, or else of the reference mass.
    /// </summary>
    public static IEnumerable<string> Starters(Drive drive) =>
        drive
            .Engines.Select(engine => engine.Name)
            .Concat(drive.OtherDrivers.Select(driver => driver.Label))
            .DefaultIfEmpty(drive.ReferenceMass)
            .Distinct();

    /// <summary>
    /// The drivers that are called motors and seem to run on the line, with its frequency. Their starts need more data.
    /// </summary>
    public static IEnumerable<(Driver Driver, double LineHz)> Undescribed(Drive drive) =>
        OnlyNamed(drive).Where(each => StandIn(drive, each.Driver, each.LineHz) is null);

    private static IEnumerable<(Driver Driver, double LineHz)> OnlyNamed(Drive drive) =>
        from driver in drive.OtherDrivers
        let name = new MachineName(driver.Machine)
        where
            drive is { Speed.IsFixed: true, Engines.Count: 0 }
            && drive.Machines.All(machine => machine.Name != driver.Name)
            && !drive.Waives(HazardKind.Start, driver.Label)
        where
            name.Mentions("motor")
            && !name.Mentions(
                "dc",
                "hydraulic",
                "air",
                "variable",
                "converter",
                "inverter",
                "vfd",
                "vsd",
                "pwm",
                "lci",
                "soft"
            )
        where
            !drive.Events.Any(run =>
                !run.IsAbnormal
                && (
                    run is { Kind: SpeedRamp { IsRising: true }, IsImplied: false }
                    || run.Torques.Any(torque => torque.At == driver.At)
                )
            )
        from lineHz in (drive.LineFrequencyHz is { } stated ? [stated] : new[] { 50.0, 60 })
            .Where(hz =>
                ElectricalMachine.PolesFor(hz, drive.Speed!.RatedRpm * new SpeedRatios(drive)[driver.At]) is not null
            )
            .Take(1)
        select (driver, lineHz);

    protected override IEnumerable<DriveEvent> Events(Drive drive, IReadOnlyList<(string? Case, Drive Train)> trains)
    {
        Motor[] motors = [.. OnTheLine(drive)];
        IEnumerable<DriveEvent> alone =
            from motor in motors
            where !IsWaived(drive, motor.Name) && StartOf(drive, motor) is null
            select new DriveEvent(
                motors.Length > 1 ? $"start of {motor.Name}" : "start",
                new MotorStart(motor.Name, null) { StandIn = drive.Machines.Contains(motor) ? null : motor }
            );
        return alone.Concat(
            Joint(drive, motors.Where(motor => drive.Machines.Contains(motor) && !IsWaived(drive, motor.Name)))
        );
    }

    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined)
    {
        DriveEvent? ramp = drive.Events.FirstOrDefault(run =>
            run.Kind is SpeedRamp { IsRising: true } && examined.Events.ContainsKey(run.Name)
        );
        foreach (string name in Starters(drive))
        {
            Motor? motor = Motors(drive).FirstOrDefault(each => each.Name == name);
            yield return Undescribed(drive).Any(each => each.Driver.Label == name) ? Entry(drive, name, "", Describe)
            : ((motor is null ? null : StartOf(drive, motor)) ?? ramp) is { } run ? InEvent(drive, examined, name, run)
            : Entry(drive, name, ByBound, examined.Passage ? null : NoPeakRating);
        }

        DriveEvent? trip = drive.Events.FirstOrDefault(run =>
            run is { Kind: SpeedRamp { IsRising: false }, Load: > 0 }
        );
        foreach (PistonMachine machine in drive.Machines.OfType<PistonMachine>())
        {
            yield return (
                trip is null
                    ? Entry(drive, machine.Name, "", StopsUnloaded)
                    : InEvent(drive, examined, machine.Name, trip)
            ) with
            {
                Title = "stopping under load",
            };
        }
    }

    /// <summary>
    /// Motors that are alike may be switched on as one, unless a start of theirs says whether they are.
    /// </summary>
    private static IEnumerable<DriveEvent> Joint(Drive drive, IEnumerable<Motor> motors) =>
        from alike in motors
            .Select(motor => new MotorStart(motor.Name, null).AlikeIn(drive))
            .DistinctBy(alike => alike.Min(motor => motor.Name))
        let stated = alike.Select(motor => StartOf(drive, motor)).OfType<DriveEvent>().ToArray()
        where alike.Length > 1 && stated.All(run => run is { Kind: MotorStart { Together: null }, Case: null })
        let like = stated.FirstOrDefault() ?? new DriveEvent("", new MotorStart(alike[0].Name, null))
        select new DriveEvent(
            $"joint start of {string.Join(" and ", alike.Select(motor => motor.Name))}",
            (MotorStart)like.Kind with
            {
                Together = true,
            }
        )
        {
            Load = like.Load,
        };

    /// <summary>Beside an engine a motor is switched in at speed, and does not start the drive.</summary>
    private static IEnumerable<Motor> OnTheLine(Drive drive) =>
        Motors(drive).Where(motor => motor.Converter is null && drive.Engines.Count == 0);

    private static IEnumerable<Motor> Motors(Drive drive) =>
        drive
            .Machines.Concat(OnlyNamed(drive).Select(each => StandIn(drive, each.Driver, each.LineHz)))
            .OfType<Motor>();

    /// <summary>
    /// A synchronous motor meets a mode whatever its data, so one just big enough for its load is started.
    /// </summary>
    private static Motor? StandIn(Drive drive, Driver driver, double lineHz)
    {
        var ratios = new SpeedRatios(drive);
        double rpm = drive.Speed!.RatedRpm;
        double torque = drive.RatedLoadTorque(ratios, rpm);
        double power = torque * Rpm.ToRadiansPerSecond(rpm) * driver.Share / drive.OtherDrivers.Sum(each => each.Share);
        return power > 0 && new MachineName(driver.Machine).Mentions("synchronous")
            ? new(driver.Label, driver.At, power)
            {
                IsSynchronous = true,
                LineFrequencyHz = lineHz,
                Poles = ElectricalMachine.PolesFor(lineHz, rpm * ratios[driver.At]),
            }
            : null;
    }

    private static DriveEvent? StartOf(Drive drive, Motor motor) =>
        drive.Events.FirstOrDefault(run =>
            !run.IsAbnormal
            && run.Kind is MotorStart start
            && start.MachineIn(drive) is { } own
            && (own.Name == motor.Name || (start.Together == true && start.AlikeIn(drive).Contains(motor)))
        );
}
