using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>Each part that carries vibration has a limit, or is said to have none.</summary>
internal sealed class NoLimit() : Hazard(HazardKind.NoLimit, "no limit")
{
    public const string HasNone = "It has no limit, so its load is shown but not judged.";

    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined) =>
        from element in drive.Connections
        // A spring to ground stands for a magnetic field, which nothing can break.
        where element is not (Clutch or FluidCoupling) && !element.IsGrounded
        let whyNot = examined.Unrated.GetValueOrDefault(element.Name)
            ?? (examined.Limited.Contains(element.Name) ? null : HasNone)
        where whyNot is not null
        select Entry(drive, element.Name, "", whyNot);
}
