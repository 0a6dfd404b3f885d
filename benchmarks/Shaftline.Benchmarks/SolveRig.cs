using System.Numerics;
using Shaftline.Analysis;
using Shaftline.Solvers;

namespace Shaftline.Benchmarks;

/// <summary>The same 24 complex systems, ready for either solver.</summary>
internal sealed class SolveRig
{
    private readonly SteadyProblem problem;
    private readonly NetworkState state;
    private readonly LaneArray torques;
    private readonly HarmonicSolver tree;
    private readonly DenseBaseline dense;

    public SolveRig(int masses)
    {
        problem = new SteadyProblem(BenchmarkDrives.Chain(masses));
        state = problem.StateAt(new Conditions(), 1500).State;
        torques = new SpeedSolver(problem).Excite(new Conditions(), 1500);
        tree = new HarmonicSolver(problem.Network.Network, problem.Network.Tree, [], problem.Excitation.Harmonics.Length);
        dense = new DenseBaseline(problem.Network.Network, state);
        for (int lane = 0; lane < tree.Lanes.Count; lane++)
        {
            tree.Lanes.Angular[lane] = Frequency(lane, 1500);
        }

        if ((Tree() - Dense(1500)).Magnitude > 1e-6 * Tree().Magnitude)
        {
            throw new InvalidOperationException("The two solvers do not solve the same problem.");
        }
    }

    public Complex Tree()
    {
        tree.Factor(state);
        tree.Solve(torques);
        return tree.Angles[0, tree.Lanes.Count - 1];
    }

    public Complex Dense(double speedRpm)
    {
        Complex angle = 0;
        for (int lane = 0; lane < tree.Lanes.Count; lane++)
        {
            angle = dense.Solve(Frequency(lane, speedRpm), torques, lane)[0];
        }

        return angle;
    }

    private double Frequency(int lane, double speedRpm) => Math.Tau * problem.Excitation.Harmonics[lane].FrequencyHzAt(speedRpm);
}
