using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// Time knows no frequency, so a link whose figures change with it is held at those of its governing mode: the one in
/// which it takes most energy, among those that are damped little enough to ring.
/// </summary>
internal static class GoverningModes
{
    private const int MostModes = 20;
    private const double Ringing = 0.3;

    /// <summary>Returns the frequency at which each such element is held, in hertz.</summary>
    public static List<(string Element, double Hertz)> Hold(DriveNetwork network, NetworkState state)
    {
        int[] varied =
        [
            .. Enumerable
                .Range(0, network.Elements.Length)
                .Where(element => state.Variations[network.FirstLink(element)] is not null),
        ];
        if (varied.Length == 0)
        {
            return [];
        }

        var modes = new ModeSet(state.Frozen(), state, [], 0, MostModes);
        double[] frequencies =
        [
            .. varied.Select(element =>
                modes.Frequencies.Length == 0
                    ? 0
                    : modes
                        .Frequencies.Index()
                        .MaxBy(mode => (modes.DampingRatio(mode.Index, state) < Ringing, Energy(element, mode.Index)))
                        .Item
            ),
        ];
        foreach (var (element, frequency) in varied.Zip(frequencies))
        {
            network.LinksOf(element).ToList().ForEach(link => state.Hold(link, frequency));
        }

        return
        [
            .. varied.Zip(frequencies, (element, frequency) =>
                (network.Elements[element].Connection.Name, frequency / Math.Tau)
            ),
        ];

        double Energy(int element, int mode) =>
            state.Dynamic(network.FirstLink(element), new(0, modes.Frequencies[mode])).Magnitude
            * Math.Pow(
                network.LinksOf(element).Sum(link => modes.Network.Links[link].Twist(modes.Shapes[mode]))
                    / modes.Frequencies[mode],
                2
            );
    }
}
