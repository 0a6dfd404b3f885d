using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>A piston compressor or pump runs unloaded at speed, after each start and before each stop.</summary>
internal sealed class RunningUnloaded() : Hazard(HazardKind.Unloaded, "running unloaded")
{
    private const string OnlyAtFullLoad =
        "It is calculated with the harmonics of full load, and some orders may be higher unloaded. "
        + "Give the maker's own as one of its 'steps'.";

    protected override IEnumerable<OperatingCase> Cases(Drive drive) =>
        from machine in drive.Machines.OfType<PistonMachine>()
        where !IsWaived(drive, machine.Name) && StatedCase(drive, machine) is null
        select new OperatingCase($"{machine.Name} unloaded") { Loads = [(machine.Name, 0)] };

    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined) =>
        drive
            .Machines.OfType<PistonMachine>()
            .Select(machine =>
                machine.Effort is not null && machine.Steps.Count == 0
                    ? Entry(drive, machine.Name, "", OnlyAtFullLoad)
                    : Steady(drive, examined, machine.Name, How(drive, machine))
            );

    private static OperatingCase? StatedCase(Drive drive, PistonMachine machine) =>
        drive.Cases.FirstOrDefault(stated =>
            stated.Loads.Contains((machine.Name, 0)) && stated.OpenClutches.Count == 0
        );

    private static string How(Drive drive, PistonMachine machine) =>
        StatedCase(drive, machine) is { } stated ? $"In the case '{stated.Name}'."
        : machine.Effort is null ? "With every end at suction pressure."
        : "With no mean torque and the harmonics of full load. Give the maker's own as one of its 'steps'.";
}
