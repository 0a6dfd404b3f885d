using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>A damper's ring, and what ties it to its casing.</summary>
internal static class DamperExpansion
{
    private const string RingHasNoMode =
        "No spring holds the ring, so the undamped modes and their critical speeds leave it out. "
        + "The damped modes and the response include it.";

    public static Drive Add(Drive drive, Damper damper) =>
        drive with
        {
            Masses = [.. drive.Masses, new Mass(damper.Ring, damper.Inertia)],
            Shafts =
            [
                .. drive.Shafts,
                new Shaft(damper.Name, damper.At, damper.Ring)
                {
                    StatedStiffness = damper.Stiffness ?? 0,
                    Damping = damper.Damping,
                    StiffnessVariation = damper.StiffnessVariation,
                    Warming = damper.Warming with
                    {
                        RatedHeat = damper.PowerLoss ?? (damper.Area * Damper.CustomaryHeatFlux),
                    },
                },
            ],
        };

    public static IEnumerable<Assumption> Notes(Damper damper)
    {
        if ((damper.StiffnessVariation ?? damper.Damping.Variation) is null)
        {
            yield return new(
                damper.Name,
                Basis.Assumed,
                "Its figures are those at its working temperature, and hold at every frequency."
            );
        }
        if (damper.Stiffness is null)
        {
            yield return new(damper.Name, Basis.Method, RingHasNoMode);
        }
    }
}
