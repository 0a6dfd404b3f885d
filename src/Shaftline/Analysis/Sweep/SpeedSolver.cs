using System.Numerics;
using System.Runtime.CompilerServices;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>Solves a drive at one speed after another. It owns its work space, so each thread needs its own.</summary>
internal sealed class SpeedSolver
{
    private readonly SteadyProblem problem;
    private readonly HarmonicSolver solver;
    private readonly RunningState running;
    private readonly ResponseReader reader;
    private readonly HeatBalance? heatBalance;
    private readonly LaneArray nodeTorques;
    private readonly Complex[] sourceTorques;
    private readonly int[] withTemperature,
        settable;
    private bool isFactored;

    public SpeedSolver(SteadyProblem problem, Focus? focus = null)
    {
        this.problem = problem;
        DriveNetwork network = problem.Network;
        int lanes = problem.Excitation.Harmonics.Length;
        solver = new HarmonicSolver(network.Network, network.Tree, problem.Dampers, lanes, network.Feedbacks);
        running = new RunningState(network, problem.Means) { LeavesBusAtIdle = true };
        reader = new ResponseReader(
            network,
            problem.Excitation,
            solver,
            running.State,
            problem.Twists,
            focus ?? Focus.All(network)
        );
        heatBalance = network.Warming.Length > 0 ? new HeatBalance(problem, running, solver) : null;
        nodeTorques = new LaneArray(network.Network.NodeCount, lanes);
        sourceTorques = new Complex[
            problem
                .Excitation.Sources.Select(placed => placed.Source.Masses.Count * placed.Lanes.Length)
                .DefaultIfEmpty()
                .Max()
        ];
        withTemperature =
        [
            .. network
                .Warming.Select(part => part.Element)
                .Union(network.Tabled.Where(part => part.FollowsTemperature).Select(part => part.Element)),
        ];
        settable =
        [
            .. withTemperature.Union(network.Couplings.Select((_, coupling) => network.ElementOfCoupling(coupling))),
        ];
    }

    public int Factorisations => solver.Factorisations;

    /// <summary>
    /// Two points for healthy running and two for each fault: at the coolest heat balance, and at the hottest, which is
    /// the same object if there is only one. <paramref name="addedLoss"/> gives each lane a loss factor against Hz.
    /// </summary>
    public SpeedPoint[] Solve(Conditions conditions, double speedRpm, Curve[]? addedLoss = null)
    {
        SetLanes(speedRpm, addedLoss);

        running.Set(conditions, speedRpm);
        solver.Factor(running.State);
        isFactored = true;
        var balances = HeatBalances(conditions, speedRpm);
        var points = new SpeedPoint[2 * (conditions.Faults.Count + 1)];
        for (int index = 0; index <= conditions.Faults.Count; index++)
        {
            WriteTorques(conditions, speedRpm, index == 0 ? null : conditions.Faults[index - 1]);
            points[2 * index] = Respond(speedRpm, balances?[index].Coolest ?? Temperatures.None);
            points[(2 * index) + 1] = balances?[index].Hottest is { } hottest
                ? Respond(speedRpm, hottest)
                : points[2 * index];
        }

        return points;
    }

    /// <summary>The referred torque of each harmonic on each node, valid until the next call.</summary>
    public LaneArray Excite(Conditions conditions, double speedRpm, Fault? fault = null)
    {
        SetLanes(speedRpm, null);
        running.Set(conditions, speedRpm);
        WriteTorques(conditions, speedRpm, fault);
        return nodeTorques;
    }

    /// <summary>
    /// The largest referred torque of any one cylinder or other source at a speed, before any of them cancel.
    /// </summary>
    public double LargestSourceTorque(Conditions conditions, double speedRpm)
    {
        running.Set(conditions, speedRpm);
        double largest = 0;
        foreach (SourceInDrive each in problem.Sources)
        {
            each.Placed.Source.Torques(each.RunningAt(conditions, speedRpm, running.TotalLoad, null), sourceTorques);
            foreach (Complex torque in sourceTorques.AsSpan(0, each.Nodes.Length * each.Placed.Lanes.Length))
            {
                largest = Math.Max(largest, torque.Magnitude * each.Placed.SpeedRatio);
            }
        }

        return largest;
    }

    private void SetLanes(double speedRpm, Curve[]? addedLoss)
    {
        Harmonic[] harmonics = problem.Excitation.Harmonics;
        Span<double> frequencies = solver.Lanes.Angular,
            losses = solver.Lanes.AddedLoss;
        for (int lane = 0; lane < harmonics.Length; lane++)
        {
            double frequencyHz = harmonics[lane].FrequencyHzAt(speedRpm);
            frequencies[lane] = Math.Tau * frequencyHz;
            losses[lane] = FrequencyLanes.LeastLossFactor + (addedLoss?[lane].At(frequencyHz) ?? 0);
        }
    }

    private (Temperatures Coolest, Temperatures? Hottest)[]? HeatBalances(Conditions conditions, double speedRpm)
    {
        if (heatBalance is null || !Array.Exists(problem.Network.Warming, running.Heats))
        {
            return null;
        }

        heatBalance.Reduce();
        var balances = new (Temperatures, Temperatures?)[conditions.Faults.Count + 1];
        for (int index = 0; index < balances.Length; index++)
        {
            WriteTorques(conditions, speedRpm, index == 0 ? null : conditions.Faults[index - 1]);
            balances[index] = heatBalance.Solve(nodeTorques);
        }

        isFactored = false;
        return balances;
    }

    private SpeedPoint Respond(double speedRpm, Temperatures temperatures)
    {
        DriveNetwork network = problem.Network;
        foreach (int element in settable)
        {
            int index = Array.IndexOf(temperatures.Elements, element);
            isFactored &= !running.SetTemperature(
                element,
                index < 0 ? running.RestingCelsius(element) : temperatures.Celsius[index]
            );
        }

        SpeedPoint point = SolveAndRead(speedRpm);
        for (int coupling = 0; coupling < network.Couplings.Length; coupling++)
        {
            if (
                point.Elements[network.ElementOfCoupling(coupling)].VibratoryTorque
                > network.Couplings[coupling].Behaviour.BumperTorque
            )
            {
                StrikeStops(coupling);
            }
        }

        point = isFactored ? point : SolveAndRead(speedRpm);
        point.Equilibria = temperatures.Equilibria;
        foreach (int element in withTemperature)
        {
            point.Elements[element].Temperature = running.Celsius[element];
        }

        return point;
    }

    /// <summary>
    /// In a passage the stops' damping stands in for some of that added for the sweep: the greater of the two counts,
    /// not their sum.
    /// </summary>
    private void StrikeStops(int coupling)
    {
        int link = problem.Network.FirstLink(problem.Network.ElementOfCoupling(coupling));
        double before = running.State.LossFactor[link];
        isFactored &= !running.SetCoupling(
            coupling,
            running.Celsius[problem.Network.ElementOfCoupling(coupling)],
            strikesStops: true
        );
        foreach (ref double loss in solver.Lanes.AddedLoss)
        {
            loss = Math.Max(FrequencyLanes.LeastLossFactor, loss - (running.State.LossFactor[link] - before));
        }
    }

    private SpeedPoint SolveAndRead(double speedRpm)
    {
        if (!isFactored)
        {
            solver.Factor(running.State);
            isFactored = true;
        }

        solver.Solve(nodeTorques);
        problem.Twists.Correct(solver, running.State);
        return reader.Read(speedRpm, running.MeanTorques);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteTorques(Conditions conditions, double speedRpm, Fault? fault)
    {
        nodeTorques.Vectors.Clear();
        foreach (SourceInDrive each in problem.Sources)
        {
            var (source, ratio, lanes) = each.Placed;
            source.Torques(each.RunningAt(conditions, speedRpm, running.TotalLoad, fault), sourceTorques);
            int next = 0;
            foreach (int node in each.Nodes)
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

        ImposedTwists.AddTorques(
            problem.Twists.Joints,
            nodeTorques,
            problem.Network.Network,
            running.State,
            solver.Lanes
        );
    }
}
