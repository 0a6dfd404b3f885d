using System.Numerics;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// The classical estimate of a resonant peak: the undamped mode shape grows until the work that damping takes in a
/// cycle equals the work that the one resonant order puts in.
/// </summary>
internal static class EnergyBalance
{
    // The damped peak is sought within three half-widths of the undamped critical speed, and within these fractions of
    // it.
    private const double Nearest = 0.01;
    private const double Farthest = 0.2;

    /// <summary>
    /// For each critical speed in the running range, in the element that holds most of the mode's strain energy.
    /// </summary>
    public static IEnumerable<ResonantPeak> Peaks(SteadyProblem problem, ModalResult modal, CaseResult nominal)
    {
        var solver = new SpeedSolver(problem);
        var conditions = new Conditions();
        ModeSet? constant = modal.Modes.All(mode => mode.FrequencyBySpeed is null)
            ? problem.ModesAt(conditions, problem.Speed.RatedRpm)
            : null;
        foreach (
            CriticalSpeed critical in modal.Criticals.Where(critical =>
                critical.InRunningRange && !modal.Modes[critical.Mode - 1].IsDisplaced
            )
        )
        {
            ModeSet modes = constant ?? problem.ModesAt(conditions, critical.SpeedRpm);
            int mode = critical.Mode - 1,
                lane = Array.IndexOf(problem.Excitation.Harmonics, critical.Harmonic);
            int element = modal.Modes[mode].StrainEnergyShares.Index().MaxBy(share => share.Item).Index;
            var (frequency, shape) = (modes.Frequencies[mode], modes.Shapes[mode]);
            NetworkState state = problem.StateAt(conditions, critical.SpeedRpm).State;
            LaneArray torques = solver.Excite(conditions, critical.SpeedRpm);
            double work = shape.Select((angle, node) => angle * torques[node, lane]).Aggregate(Complex.Add).Magnitude,
                dampingRatio = modes.DampingRatio(mode, state);
            double[] modalTorques = ModalTorques.InLinks(modes.Network, problem.Network.Tree, frequency, shape);
            double torquePerUnit =
                problem
                    .Network.LinksOf(element)
                    .Max(link =>
                        Math.Abs(modalTorques[link])
                        * double.Hypot(
                            1,
                            state.LossStiffness(link, frequency) / modes.Network.Links[link].StiffnessAt(frequency)
                        )
                    ) / nominal.Elements[element].SpeedRatio;
            double reach = Math.Clamp(3 * dampingRatio, Nearest, Farthest) * critical.SpeedRpm;
            SpeedPoint peak = nominal
                .Points.Where(point => Math.Abs(point.SpeedRpm - critical.SpeedRpm) <= reach)
                .MaxBy(point => point.OrderTorques(element)[lane])!;
            double full = peak.OrderTorques(element)[lane];
            double estimate =
                dampingRatio >= Resonances.LeastDampingRatio
                    ? torquePerUnit * work / (2 * dampingRatio * frequency * frequency)
                : double.IsFinite(full) ? 0
                : full;
            yield return new ResonantPeak(
                critical,
                nominal.Elements[element].Connection.Name,
                estimate,
                full,
                peak.SpeedRpm
            );
        }
    }
}

/// <summary>
/// The torque of one order in an element at a resonance: by energy balance, and by the full solution at its own peak
/// speed.
/// </summary>
internal sealed record ResonantPeak(
    CriticalSpeed Critical,
    string Element,
    double EstimatedTorque,
    double FullTorque,
    double FullSpeedRpm
);
