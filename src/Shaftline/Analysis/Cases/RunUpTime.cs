using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>The seconds that a drive takes from rest to its lowest running speed.</summary>
internal static class RunUpTime
{
    // A drive that is almost at full load by then still has this much of its rated torque to gain speed with.
    private const double LeastSurplus = 0.2;
    private const double Longest = 600;

    // Of rated torque, in an unloaded machine.
    private const double Friction = 0.1;

    /// <summary>As stated, or else the usual time, but no less than its rated torque needs for its inertia.</summary>
    public static double Of(Drive drive) =>
        drive.Speed!.RunUpTime ?? Math.Max(SpeedRange.DefaultRunUpTime, Shortest(drive));

    /// <summary>With all of its rated torque; zero for a drive without loads.</summary>
    public static double Shortest(Drive drive) =>
        Over(drive, (full, passing) => Math.Max(LeastSurplus * full, full - passing));

    /// <summary>
    /// The way down: it coasts against its friction, and takes no less time than it starts in.
    /// </summary>
    public static double Down(Drive drive) =>
        drive.Speed!.RunDownTime
        ?? Math.Max(Of(drive), Over(drive, (full, passing) => (Friction * full) + (passing / 4)));

    /// <summary>The end of the range of <see cref="Down"/>.</summary>
    public static double SlowestDown(Drive drive) => drive.Speed!.RunDownTime ?? (2 * Down(drive));

    /// <summary>
    /// Under the <paramref name="torque"/> that follows from the full load and that at the end of a start.
    /// </summary>
    private static double Over(Drive drive, Func<double, double, double> torque)
    {
        var (lowest, _, rated) = drive.Speed!;
        var ratios = new SpeedRatios(drive);
        double full = drive.Loads.Sum(load => Referred(load with { Scale = 1 }, rated));
        double passing = drive.Loads.Sum(load =>
            (load.InStart ?? (FollowsSpeed(load) ? 1 : 0)) * Referred(load, lowest)
        );
        double inertia = drive.Masses.Sum(mass => mass.Inertia * ratios[mass.Name] * ratios[mass.Name]);
        return full > 0 ? Math.Min(Longest, inertia * Rpm.ToRadiansPerSecond(lowest) / torque(full, passing)) : 0;

        double Referred(Load load, double speedRpm) =>
            ratios[load.At] * load.TorqueAt(speedRpm * ratios[load.At], rated * ratios[load.At]);

        bool FollowsSpeed(Load load) =>
            load.Law == LoadLaw.Propeller
            || (load.TorqueTable ?? load.PowerTable)?.Points[0].X < MeanTorques.WellBelow * lowest * ratios[load.At];
    }
}
