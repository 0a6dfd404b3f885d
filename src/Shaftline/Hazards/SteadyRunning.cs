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
        ];
    }

    /// <summary>
    /// A ship that is held back takes all that its engines give, whatever its propeller was drawn for.
    /// </summary>
    private IEnumerable<Coverage> UnusedPower(Drive drive)
    {
        var ratios = new SpeedRatios(drive);
        double rpm = drive.Speed!.RatedRpm;
        double used =
            Rpm.ToRadiansPerSecond(rpm)
            * drive.Loads.Sum(load => ratios[load.At] * load.TorqueAt(rpm * ratios[load.At], rpm * ratios[load.At]))
            / drive.Engines.Sum(engine => engine.RatedPower ?? double.NaN);
        bool isSpeltOut = drive.Cases.Any(each => each.Loads.Concat(each.Pitches).Any(share => share.Fraction > 1));
        string note =
            Invariant($"The loads take {100 * used:F0} % of its rated power. To judge ")
            + Invariant($"all of it, add a case that raises its 'loads'.");
        return used < NearlyAll && !isSpeltOut && drive.Machines.Any(machine => machine is Propeller)
            ? drive.Engines.Select(engine =>
                Entry(drive, engine.Name, "", note) with
                {
                    Title = "the engine's full power",
                }
            )
            : [];
    }
}
