using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>The poles that a drive's lowest modes become.</summary>
internal static class DampedModes
{
    public const int Most = 10;

    // With a damping ratio above 1/√2 a response has no peak.
    private const double NoPeak = 0.7071;

    // A mode whose shape loses less than this must swing, whatever the search for its pole has found.
    private const double SurelySwings = 0.2;

    /// <summary>At rated speed, with any governor.</summary>
    public static Pole?[] Of(DriveNetwork network, ModeSet undamped)
    {
        var running = new RunningState(network, new MeanTorques(network));
        running.Set(new Conditions(), network.Drive.Speed?.RatedRpm);
        return Poles(network, running.State, undamped, Most, network.Feedbacks);
    }

    /// <summary>
    /// The fluid couplings and the viscous rings that have a stiffness. With those the undamped modes do not tell where
    /// the drive resonates.
    /// </summary>
    public static int CountMisleading(Drive drive) =>
        drive.FluidCouplings.Count
        + drive.Machines.OfType<Damper>().Count(damper => damper is { IsViscous: true, Stiffness: > 0 });

    /// <summary>The frequency at which each mode resonates in a state; null for one that is damped out.</summary>
    public static double?[] ResonancesHz(DriveNetwork network, NetworkState state, ModeSet undamped, int most)
    {
        Pole?[] poles = Poles(network, state, undamped, most, []);
        return
        [
            .. undamped.Frequencies.Select(
                (frequency, mode) =>
                    poles.ElementAtOrDefault(mode) switch
                    {
                        { DampingRatio: < NoPeak } pole => pole.FrequencyHz,
                        null when mode >= most || undamped.DampingRatio(mode, state) < SurelySwings => frequency
                            / Math.Tau,
                        _ => (double?)null,
                    }
            ),
        ];
    }

    private static Pole?[] Poles(
        DriveNetwork network,
        NetworkState state,
        ModeSet undamped,
        int most,
        Feedback[] feedbacks
    )
    {
        var matrix = new DynamicMatrix(
            network.Network,
            network.Tree,
            state,
            [.. undamped.Dampers().Take(most)],
            feedbacks
        );
        Pole?[] followed = PoleSearch.Follow(matrix, [.. undamped.Frequencies.Take(most)]);
        return followed.Contains(null) && network.Drive.FluidCouplings.Count > 0
            ? PoleSearch.WithLost(matrix, followed, Locked(network, undamped.Network, followed.Length))
            : followed;
    }

    private static IEnumerable<double> Locked(DriveNetwork network, Network frozen, int most)
    {
        Link[] links = [.. frozen.Links];
        foreach (var (element, _) in network.Elements.Index().Where(each => each.Item.Connection is FluidCoupling))
        {
            int link = network.FirstLink(element);
            links[link] = links[link] with { Stiffness = double.PositiveInfinity, Variation = null };
        }

        var modes = new NaturalModes(frozen with { Links = links });
        return Enumerable.Range(0, Math.Min(most, modes.Count)).Select(modes.Frequency);
    }
}
