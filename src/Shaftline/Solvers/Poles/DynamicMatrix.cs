using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Shaftline.Solvers;

/// <summary>
/// The determinant of a network's equations of motion for e^(s·t), whose zeros are its poles: the pivots of its tree,
/// times the small determinant of what is no tree.
/// </summary>
internal sealed class DynamicMatrix(
    Network network,
    SpanningTree tree,
    NetworkState state,
    IReadOnlyList<ModalDamper> dampers,
    IReadOnlyList<Feedback> feedbacks
)
{
    private readonly Feedback[] further =
    [
        .. tree
            .Chords.Select(link => Pattern.Across(network.Links[link]))
            .Concat(dampers.Select(damper => damper.Pattern))
            .Select(pattern => new Feedback(pattern, pattern)),
        .. state.FeedbackStiffness.Length > 0 ? feedbacks : [],
    ];

    private readonly Complex[] subtrees = new Complex[network.NodeCount],
        transmissions = new Complex[network.NodeCount],
        pivotInverses = new Complex[network.NodeCount],
        angles = new Complex[network.NodeCount];

    /// <summary>With a <paramref name="share"/> of all damping and feedback, from 0 to 1.</summary>
    public Complex LogDeterminant(Complex s, double share)
    {
        for (int node = 0; node < subtrees.Length; node++)
        {
            Complex damping = state.GroundDamping[node] - (Complex.ImaginaryOne * s * state.GroundLoss[node]);
            subtrees[node] = s * ((s * state.Inertias[node]) + (share * damping));
        }

        foreach (int link in tree.Grounded)
        {
            subtrees[Math.Max(network.Links[link].From, network.Links[link].To)] += Spring(link, s, share);
        }

        Complex sum = 0;
        foreach (var (child, parent, link, _) in tree.Branches)
        {
            (transmissions[child], pivotInverses[child]) = (1, 0);
            if (!network.Links[link].IsRigid)
            {
                Complex spring = Spring(link, s, share),
                    pivot = spring + subtrees[child];
                (transmissions[child], pivotInverses[child]) = (spring / pivot, 1 / pivot);
                sum += Complex.Log(pivot);
            }

            subtrees[parent] += transmissions[child] * subtrees[child];
        }

        return sum + Complex.Log(subtrees[tree.Root]) + (further.Length > 0 ? Complex.Log(BeyondTree(s, share)) : 0);
    }

    private Complex Spring(int link, Complex s, double share)
    {
        double undamped = state.Stiffness[link] * (state.Variations[link]?.At(Math.Abs(s.Imaginary)).Stiffness ?? 1);
        return undamped + (share * (state.Dynamic(link, s) - undamped)) - (s * s * network.Links[link].SharedInertia);
    }

    private Complex BeyondTree(Complex s, double share)
    {
        Matrix<Complex> matrix = Matrix<Complex>.Build.DenseIdentity(further.Length);
        for (int column = 0; column < further.Length; column++)
        {
            int damper = column - tree.Chords.Length;
            Respond(
                further[column].Torques,
                damper < 0 ? Spring(tree.Chords[column], s, share)
                    : damper < dampers.Count ? share * s * dampers[damper].Coefficient
                    : share * state.FeedbackStiffness[damper - dampers.Count](s)
            );
            for (int row = 0; row < further.Length; row++)
            {
                Complex sensed = 0;
                foreach (var (node, weight) in further[row].Pickup.Terms)
                {
                    sensed += weight * angles[node];
                }

                matrix[row, column] += sensed;
            }
        }

        return matrix.Determinant();
    }

    private void Respond(Pattern torques, Complex size)
    {
        Array.Clear(angles);
        foreach (var (node, weight) in torques.Terms)
        {
            angles[node] += weight * size;
        }

        foreach (Branch branch in tree.Branches)
        {
            angles[branch.Parent] += transmissions[branch.Child] * angles[branch.Child];
        }

        angles[tree.Root] /= subtrees[tree.Root];
        for (int index = tree.Branches.Length - 1; index >= 0; index--)
        {
            var (child, parent, _, _) = tree.Branches[index];
            angles[child] = (pivotInverses[child] * angles[child]) + (transmissions[child] * angles[parent]);
        }
    }
}
