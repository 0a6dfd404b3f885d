using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Shaftline.Solvers;

/// <summary>
/// The harmonic response of a tree in O(n), for all frequency lanes at once.
/// <para>
/// A subtree of dynamic stiffness Z with torque F on it hangs from its parent by a spring z. With r = 1/(z + Z) and
/// g = z·r, the parent feels the stiffness g·Z and the torque g·F. Once the parent's angle θ is known, the child's is
/// g·θ + r·F and the spring carries g·(F − Z·θ). No step takes the difference of two angles, so near-rigid links lose
/// no digits, and a rigid one is simply g = 1, r = 0.
/// </para>
/// <para>
/// The tree hangs from its centre, so that the processor can work on one arm while it waits for another's division.
/// </para>
/// </summary>
internal sealed class TreeElimination
{
    private const int VectorBytes = 2 * ComplexVector.Width * sizeof(double);

    private readonly Network network;
    private readonly FrequencyLanes lanes;
    private readonly Step[] steps;
    private readonly int blocks;

    // In the order of the steps, so that a long drive is read as one stream. Each node gathers from its children's:
    // adding into the parent instead would take twice the stores.
    private readonly AlignedArray<Factors> factors;

    public TreeElimination(Network network, SpanningTree tree, FrequencyLanes lanes)
    {
        this.network = network;
        this.lanes = lanes;
        blocks = LaneArray.BlocksFor(lanes.Count);
        Branch[] inwards = tree.TowardsCentre();
        ILookup<int, int> grounded = tree.Grounded.ToLookup(link =>
            Math.Max(network.Links[link].From, network.Links[link].To)
        );
        List<Step>[] below = [.. inwards.Select(_ => new List<Step>())];
        steps = new Step[inwards.Length];
        for (int position = 0; position < steps.Length; position++)
        {
            Branch branch = inwards[position];
            steps[position] = new Step(branch, position, blocks, [.. below[branch.Child]], [.. grounded[branch.Child]]);
            if (branch.Parent >= 0)
            {
                below[branch.Parent].Add(steps[position]);
            }
        }

        factors = new(steps.Length * blocks);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(NetworkState state)
    {
        ref Vector512<double> frequencies = ref MemoryMarshal.GetReference(lanes.AngularVectors),
            addedLoss = ref MemoryMarshal.GetReference(lanes.AddedLossVectors);
        ref Factors all = ref MemoryMarshal.GetReference(factors.Span);
        foreach (Step step in steps)
        {
            var (node, _, link, _) = step.Branch;
            if (
                step.OnlyChild is not { } child
                || step.GroundLinks.Length > 0
                || link < 0
                || state.Stiffness[link] == double.PositiveInfinity
                || state.Variations[link] is not null
            )
            {
                FactorAny(step, state);
                continue;
            }

            var (mass, spring) = (new NodeStiffness(state, node), new LinkStiffness(network, state, link));
            ref Factors own = ref At(ref all, step.Factors),
                below = ref At(ref all, child.Factors);
            for (
                nint block = 0, count = blocks;
                block < count;
                block++, own = ref Next(ref own), below = ref Next(ref below)
            )
            {
                Vector512<double> frequency = Unsafe.Add(ref frequencies, block);
                own.Hang(
                    mass.At(frequency).PlusProduct(below.Transmission, below.Subtree),
                    spring.Unvaried(frequency, Unsafe.Add(ref addedLoss, block))
                );
            }
        }
    }

    /// <summary>
    /// Writes the nodes' angles, which may replace their torques, and the torques in the tree's links.
    /// </summary>
    public void Substitute(LaneArray nodeTorques, LaneArray angles, LaneArray linkTorques)
    {
        ref ComplexVector values = ref MemoryMarshal.GetReference(angles.Vectors[..(network.NodeCount * blocks)]);
        Inwards(ref MemoryMarshal.GetReference(nodeTorques.Vectors[..(network.NodeCount * blocks)]), ref values);
        Outwards(ref values, ref MemoryMarshal.GetReference(linkTorques.Vectors[..(network.Links.Length * blocks)]));
    }

    // Without a range check: the tree's nodes and links are those that the arrays were sized for.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T At<T>(ref T first, nint bytes) => ref Unsafe.AddByteOffset(ref first, bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T Next<T>(ref T item) => ref Unsafe.Add(ref item, 1);

    /// <summary>
    /// A node with any number of children and links to ground, held by a spring, rigidly or not at all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorAny(Step step, NetworkState state)
    {
        ReadOnlySpan<Vector512<double>> frequencies = lanes.AngularVectors,
            addedLoss = lanes.AddedLossVectors[..frequencies.Length];
        ref Factors all = ref MemoryMarshal.GetReference(factors.Span);
        var (node, _, link, _) = step.Branch;
        bool isElastic = link >= 0 && state.Stiffness[link] < double.PositiveInfinity;
        var (mass, spring) = (
            new NodeStiffness(state, node),
            isElastic ? new LinkStiffness(network, state, link) : default
        );
        for (int block = 0; block < frequencies.Length; block++, all = ref Next(ref all))
        {
            ComplexVector subtree = mass.At(frequencies[block]);
            foreach (Step child in step.Children)
            {
                ref Factors below = ref At(ref all, child.Factors);
                subtree = subtree.PlusProduct(below.Transmission, below.Subtree);
            }

            foreach (int ground in step.GroundLinks)
            {
                subtree += new LinkStiffness(network, state, ground).At(frequencies[block], addedLoss[block]);
            }

            ref Factors own = ref At(ref all, step.Factors);
            if (isElastic)
            {
                own.Hang(subtree, spring.At(frequencies[block], addedLoss[block]));
            }
            else
            {
                own.Subtree = subtree;
                own.PivotInverse = link < 0 ? subtree.Reciprocal() : default;
                own.Transmission = ComplexVector.One;
            }
        }
    }

    /// <summary>Writes the torque on each subtree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Inwards(ref ComplexVector applied, ref ComplexVector values)
    {
        ref Factors all = ref MemoryMarshal.GetReference(factors.Span);
        nint rowBytes = blocks * VectorBytes;
        foreach (Step step in steps)
        {
            ref ComplexVector sum = ref At(ref values, step.Row),
                start = ref At(ref applied, step.Row);
            if (step.Children.Length == 0)
            {
                for (nint at = 0; at < rowBytes; at += VectorBytes)
                {
                    At(ref sum, at) = At(ref start, at);
                }
            }

            foreach (Step child in step.Children)
            {
                ref ComplexVector torque = ref At(ref values, child.Row);
                ref Factors below = ref At(ref all, child.Factors);
                for (nint at = 0; at < rowBytes; at += VectorBytes, below = ref Next(ref below))
                {
                    At(ref sum, at) = At(ref start, at).PlusProduct(below.Transmission, At(ref torque, at));
                }

                start = ref sum;
            }
        }
    }

    /// <summary>Turns the torque on each subtree into its node's angle and its link's torque.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Outwards(ref ComplexVector values, ref ComplexVector torques)
    {
        Step[] order = steps;
        ref Factors own = ref At(ref MemoryMarshal.GetReference(factors.Span), order[^1].Factors);
        for (int block = 0; block < blocks; block++)
        {
            At(ref values, order[^1].Row + (block * VectorBytes)) *= Unsafe.Add(ref own, block).PivotInverse;
        }

        nint last = (blocks - 1) * VectorBytes;
        for (int position = order.Length - 2; position >= 0; position--)
        {
            Step step = order[position];
            Vector512<double> sign = Vector512.Create(step.Branch.Sign);
            ref ComplexVector value = ref At(ref values, step.Row),
                parent = ref At(ref values, step.ParentRow),
                link = ref At(ref torques, step.LinkRow);
            for (nint at = last; at >= 0; at -= VectorBytes)
            {
                own = ref Unsafe.Subtract(ref own, 1);
                ComplexVector torque = At(ref value, at),
                    parentAngle = At(ref parent, at),
                    transmission = own.Transmission;
                At(ref value, at) = (own.PivotInverse * torque).PlusProduct(transmission, parentAngle);
                At(ref link, at) = transmission * torque.MinusProduct(own.Subtree, parentAngle) * sign;
            }
        }
    }

    /// <summary>Z, r and g of one node at one vector of frequencies.</summary>
    private struct Factors
    {
        public ComplexVector Subtree,
            PivotInverse,
            Transmission;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Hang(ComplexVector subtree, ComplexVector spring)
        {
            ComplexVector inverse = (spring + subtree).Reciprocal();
            Subtree = subtree;
            PivotInverse = inverse;
            Transmission = spring * inverse;
        }
    }

    /// <summary>
    /// A node, and where its factors and the rows that it needs start, in bytes. The root comes last.
    /// </summary>
    private sealed class Step(Branch branch, nint position, nint blocks, Step[] children, int[] groundLinks)
    {
        public readonly Branch Branch = branch;
        public readonly nint Factors = position * blocks * Unsafe.SizeOf<Factors>();
        public readonly nint Row = branch.Child * blocks * VectorBytes,
            ParentRow = branch.Parent * blocks * VectorBytes,
            LinkRow = branch.Link * blocks * VectorBytes;
        public readonly Step[] Children = children;
        public readonly Step? OnlyChild = children is [var only] ? only : null;
        public readonly int[] GroundLinks = groundLinks;
    }

    /// <summary>A node's own dynamic stiffness: −ω²J and its damping to ground.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct NodeStiffness(NetworkState state, int node)
    {
        private readonly Vector512<double> negativeInertia = Vector512.Create(-state.Inertias[node]);
        private readonly Vector512<double> damping = Vector512.Create(state.GroundDamping[node]);
        private readonly Vector512<double> loss = Vector512.Create(state.GroundLoss[node]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ComplexVector At(Vector512<double> frequency) =>
            new(
                frequency * frequency * negativeInertia,
                frequency * Vector512.MultiplyAddEstimate(frequency, loss, damping)
            );
    }
}
