using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>A stiffness with a tolerance or a temperature takes every value between its ends.</summary>
internal sealed class StiffnessBand() : Hazard(HazardKind.StiffnessBand, "stiffness band")
{
    protected override IEnumerable<Coverage> Cover(Drive drive, Examined examined) =>
        [
            .. examined.Bands.Select(coupling =>
                Steady(
                    drive,
                    examined,
                    coupling,
                    drive.Couplings.Any(each => each.Name == coupling)
                        ? "Its maker's states, and the worst between them, in events too."
                        : "From cold to the warmest that it runs."
                )
            ),
            .. drive
                .Tolerances.Where(tolerance => (tolerance.Stiffness ?? tolerance.Inertia) > 0)
                .Select(tolerance =>
                    Steady(
                        drive with
                        {
                            Waivers = [],
                        },
                        examined,
                        tolerance.Label,
                        "By a search of its 'tolerances', in events too."
                    )
                ),
        ];
}
