using System.Runtime.CompilerServices;

namespace Shaftline.Solvers;

/// <summary>
/// Gaussian elimination of the real matrix K − λM, written as star-mesh transformations (Rosen, 1924).
/// <para>
/// Removing a node with springs kⱼ and dynamic stiffness Z to ground has the pivot p = Z + Σkⱼ. It gives each neighbour
/// kⱼ·Z/p to ground and joins each pair of them by kⱼ·kₗ/p. The diagonal is never formed, so a soft spring is never
/// lost beside a stiff one. Nodes go by least degree, which for a tree means leaves first, no new springs, and O(n).
/// </para>
/// </summary>
internal sealed class StarMeshElimination
{
    private readonly Network network;

    // Nodes joined rigidly are one body, named by the first of them.
    private readonly int[] bodyOf;
    private readonly int[] edgeOf;
    private readonly Step[] steps;
    private readonly double[] edges;
    private readonly double[] toGround;
    private readonly double[] pivots;

    public StarMeshElimination(Network network)
    {
        this.network = network;
        var bodies = new DisjointSets(network.NodeCount);
        foreach (Link link in network.Links.Where(link => link.IsRigid))
        {
            bodies.Join(link.From, link.To);
        }

        bodyOf = [.. Enumerable.Range(0, network.NodeCount).Select(bodies.Find)];
        Dictionary<int, int>[] neighbours = [.. bodyOf.Select(_ => new Dictionary<int, int>())];
        int edgeCount = 0;
        edgeOf =
        [
            .. network.Links.Select(link =>
                link.IsGrounded || link.Stiffness == 0 || bodyOf[link.From] == bodyOf[link.To]
                    ? -1
                    : EdgeBetween(bodyOf[link.From], bodyOf[link.To])
            ),
        ];

        var remaining = new SortedSet<(int Degree, int Body)>(bodyOf.Select(body => (neighbours[body].Count, body)));
        var order = new List<Step>();
        while (remaining.Count > 0)
        {
            int body = remaining.Min.Body;
            remaining.Remove(remaining.Min);
            int[] around = [.. neighbours[body].Keys];
            remaining.ExceptWith(around.Select(other => (neighbours[other].Count, other)));
            int[] fills =
            [
                .. around.SelectMany(
                    (first, index) => around.Skip(index + 1).Select(second => EdgeBetween(first, second))
                ),
            ];
            order.Add(new Step(body, around, [.. neighbours[body].Values], fills));
            foreach (int other in around)
            {
                neighbours[other].Remove(body);
                remaining.Add((neighbours[other].Count, other));
            }
        }

        steps = [.. order];
        edges = new double[edgeCount];
        toGround = new double[network.NodeCount];
        pivots = new double[network.NodeCount];

        int EdgeBetween(int first, int second)
        {
            if (!neighbours[first].TryGetValue(second, out int edge))
            {
                neighbours[first][second] = neighbours[second][first] = edge = edgeCount++;
            }

            return edge;
        }
    }

    /// <summary>How many eigenvalues are finite, rigid-body ones included.</summary>
    public int ModeCount => bodyOf.Where((_, node) => network.Inertias[node] > 0).Distinct().Count();

    /// <summary>
    /// Factors K − λM and returns how many eigenvalues lie below λ, which by Sylvester's law is its count of negative
    /// pivots.
    /// </summary>
    public int Factor(double eigenvalue)
    {
        Assemble(eigenvalue);
        return Eliminate();
    }

    /// <summary>
    /// Factors the matrix that has these weights on the network's links and from its nodes to ground.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(ReadOnlySpan<double> linkWeights, ReadOnlySpan<double> nodeWeights)
    {
        Array.Clear(edges);
        Array.Clear(toGround);
        for (int node = 0; node < bodyOf.Length; node++)
        {
            toGround[bodyOf[node]] += nodeWeights[node];
        }

        for (int link = 0; link < edgeOf.Length; link++)
        {
            AddLink(link, linkWeights[link]);
        }

        Eliminate();
    }

    /// <summary>Turns torques on the nodes into their angles, in place, with the last factorisation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<double> values)
    {
        for (int node = 0; node < values.Length; node++)
        {
            if (bodyOf[node] != node)
            {
                values[bodyOf[node]] += values[node];
            }
        }

        foreach (Step step in steps)
        {
            for (int index = 0; index < step.Edges.Length; index++)
            {
                values[step.Neighbours[index]] += edges[step.Edges[index]] / pivots[step.Body] * values[step.Body];
            }
        }

        for (int position = steps.Length - 1; position >= 0; position--)
        {
            Step step = steps[position];
            double torque = values[step.Body];
            for (int index = 0; index < step.Edges.Length; index++)
            {
                torque += edges[step.Edges[index]] * values[step.Neighbours[index]];
            }

            values[step.Body] = torque / pivots[step.Body];
        }

        for (int node = 0; node < values.Length; node++)
        {
            values[node] = values[bodyOf[node]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Eliminate()
    {
        int negative = 0;
        foreach (Step step in steps)
        {
            double own = toGround[step.Body],
                springs = 0;
            foreach (int edge in step.Edges)
            {
                springs += edges[edge];
            }

            double pivot = own + springs;
            if (pivot == 0)
            {
                // Within a branch this is rounding luck; at the last node of a free body it pins that node.
                pivot = step.Edges.Length == 0 ? double.PositiveInfinity : 1e-16 * Math.Abs(edges[step.Edges[0]]);
            }

            pivots[step.Body] = pivot;
            negative += pivot < 0 ? 1 : 0;
            int fill = 0;
            for (int first = 0; first < step.Edges.Length; first++)
            {
                double share = edges[step.Edges[first]] / pivot;
                toGround[step.Neighbours[first]] += share * own;
                for (int second = first + 1; second < step.Edges.Length; second++)
                {
                    edges[step.Fills[fill++]] += share * edges[step.Edges[second]];
                }
            }
        }

        return negative;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(double eigenvalue)
    {
        Array.Clear(edges);
        Array.Clear(toGround);
        for (int node = 0; node < bodyOf.Length; node++)
        {
            toGround[bodyOf[node]] -= eigenvalue * network.Inertias[node];
        }

        for (int index = 0; index < edgeOf.Length; index++)
        {
            ref readonly Link link = ref network.Links[index];
            double stiffness =
                link.Variation is null || eigenvalue == 0 ? link.Stiffness : link.StiffnessAt(Math.Sqrt(eigenvalue));
            AddLink(index, stiffness + (eigenvalue * link.SharedInertia));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddLink(int index, double weight)
    {
        if (edgeOf[index] >= 0)
        {
            edges[edgeOf[index]] += weight;
        }
        else if (network.Links[index] is { IsGrounded: true } link)
        {
            toGround[bodyOf[Math.Max(link.From, link.To)]] += weight;
        }
    }

    /// <summary>
    /// A body, the bodies still joined to it when it goes, the edges to them, and the edges between each pair of them.
    /// </summary>
    private readonly record struct Step(int Body, int[] Neighbours, int[] Edges, int[] Fills);
}
