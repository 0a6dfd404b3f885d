using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Hazards;

/// <summary>Every drive runs, at each speed of its range.</summary>
internal sealed class SteadyRunning() : Hazard(HazardKind.Running, "running")
{
    // Gears and bearings take a few per cent.
    private const double NearlyAll = 0.95;

    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined)
    {
        var (min, max, _) = drive.Speed!;
        string speeds = min == max ? Invariant($"At {min:0.#} rpm") : Invariant($"From {min:0.#} to {max:0.#} rpm");
        return
        [
            Steady(
                drive,
                examined,
                drive.ReferenceMass,
                drive.Cases.Count > 0 ? $"{speeds}, and in each of the 'cases'." : $"{speeds}."
            ),
            .. UnusedPower(drive),
            .. UnequalDrivers(drive),
        ];
    }

    /// <summary>
    /// A ship that is held back, or whose motor is off, takes all that an engine gives, whatever its propeller was
    /// drawn for.
    /// </summary>
    private IEnumerable<Coverage> UnusedPower(Drive drive)
    {
        var ratios = new SpeedRatios(drive);
        double rpm = drive.Speed!.RatedRpm;
        double power = Rpm.ToRadiansPerSecond(rpm) * drive.RatedLoadTorque(ratios, rpm),
            shares = drive.Engines.Sum(engine => engine.Share) + drive.OtherDrivers.Sum(driver => driver.Share);
        bool isRaised = drive.Cases.Any(each => each.Loads.Concat(each.Pitches).Any(share => share.Fraction > 1));
        return from engine in drive.Engines
            let used = power * engine.Share / shares / engine.RatedPower
            where used < NearlyAll && !isRaised && drive.Machines.Any(machine => machine is Propeller)
            where
                !drive.Cases.Any(each =>
                    each.Stopped.Count + each.Generating.Count > 0 && !each.Stopped.Contains(engine.Name)
                )
            let note = Invariant($"It is judged at {100 * used:F0} % of its rated power. ")
                + "To judge all of it, add a case that raises its 'loads' or has the other drivers 'stopped'."
            select Entry(drive, engine.Name, "", note) with
            {
                Title = "the engine's full power",
            };
    }

    private IEnumerable<Coverage> UnequalDrivers(Drive drive)
    {
        (double Share, double? Power)[] drivers =
        [
            .. drive.Engines.Select(engine => (engine.Share, engine.RatedPower)),
            .. drive.Machines.OfType<Motor>().Select(motor => (motor.Share, (double?)motor.RatedPower)),
        ];
        const string Note = "Its drivers differ in power, and are taken to carry equal loads. Give each its 'share'.";
        return
            drivers.All(driver => driver.Share == 1)
            && drivers.Min(driver => driver.Power) < NearlyAll * drivers.Max(driver => driver.Power)
            ? [Entry(drive, drive.ReferenceMass, "", Note) with { Title = "unequal shares of the load" }]
            : [];
    }
}
