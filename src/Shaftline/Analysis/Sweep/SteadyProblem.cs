using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// What the sweeps of a drive need that changes neither with speed nor from case to case. Threads share it.
/// </summary>
internal sealed class SteadyProblem
{
    // Modal damping goes on the lowest 40 modes and on all up to four times the top frequency; higher ones do not
    // respond.
    private const int LeastDampedModes = 40;
    private const double DampedModesMargin = 4;

    /// <summary>Drives that differ only in their couplings may share an <paramref name="excitation"/>.</summary>
    public SteadyProblem(Drive drive, ExcitationSet? excitation = null)
    {
        drive = MachineExpansion.Expand(drive);
        Speed = drive.Speed ?? throw new ArgumentException("A response needs a speed range.", nameof(drive));
        Excitation = excitation ?? new ExcitationSet(drive);
        TopFrequency = Excitation.TopFrequency(ModalAnalysis.Overspeed * Math.Max(Speed.MaxRpm, Speed.RatedRpm));
        Network = new DriveNetwork(drive, TopFrequency);
        Means = new MeanTorques(Network);
        Twists = new ImposedTwists(Network, Excitation);
        Sources = [.. Excitation.Sources.Select(placed => new SourceInDrive(placed, Network, Means))];
        if (drive.ModalDamping.Any(ratio => ratio > 0))
        {
            RunningState rated = StateAt(new Conditions(), Speed.RatedRpm);
            Dampers = new ModeSet(
                rated.State.Frozen(),
                rated.State,
                drive.ModalDamping,
                DampedModesMargin * TopFrequency,
                LeastDampedModes
            ).Dampers();
        }
    }

    public Drive Drive => Network.Drive;

    public SpeedRange Speed { get; }

    public ExcitationSet Excitation { get; }

    /// <summary>rad/s; no harmonic goes higher.</summary>
    public double TopFrequency { get; }

    public DriveNetwork Network { get; }

    public MeanTorques Means { get; }

    public SourceInDrive[] Sources { get; }

    public ImposedTwists Twists { get; }

    /// <summary>Modal damping, on the modes at rated speed and load.</summary>
    public IReadOnlyList<ModalDamper> Dampers { get; } = [];

    public RunningState StateAt(Conditions conditions, double speedRpm)
    {
        var running = new RunningState(Network, Means);
        running.Set(conditions, speedRpm);
        return running;
    }

    /// <summary>The modes that the excitation can reach, as they are at a speed.</summary>
    public ModeSet ModesAt(Conditions conditions, double speedRpm)
    {
        NetworkState state = StateAt(conditions, speedRpm).State;
        return new ModeSet(state.Frozen(), state, Drive.ModalDamping, TopFrequency);
    }

    /// <summary>
    /// The greatest mean torque in an element over the continuous range, NaN if that is not known, and its speed.
    /// </summary>
    public (double Torque, double SpeedRpm) HighestMeanTorque(int element)
    {
        var torques = new double[Network.Elements.Length];
        return SpeedGrid
            .Corners(this)
            .Max(speed =>
            {
                Means.At(speed, Loading.AsStated, torques);
                return (Math.Abs(torques[element]), speed);
            });
    }
}
