using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// A drive as one body that turns together, or as two either side of a clutch that engages: their mean motion, where
/// the drivers act on them, and the steady torques that they start with. The first body holds the drivers.
/// </summary>
internal sealed class Bodies
{
    private readonly double[] inertias;
    private readonly int[] bodyOf;
    private readonly double[] initialSpeeds;
    private readonly Ramp? prescribed;

    public Bodies(DriveNetwork network, MeanTorques means, NetworkState state, DriveEvent stated, Scenario scenario)
    {
        inertias = state.Inertias;
        prescribed = scenario.Prescribed;
        DriverShares = scenario.Starters is { } starters
            ?
            [
                .. inertias.Select(
                    (_, node) => starters.Where(each => node == network.NodeOf(each.Mass)).Sum(each => each.Share)
                ),
            ]
            : means.DriverShares();
        int? clutch = scenario.Engagement is { } engagement
            ? network.FirstLink(
                Array.FindIndex(network.Elements, element => element.Connection.Name == engagement.Clutch)
            )
            : null;
        bodyOf = clutch is { } cut ? Sides(network.Network, cut, DriverShares, stated.Name) : new int[inertias.Length];
        initialSpeeds =
        [
            Rpm.ToRadiansPerSecond(scenario.InitialRpm),
            Rpm.ToRadiansPerSecond(scenario.Engagement?.DrivenRpm ?? 0),
        ];
        Speeds = [.. initialSpeeds];
        Inertia = [.. Enumerable.Range(0, 2).Select(body => inertias.Where((_, node) => bodyOf[node] == body).Sum())];
        double ownShare = DriverShares.Where((_, node) => bodyOf[node] == 0).Sum();
        DriverShares = [.. DriverShares.Select((share, node) => bodyOf[node] == 0 && share > 0 ? share / ownShare : 0)];
        InitialAngles = new double[inertias.Length];
        foreach (var (mass, angle) in stated.InitialAngles)
        {
            InitialAngles[network.NodeOf(mass)] = angle / network.Ratios[mass];
        }

        var nodeTorques = new double[inertias.Length];
        foreach (
            var (index, load) in network
                .Drive.Loads.Index()
                .Where(load => scenario.InitialRpm > 0 && bodyOf[network.NodeOf(load.Item.At)] == 0)
        )
        {
            nodeTorques[network.NodeOf(load.At)] -=
                means.OfLoad(index, scenario.InitialRpm, scenario.Loading) * network.Ratios[load.At];
        }

        LoadAtStart = -nodeTorques.Sum();
        if (LoadAtStart != 0 && !means.IsKnown)
        {
            throw new CalculationException(
                $"The event '{stated.Name}' starts under load, but nothing drives the load. Add 'drivers'."
            );
        }

        SteadyTorques = new StaticBalance(
            state.Frozen(),
            network.Tree,
            groundReacts: ownShare == 0 && network.Tree.Grounded.Length > 0
        ).LinkTorques([.. nodeTorques.Select((torque, node) => torque + (LoadAtStart * DriverShares[node]))]);
    }

    /// <summary>Each node's fraction of the drivers' torque.</summary>
    public double[] DriverShares { get; }

    /// <summary>The referred torque of the loads on the first body at the start.</summary>
    public double LoadAtStart { get; }

    /// <summary>The referred torque in each link of the linear network at the start.</summary>
    public double[] SteadyTorques { get; }

    /// <summary>The referred angles that nodes are let go from.</summary>
    public double[] InitialAngles { get; }

    public double[] Inertia { get; }

    /// <summary>Each body's mean speed, as last measured.</summary>
    public double[] Speeds { get; }

    /// <summary>Each body's mean angle, as last measured.</summary>
    public double[] Angles { get; } = new double[2];

    public int Of(int node) => node >= 0 && node < bodyOf.Length ? bodyOf[node] : 0;

    public double InitialSpeedOf(int node) => initialSpeeds[Of(node)];

    public double RpmOf(int node) => Rpm.FromRadiansPerSecond(Math.Abs(Speeds[Of(node)]));

    /// <summary>Takes the means by inertia, unless the motion is prescribed.</summary>
    public void Measure(double time, ReadOnlySpan<double> angles, ReadOnlySpan<double> speeds)
    {
        if (prescribed is not null)
        {
            (Speeds[0], Angles[0]) = (prescribed.SpeedAt(time), prescribed.AngleAt(time));
            return;
        }

        Speeds[0] = Speeds[1] = Angles[0] = Angles[1] = 0;
        for (int node = 0; node < inertias.Length; node++)
        {
            double weight = inertias[node] > 0 ? inertias[node] / Inertia[bodyOf[node]] : 0;
            Speeds[bodyOf[node]] += weight * speeds[node];
            Angles[bodyOf[node]] += angles.IsEmpty ? 0 : weight * angles[node];
        }
    }

    private static int[] Sides(Network network, int cut, double[] driverShares, string eventName)
    {
        var sets = new DisjointSets(network.NodeCount);
        foreach (Link link in network.Links.Where((link, index) => index != cut && !link.IsGrounded))
        {
            sets.Join(link.From, link.To);
        }

        // With drivers on both sides, as with twin engines, it is the clutch's From end that takes the other up.
        int from = network.Links[cut].From;
        int driver =
            driverShares.Where((_, node) => sets.Find(node) == sets.Find(from)).Sum() > 0
                ? from
                : network.Links[cut].To;
        int[] sides =
        [
            .. Enumerable.Range(0, network.NodeCount).Select(node => sets.Find(node) == sets.Find(driver) ? 0 : 1),
        ];
        return Enumerable.Range(0, 2).All(side => network.Inertias.Where((_, node) => sides[node] == side).Sum() > 0)
            ? sides
            : throw new CalculationException(
                $"The clutch of the event '{eventName}' must part the drive in two, each with some inertia."
            );
    }
}
