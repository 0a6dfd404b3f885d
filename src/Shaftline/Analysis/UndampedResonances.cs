using System.Numerics;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>The critical speeds of a sweep, and those among them at which nothing bounds the response.</summary>
internal sealed class UndampedResonances
{
    /// <summary>A mode with less damping than this, a magnifier of 2.5 million, counts as undamped.</summary>
    private const double LeastDampingRatio = 2e-7;

    // What is smaller than this beside the largest of its kind is rounding noise.
    private const double Noise = 1e-8;

    // Speeds on either flank, so that a chart shows the curve rising out of sight.
    private static readonly double[] Flanks = [0.99, 0.995, 0.998, 1.002, 1.005, 1.01];

    private readonly SteadyProblem problem;
    private readonly List<(UnboundedResonance Resonance, int Lane, int[] Elements, int[] Masses)> found = [];
    private readonly List<double> speeds = [];

    public UndampedResonances(SteadyProblem problem, SpeedSolver solver)
    {
        this.problem = problem;
        var state = new NetworkState(problem.Network.Network);
        foreach (int[] cluster in problem.Modes.Clusters())
        {
            foreach (var (lane, harmonic) in problem.Excitation.Harmonics.Index())
            {
                foreach (double speed in harmonic.SpeedsAt(problem.Modes.Frequencies[cluster[0]] / Math.Tau).Select(SnapToEnds).Where(problem.Speed.Contains))
                {
                    problem.Network.SetDamping(state, speed);
                    int[] undamped = [.. cluster.Where(mode => problem.Modes.DampingRatio(mode, state) < LeastDampingRatio)];
                    if (undamped.Length == 0)
                    {
                        speeds.Add(speed);
                    }
                    else if (GrowingShape(undamped, solver.Excite(speed), lane) is { } shape)
                    {
                        Record(undamped[0], lane, speed, shape);
                        speeds.AddRange([speed, .. Flanks.Select(flank => flank * speed)]);
                    }
                }
            }
        }
    }

    /// <summary>The speeds that a sweep must include.</summary>
    public IReadOnlyList<double> Speeds => speeds;

    public IReadOnlyList<UnboundedResonance> Resonances => [.. found.Select(entry => entry.Resonance).OrderBy(resonance => resonance.SpeedRpm)];

    /// <summary>Replaces what the solver gave at an undamped resonance, which is only rounding error magnified, by infinity.</summary>
    public void Mark(SpeedPoint point)
    {
        foreach (var (resonance, lane, elements, masses) in found)
        {
            if (Math.Abs(point.SpeedRpm - resonance.SpeedRpm) > LeastDampingRatio * resonance.SpeedRpm)
            {
                continue;
            }

            foreach (int element in elements)
            {
                ref ElementResponse response = ref point.Elements[element];
                response.VibratoryTorque = response.MaxTorque = double.PositiveInfinity;
                response.MinTorque = double.NegativeInfinity;
                response.Stress = double.IsNaN(response.Stress) ? double.NaN : double.PositiveInfinity;
                point.OrderTorques(element)[lane] = float.PositiveInfinity;
            }

            foreach (int mass in masses)
            {
                point.Masses[mass] = new MassResponse { Amplitude = double.PositiveInfinity, CyclicIrregularity = double.PositiveInfinity };
            }
        }
    }

    private double SnapToEnds(double speed)
    {
        double within = Math.Clamp(speed, problem.Speed.MinRpm, problem.Speed.MaxRpm);
        return Math.Abs(within - speed) <= LeastDampingRatio * speed ? within : speed;
    }

    /// <summary>The part of the excitation that falls on the undamped modes; null if there is none.</summary>
    private Complex[]? GrowingShape(int[] modes, LaneArray nodeTorques, int lane)
    {
        Complex[]? growing = null;
        foreach (double[] shape in modes.Select(mode => problem.Modes.Shapes[mode]))
        {
            Complex work = 0;
            double totalTorque = 0;
            for (int node = 0; node < shape.Length; node++)
            {
                work += shape[node] * nodeTorques[node, lane];
                totalTorque += nodeTorques[node, lane].Magnitude;
            }

            if (work.Magnitude > Noise * totalTorque * shape.Max(Math.Abs))
            {
                growing = [.. shape.Select((angle, node) => (growing?[node] ?? 0) + (work * angle))];
            }
        }

        return growing;
    }

    private void Record(int mode, int lane, double speed, Complex[] shape)
    {
        DriveNetwork network = problem.Network;
        double frequency = problem.Modes.Frequencies[mode];
        double[] real = ModalTorques.InLinks(network.Network, network.Tree, frequency, [.. shape.Select(angle => angle.Real)]);
        double[] imaginary = ModalTorques.InLinks(network.Network, network.Tree, frequency, [.. shape.Select(angle => angle.Imaginary)]);
        int[] elements = Significant(network.Elements.Select((_, element) => network.LinksOf(element).Max(link => double.Hypot(real[link], imaginary[link]))));
        var resonance = new UnboundedResonance(
            mode + 1, frequency / Math.Tau, problem.Excitation.Harmonics[lane], speed, [.. elements.Select(element => network.Elements[element].Connection.Name)]);
        found.Add((resonance, lane, elements, Significant(network.Masses.Select((_, mass) => shape[mass].Magnitude))));
    }

    private static int[] Significant(IEnumerable<double> sizes)
    {
        double[] all = [.. sizes];
        double least = Noise * all.Max();
        return [.. Enumerable.Range(0, all.Length).Where(index => all[index] > least)];
    }
}
