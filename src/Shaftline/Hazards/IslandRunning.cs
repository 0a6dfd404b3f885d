using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>
/// A generator that the grid holds also runs without it: before it is synchronised, and on its own load.
/// </summary>
internal sealed class IslandRunning() : Hazard(HazardKind.Island, "island running")
{
    protected override IEnumerable<OperatingCase> Cases(Drive drive)
    {
        (string, bool)[] gaps = [.. OnGrid(drive).Where(name => !IsWaived(drive, name)).Select(name => (name, false))];
        return gaps.Length == 0 ? [] : [new("island running") { AirGaps = gaps }];
    }

    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined) =>
        OnGrid(drive).Select(name => Steady(drive, examined, name, "As a case, with no synchronising torque."));

    private static IEnumerable<string> OnGrid(Drive drive) =>
        drive
            .Machines.OfType<Generator>()
            .Where(generator => generator.AirGap.IsStated)
            .Select(generator => generator.Name);
}
