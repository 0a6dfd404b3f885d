using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>
/// A generator may be short-circuited. It is a rare accident, so without its event it is only listed.
/// </summary>
internal sealed class GeneratorShortCircuit() : Hazard(HazardKind.ShortCircuit, "short circuit")
{
    private const string NotAsked = "The generator's reactance is not given. Add a 'short-circuit' event to judge it.";

    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined) =>
        drive
            .Machines.OfType<Generator>()
            .Select(generator =>
                drive.Events.FirstOrDefault(run =>
                    run.Kind is ShortCircuit fault && fault.MachineIn(drive)?.Name == generator.Name
                )
                    is { } run
                    ? InEvent(drive, examined, generator.Name, run)
                    : Entry(drive, generator.Name, "", NotAsked)
            );
}
