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
/// </summary>
internal sealed class TreeElimination
{
    private readonly Network network;
    private readonly FrequencyLanes lanes;
    private readonly Step[] steps;

    // Each node gathers from its children. Adding into the parent instead would take twice the stores.
    private readonly int[] children;
    private readonly LaneArray subtreeStiffness;
    private readonly LaneArray pivotInverses;
    private readonly LaneArray transmissions;

    public TreeElimination(Network network, SpanningTree tree, FrequencyLanes lanes)
    {
        this.network = network;
        this.lanes = lanes;
        int blocks = LaneArray.BlocksFor(lanes.Count);
        ILookup<int, int> below = tree.Branches.ToLookup(branch => branch.Parent, branch => branch.Child * blocks);
        ILookup<int, int> grounded = tree.Grounded.ToLookup(link => Math.Max(network.Links[link].From, network.Links[link].To));
        List<int> offsets = [];
        steps = [.. tree.Branches.Append(new Branch(tree.Root, -1, -1, 0)).Select(branch =>
        {
            int first = offsets.Count;
            offsets.AddRange(below[branch.Child]);
            return new Step(branch, first, offsets.Count, [.. grounded[branch.Child]]);
        })];
        children = [.. offsets];
        subtreeStiffness = new(network.NodeCount, lanes.Count);
        pivotInverses = new(network.NodeCount, lanes.Count);
        transmissions = new(network.NodeCount, lanes.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(NetworkState state)
    {
        ReadOnlySpan<Vector512<double>> frequencies = lanes.AngularVectors, addedLoss = lanes.AddedLossVectors[..frequencies.Length];
        ref ComplexVector subtrees = ref MemoryMarshal.GetReference(subtreeStiffness.Vectors);
        ref ComplexVector inverses = ref MemoryMarshal.GetReference(pivotInverses.Vectors);
        ref ComplexVector passed = ref MemoryMarshal.GetReference(transmissions.Vectors);
        foreach (ref readonly Step step in steps.AsSpan())
        {
            var (node, _, link, _) = step.Branch;
            ReadOnlySpan<int> below = children.AsSpan(step.FirstChild, step.EndChild - step.FirstChild);
            Vector512<double> negativeInertia = Vector512.Create(-network.Inertias[node]), damping = Vector512.Create(state.GroundDamping[node]);
            Vector512<double> loss = Vector512.Create(state.GroundLoss[node]);
            bool isElastic = link >= 0 && state.Stiffness[link] < double.PositiveInfinity, isGrounded = step.GroundLinks.Length > 0;
            LinkStiffness spring = isElastic ? new(network, state, link) : default;
            for (int block = 0, index = node * frequencies.Length; block < frequencies.Length; block++, index++)
            {
                Vector512<double> frequency = frequencies[block];
                var own = new ComplexVector(frequency * frequency * negativeInertia, frequency * Vector512.MultiplyAddEstimate(frequency, loss, damping));
                foreach (int child in below)
                {
                    own = own.PlusProduct(At(ref passed, child + block), At(ref subtrees, child + block));
                }

                for (int ground = 0; isGrounded && ground < step.GroundLinks.Length; ground++)
                {
                    own += new LinkStiffness(network, state, step.GroundLinks[ground]).At(frequency, addedLoss[block]);
                }

                At(ref subtrees, index) = own;
                if (isElastic)
                {
                    ComplexVector stiffness = spring.At(frequency, addedLoss[block]), inverse = (stiffness + own).Reciprocal();
                    At(ref inverses, index) = inverse;
                    At(ref passed, index) = stiffness * inverse;
                }
                else
                {
                    At(ref inverses, index) = link < 0 ? own.Reciprocal() : default;
                    At(ref passed, index) = ComplexVector.One;
                }
            }
        }
    }

    /// <summary>Writes the nodes' angles, which may replace their torques, and the torques in the tree's links.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Substitute(LaneArray nodeTorques, LaneArray angles, LaneArray linkTorques)
    {
        int blocks = subtreeStiffness.Blocks;
        ref ComplexVector applied = ref MemoryMarshal.GetReference(nodeTorques.Vectors[..(network.NodeCount * blocks)]);
        ref ComplexVector values = ref MemoryMarshal.GetReference(angles.Vectors[..(network.NodeCount * blocks)]);
        ref ComplexVector torques = ref MemoryMarshal.GetReference(linkTorques.Vectors[..(network.Links.Length * blocks)]);
        ref ComplexVector subtrees = ref MemoryMarshal.GetReference(subtreeStiffness.Vectors);
        ref ComplexVector inverses = ref MemoryMarshal.GetReference(pivotInverses.Vectors);
        ref ComplexVector passed = ref MemoryMarshal.GetReference(transmissions.Vectors);
        foreach (ref readonly Step step in steps.AsSpan())
        {
            ReadOnlySpan<int> below = children.AsSpan(step.FirstChild, step.EndChild - step.FirstChild);
            for (int block = 0, index = step.Branch.Child * blocks; block < blocks; block++, index++)
            {
                ComplexVector torque = At(ref applied, index);
                foreach (int child in below)
                {
                    torque = torque.PlusProduct(At(ref passed, child + block), At(ref values, child + block));
                }

                At(ref values, index) = torque;
            }
        }

        for (int root = steps[^1].Branch.Child * blocks, index = root; index < root + blocks; index++)
        {
            At(ref values, index) *= At(ref inverses, index);
        }

        for (int position = steps.Length - 2; position >= 0; position--)
        {
            Branch branch = steps[position].Branch;
            int child = branch.Child * blocks, parent = branch.Parent * blocks, link = branch.Link * blocks;
            Vector512<double> sign = Vector512.Create(branch.Sign);
            for (int block = 0; block < blocks; block++)
            {
                ComplexVector torque = At(ref values, child + block), parentAngle = At(ref values, parent + block), transmission = At(ref passed, child + block);
                At(ref values, child + block) = (At(ref inverses, child + block) * torque).PlusProduct(transmission, parentAngle);
                At(ref torques, link + block) = transmission * torque.MinusProduct(At(ref subtrees, child + block), parentAngle) * sign;
            }
        }
    }

    // Without a range check: the tree's nodes and links are those that the arrays were sized for.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref ComplexVector At(ref ComplexVector first, int index) => ref Unsafe.Add(ref first, (uint)index);

    /// <summary>A node, where its children stand in the list of all children, and its links to ground. The root comes last.</summary>
    private readonly record struct Step(Branch Branch, int FirstChild, int EndChild, int[] GroundLinks);
}
