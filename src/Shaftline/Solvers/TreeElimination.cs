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
    private readonly nint rowBytes;

    // Each node gathers from its children. Adding into the parent instead would take twice the stores.
    private readonly LaneArray subtreeStiffness;
    private readonly LaneArray pivotInverses;
    private readonly LaneArray transmissions;

    public TreeElimination(Network network, SpanningTree tree, FrequencyLanes lanes)
    {
        this.network = network;
        this.lanes = lanes;
        rowBytes = LaneArray.BlocksFor(lanes.Count) * VectorBytes;
        Branch[] inwards = tree.TowardsCentre();
        ILookup<int, nint> below = inwards.ToLookup(branch => branch.Parent, branch => branch.Child * rowBytes);
        ILookup<int, int> grounded = tree.Grounded.ToLookup(link => Math.Max(network.Links[link].From, network.Links[link].To));
        steps = [.. inwards.Select(branch => new Step(branch, rowBytes, [.. below[branch.Child]], [.. grounded[branch.Child]]))];
        subtreeStiffness = new(network.NodeCount, lanes.Count);
        pivotInverses = new(network.NodeCount, lanes.Count);
        transmissions = new(network.NodeCount, lanes.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(NetworkState state)
    {
        ref Vector512<double> frequencies = ref MemoryMarshal.GetReference(lanes.AngularVectors), addedLoss = ref MemoryMarshal.GetReference(lanes.AddedLossVectors);
        ref ComplexVector subtrees = ref First(subtreeStiffness), inverses = ref First(pivotInverses), passed = ref First(transmissions);
        foreach (Step step in steps)
        {
            var (node, _, link, _) = step.Branch;
            if (step.ToOnlyChild == 0 || step.GroundLinks.Length > 0 || link < 0 || state.Stiffness[link] == double.PositiveInfinity)
            {
                FactorAny(step, state);
                continue;
            }

            var (mass, spring) = (new NodeStiffness(network, state, node), new LinkStiffness(network, state, link));
            for (nint at = step.Start, end = step.End, toChild = step.ToOnlyChild, block = 0; at < end; at += VectorBytes, block++)
            {
                Vector512<double> frequency = Unsafe.Add(ref frequencies, block);
                ComplexVector own = mass.At(frequency).PlusProduct(At(ref passed, at + toChild), At(ref subtrees, at + toChild));
                ComplexVector stiffness = spring.At(frequency, Unsafe.Add(ref addedLoss, block)), inverse = (stiffness + own).Reciprocal();
                At(ref subtrees, at) = own;
                At(ref inverses, at) = inverse;
                At(ref passed, at) = stiffness * inverse;
            }
        }
    }

    /// <summary>Writes the nodes' angles, which may replace their torques, and the torques in the tree's links.</summary>
    public void Substitute(LaneArray nodeTorques, LaneArray angles, LaneArray linkTorques)
    {
        int blocks = subtreeStiffness.Blocks;
        ref ComplexVector values = ref MemoryMarshal.GetReference(angles.Vectors[..(network.NodeCount * blocks)]);
        Inwards(ref MemoryMarshal.GetReference(nodeTorques.Vectors[..(network.NodeCount * blocks)]), ref values);
        Outwards(ref values, ref MemoryMarshal.GetReference(linkTorques.Vectors[..(network.Links.Length * blocks)]));
    }

    // Without a range check: the tree's nodes and links are those that the arrays were sized for.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ComplexVector At(ref ComplexVector first, nint bytes) => ref Unsafe.AddByteOffset(ref first, bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ComplexVector First(LaneArray array) => ref MemoryMarshal.GetReference(array.Vectors);

    /// <summary>A node with any number of children and links to ground, held by a spring, rigidly or not at all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactorAny(Step step, NetworkState state)
    {
        ReadOnlySpan<Vector512<double>> frequencies = lanes.AngularVectors, addedLoss = lanes.AddedLossVectors[..frequencies.Length];
        ref ComplexVector subtrees = ref First(subtreeStiffness), inverses = ref First(pivotInverses), passed = ref First(transmissions);
        var (node, _, link, _) = step.Branch;
        bool isElastic = link >= 0 && state.Stiffness[link] < double.PositiveInfinity;
        var (mass, spring) = (new NodeStiffness(network, state, node), isElastic ? new LinkStiffness(network, state, link) : default);
        for (int block = 0; block < frequencies.Length; block++)
        {
            nint along = block * VectorBytes, at = step.Start + along;
            ComplexVector own = mass.At(frequencies[block]);
            foreach (nint child in step.Children)
            {
                own = own.PlusProduct(At(ref passed, child + along), At(ref subtrees, child + along));
            }

            foreach (int ground in step.GroundLinks)
            {
                own += new LinkStiffness(network, state, ground).At(frequencies[block], addedLoss[block]);
            }

            At(ref subtrees, at) = own;
            if (isElastic)
            {
                ComplexVector stiffness = spring.At(frequencies[block], addedLoss[block]), inverse = (stiffness + own).Reciprocal();
                At(ref inverses, at) = inverse;
                At(ref passed, at) = stiffness * inverse;
            }
            else
            {
                At(ref inverses, at) = link < 0 ? own.Reciprocal() : default;
                At(ref passed, at) = ComplexVector.One;
            }
        }
    }

    /// <summary>Writes the torque on each subtree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Inwards(ref ComplexVector applied, ref ComplexVector values)
    {
        ref ComplexVector passed = ref First(transmissions);
        foreach (Step step in steps)
        {
            nint start = step.Start, end = step.End, toChild = step.ToOnlyChild;
            for (nint at = start; at < end; at += VectorBytes)
            {
                ComplexVector torque = At(ref applied, at);
                if (toChild != 0)
                {
                    At(ref values, at) = torque.PlusProduct(At(ref passed, at + toChild), At(ref values, at + toChild));
                    continue;
                }

                foreach (nint child in step.Children)
                {
                    torque = torque.PlusProduct(At(ref passed, child + at - start), At(ref values, child + at - start));
                }

                At(ref values, at) = torque;
            }
        }
    }

    /// <summary>Turns the torque on each subtree into its node's angle and its link's torque.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Outwards(ref ComplexVector values, ref ComplexVector torques)
    {
        ref ComplexVector subtrees = ref First(subtreeStiffness), inverses = ref First(pivotInverses), passed = ref First(transmissions);
        Step[] order = steps;
        for (nint at = order[^1].Start; at < order[^1].End; at += VectorBytes)
        {
            At(ref values, at) *= At(ref inverses, at);
        }

        for (int position = order.Length - 2; position >= 0; position--)
        {
            Step step = order[position];
            Vector512<double> sign = Vector512.Create(step.Branch.Sign);
            for (nint at = step.Start, end = step.End, toParent = step.ToParent, toLink = step.ToLink; at < end; at += VectorBytes)
            {
                ComplexVector torque = At(ref values, at), parentAngle = At(ref values, at + toParent), transmission = At(ref passed, at);
                At(ref values, at) = (At(ref inverses, at) * torque).PlusProduct(transmission, parentAngle);
                At(ref torques, at + toLink) = transmission * torque.MinusProduct(At(ref subtrees, at), parentAngle) * sign;
            }
        }
    }

    /// <summary>A node, and where the rows that it needs lie, in bytes. The root comes last.</summary>
    private sealed class Step(Branch branch, nint rowBytes, nint[] children, int[] groundLinks)
    {
        public readonly Branch Branch = branch;
        public readonly nint Start = branch.Child * rowBytes, End = (branch.Child + 1) * rowBytes;
        public readonly nint ToParent = (branch.Parent - branch.Child) * rowBytes, ToLink = (branch.Link - branch.Child) * rowBytes;
        public readonly nint[] Children = children;
        public readonly int[] GroundLinks = groundLinks;

        /// <summary>Zero unless it has exactly one child, as most nodes do.</summary>
        public readonly nint ToOnlyChild = children is [var only] ? only - (branch.Child * rowBytes) : 0;
    }

    /// <summary>A node's own dynamic stiffness: −ω²J and its damping to ground.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct NodeStiffness(Network network, NetworkState state, int node)
    {
        private readonly Vector512<double> negativeInertia = Vector512.Create(-network.Inertias[node]);
        private readonly Vector512<double> damping = Vector512.Create(state.GroundDamping[node]);
        private readonly Vector512<double> loss = Vector512.Create(state.GroundLoss[node]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ComplexVector At(Vector512<double> frequency) => new(frequency * frequency * negativeInertia, frequency * Vector512.MultiplyAddEstimate(frequency, loss, damping));
    }
}
