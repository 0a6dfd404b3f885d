using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>The poles that a drive's lowest modes become, at rated speed.</summary>
internal static class DampedModes
{
    public const int Most = 10;

    /// <summary>Takes the undamped modes at rated speed.</summary>
    public static Pole?[] Of(DriveNetwork network, ModeSet undamped)
    {
        var running = new RunningState(network, new MeanTorques(network));
        running.Set(new Conditions(), network.Drive.Speed?.RatedRpm);
        return PoleSearch.Follow(
            new DynamicMatrix(
                network.Network,
                network.Tree,
                running.State,
                [.. undamped.Dampers().Take(Most)],
                network.Feedbacks
            ),
            [.. undamped.Frequencies.Take(Most)]
        );
    }
}
