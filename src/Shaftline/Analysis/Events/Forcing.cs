using System.Numerics;
using System.Runtime.CompilerServices;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// All that acts on a drive in an event: its drivers, its loads, its machines' excitation and the event's own torques.
/// </summary>
internal sealed class Forcing : IForcing
{
    // Steps in a cycle of the event's own torques and of the excitation's highest order. Error control adds more where
    // it matters.
    private const int StepsPerOwnCycle = 16;
    private const int StepsPerOrderCycle = 6;

    // A load opposes motion, and fades to nothing below this fraction of rated speed so that it cannot drive the masses
    // backwards.
    private const double Creeping = 2e-3;

    private readonly DriveNetwork network;
    private readonly MeanTorques means;
    private readonly ExcitationSet excitation;
    private readonly Scenario scenario;
    private readonly Bodies bodies;
    private readonly (int Node, double Ratio)[] loads;
    private readonly (int Node, double Ratio, AppliedTorque Torque)[] applied;
    private readonly (
        SourceInDrive Source,
        Complex[] Torques,
        Complex[] Turns,
        (double Order, double OffsetFrequency)[] Lines
    )[] sources;
    private readonly Complex[] shifts;
    private readonly GovernorAction[] governors;
    private readonly Conditions running,
        passing;
    private readonly double creepRpm;
    private readonly Dictionary<string, double> converterRatings;
    private double longestStep,
        driving;
    private double excitedAt = double.NaN,
        excitedBy;

    public Forcing(DriveNetwork network, MeanTorques means, ExcitationSet excitation, Scenario scenario, Bodies bodies)
    {
        (this.network, this.means, this.excitation, this.scenario, this.bodies) = (
            network,
            means,
            excitation,
            scenario,
            bodies
        );
        bool isAtRest = scenario is { InitialRpm: 0, Prescribed.Acceleration: 0 };
        loads = isAtRest
            ? []
            : [.. network.Drive.Loads.Select(load => (network.NodeOf(load.At), network.Ratios[load.At]))];
        applied =
        [
            .. (scenario.TorqueWithMemory is { } make ? scenario.Torques.Append(make()) : scenario.Torques).Select(
                torque => (network.NodeOf(torque.Mass), network.Ratios[torque.Mass], torque)
            ),
        ];
        sources = isAtRest
            ? []
            :
            [
                .. excitation.Sources.Select(placed =>
                    (
                        new SourceInDrive(placed, network, means),
                        new Complex[placed.Source.Masses.Count * placed.Lanes.Length],
                        new Complex[placed.Lanes.Length],
                        placed
                            .Lanes.Select(lane =>
                                (excitation.Harmonics[lane].Order, Math.Tau * excitation.Harmonics[lane].OffsetHz)
                            )
                            .ToArray()
                    )
                ),
            ];
        shifts =
        [
            .. excitation.Harmonics.Select(
                (_, lane) => Complex.FromPolarCoordinates(1, (scenario.Phases?[lane] ?? 0) - EngineLagOf(lane))
            ),
        ];
        running = new Conditions { Loading = scenario.Loading };
        passing = running with { Regime = Regime.Passage };
        creepRpm = Creeping * Math.Max(network.Drive.Speed?.RatedRpm ?? 0, Math.Max(scenario.InitialRpm, 1));
        converterRatings = network
            .Drive.Machines.OfType<Motor>()
            .Where(motor => motor.Converter is not null)
            .ToDictionary(
                motor => motor.Name,
                motor => motor.RatedTorque((network.Drive.Speed?.RatedRpm ?? 0) * network.Ratios[motor.At])
            );
        Joints = new JointMotion(new ImposedTwists(network, excitation), excitation, bodies, shifts);
        governors =
        [
            .. from each in network.Drive.Governors.Index()
            where scenario.IsGoverned && bodies.Of(network.NodeOf(each.Item.Masses[0])) == 0
            let share = each.Item.Power / network.Drive.Governors.Sum(governor => governor.Power)
            let own = each.Item.Masses.Distinct().Sum(mass => bodies.DriverShares[network.NodeOf(mass)])
            select new GovernorAction(
                network,
                each.Index,
                scenario,
                bodies.LoadAtStart * (own > 0 ? own : share.Value)
            ),
        ];
        Breakpoints = [.. scenario.Breakpoints.Order().Distinct()];
    }

    public IReadOnlyList<double> Breakpoints { get; }

    public JointMotion Joints { get; }

    public double BeginStep(double time, ReadOnlySpan<double> speeds)
    {
        bodies.Measure(time, [], speeds);
        double fastest = Rpm.FromRadiansPerSecond(Math.Max(Math.Abs(bodies.Speeds[0]), Math.Abs(bodies.Speeds[1])));

        // The size of each harmonic changes slowly, so it is renewed only once the speed or the drivers' torque has
        // moved.
        if (
            !(
                Math.Abs(bodies.Speeds[0] + bodies.Speeds[1] - excitedAt) <= 2e-4 * Math.Abs(excitedAt)
                && Math.Abs(driving - excitedBy) <= 0.01 * Math.Abs(excitedBy)
            )
        )
        {
            (excitedAt, excitedBy) = (bodies.Speeds[0] + bodies.Speeds[1], driving);
            foreach (var (source, torques, _, _) in sources)
            {
                Excite(source, bodies.RpmOf(source.Nodes[0]), torques, scenario.IsUnpowered);
            }

            // A plain loop, since this runs at almost every step of a start and must not allocate.
            double topHz = 0;
            for (int lane = 0; lane < excitation.Harmonics.Length && sources.Length > 0; lane++)
            {
                topHz = Math.Max(
                    topHz,
                    Math.Max(
                        excitation.Harmonics[lane].FrequencyHzAt(0),
                        excitation.Harmonics[lane].FrequencyHzAt(fastest)
                    )
                );
            }

            longestStep = 1 / Math.Max(StepsPerOwnCycle * scenario.TopFrequencyHz, StepsPerOrderCycle * topHz);
            foreach (GovernorAction governor in governors)
            {
                longestStep = Math.Min(longestStep, governor.LongestTimeStep);
            }
        }

        return longestStep;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(
        double time,
        ReadOnlySpan<double> angles,
        ReadOnlySpan<double> speeds,
        Span<double> torques,
        Span<double> steadySpeeds
    )
    {
        bodies.Measure(time, angles, speeds);
        torques.Clear();
        double demand = 0;
        for (int index = 0; index < loads.Length; index++)
        {
            var (node, ratio) = loads[index];
            double speedRpm = Rpm.FromRadiansPerSecond(bodies.Speeds[bodies.Of(node)]);
            double torque =
                ratio * Math.Clamp(speedRpm / creepRpm, -1, 1) * LoadAt(index, Math.Max(Math.Abs(speedRpm), creepRpm));
            torques[node] -= torque;
            demand += torque;
        }

        driving = scenario.Drivers(
            new Moment(time, bodies.Angles[0], bodies.Speeds[0]),
            new Demand(demand, bodies.LoadAtStart, bodies.Inertia[0])
        );
        for (int node = 0; node < torques.Length; node++)
        {
            torques[node] += node < bodies.DriverShares.Length ? driving * bodies.DriverShares[node] : 0;
            steadySpeeds[node] = bodies.Speeds[bodies.Of(node)];
        }

        foreach (var (node, ratio, torque) in applied)
        {
            torques[node] += ratio * torque.Law(new Moment(time, angles[node] * ratio, speeds[node] * ratio));
        }

        AddExcitation(time, torques);
        Joints.AddInertiaTorques(torques);
        foreach (GovernorAction governor in governors)
        {
            governor.AddTorques(time, torques);
        }
    }

    public void Observe(TimeState state)
    {
        foreach (GovernorAction governor in governors)
        {
            governor.Observe(state);
        }

        foreach (var (node, ratio, torque) in applied)
        {
            torque.Remember?.Invoke(new Moment(state.Time, state.Angles[node] * ratio, state.Speeds[node] * ratio));
        }
    }

    /// <summary>
    /// Writes each lane's referred torque on each node in the steady running that the event starts from. Returns the
    /// largest.
    /// </summary>
    public double WriteSteady(LaneArray nodeTorques)
    {
        double largest = 0;
        foreach (var (source, torques, _, _) in sources.Where(each => bodies.Of(each.Source.Nodes[0]) == 0))
        {
            Excite(source, scenario.InitialRpm, torques, isUnpowered: false);
            foreach (var (index, torque) in torques.Index())
            {
                int[] lanes = source.Placed.Lanes;
                nodeTorques[source.Nodes[index / lanes.Length], lanes[index % lanes.Length]] += torque;
                largest = Math.Max(largest, torque.Magnitude);
            }
        }

        return largest;
    }

    /// <summary>
    /// A constant power would need endless torque near rest, so below the running range such a torque is held.
    /// </summary>
    private double LoadAt(int index, double speedRpm) =>
        means.OfLoad(
            index,
            network.Drive.Loads[index].Law == LoadLaw.ConstantPower
                ? Math.Max(speedRpm, network.Drive.Speed?.MinRpm ?? scenario.InitialRpm)
                : speedRpm,
            scenario.Loading
        );

    private void Excite(SourceInDrive source, double speedRpm, Complex[] torques, bool isUnpowered)
    {
        // Only a start or a stop is ever below the running range on purpose; a speed that sags under a shock is still
        // powered.
        bool isPassing = isUnpowered || (scenario.Loading == Loading.Passing && speedRpm < network.Drive.Speed?.MinRpm);
        double atLeast = Math.Max(speedRpm, creepRpm),
            total = 0;
        for (int index = 0; index < loads.Length; index++)
        {
            total += LoadAt(index, atLeast) * loads[index].Ratio;
        }

        Running machine = source.RunningAt(isPassing ? passing : running, atLeast, total, null);

        // Cylinders compress only as much as the event's load says.
        double working =
            source.Placed.Source is PistonExcitation && !scenario.Loading.FollowsOwnCurves ? scenario.Loading.Fixed : 1;
        source.Placed.Source.Torques(machine with { Regulation = working * machine.Regulation }, torques);

        // A converter's lines are sized for rated torque, and grow with a motor that gives more to accelerate.
        double overload = converterRatings.TryGetValue(source.Placed.Source.Name, out double rated)
            ? Math.Max(1, Math.Abs(source.RunningAt(running, atLeast, driving, null).MeanTorque) / rated)
            : 1;
        int[] lanes = source.Placed.Lanes;
        for (int index = 0; index < torques.Length; index++)
        {
            torques[index] *=
                overload
                * source.Placed.SpeedRatio
                * Math.Min(1, speedRpm / creepRpm)
                * shifts[lanes[index % lanes.Length]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddExcitation(double time, Span<double> nodeTorques)
    {
        foreach (var (source, torques, turns, lines) in sources)
        {
            double angle = bodies.Angles[bodies.Of(source.Nodes[0])];
            for (int line = 0; line < lines.Length; line++)
            {
                // An engine's orders are evenly spaced, so each turn is the last one times the first.
                bool followsOn =
                    line > 0
                    && lines[line].OffsetFrequency == 0
                    && lines[0].OffsetFrequency == 0
                    && lines[line - 1].OffsetFrequency == 0
                    && Math.Abs(lines[line].Order - lines[line - 1].Order - lines[0].Order) < 1e-12;
                turns[line] = followsOn
                    ? turns[line - 1] * turns[0]
                    : Complex.FromPolarCoordinates(
                        1,
                        (lines[line].Order * angle) + (lines[line].OffsetFrequency * time)
                    );
            }

            int next = 0;
            foreach (int node in source.Nodes)
            {
                double sum = 0;
                foreach (Complex turn in turns)
                {
                    Complex torque = torques[next++];
                    sum += (torque.Real * turn.Real) - (torque.Imaginary * turn.Imaginary);
                }

                nodeTorques[node] += sum;
            }
        }
    }

    private double EngineLagOf(int lane) =>
        excitation.Sources.Any(placed => placed.Source is EngineExcitation && placed.Lanes.Contains(lane))
            ? scenario.EngineLag * excitation.Harmonics[lane].OwnOrder
            : 0;
}
