using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// Time knows only viscous damping. A loss factor η becomes c = η·k/ω at the frequency of the mode in which the element
/// holds the greatest share of strain energy; a mass's magnifier at the mode in which it swings most for its frequency.
/// </summary>
internal sealed class ViscousEquivalent
{
    private const int MostModes = 60;

    // An element with less of a mode's strain energy than this hardly damps it.
    private const double NotableShare = 0.05;

    // Of modes that an element shares in nearly equally, the lowest is taken.
    private const double ClearlyMore = 1.02;

    private readonly DriveNetwork network;
    private readonly NetworkState state;
    private readonly ModeSet modes;
    private readonly double reach;
    private readonly (int Mode, double Share)[] strongest;
    private readonly double[] swingFrequencies;

    /// <summary>
    /// Modes above the angular frequency <paramref name="reach"/> count only for an element that hardly strains in any
    /// other.
    /// </summary>
    public ViscousEquivalent(DriveNetwork network, NetworkState state, double reach = double.PositiveInfinity)
    {
        this.reach = reach;
        this.network = network;
        this.state = state;
        modes = new ModeSet(state.Frozen(), state, [], 0, MostModes);
        strongest =
        [
            .. network.Elements.Select(
                (_, element) =>
                    Strongest(
                        mode =>
                            network
                                .LinksOf(element)
                                .Select(link => modes.Network.Links[link])
                                .Sum(link =>
                                    link.IsRigid
                                        ? 0
                                        : link.StiffnessAt(modes.Frequencies[mode])
                                            * Math.Pow(link.Twist(modes.Shapes[mode]) / modes.Frequencies[mode], 2)
                                ),
                        NotableShare
                    )
            ),
        ];
        swingFrequencies =
        [
            .. Enumerable
                .Range(0, network.Network.NodeCount)
                .Select(node =>
                    modes.Frequencies.Length == 0
                        ? 0
                        : modes.Frequencies[
                            Strongest(mode =>
                                modes.Shapes[mode][node] * modes.Shapes[mode][node] / modes.Frequencies[mode]
                            ).Mode
                        ]
                ),
        ];
    }

    /// <summary>
    /// The angular frequency at which an element's damping is matched; null if it strains in no mode.
    /// </summary>
    public double? FrequencyOf(int element) =>
        strongest[element].Share > 0 ? modes.Frequencies[strongest[element].Mode] : null;

    /// <summary>The element's own loss factor, with twice the modal damping of its mode.</summary>
    public double LossFactorOf(int element)
    {
        IReadOnlyList<double> modal = network.Drive.ModalDamping;
        return state.LossFactor[network.FirstLink(element)]
            + (modal.Count == 0 ? 0 : 2 * modal[Math.Min(strongest[element].Mode, modal.Count - 1)]);
    }

    /// <summary>With the sizes that <paramref name="atSpeed"/> has.</summary>
    public double GroundDamping(int node, NetworkState atSpeed) =>
        atSpeed.GroundDamping[node] + (atSpeed.GroundLoss[node] * swingFrequencies[node]);

    private (int Mode, double Share) Strongest(Func<int, double> shareIn, double leastShare = double.PositiveInfinity)
    {
        (int Mode, double Share) best = (0, 0);
        for (
            int mode = 0;
            mode < modes.Frequencies.Length && (modes.Frequencies[mode] <= reach || best.Share < leastShare);
            mode++
        )
        {
            best = shareIn(mode) is var share && share > ClearlyMore * best.Share ? (mode, share) : best;
        }

        return best;
    }
}
