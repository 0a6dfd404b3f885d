using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>IACS UR M88, 5.4.1: how long the passage through a barred range may take.</summary>
internal static class IacsM88
{
    /// <summary>Above this ratio the trial must measure the stress with strain gauges.</summary>
    public const double GaugedAbove = 0.85;

    /// <summary>Takes the steady peak stress over the shaft's passing limit there.</summary>
    public static double PassageSeconds(double stressRatio) => 5 * Math.Pow(stressRatio, -7.2);

    /// <summary>A warning for each ramp of the model's that takes longer over a barred range than that.</summary>
    public static IEnumerable<string> SlowPassages(Drive drive, IReadOnlyList<BarredRange> barred) =>
        from run in drive.Events
        where run is { Kind: SpeedRamp, IsImplied: false, IsAbnormal: false }
        from range in barred
        where range.PassageSeconds is not null && (range.OnlyIn is null || range.OnlyIn == $"the case '{run.Case}'")
        let scenario = SpeedRampScenario.Create(run, (SpeedRamp)run.Kind, drive)
        let crossed = Math.Min(scenario.Passage!.Value.ToRpm, range.ToRpm)
            - Math.Max(scenario.Passage!.Value.FromRpm, range.FromRpm)
        let seconds = Rpm.ToRadiansPerSecond(crossed) / Math.Abs(scenario.Prescribed!.Acceleration)
        where seconds > range.PassageSeconds
        select Invariant($"The event '{run.Name}' spends {seconds:G3} s between {range.FromRpm:G4} and ")
            + Invariant($"{range.ToRpm:G4} rpm, where IACS UR M88 allows {range.PassageSeconds:G3} s.");
}
