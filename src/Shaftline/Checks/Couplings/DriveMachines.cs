using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks.Couplings;

/// <summary>A drive's machines in the words that service factor tables go by.</summary>
internal static class DriveMachines
{
    /// <summary>Whether engines, and nothing else, drive it.</summary>
    public static bool IsEngineDriven(Drive drive) => drive.Engines.Count > 0 && !drive.OtherDrivers.Any();

    public static IReadOnlyList<MachineName> Driving(Drive drive) =>
    [
        .. drive.Engines.Select(engine => new MachineName("diesel engine", engine.Cylinders.Count, IsVee: engine.IsVee)),
        .. drive.OtherDrivers.Select(driver => new MachineName(driver.Machine)),
    ];

    public static IReadOnlyList<MachineName> DrivenThrough(SteadyProblem problem, int element) => [.. problem.Means.LoadsThrough(element).Select(load => new MachineName(load.Machine))];
}
