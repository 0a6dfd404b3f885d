using Shaftline.Couplings;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// A drive's elements as links in time, with their non-linear laws, each twisted as its steady torque twists it.
/// </summary>
internal sealed class TimeNetwork
{
    /// <summary>
    /// A steel spring coupling's limit stops are this many times as stiff as its springs, unless the model says.
    /// </summary>
    public const double StopStiffness = 4;

    /// <summary>The loss factor of those stops.</summary>
    public const double StopLossFactor = 0.15;

    private readonly DriveNetwork network;
    private readonly RunningState running;
    private readonly Scenario scenario;
    private readonly ViscousEquivalent viscous;
    private readonly Bodies bodies;
    private readonly JointMotion joints;
    private readonly double lockDamping;
    private readonly List<double> inertias;
    private readonly List<TimeLink> links = [];
    private readonly List<(double Twist, int? SteadyLink)> starts = [];
    private readonly List<int> addedNodeSources = [];

    public TimeNetwork(
        DriveNetwork network,
        RunningState running,
        Scenario scenario,
        ViscousEquivalent viscous,
        Bodies bodies,
        double lockDamping,
        JointMotion joints
    )
    {
        (this.network, this.running, this.scenario, this.viscous, this.bodies, this.lockDamping) = (
            network,
            running,
            scenario,
            viscous,
            bodies,
            lockDamping
        );
        inertias = [.. running.State.Inertias];
        this.joints = joints;
        SteadyState = new NetworkState(running.State.Frozen());
        for (int node = 0; node < inertias.Count; node++)
        {
            SteadyState.GroundDamping[node] = viscous.GroundDamping(node, running.State);
        }

        Stations =
        [
            .. network.Elements.Select(
                (_, element) => network.LinksOf(element).Select(link => AddLinks(element, link)).ToArray()
            ),
        ];
        if (scenario.Brake is var (mass, capacity))
        {
            int node = network.NodeOf(mass);
            double ratio = network.Masses[node].SpeedRatio;
            Grip = new FrictionLaw(time => capacity(time) * ratio, lockDamping, bodies.InitialSpeedOf(node));
            Add(new TimeLink(node, Link.Ground, 0, 0) { Law = Grip }, 0, null);
        }
    }

    public double[] Inertias => [.. inertias];

    public TimeLink[] Links => [.. links];

    /// <summary>The friction of the event's own brake or clutch.</summary>
    public FrictionLaw? Grip { get; private set; }

    /// <summary>
    /// For each element and each of its pieces, the links side by side whose torques add up to its own.
    /// </summary>
    public int[][][] Stations { get; }

    /// <summary>
    /// The linear network with the same viscous damping, for the steady vibration that the event starts from.
    /// </summary>
    public NetworkState SteadyState { get; }

    /// <summary>
    /// For each link, its twist under the steady torque, and the link of the linear network whose vibration it shares.
    /// </summary>
    public IReadOnlyList<(double Twist, int? SteadyLink)> Starts => starts;

    /// <summary>The node of the linear network that a node moves with at the start.</summary>
    public int SteadyNodeOf(int node) =>
        node < network.Network.NodeCount ? node : addedNodeSources[node - network.Network.NodeCount];

    private int[] AddLinks(int element, int index)
    {
        var (connection, _, ratio, _) = network.Elements[element];
        Link link = network.Network.Links[index];
        bool isEngaging = scenario.Engagement?.Clutch == connection.Name;
        double torque = bodies.SteadyTorques[index],
            stiffness = running.State.Stiffness[index];
        bool hasFriction = connection is Coupling && CouplingAt(element).Behaviour.HasFriction;
        double lossFactor = viscous.LossFactorOf(element) - (hasFriction ? running.State.LossFactor[index] : 0);
        double damping = link.IsRigid
            ? 0
            : running.State.Viscous[index] + (lossFactor * stiffness / viscous.FrequencyOf(element) ?? 0);
        SteadyState.Viscous[index] = damping;
        SteadyState.LossFactor[index] = hasFriction ? running.State.LossFactor[index] : 0;
        var spring = new TimeLink(
            link.From,
            link.To,
            link.IsRigid ? 0 : stiffness,
            link.IsRigid ? lockDamping : damping
        )
        {
            GroundSpeed = Rpm.ToRadiansPerSecond(scenario.InitialRpm),
        };
        double twist = spring.Stiffness > 0 ? torque / stiffness : 0;
        return connection switch
        {
            // A spring to ground stands for a magnetic field, which cannot tether a drive whose speed changes.
            Shaft when link.IsGrounded && scenario.ChangesSpeed =>
            [
                Add(spring with { Stiffness = 0, Damping = 0 }, 0, null),
            ],
            Shaft when joints.Twist(index) is { } imposed =>
            [
                Add(
                    spring with
                    {
                        Law = new OffsetLaw(spring.Stiffness, spring.Damping, imposed),
                    },
                    twist - joints.UnbalancedAtStart(index),
                    index
                ),
            ],

            // Its slip under the steady torque is in the speed ratio already.
            FluidCoupling =>
            [
                Add(
                    spring with
                    {
                        Law = new OffsetLaw(0, spring.Damping, () => (0, damping > 0 ? torque / damping : 0)),
                    },
                    0,
                    null
                ),
            ],
            Clutch when isEngaging => Slipping(
                spring,
                index,
                twist,
                Grip = Friction(spring, time => scenario.Engagement!.Value.Capacity(time) * ratio)
            ),
            Clutch { SlipTorque: { } capacity } => Slipping(
                spring,
                index,
                twist,
                Friction(spring, _ => capacity * ratio)
            ),
            Coupling when hasFriction => WithFrictionAndStops(spring, index, twist, element),
            Coupling when CouplingAt(element).Behaviour.DependsOnLoad => [Stiffening(spring, index, torque, element)],
            { Backlash: > 0 and var gap } =>
            [
                Add(spring with { Law = Gap(spring, gap / 2 / ratio, ref twist, index) }, twist, index),
            ],
            _ => [Add(spring, twist, index)],
        };
    }

    private FittedCoupling CouplingAt(int element) => network.Couplings[element - network.ElementOfCoupling(0)];

    private BacklashLaw Gap(TimeLink spring, double halfGap, ref double twist, int index)
    {
        twist += Math.Sign(twist) * halfGap;
        return new BacklashLaw(
            spring.Stiffness,
            spring.Damping,
            halfGap,
            twist + network.Network.Links[index].Twist(bodies.InitialAngles)
        );
    }

    private FrictionLaw Friction(TimeLink clutch, Func<double, double> capacity) =>
        new(capacity, lockDamping, bodies.InitialSpeedOf(clutch.From) - bodies.InitialSpeedOf(clutch.To));

    /// <summary>
    /// Friction alone for a rigid clutch; for an elastic one, in series with its spring through a massless node.
    /// </summary>
    private int[] Slipping(TimeLink spring, int index, double twist, FrictionLaw law)
    {
        if (spring.Stiffness == 0)
        {
            return [Add(spring with { Damping = 0, Law = law }, 0, null)];
        }

        int middle = inertias.Count;
        inertias.Add(0);
        addedNodeSources.Add(spring.To);
        Add(new TimeLink(middle, spring.To, spring.Stiffness, spring.Damping), twist, index);
        return [Add(new TimeLink(spring.From, middle, 0, 0) { Law = law }, 0, null)];
    }

    private int[] WithFrictionAndStops(TimeLink spring, int index, double twist, int element)
    {
        FittedCoupling coupling = CouplingAt(element);
        double ratio = network.Elements[element].SpeedRatio,
            gap = coupling.Behaviour.BumperTorque * ratio / spring.Stiffness;
        double stops = coupling.Coupling.StopStiffness * ratio * ratio ?? (StopStiffness * spring.Stiffness);

        // The coupling's mode rises with the square root of the stiffness that the stops add.
        double stopDamping =
            StopLossFactor * stops / (viscous.FrequencyOf(element) * Math.Sqrt(1 + (stops / spring.Stiffness))) ?? 0;
        Curve friction = coupling.Part.Friction!.Torque;
        twist =
            Math.Abs(twist) <= gap
                ? twist
                : Math.Sign(twist) * (gap + ((Math.Abs(twist) - gap) * spring.Stiffness / (spring.Stiffness + stops)));
        return
        [
            Add(spring, twist, index),
            Add(
                spring with
                {
                    Stiffness = 0,
                    Damping = 0,
                    Law = new BacklashLaw(stops, stopDamping, gap, twist),
                },
                twist,
                index
            ),
            Add(
                spring with
                {
                    Stiffness = 0,
                    Damping = 0,
                    Law = new FrictionLaw(_ => friction.At(bodies.RpmOf(spring.From) * ratio) * ratio, lockDamping, 0),
                },
                0,
                null
            ),
        ];
    }

    private int Stiffening(TimeLink spring, int index, double torque, int element)
    {
        CouplingBehaviour behaviour = CouplingAt(element).Behaviour;
        double ratio = network.Elements[element].SpeedRatio,
            referral = spring.Stiffness / behaviour.Stiffness(Math.Abs(running.MeanTorques[element]));
        var law = new StiffeningLaw(
            [.. CouplingAt(element).Part.Stiffness.Points.Select(point => (point.X * ratio, point.Y * referral))],
            spring.Damping / Math.Sqrt(spring.Stiffness)
        );
        return Add(spring with { Law = law }, law.TwistFor(torque), index);
    }

    private int Add(TimeLink link, double twist, int? steadyLink)
    {
        links.Add(link);
        starts.Add((twist, steadyLink));
        return links.Count - 1;
    }
}
