using System.Numerics;
using System.Runtime.Intrinsics;

namespace Shaftline.Solvers;

/// <summary>
/// The steady response of any connected network: one factorisation serves any number of excitations.
/// <para>
/// What is not a tree (links that close loops, modal damping, feedback) is a low-rank term U·D·Uᵀ beside the tree's
/// matrix A. By the Woodbury identity its torques y solve (D⁻¹ + UᵀA⁻¹U)·y = UᵀA⁻¹f, and the angles are A⁻¹(f − U·y).
/// </para>
/// </summary>
internal sealed class HarmonicSolver
{
    private readonly Network network;
    private readonly SpanningTree tree;
    private readonly IReadOnlyList<ModalDamper> dampers;
    private readonly TreeElimination elimination;
    private readonly Pattern[] patterns,
        pickups;
    private readonly LaneMatrix capacitance;
    private readonly LaneArray patternTorques;
    private readonly LaneArray groundSprings;

    public HarmonicSolver(
        Network network,
        SpanningTree tree,
        IReadOnlyList<ModalDamper> dampers,
        int laneCount,
        IReadOnlyList<Feedback>? feedbacks = null
    )
    {
        this.network = network;
        this.tree = tree;
        this.dampers = dampers;
        Lanes = new FrequencyLanes(laneCount);
        Angles = new LaneArray(network.NodeCount, laneCount);
        Torques = new LaneArray(network.Links.Length, laneCount);
        elimination = new TreeElimination(network, tree, Lanes);
        Pattern[] symmetric =
        [
            .. tree.Chords.Select(link => Pattern.Across(network.Links[link])),
            .. dampers.Select(damper => damper.Pattern),
        ];
        patterns = [.. symmetric, .. (feedbacks ?? []).Select(feedback => feedback.Torques)];
        pickups = [.. symmetric, .. (feedbacks ?? []).Select(feedback => feedback.Pickup)];
        capacitance = new LaneMatrix(patterns.Length, laneCount);
        patternTorques = new LaneArray(patterns.Length, laneCount);
        groundSprings = new LaneArray(tree.Grounded.Length, laneCount);
    }

    /// <summary>Set these before <see cref="Factor"/>.</summary>
    public FrequencyLanes Lanes { get; }

    /// <summary>Each node's angle after <see cref="Solve"/>.</summary>
    public LaneArray Angles { get; }

    /// <summary>Each link's complex stiffness times its twist after <see cref="Solve"/>.</summary>
    public LaneArray Torques { get; }

    /// <summary>How often <see cref="Factor"/> has run.</summary>
    public int Factorisations { get; private set; }

    public void Factor(NetworkState state)
    {
        Factorisations++;
        elimination.Factor(state);
        for (int index = 0; index < tree.Grounded.Length; index++)
        {
            var spring = new LinkStiffness(network, state, tree.Grounded[index]);
            for (int block = 0; block < Angles.Blocks; block++)
            {
                groundSprings.Row(index)[block] = spring.At(Lanes.AngularVectors[block], Lanes.AddedLossVectors[block]);
            }
        }

        for (int column = 0; column < patterns.Length; column++)
        {
            patterns[column].WriteTo(Angles);
            elimination.Substitute(Angles, Angles, Torques);
            int symmetric = tree.Chords.Length + dampers.Count;
            for (int row = 0; row < patterns.Length; row++)
            {
                if (row <= column || row >= symmetric)
                {
                    pickups[row].Project(Angles, capacitance.Entry(row, column));
                }

                if (row < column && column < symmetric)
                {
                    capacitance.Entry(row, column).CopyTo(capacitance.Entry(column, row));
                }
            }

            for (int block = 0; block < Angles.Blocks; block++)
            {
                capacitance.Entry(column, column)[block] += PatternStiffness(state, column, block).Reciprocal();
            }
        }

        capacitance.Factor();
    }

    public void Solve(LaneArray nodeTorques)
    {
        elimination.Substitute(nodeTorques, Angles, Torques);
        if (patterns.Length > 0)
        {
            Correct(nodeTorques);
        }

        for (int index = 0; index < tree.Grounded.Length; index++)
        {
            Link link = network.Links[tree.Grounded[index]];
            var (node, sign) = link.To == Link.Ground ? (link.From, 1) : (link.To, -1);
            for (int block = 0; block < Angles.Blocks; block++)
            {
                Torques.Row(tree.Grounded[index])[block] =
                    groundSprings.Row(index)[block] * Angles.Row(node)[block] * sign;
            }
        }
    }

    private void Correct(LaneArray nodeTorques)
    {
        for (int index = 0; index < patterns.Length; index++)
        {
            pickups[index].Project(Angles, patternTorques.Row(index));
        }

        capacitance.Solve(patternTorques);
        nodeTorques.Vectors.CopyTo(Angles.Vectors);
        for (int index = 0; index < patterns.Length; index++)
        {
            patterns[index].Subtract(patternTorques.Row(index), Angles);
        }

        elimination.Substitute(Angles, Angles, Torques);
        for (int index = 0; index < tree.Chords.Length; index++)
        {
            patternTorques.Row(index).CopyTo(Torques.Row(tree.Chords[index]));
        }
    }

    private ComplexVector PatternStiffness(NetworkState state, int pattern, int block) =>
        pattern < tree.Chords.Length
            ? new LinkStiffness(network, state, tree.Chords[pattern]).At(
                Lanes.AngularVectors[block],
                Lanes.AddedLossVectors[block]
            )
        : pattern >= tree.Chords.Length + dampers.Count
            ? FeedbackStiffness(state, pattern - tree.Chords.Length - dampers.Count, block)
        : new ComplexVector(
            Vector512<double>.Zero,
            Lanes.AngularVectors[block] * dampers[pattern - tree.Chords.Length].Coefficient
        );

    private ComplexVector FeedbackStiffness(NetworkState state, int feedback, int block)
    {
        // One that does not act must still have a reciprocal.
        const double Idle = 1e-60;
        Span<double> real = stackalloc double[ComplexVector.Width],
            imaginary = stackalloc double[ComplexVector.Width];
        for (int lane = 0; lane < ComplexVector.Width; lane++)
        {
            Complex stiffness =
                state.FeedbackStiffness.Length > 0
                    ? state.FeedbackStiffness[feedback](new(0, Lanes.AngularVectors[block][lane]))
                    : Idle;
            (real[lane], imaginary[lane]) = (stiffness.Real, stiffness.Imaginary);
        }

        return new(Vector512.Create<double>(real), Vector512.Create<double>(imaginary));
    }
}
