using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>What a sweep needs that does not change with speed. Threads share it.</summary>
internal sealed class SteadyProblem
{
    // Modal damping goes on the lowest 40 modes and on all up to four times the top frequency; higher ones do not respond.
    private const int LeastDampedModes = 40;
    private const double DampedModesMargin = 4;
    private const double FrequencyMargin = 1.2;

    public SteadyProblem(Drive drive)
    {
        Speed = drive.Speed ?? throw new ArgumentException("A response needs a speed range.", nameof(drive));
        Excitation = new ExcitationSet(drive);
        double topFrequency = FrequencyMargin * Excitation.TopFrequency(Speed.MaxRpm);
        Network = new DriveNetwork(drive, topFrequency);
        Means = new MeanTorques(Network);
        SourceLoads = [.. Excitation.Sources.Select(placed => placed.Source is EngineExcitation source ? Means.LoadOf(source.Engine) : _ => 1)];
        SourceNodes = [.. Excitation.Sources.Select(placed => placed.Source.Masses.Select(Network.NodeOf).ToArray())];
        var state = new NetworkState(Network.Network);
        Network.SetDamping(state, Speed.RatedRpm);
        Modes = drive.ModalDamping.Any(ratio => ratio > 0)
            ? new ModeSet(Network.Network, state, drive.ModalDamping, DampedModesMargin * topFrequency, LeastDampedModes)
            : new ModeSet(Network.Network, state, [], topFrequency);
        Dampers = Modes.Dampers();
    }

    public SpeedRange Speed { get; }

    public ExcitationSet Excitation { get; }

    public DriveNetwork Network { get; }

    public MeanTorques Means { get; }

    /// <summary>For each source, its load as a function of the referred sum of the drive's loads.</summary>
    public Func<double, double>[] SourceLoads { get; }

    public int[][] SourceNodes { get; }

    public ModeSet Modes { get; }

    public IReadOnlyList<ModalDamper> Dampers { get; }
}
