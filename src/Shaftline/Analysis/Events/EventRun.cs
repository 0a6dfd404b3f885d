using System.Numerics;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// Sets a drive up for one scenario, with its couplings in one state each, and follows it through time.
/// </summary>
internal sealed class EventRun
{
    // A lock creeps by this fraction of the speed under the expected torque, which is well above the speed's rounding.
    private const double Creep = 1e-9;

    // A torque this small beside the expected one is within the integrator's error.
    private const double Noise = 1e-4;

    // Shafts are cut finely enough for this many of the lowest modes.
    private const int ResolvedModes = 3;
    private const int MostSegments = 40;

    private const int MostDoublings = 3;
    private const int RoughSpans = 200;
    private const int DampingSamples = 200;

    private readonly DriveEvent stated;
    private readonly Scenario scenario;
    private readonly Conditions conditions;
    private readonly ExcitationSet excitation;
    private readonly DriveNetwork network;
    private readonly MeanTorques means;
    private readonly RunningState running;
    private readonly Bodies bodies;
    private readonly Forcing forcing;
    private readonly List<(string Element, double Hertz)> held;

    private EventRun(PreparedTrain train, DriveEvent stated, Scenario scenario, Conditions conditions)
    {
        (this.stated, this.scenario, excitation) = (stated, scenario, train.Excitation);
        this.conditions = conditions with { Loading = scenario.Loading };
        network = new DriveNetwork(train.Drive, TopFrequency(train.Drive));
        means = new MeanTorques(network);
        running = new RunningState(network, means);
        running.Set(this.conditions, scenario.InitialRpm > 0 ? scenario.InitialRpm : null);
        WarmParts(train);
        TakeLeastDamping();
        held = GoverningModes.Hold(network, running.State);
        bodies = new Bodies(network, means, running.State, stated, scenario);
        forcing = new Forcing(network, means, excitation, scenario, bodies);
    }

    /// <summary>
    /// An event without a stated duration that turns out not to be over is followed again for twice as long.
    /// </summary>
    public static EventResult Of(
        PreparedTrain train,
        DriveEvent stated,
        Scenario scenario,
        Conditions conditions,
        bool keepsHistory,
        CancellationToken cancellation
    )
    {
        for (int doublings = 0; ; doublings++, scenario = scenario with { Duration = 2 * scenario.Duration })
        {
            EventResult result = new EventRun(train, stated, scenario, conditions).Run(keepsHistory, cancellation);
            bool isOver = !result.Scenario.IsCutShort && !result.Elements.Any(history => history.IsStillRising);
            bool mayDouble =
                stated.Duration is null
                && doublings != MostDoublings
                && !(2 * scenario.Duration > EventValidator.LongestDuration);
            if (isOver || !mayDouble)
            {
                return result;
            }
        }
    }

    private EventResult Run(bool keepsHistory, CancellationToken cancellation)
    {
        var steadyTorques = new LaneArray(network.Network.NodeCount, excitation.Harmonics.Length);
        double torqueScale = TorqueScale(forcing.WriteSteady(steadyTorques));
        double fastest = Math.Max(
            scenario.InitialRpm,
            scenario.Prescribed is { Acceleration: 0 } ? 0 : network.Drive.Speed?.MaxRpm ?? 0
        );
        double drift = torqueScale * scenario.Duration / bodies.Inertia.Sum();
        double lockDamping = torqueScale / (Creep * Math.Max(Rpm.ToRadiansPerSecond(fastest), fastest > 0 ? 0 : drift));
        var viscous = new ViscousEquivalent(network, running.State, ExcitedUpTo());
        var links = new TimeNetwork(network, running, scenario, viscous, bodies, lockDamping, forcing.Joints);
        var groundDamping = new GroundDamping(network, means, conditions, viscous, bodies, links.Inertias.Length);
        var system = new TimeSystem(links.Inertias, groundDamping.Values, links.Links, forcing)
        {
            TorqueScale = torqueScale,
            LockDamping = lockDamping,
            Tolerance = scenario.IsRough ? ErrorScale.Rough : ErrorScale.Fine,
        };
        var integrator = new TimeIntegrator(system, InitialState(links, steadyTorques));
        var end = new EventEnd(network, running.State, scenario, bodies, links.Grip);
        var recorder = new Recorder(network, links.Stations, scenario.Duration, keepsHistory)
        {
            LateFrom = end.LateFrom,
            Noise = Noise * torqueScale,
        };
        double speedSwing = 0;
        var (time, masses, elements) = recorder.Finish(
            integrator.Run(
                scenario.Duration,
                scenario.Duration / (scenario.IsRough ? RoughSpans : Recorder.Spans),
                Observe,
                cancellation
            )
        );
        return new EventResult(
            stated,
            scenario with
            {
                IsCutShort = end.IsTooEarly,
            },
            string.Join(
                ", ",
                conditions.Labels.Prepend(scenario.Label).Prepend(stated.Name).Where(label => label.Length > 0)
            )
        )
        {
            Time = time,
            Masses = masses,
            Elements = scenario.HasAmplification ? [.. WithAmplification(elements)] : elements,
            Assumptions =
            [
                .. scenario.Assumptions,
                .. EventNotes.For(stated, scenario, network, viscous, integrator.MetShortestStep),
                .. EventNotes.ForTables(stated, scenario, network, held),
            ],
            Steps = integrator.Steps,
            SpeedSwingRpm = speedSwing,
        };

        void Observe(TimeState state, bool bends)
        {
            bodies.Measure(state.Time, [], state.Speeds);
            speedSwing = Math.Max(
                speedSwing,
                Math.Abs(Rpm.FromRadiansPerSecond(bodies.Speeds[0]) - scenario.InitialRpm)
            );
            groundDamping.Follow();
            forcing.Observe(state);
            end.Observe(state.Time);
            recorder.Observe(state, bends, Rpm.FromRadiansPerSecond(bodies.Speeds[0]));
        }
    }

    /// <summary>A ramp stirs up only the modes that its excitation reaches; a shock, any.</summary>
    private double ExcitedUpTo() =>
        scenario is { Prescribed: not null, Passage: var (_, top), Torques.Count: 0 } && excitation.Harmonics.Length > 0
            ? ModalAnalysis.Overspeed * excitation.TopFrequency(top)
            : double.PositiveInfinity;

    private double TopFrequency(Drive drive)
    {
        double slowest = drive.Shafts.Select(DriveNetwork.TransitTime).DefaultIfEmpty().Max();
        if (slowest == 0)
        {
            return 0;
        }

        double ceiling = MostSegments * DriveNetwork.MaxPhasePerSegment / slowest;
        var modes = new NaturalModes(new DriveNetwork(drive, ceiling).Network);
        double forced = Math.Max(
            Math.Tau * scenario.TopFrequencyHz,
            excitation.TopFrequency(Math.Max(scenario.InitialRpm, scenario.Passage?.ToRpm ?? 0))
        );
        return Math.Min(
            ceiling,
            Math.Max(
                forced,
                modes.Frequency(Math.Clamp(drive.Masses.Count - 2, 0, Math.Min(ResolvedModes, modes.Count) - 1))
            )
        );
    }

    /// <summary>
    /// An event that starts within the running range finds its parts at the temperatures of steady running, and any
    /// other finds them cold.
    /// </summary>
    private void WarmParts(PreparedTrain train)
    {
        bool startsRunning = train.Drive.Speed?.Contains(scenario.InitialRpm) == true && scenario.Engagement is null;
        WarmingPart[] parts = Array.FindAll(network.Warming, running.Heats);
        SpeedPoint? point =
            startsRunning && parts.Length > 0
                ? new SpeedSolver(train.NewProblem()).Solve(conditions with { Faults = [] }, scenario.InitialRpm)[0]
                : null;
        foreach (WarmingPart part in parts)
        {
            running.SetTemperature(
                part.Element,
                point?.Elements[part.Element].Temperature ?? network.Drive.AmbientCelsius
            );
        }
    }

    /// <summary>
    /// An element's damping is fixed for a run, so in a start or a stop it is the least that it has on the way.
    /// </summary>
    private void TakeLeastDamping()
    {
        if (scenario.Passage is not var (from, to))
        {
            return;
        }

        var (first, other) = (new RunningState(network, means), new RunningState(network, means));
        first.Set(conditions, scenario.InitialRpm);
        double[] lossFactors = [.. first.State.LossFactor],
            viscous = [.. first.State.Viscous];
        for (int sample = 0; sample <= DampingSamples; sample++)
        {
            other.Set(conditions, double.Lerp(from, to, (double)sample / DampingSamples));
            for (int link = 0; link < viscous.Length; link++)
            {
                (lossFactors[link], viscous[link]) = (
                    Math.Min(lossFactors[link], other.State.LossFactor[link]),
                    Math.Min(viscous[link], other.State.Viscous[link])
                );
            }
        }

        // As a fraction of the first, which keeps what warmth has done to it.
        for (int link = 0; link < viscous.Length; link++)
        {
            running.State.LossFactor[link] *=
                lossFactors[link] < first.State.LossFactor[link] ? lossFactors[link] / first.State.LossFactor[link] : 1;
            running.State.Viscous[link] *=
                viscous[link] < first.State.Viscous[link] ? viscous[link] / first.State.Viscous[link] : 1;
        }
    }

    private double TorqueScale(double largestHarmonic)
    {
        double letGo = network
            .Network.Links.Select(link =>
                link.IsRigid ? 0 : Math.Abs(link.Stiffness * link.Twist(bodies.InitialAngles))
            )
            .DefaultIfEmpty()
            .Max();
        double accelerating = Math.Abs(scenario.Prescribed?.Acceleration ?? 0) * bodies.Inertia[0];
        return
            new[] { scenario.TorqueScale, bodies.LoadAtStart, largestHarmonic, letGo, accelerating }.Max()
                is > 0
                    and var largest
            ? largest
            : 1;
    }

    /// <summary>
    /// The steady twists and speeds, with the vibration of steady running on top so that the start stirs up nothing.
    /// </summary>
    private TimeState InitialState(TimeNetwork links, LaneArray steadyTorques)
    {
        int nodeCount = network.Network.NodeCount;
        double[] angles = [.. bodies.InitialAngles],
            speeds = [.. Enumerable.Range(0, nodeCount).Select(bodies.InitialSpeedOf)];
        if (scenario.InitialRpm > 0 && excitation.Harmonics.Length > 0)
        {
            Network lumped = SteadyNetwork(links.SteadyState);
            var solver = new HarmonicSolver(lumped, network.Tree, [], excitation.Harmonics.Length);
            foreach (var (lane, harmonic) in excitation.Harmonics.Index())
            {
                solver.Lanes.Angular[lane] = Math.Tau * harmonic.FrequencyHzAt(scenario.InitialRpm);
            }

            forcing.Joints.AddSteadyTorques(steadyTorques, lumped, links.SteadyState, solver.Lanes);
            solver.Factor(links.SteadyState);
            solver.Solve(steadyTorques);
            for (int node = 0; node < nodeCount; node++)
            {
                // A line that runs backwards, or is held off zero, has no steady state that would match.
                foreach (
                    var (lane, _) in excitation
                        .Harmonics.Index()
                        .Where(line =>
                            (line.Item.Order * scenario.InitialRpm / 60) + line.Item.OffsetHz
                            >= line.Item.FrequencyHzAt(scenario.InitialRpm)
                        )
                )
                {
                    Complex angle = solver.Angles[node, lane];
                    angles[node] += angle.Real;
                    speeds[node] -= solver.Lanes.Angular[lane] * angle.Imaginary;
                }
            }
        }

        var state = new TimeState(links.Inertias.Length, links.Starts.Count);
        for (int node = 0; node < state.Speeds.Length; node++)
        {
            (state.Angles[node], state.Speeds[node]) = (
                angles[links.SteadyNodeOf(node)],
                speeds[links.SteadyNodeOf(node)]
            );
        }

        foreach (var (index, (twist, steadyLink)) in links.Starts.Index())
        {
            state.Twists[index] = twist + (steadyLink is { } link ? network.Network.Links[link].Twist(angles) : 0);
        }

        return state;
    }

    /// <summary>With lumped shafts, as in time, and with a clutch that is about to engage left out.</summary>
    private Network SteadyNetwork(NetworkState state)
    {
        foreach (
            var (index, _) in network
                .Network.Links.Index()
                .Where(link => !link.Item.IsGrounded && bodies.Of(link.Item.From) != bodies.Of(link.Item.To))
        )
        {
            (state.Stiffness[index], state.Viscous[index]) = (0, 0);
        }

        return network.Network with
        {
            Links = [.. network.Network.Links.Select(link => link with { SharedInertia = 0 })],
        };
    }

    /// <summary>
    /// Each element settles at the torque that the loads and the event's last torques give it with the drivers taking
    /// them up.
    /// </summary>
    private IEnumerable<ElementHistory> WithAmplification(ElementHistory[] elements)
    {
        var nodeTorques = new double[network.Network.NodeCount];
        foreach (AppliedTorque torque in scenario.Torques)
        {
            nodeTorques[network.NodeOf(torque.Mass)] +=
                network.Ratios[torque.Mass] * torque.Law(new Moment(scenario.Duration, 0, 0));
        }

        double added = -nodeTorques.Sum();
        double[] change = new StaticBalance(running.State.Frozen(), network.Tree, groundReacts: false).LinkTorques([
            .. nodeTorques.Select((torque, node) => torque + (added * bodies.DriverShares[node])),
        ]);
        return elements.Select(
            (history, element) =>
                network.FirstLink(element) is var link
                && Math.Min(Math.Abs(change[link]), Math.Abs(change[link] + bodies.SteadyTorques[link]))
                    > 1e-6 * Math.Abs(added)
                    ? history with
                    {
                        Amplification =
                            history.Peak
                            * network.Elements[element].SpeedRatio
                            / Math.Abs(change[link] + bodies.SteadyTorques[link]),
                    }
                    : history
        );
    }
}
