using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>Where the harmonics meet the modes within one sweep, and how well damped each meeting is.</summary>
internal sealed class Resonances
{
    /// <summary>A mode with less damping than this, a magnifier of 2.5 million, counts as undamped.</summary>
    public const double LeastDampingRatio = 2e-7;

    /// <summary>
    /// An undamped mode of f Hz that is crossed at h Hz/s magnifies by this times f/√h (Lewis, 1932).
    /// </summary>
    public const double SweepMagnifier = 3.7;

    private readonly List<Resonance> all = [];

    public Resonances(SteadyProblem problem, Conditions conditions)
    {
        SpeedRange range = conditions.Speeds ?? problem.Speed;
        Modes = problem.ModesAt(conditions, (range.MinRpm + range.MaxRpm) / 2);
        var running = new RunningState(problem.Network, problem.Means);
        int[][] clusters = [.. Modes.Clusters()];
        Harmonic[] harmonics = problem.Excitation.Harmonics;
        AddedLoss = conditions.Regime == Regime.Passage ? new Curve[harmonics.Length] : null;
        double acceleration = AddedLoss is null
            ? 0
            : problem.Speed.MinRpm
                / (conditions.IsStopping ? RunUpTime.SlowestDown(problem.Drive) : RunUpTime.Of(problem.Drive));
        foreach (var (lane, harmonic) in harmonics.Index())
        {
            List<(double Hz, double LossFactor)> added = [];
            foreach (int[] cluster in clusters)
            {
                double frequencyHz = Modes.Frequencies[cluster[0]] / Math.Tau;
                foreach (
                    double speed in harmonic
                        .SpeedsAt(frequencyHz)
                        .Select(speed => SnapToEnds(speed, range))
                        .Where(range.Contains)
                )
                {
                    running.Set(conditions, speed);
                    double[] ratios = [.. cluster.Select(mode => Modes.DampingRatio(mode, running.State))];
                    double sweepLoss = AddedLoss is null
                        ? 0
                        : Math.Sqrt(Math.Abs(harmonic.Order) * acceleration / 60) / (SweepMagnifier * frequencyHz);
                    added.Add((frequencyHz, Math.Max(0, sweepLoss - (2 * ratios.Min()))));
                    all.Add(
                        new Resonance(
                            lane,
                            speed,
                            Math.Max(ratios.Min(), sweepLoss / 2),
                            [.. cluster.Where((_, index) => ratios[index] + sweepLoss < LeastDampingRatio)]
                        )
                    );
                }
            }

            AddedLoss?[lane] = added.Count > 0 ? new Curve(added.DistinctBy(point => point.Hz)) : 0;
        }
    }

    /// <summary>
    /// As they are in the middle of the range. A mode that moves with a coupling is damped by it, and so is found
    /// without being aimed at.
    /// </summary>
    public ModeSet Modes { get; }

    public IReadOnlyList<Resonance> All => all;

    /// <summary>
    /// In a passage, for each lane against Hz, the loss factor that holds each mode to the magnifier it has time to
    /// reach.
    /// </summary>
    public Curve[]? AddedLoss { get; }

    private static double SnapToEnds(double speed, SpeedRange range)
    {
        double within = Math.Clamp(speed, range.MinRpm, range.MaxRpm);
        return Math.Abs(within - speed) <= LeastDampingRatio * speed ? within : speed;
    }
}

/// <summary>
/// A lane meeting one mode, or several of one frequency, with the least of their damping ratios and those that have
/// none.
/// </summary>
internal sealed record Resonance(int Lane, double SpeedRpm, double DampingRatio, int[] UndampedModes);
