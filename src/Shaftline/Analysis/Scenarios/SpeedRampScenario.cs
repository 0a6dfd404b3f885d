using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Analysis;

/// <summary>A start, a stop or any passage through critical speeds at a steady rate.</summary>
internal static class SpeedRampScenario
{
    // Below about this fraction of its lowest running speed an engine is cranked, or rocks to a halt, and has no steady
    // orders.
    private const double CrankingSpeed = 0.15;

    // Time at the final speed, as a fraction of the ramp's, for what was stirred up last to reach its peak.
    private const double Settling = 0.1;

    // A mode crossed at h Hz/s peaks 0.86/√h s later. This is that lag for order 0.5, times the root of the rate in
    // revolutions a second squared.
    private const double Lag = 1.25;

    // A drive builds up its torque before a load gives way, so such a start begins twisted, at this of rated speed.
    private const double Inching = 0.005;

    /// <summary>Where a start begins and a stop ends.</summary>
    public static double SlowestRpm(Drive drive) => drive.Engines.Count > 0 ? CrankingSpeed * drive.Speed!.MinRpm : 0;

    public static Scenario Create(DriveEvent stated, SpeedRamp ramp, Drive drive)
    {
        SpeedRange range = drive.Speed
            ?? throw new CalculationException($"The event '{stated.Name}' needs the model's 'speed'.");
        double slowest = SlowestRpm(drive);
        double from = stated.InitialRpm ?? (ramp.IsRising ? slowest : range.MinRpm),
            to = ramp.FinalRpm ?? (ramp.IsRising ? range.MinRpm : slowest);
        if (from == to || to > from != ramp.IsRising)
        {
            throw new CalculationException(WrongWay(stated, ramp, from, to));
        }

        double time =
            Math.Abs(to - from) / ramp.RpmPerSecond
            ?? stated.Duration
            ?? (
                Math.Abs(to - from)
                / range.MinRpm
                * (IsCoasting(stated, ramp, range) ? RunUpTime.Down(drive) : RunUpTime.Of(drive))
            );
        if (stated.Duration is null && time > EventValidator.LongestDuration)
        {
            throw new CalculationException(TooLong(stated, ramp, time));
        }

        // A start stands in for the run-up bound, so it must show the peak of a critical speed just short of its end.
        double needed = time + (ramp.IsRising ? Lag * Math.Sqrt(60 * time / (to - from)) : 0);
        double duration =
            stated.Duration is not { } given ? Math.Max(needed, (1 + Settling) * time)
            : ramp.RpmPerSecond is null ? needed
            : given;
        Loading loading = stated.Load is { } load ? new(load, load) : Loading.Passing;
        double initial =
            from == 0 && IsLoadedAtRest(drive, loading) ? Math.Min(Inching * range.RatedRpm, to / 2) : from;
        var speed = new Ramp(Rpm.ToRadiansPerSecond(initial), Rpm.ToRadiansPerSecond(to - initial) / time, time);
        double reached = duration >= time ? to : Rpm.FromRadiansPerSecond(speed.SpeedAt(duration));
        bool isStated =
            (
                ramp.RpmPerSecond
                ?? stated.Duration
                ?? (IsCoasting(stated, ramp, range) ? range.RunDownTime : range.RunUpTime)
            )
            is not null;
        return new Scenario
        {
            Duration = duration,
            InitialRpm = initial,
            Loading = loading,
            Prescribed = speed,
            Drivers = (in Moment moment, in Demand demand) =>
                demand.Now + (moment.Time < time ? demand.Inertia * speed.Acceleration : 0),
            IsUnpowered = !ramp.IsRising && stated.Load is null,
            Breakpoints = [time],
            IsCutShort = duration < needed,
            Passage = (Math.Min(from, reached), Math.Max(from, reached)),
            Assumptions = [RateNote(stated, isStated, from, to, time), LoadNote(stated)],
        };
    }

    private static bool IsLoadedAtRest(Drive drive, Loading loading)
    {
        double rated = Rpm.ToRadiansPerSecond(drive.Speed!.RatedRpm);
        return drive.Drivers.Count > 0
            && new RigidDrive(drive, loading).LoadAt(Inching * rated)
                > Inching * new RigidDrive(drive, Loading.AsStated).LoadAt(rated);
    }

    private static bool IsCoasting(DriveEvent stated, SpeedRamp ramp, SpeedRange range) =>
        !ramp.IsRising && (stated.IsImplied || range.RunDownTime is not null);

    private static string WrongWay(DriveEvent stated, SpeedRamp ramp, double from, double to) =>
        Invariant($"The {ramp.Title} '{stated.Name}' goes from {from:0.#} to {to:0.#} rpm. ")
        + "Check its 'initial-speed' and 'final-speed'.";

    private static string TooLong(DriveEvent stated, SpeedRamp ramp, double time) =>
        Invariant($"The {ramp.Title} '{stated.Name}' would take {time:0} s, ")
        + Invariant($"and the limit is {EventValidator.LongestDuration} s. ")
        + "Check its 'rpm-per-second', or the model's 'run-up' time.";

    private static Assumption RateNote(DriveEvent stated, bool isStated, double from, double to, double time) =>
        new(
            stated.Name,
            isStated ? Basis.Stated : Basis.Assumed,
            Invariant($"The speed goes from {from:0.#} to {to:0.#} rpm in {time:G3} s, ")
                + "at a steady rate that the drivers keep."
        );

    private static Assumption LoadNote(DriveEvent stated) =>
        new(
            stated.Name,
            Basis.Assumed,
            stated.Load is null
                ? "Only propeller-law loads act, "
                    + "and below the running range engines give their no-load excitation where that is known."
                : Invariant($"Loads act at {100 * stated.Load:G3} %, and propeller-law loads in full.")
        );
}
