using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>A load that is not <c>fixed</c> may be anything from none to its stated size.</summary>
internal sealed class PartLoad() : Hazard(HazardKind.PartLoad, "part load")
{
    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined) =>
        drive
            .Loads.Where(load => load is { Law: not LoadLaw.Propeller, Fixed: false } or { LeastFraction: not null })
            .DistinctBy(load => load.Label)
            .Select(load =>
                Steady(drive, examined, load.Label, "From no load to full, wherever the load changes the vibration.")
            );
}
