using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// A ring that hangs by a damper alone stands still in the undamped modes, but is really dragged along. Of its casing's
/// motion squared it slips by (Jω)²/(c² + (Jω)²), and it adds the rest of its inertia to the casing's.
/// </summary>
internal sealed class ViscousRings(Network network)
{
    private const double Tolerance = 1e-6;
    private const int MostSteps = 200;

    // The ring that each link holds, or −1.
    private readonly int[] rings =
    [
        .. network.Links.Select(link =>
            link is not { Stiffness: 0, IsGrounded: false } ? -1
            : IsLeaf(network, link.From) ? link.From
            : IsLeaf(network, link.To) ? link.To
            : -1
        ),
    ];

    public bool Any => Array.Exists(rings, ring => ring >= 0);

    /// <summary>One for a link that holds no ring. <paramref name="viscous"/> is every link's damping.</summary>
    public double Slip(int link, double frequency, double[] viscous) =>
        rings[link] < 0 || viscous[link] == 0
            ? 1
            : 1
                / (
                    1
                    + Math.Pow(
                        viscous[link]
                            * (network.Links[link].Variation?.At(frequency).Viscous ?? 1)
                            / (network.Inertias[rings[link]] * frequency),
                        2
                    )
                );

    /// <summary>The modes with the inertia that the rings add at an angular frequency.</summary>
    public NaturalModes ModesAt(double frequency, double[] viscous)
    {
        double[] inertias = [.. network.Inertias];
        for (int link = 0; link < rings.Length; link++)
        {
            if (rings[link] is >= 0 and var ring)
            {
                int casing = network.Links[link].From == ring ? network.Links[link].To : network.Links[link].From;
                inertias[casing] += network.Inertias[ring] * (1 - Slip(link, frequency, viscous));
            }
        }

        return new NaturalModes(network with { Inertias = inertias });
    }

    /// <summary>
    /// Where a mode lies with the inertia that the rings add there. From its <paramref name="undamped"/> frequency each
    /// step is downwards.
    /// </summary>
    public double Dragged(int mode, double undamped, double[] viscous)
    {
        double frequency = undamped,
            before = Any ? double.PositiveInfinity : undamped;
        for (int step = 0; before - frequency > Tolerance * frequency; step++)
        {
            // Should it not settle, rings that are held fast give a bound.
            if (step == MostSteps)
            {
                return ModesAt(0, viscous).Frequency(mode);
            }

            (before, frequency) = (frequency, ModesAt(frequency, viscous).Frequency(mode));
        }

        return frequency;
    }

    private static bool IsLeaf(Network network, int node) =>
        network.Links.Count(link => link.From == node || link.To == node) == 1;
}
