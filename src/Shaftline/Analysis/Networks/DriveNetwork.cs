using Shaftline.Couplings;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// A drive as a network referred to the reference speed. The first nodes are its masses; the rest lie inside shafts.
/// </summary>
internal sealed class DriveNetwork
{
    /// <summary>
    /// The most that the phase of a wave may advance along one piece of a shaft. At the very highest frequency a
    /// natural frequency then errs by at most φ²/24 = 0.17 %, and the greatest torque along the shaft by 0.5 %.
    /// </summary>
    public const double MaxPhasePerSegment = 0.2;

    private const int MaxSegments = 2000;

    private readonly Dictionary<string, int> nodes;
    private readonly int[] firstLinks;

    /// <summary>Cuts shafts finely enough for angular frequencies up to <paramref name="topFrequency"/>.</summary>
    public DriveNetwork(Drive drive, double topFrequency)
    {
        Drive = EngineDamping.Apply(drive);
        Ratios = new SpeedRatios(drive);
        nodes = drive.Masses.Index().ToDictionary(mass => mass.Item.Name, mass => mass.Index);
        nodes[Drive.Ground] = Link.Ground;
        Couplings = [.. drive.Couplings.Select(coupling => new FittedCoupling(coupling))];
        Masses =
        [
            .. drive.Masses.Select(mass => new MassProperties(
                mass.Name,
                mass.Inertia + CouplingInertia(mass),
                Ratios[mass.Name]
            )),
        ];
        Elements =
        [
            .. drive.Connections.Select(connection => new ElementProperties(
                connection,
                StiffnessOf(connection),
                Ratios[connection.OwnMass],
                SegmentsOf(connection, topFrequency)
            )),
        ];
        if (Elements.Sum(element => element.Segments - 1L) > MaxSegments)
        {
            throw new CalculationException(
                FormattableString.Invariant($"The shafts would need more than {MaxSegments} pieces ")
                    + FormattableString.Invariant($"to reach {topFrequency / Math.Tau:G4} Hz; ")
                    + "check their lengths, the speeds and the orders."
            );
        }

        Tabled = TabledPart.Of(drive);
        Warming =
        [
            .. Couplings
                .Index()
                .Where(each => each.Item.Behaviour.Heats)
                .Select(each => new WarmingPart(
                    ElementOfCoupling(each.Index),
                    each.Item.Behaviour.TemperatureRise(1),
                    Math.Max(drive.AmbientCelsius, each.Item.Part.Rubber!.TemperatureFactor.Points[^1].X)
                )),
            .. Tabled
                .Where(part => part.Warms)
                .Select(part => new WarmingPart(part.Element, part.KelvinPerWatt!.Value, part.EndCelsius)),
        ];
        List<double> inertias = [.. Masses.Select(mass => mass.Inertia * mass.SpeedRatio * mass.SpeedRatio)];
        List<Link> links = [];
        firstLinks = [.. Elements.Select(element => AddLinks(element, inertias, links))];
        Network = new Network([.. inertias], [.. links]);
        Tree = new SpanningTree(Network);
        Feedbacks =
        [
            .. drive.Governors.Select(governor => new Feedback(
                Mean(governor.Masses),
                Mean(governor.Pickup is { } pickup ? [pickup] : governor.Masses)
            )),
        ];
    }

    public Drive Drive { get; }

    public SpeedRatios Ratios { get; }

    public MassProperties[] Masses { get; }

    public ElementProperties[] Elements { get; }

    /// <summary>
    /// These are the last of the <see cref="Elements"/>, where they stand with their stiffness at no load.
    /// </summary>
    public FittedCoupling[] Couplings { get; }

    public Network Network { get; }

    public SpanningTree Tree { get; }

    public TabledPart[] Tabled { get; }

    /// <summary>The rubber couplings and tabled parts that have a heat balance.</summary>
    public WarmingPart[] Warming { get; }

    /// <summary>One for each governor.</summary>
    public Feedback[] Feedbacks { get; }

    /// <summary>Whether its natural frequencies change with its speed or load.</summary>
    public bool ModesMove =>
        Couplings.Any(coupling => coupling.Behaviour.DependsOnLoad)
        || Drive.Masses.Any(mass => mass.InertiaFactor is not null);

    /// <summary>The time that a torsional wave takes along a shaft; zero for an element without inertia.</summary>
    public static double TransitTime(Connection connection) =>
        connection is Shaft { Inertia: > 0 } shaft ? Math.Sqrt(shaft.Inertia / shaft.Stiffness) : 0;

    /// <summary>A governor's rated torque over its rated speed, referred.</summary>
    public double TorquePerSpeed(Governor governor) =>
        governor.Power!.Value / Math.Pow(Rpm.ToRadiansPerSecond(Drive.Speed!.RatedRpm), 2);

    public int NodeOf(string mass) => nodes[mass];

    public int ElementOfCoupling(int coupling) => Elements.Length - Couplings.Length + coupling;

    /// <summary>An element's links follow one another from this one, starting at its <c>From</c> end.</summary>
    public int FirstLink(int element) => firstLinks[element];

    public IEnumerable<int> LinksOf(int element) => Enumerable.Range(firstLinks[element], Elements[element].Segments);

    /// <summary>An element's actual stiffness in a state.</summary>
    public double StiffnessIn(NetworkState state, int element) =>
        state.Stiffness[firstLinks[element]]
        / (Elements[element].SpeedRatio * Elements[element].SpeedRatio * Elements[element].Segments);

    /// <summary>
    /// Sets the inertias, and the damping of all but the couplings, to their values at a reference speed.
    /// </summary>
    public void SetDamping(NetworkState state, double speedRpm)
    {
        for (int node = 0; node < Masses.Length; node++)
        {
            double ratio = Masses[node].SpeedRatio;
            if (Drive.Masses[node] is { InertiaFactor: { } factor, Inertia: var inertia })
            {
                state.Inertias[node] =
                    Network.Inertias[node] + (inertia * (factor.At(speedRpm * ratio) - 1) * ratio * ratio);
            }

            state.GroundDamping[node] = (Drive.Masses[node].Damping?.At(speedRpm * ratio) ?? 0) * ratio * ratio;
            state.GroundLoss[node] =
                (Drive.Masses[node].Inertia / Drive.Masses[node].Magnifier?.At(speedRpm * ratio) ?? 0) * ratio * ratio;
        }

        for (int index = 0; index < Elements.Length - Couplings.Length; index++)
        {
            var (connection, _, ratio, segments) = Elements[index];
            if (connection.Damping is { } damping)
            {
                state.LossFactor.AsSpan(firstLinks[index], segments).Fill(damping.LossFactorAt(speedRpm * ratio));
                state
                    .Viscous.AsSpan(firstLinks[index], segments)
                    .Fill(damping.ViscousAt(speedRpm * ratio) * ratio * ratio * segments);
            }
        }
    }

    private double StiffnessOf(Connection connection) =>
        connection switch
        {
            Shaft shaft => shaft.Stiffness,
            Gear gear => gear.Stiffness ?? double.PositiveInfinity,
            Clutch clutch => clutch.Stiffness ?? double.PositiveInfinity,
            FluidCoupling => 0,
            _ => Couplings.First(coupling => coupling.Name == connection.Name).Behaviour.Stiffness(0),
        };

    private static int SegmentsOf(Connection connection, double topFrequency) =>
        (int)Math.Clamp(Math.Ceiling(TransitTime(connection) * topFrequency / MaxPhasePerSegment), 1, int.MaxValue);

    private LinkVariation? VariationOf(Connection connection) =>
        connection is Shaft { AirGap.TimeConstant: { } time } ? new SeriesDashpot(time)
        : Array.Find(Tabled, part => part.Connection.Name == connection.Name) is { } tabled
            ? tabled.At(tabled.ListedCelsius)
        : null;

    private Pattern Mean(IReadOnlyList<string> masses) =>
        new([.. masses.CountBy(mass => nodes[mass]).Select(each => (each.Key, (double)each.Value / masses.Count))]);

    private double CouplingInertia(Mass mass) =>
        Couplings.Sum(fitted =>
            (fitted.Coupling.From == mass.Name ? fitted.AddedInertia?.From ?? 0 : 0)
            + (fitted.Coupling.To == mass.Name ? fitted.AddedInertia?.To ?? 0 : 0)
        );

    private int AddLinks(ElementProperties element, List<double> inertias, List<Link> links)
    {
        var (connection, stiffness, ratio, segments) = element;
        double segmentInertia = ((connection as Shaft)?.Inertia ?? 0) * ratio * ratio / segments;
        int first = links.Count,
            from = nodes[connection.From];
        for (int segment = 1; segment <= segments; segment++)
        {
            int to = segment == segments ? nodes[connection.To] : inertias.Count;
            if (segment < segments)
            {
                inertias.Add(0);
            }

            links.Add(
                new Link(from, to, stiffness * ratio * ratio * segments, segmentInertia / 12)
                {
                    Variation = VariationOf(connection),
                }
            );
            foreach (int end in new[] { from, to }.Where(end => end != Link.Ground))
            {
                inertias[end] += segmentInertia / 2;
            }

            from = to;
        }

        return first;
    }
}
