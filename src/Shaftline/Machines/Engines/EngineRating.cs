using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>What full load means for an engine.</summary>
internal static class EngineRating
{
    /// <summary>
    /// As stated, or from its mean pressure, or else the engine's part of the loads at rated speed; null if none is
    /// known.
    /// </summary>
    public static double? PowerOf(Engine engine, Drive drive, SpeedRatios ratios)
    {
        if (engine.RatedPower is not null || drive.Speed is not { RatedRpm: var rpm })
        {
            return engine.RatedPower;
        }

        double shares = drive.OtherDrivers.Sum(driver => driver.Share) + drive.Engines.Sum(each => each.Share);
        double torque = drive.RatedLoadTorque(ratios, rpm);
        double power =
            engine.RatedMeanPressure * SweptPerSecond(engine, drive, ratios)
            ?? engine.Share / shares * torque * Rpm.ToRadiansPerSecond(rpm);
        return power > 0 ? power : null;
    }

    /// <summary>The mean effective pressure at full load; null if it is not known.</summary>
    public static double? MeanPressureOf(Engine engine, Drive drive, SpeedRatios ratios) =>
        engine.RatedMeanPressure ?? PowerOf(engine, drive, ratios) / SweptPerSecond(engine, drive, ratios);

    /// <summary>The fraction of rated torque at which a set of gas data holds; 1 if it does not say.</summary>
    public static double LoadOf(Engine engine, GasPressure gas, Func<double> ratedMeanPressure) =>
        gas switch
        {
            { MeanEffective: { } effective } => effective / ratedMeanPressure(),
            { MeanIndicated: { } indicated } => (indicated / ratedMeanPressure()) - engine.Friction,
            { Power: { } power, SpeedRpm: { } speed } => engine.MeanPressureAt(power, speed) / ratedMeanPressure(),
            _ => gas.Load ?? 1,
        };

    private static double? SweptPerSecond(Engine engine, Drive drive, SpeedRatios ratios) =>
        2
        * engine.AreaTimesRadius
        * engine.Cylinders.Count
        * Rpm.ToRadiansPerSecond(ratios[engine.Cylinders[0]])
        * drive.Speed?.RatedRpm
        / engine.CycleAngle;
}
