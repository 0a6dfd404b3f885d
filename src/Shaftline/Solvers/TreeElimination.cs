using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Shaftline.Solvers;

/// <summary>
/// The harmonic response of a tree in O(n), for all frequency lanes at once.
/// <para>
/// A subtree of dynamic stiffness Z with torque F on it hangs from its parent by a spring z. With r = 1/(z + Z) and
/// g = z·r, the parent feels the stiffness g·Z and the torque g·F. Once the parent's angle θ is known, the child's is
/// g·θ + r·F and the spring carries g·F − g·Z·θ. No step takes the difference of two angles, so near-rigid links lose
/// no digits, and a rigid one is simply g = 1, r = 0.
/// </para>
/// </summary>
internal sealed class TreeElimination(Network network, SpanningTree tree, FrequencyLanes lanes)
{
    private readonly LaneArray subtreeStiffness = new(network.NodeCount, lanes.Count);
    private readonly LaneArray pivotInverses = new(network.NodeCount, lanes.Count);
    private readonly LaneArray transmissions = new(network.NodeCount, lanes.Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(NetworkState state)
    {
        ReadOnlySpan<Vector512<double>> frequencies = lanes.AngularVectors, addedLoss = lanes.AddedLossVectors;
        Span<ComplexVector> stiffness = subtreeStiffness.Vectors, inverses = pivotInverses.Vectors, passed = transmissions.Vectors;
        int blocks = frequencies.Length;
        for (int node = 0; node < network.NodeCount; node++)
        {
            double negativeInertia = -network.Inertias[node], damping = state.GroundDamping[node];
            for (int block = 0; block < frequencies.Length; block++)
            {
                Vector512<double> frequency = frequencies[block];
                stiffness[(node * blocks) + block] = new(frequency * frequency * negativeInertia, frequency * damping);
            }
        }

        foreach (int link in tree.Grounded)
        {
            var spring = new LinkStiffness(network, state, link);
            int node = Math.Max(network.Links[link].From, network.Links[link].To);
            for (int block = 0; block < frequencies.Length; block++)
            {
                stiffness[(node * blocks) + block] += spring.At(frequencies[block], addedLoss[block]);
            }
        }

        foreach (Branch branch in tree.Branches)
        {
            int child = branch.Child * blocks, parent = branch.Parent * blocks;
            if (network.Links[branch.Link].IsRigid)
            {
                for (int block = 0; block < frequencies.Length; block++)
                {
                    passed[child + block] = new(Vector512<double>.One, Vector512<double>.Zero);
                    stiffness[parent + block] += stiffness[child + block];
                }

                continue;
            }

            var spring = new LinkStiffness(network, state, branch.Link);
            for (int block = 0; block < frequencies.Length; block++)
            {
                ComplexVector own = stiffness[child + block], link = spring.At(frequencies[block], addedLoss[block]);
                ComplexVector inverse = (link + own).Reciprocal(), transmission = link * inverse, felt = transmission * own;
                inverses[child + block] = inverse;
                passed[child + block] = transmission;
                stiffness[child + block] = felt;
                stiffness[parent + block] += felt;
            }
        }

        for (int index = tree.Root * blocks; index < (tree.Root + 1) * blocks; index++)
        {
            inverses[index] = stiffness[index].Reciprocal();
        }
    }

    /// <summary>Turns the torques on the nodes into their angles, in place, and writes the torques in the tree's links.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Substitute(LaneArray nodeValues, LaneArray linkTorques)
    {
        Span<ComplexVector> values = nodeValues.Vectors, torques = linkTorques.Vectors;
        ReadOnlySpan<ComplexVector> felt = subtreeStiffness.Vectors, inverses = pivotInverses.Vectors, passed = transmissions.Vectors;
        Branch[] branches = tree.Branches;
        int blocks = nodeValues.Blocks;
        foreach (Branch branch in branches)
        {
            int child = branch.Child * blocks, parent = branch.Parent * blocks;
            for (int block = 0; block < blocks; block++)
            {
                values[parent + block] += passed[child + block] * values[child + block];
            }
        }

        for (int index = tree.Root * blocks; index < (tree.Root + 1) * blocks; index++)
        {
            values[index] *= inverses[index];
        }

        for (int step = branches.Length - 1; step >= 0; step--)
        {
            Branch branch = branches[step];
            int child = branch.Child * blocks, parent = branch.Parent * blocks, link = branch.Link * blocks;
            for (int block = 0; block < blocks; block++)
            {
                ComplexVector torque = values[child + block], parentAngle = values[parent + block], transmission = passed[child + block];
                values[child + block] = (transmission * parentAngle) + (inverses[child + block] * torque);
                torques[link + block] = ((transmission * torque) - (felt[child + block] * parentAngle)) * branch.Sign;
            }
        }
    }
}
