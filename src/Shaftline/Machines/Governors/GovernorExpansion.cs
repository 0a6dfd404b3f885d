using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>Finds where a governor acts, and the rating that its gain refers to.</summary>
internal static class GovernorExpansion
{
    /// <summary>Takes a drive whose machines have been expanded.</summary>
    public static Governor In(Drive drive, Governor governor)
    {
        var ratios = new SpeedRatios(drive);
        Engine? named = governor.EngineIn(drive);
        Driver[] drivers = [.. drive.OtherDrivers];
        Driver? driver = named is null
            ? drivers.FirstOrDefault(each => governor.At is null || each.At == governor.At || each.Name == governor.At)
            : null;

        // A mass such as the flywheel stands for the only engine.
        Engine? engine = named ?? (driver is null && drive.Engines is [var only] ? only : null);
        bool actsOnCylinders = named is not null && (governor.At is null || governor.At == named.Name);
        double rpm = drive.Speed?.RatedRpm ?? 0;
        double loads = Rpm.ToRadiansPerSecond(rpm) * drive.RatedLoadTorque(ratios, rpm);
        double share = driver?.Share / (drivers.Sum(each => each.Share) + drive.Engines.Sum(each => each.Share)) ?? 1;
        return governor with
        {
            Masses = actsOnCylinders ? named!.Cylinders : [driver?.At ?? governor.At ?? drive.ReferenceMass],
            Firings = engine?.OrderOfFiring,
            Power = governor.Power
                ?? (engine is null ? null : EngineRating.PowerOf(engine, drive, ratios))
                ?? drive.Machines.OfType<Motor>().FirstOrDefault(motor => motor.Name == driver?.Name)?.RatedPower
                ?? (share * loads),
        };
    }
}
