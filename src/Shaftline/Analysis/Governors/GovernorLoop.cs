using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>The loop of a train's governors round its shafting, in one set of conditions at one speed.</summary>
internal sealed class GovernorLoop
{
    /// <summary>No engine follows its rack faster than this.</summary>
    public const double TopHz = 60;

    private const double LowestHz = 0.005;
    private const double HighestGain = 1000;

    private readonly SteadyProblem problem;
    private readonly HarmonicSolver solver;
    private readonly RunningState running;
    private readonly double[] resonances;
    private readonly Dictionary<double, Complex[,]> plants = [];

    /// <summary>
    /// The <paramref name="solver"/> must have no feedback, and can be used by one loop after another.
    /// </summary>
    public GovernorLoop(SteadyProblem problem, HarmonicSolver solver, Conditions conditions, double speedRpm)
    {
        (this.problem, this.solver, running) = (problem, solver, problem.StateAt(conditions, speedRpm));
        NetworkState state = running.State;

        // With no damping at all, any gain would set some far mode swinging.
        for (int link = 0; link < state.LossFactor.Length && problem.Dampers.Count == 0; link++)
        {
            state.LossFactor[link] =
                state.LossFactor[link] + state.Viscous[link] > 0 ? state.LossFactor[link] : Shaft.LeastLossFactor;
        }

        var modes = new NaturalModes(state.Frozen());
        resonances = [.. Enumerable.Range(0, modes.CountBelow(Math.Tau * TopHz)).Select(modes.Frequency)];
        WithDroop = Loci(Plants, ProportionalToGain);
    }

    public IReadOnlyList<GovernorLaw> Laws => running.Governors;

    /// <summary>
    /// The loop opened behind the actuator, where droop lies beside the drive. All of it goes with the gain.
    /// </summary>
    public Nyquist WithDroop { get; }

    /// <summary>The loop opened at the pickup.</summary>
    public Nyquist AtPickup =>
        field ??= Laws.All(law => law.Governor.Droop == 0)
            ? WithDroop
            : Loci(Plants, (law, s, plant, _) => law.Response(s) * plant);

    public static HarmonicSolver SolverFor(SteadyProblem problem) =>
        new(problem.Network.Network, problem.Network.Tree, problem.Dampers, 4 * ComplexVector.Width);

    /// <summary>The limiting factor on the gains if the drive turned as one body.</summary>
    public double RigidLimitingFactor()
    {
        var (inertia, damping) = (running.State.Inertias.Sum(), running.State.GroundDamping.Sum());
        return Loci(frequencies => [.. frequencies.Select(Rigid)], ProportionalToGain).LimitingFactor();

        Complex[,] Rigid(double frequency) =>
            Matrix<Complex>
                .Build.Dense(Laws.Count, Laws.Count, (_, column) =>
                    problem.Network.TorquePerSpeed(Laws[column].Governor) / new Complex(damping, frequency * inertia)
                )
                .ToArray();
    }

    /// <summary>The least damped of the poles that the governors have a hand in; null if none swings.</summary>
    public Pole? LeastDampedPole()
    {
        var matrix = new DynamicMatrix(
            problem.Network.Network,
            problem.Network.Tree,
            running.State,
            problem.Dampers,
            problem.Network.Feedbacks
        );
        IEnumerable<Pole> poles = WithDroop
            .Approaches()
            .Select(frequency => PoleSearch.Near(s => matrix.LogDeterminant(s, 1), new(0, frequency)))
            .OfType<Pole>();
        return poles
            .Where(pole => pole.DampingRatio < 0 || IsInLoop(pole))
            .Cast<Pole?>()
            .MinBy(pole => pole?.DampingRatio);
    }

    private static Complex ProportionalToGain(GovernorLaw law, Complex s, Complex plant, bool isOwn) =>
        law.Forward(s) * ((law.Delay(s) * plant) + (isOwn ? law.Governor.Droop : 0));

    /// <summary>A crankshaft's own mode is lightly damped whatever the governor does.</summary>
    private bool IsInLoop(Pole pole) =>
        WithDroop.Nearest().MinBy(sample => Math.Abs(sample.Frequency - pole.S.Imaginary)).Gain.Magnitude > 0.1;

    private Nyquist Loci(
        Func<double[], Complex[][,]> plantsAt,
        Func<GovernorLaw, Complex, Complex, bool, Complex> entry
    )
    {
        return new(
            frequencies => [.. frequencies.Zip(plantsAt(frequencies), Eigenvalues)],
            (Math.Tau * LowestHz, Math.Tau * TopHz),
            resonances,
            Laws.Min(law => law.Governor.Gain) / HighestGain
        );

        Complex[] Eigenvalues(double frequency, Complex[,] plant)
        {
            Complex At(int row, int column) => entry(Laws[row], new(0, frequency), plant[row, column], row == column);
            return Laws.Count == 1
                ? [At(0, 0)]
                : [.. Matrix<Complex>.Build.Dense(Laws.Count, Laws.Count, At).Evd(Symmetricity.Asymmetric).EigenValues];
        }
    }

    /// <summary>Per unit, the speed at each pickup for the torque of each governor.</summary>
    private Complex[][,] Plants(double[] frequencies)
    {
        DriveNetwork network = problem.Network;
        foreach (
            double[] batch in frequencies.Where(frequency => !plants.ContainsKey(frequency)).Chunk(solver.Lanes.Count)
        )
        {
            batch.CopyTo(solver.Lanes.Angular);
            solver.Factor(running.State);
            Array.ForEach(batch, frequency => plants[frequency] = new Complex[Laws.Count, Laws.Count]);
            for (int column = 0; column < Laws.Count; column++)
            {
                network.Feedbacks[column].Torques.WriteTo(Torques);
                solver.Solve(Torques);
                for (int row = 0; row < Laws.Count; row++)
                {
                    network.Feedbacks[row].Pickup.Project(solver.Angles, Torques.Row(0));
                    foreach (var (lane, frequency) in batch.Index())
                    {
                        plants[frequency][row, column] =
                            Torques[0, lane]
                            * new Complex(0, frequency * network.TorquePerSpeed(Laws[column].Governor));
                    }
                }
            }
        }

        return [.. frequencies.Select(frequency => plants[frequency])];
    }

    private LaneArray Torques => field ??= new(problem.Network.Network.NodeCount, solver.Lanes.Count);
}
