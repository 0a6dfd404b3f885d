using System.Numerics;
using System.Runtime.CompilerServices;
using Shaftline.Machines;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>Solves a drive at one speed after another. It owns its work space, so each thread needs its own.</summary>
internal sealed class SpeedSolver
{
    private readonly SteadyProblem problem;
    private readonly HarmonicSolver solver;
    private readonly NetworkState state;
    private readonly ResponseReader reader;
    private readonly LaneArray nodeTorques;
    private readonly double[] meanTorques;
    private readonly Complex[] sourceTorques;

    public SpeedSolver(SteadyProblem problem)
    {
        this.problem = problem;
        DriveNetwork network = problem.Network;
        int lanes = problem.Excitation.Harmonics.Length;
        solver = new HarmonicSolver(network.Network, network.Tree, problem.Dampers, lanes);
        state = new NetworkState(network.Network);
        reader = new ResponseReader(network, problem.Excitation, solver, state);
        nodeTorques = new LaneArray(network.Network.NodeCount, lanes);
        meanTorques = new double[network.Elements.Length];
        sourceTorques = new Complex[problem.Excitation.Sources.Select(placed => placed.Source.Masses.Count * placed.Lanes.Length).DefaultIfEmpty().Max()];
    }

    public SpeedPoint Solve(double speedRpm)
    {
        Harmonic[] harmonics = problem.Excitation.Harmonics;
        for (int lane = 0; lane < harmonics.Length; lane++)
        {
            solver.Lanes.Angular[lane] = Math.Tau * harmonics[lane].FrequencyHzAt(speedRpm);
        }

        problem.Network.SetDamping(state, speedRpm);
        solver.Factor(state);
        solver.Solve(Excite(speedRpm));
        return reader.Read(speedRpm, meanTorques);
    }

    /// <summary>The referred torque of each harmonic on each node, valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LaneArray Excite(double speedRpm)
    {
        double totalLoad = problem.Means.At(speedRpm, meanTorques);
        nodeTorques.Vectors.Clear();
        for (int index = 0; index < problem.Excitation.Sources.Length; index++)
        {
            var (source, ratio, lanes) = problem.Excitation.Sources[index];
            source.Torques(new Running(speedRpm * ratio, problem.Speed.RatedRpm * ratio, problem.SourceLoads[index](totalLoad)), sourceTorques);
            int next = 0;
            foreach (int node in problem.SourceNodes[index])
            {
                Span<double> row = nodeTorques.Numbers(node);
                foreach (int lane in lanes)
                {
                    Complex torque = sourceTorques[next++];
                    row[LaneArray.RealIndex(lane)] += torque.Real * ratio;
                    row[LaneArray.RealIndex(lane) + ComplexVector.Width] += torque.Imaginary * ratio;
                }
            }
        }

        return nodeTorques;
    }
}
