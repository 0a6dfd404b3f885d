using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Shaftline.Solvers;

/// <summary>A sparse real vector over the nodes: the two ends of a spring, or the inertia torques of a mode.</summary>
internal sealed class Pattern((int Node, double Weight)[] terms)
{
    public static Pattern Across(Link link) =>
        new([
            .. new[] { (Node: link.From, Weight: 1.0), (Node: link.To, Weight: -1.0) }.Where(term =>
                term.Node != Link.Ground
            ),
        ]);

    public static Pattern Of(double[] weights) =>
        new([.. weights.Select((weight, node) => (node, weight)).Where(term => term.weight != 0)]);

    public ReadOnlySpan<(int Node, double Weight)> Terms => terms;

    /// <summary>Writes the weighted sum of the nodes' values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Project(LaneArray nodeValues, Span<ComplexVector> sum)
    {
        sum.Clear();
        foreach (var (node, weight) in terms)
        {
            ReadOnlySpan<ComplexVector> row = nodeValues.Row(node);
            for (int block = 0; block < sum.Length; block++)
            {
                sum[block] += row[block] * weight;
            }
        }
    }

    /// <summary>Takes the pattern times <paramref name="amount"/> from the nodes' values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Subtract(ReadOnlySpan<ComplexVector> amount, LaneArray nodeValues)
    {
        foreach (var (node, weight) in terms)
        {
            Span<ComplexVector> row = nodeValues.Row(node);
            for (int block = 0; block < row.Length; block++)
            {
                row[block] -= amount[block] * weight;
            }
        }
    }

    /// <summary>Sets the nodes' values to the pattern in every lane.</summary>
    public void WriteTo(LaneArray nodeValues)
    {
        nodeValues.Vectors.Clear();
        foreach (var (node, weight) in terms)
        {
            nodeValues.Row(node).Fill(new(Vector512.Create(weight), default));
        }
    }
}

/// <summary>
/// The damping matrix <paramref name="Coefficient"/>·u·uᵀ of one mode, u being <paramref name="Pattern"/>.
/// </summary>
internal sealed record ModalDamper(Pattern Pattern, double Coefficient);

/// <summary>
/// A controller that opposes the motion of its <paramref name="Pickup"/> with <paramref name="Torques"/> elsewhere.
/// </summary>
internal sealed record Feedback(Pattern Torques, Pattern Pickup);
