namespace Shaftline.Solvers;

/// <summary>Inertias joined by springs, all referred to one speed.</summary>
internal sealed record Network(double[] Inertias, Link[] Links)
{
    public int NodeCount => Inertias.Length;

    /// <summary>Writes the mass matrix times <paramref name="angles"/> to <paramref name="product"/>.</summary>
    public void MultiplyByInertia(ReadOnlySpan<double> angles, Span<double> product)
    {
        for (int node = 0; node < Inertias.Length; node++)
        {
            product[node] = Inertias[node] * angles[node];
        }

        foreach (Link link in Links)
        {
            if (link.SharedInertia != 0)
            {
                link.Apply(link.SharedInertia * link.Twist(angles), product);
            }
        }
    }
}

/// <summary>
/// A spring; infinite stiffness makes it rigid. Its torque is positive when <paramref name="From"/> leads.
/// A piece of shaft of inertia m has m/2 lumped at each end and a <paramref name="SharedInertia"/> of m/12, which
/// averages the lumped and the consistent mass matrix and so leaves a frequency error of (βh)⁴/480, not (βh)²/24.
/// </summary>
internal readonly record struct Link(int From, int To, double Stiffness, double SharedInertia = 0)
{
    public const int Ground = -1;

    /// <summary>Null if its figures hold at every frequency.</summary>
    public LinkVariation? Variation { get; init; }

    public double StiffnessAt(double frequency) =>
        Variation is null ? Stiffness : Stiffness * Variation.At(frequency).Stiffness;

    public bool IsRigid => double.IsPositiveInfinity(Stiffness);

    public bool IsGrounded => From == Ground || To == Ground;

    public double Twist(ReadOnlySpan<double> angles) =>
        (From == Ground ? 0 : angles[From]) - (To == Ground ? 0 : angles[To]);

    /// <summary>
    /// Adds to <paramref name="nodeTorques"/> what the link does to its ends when it carries a torque.
    /// </summary>
    public void Apply(double torque, Span<double> nodeTorques)
    {
        if (From != Ground)
        {
            nodeTorques[From] -= torque;
        }

        if (To != Ground)
        {
            nodeTorques[To] += torque;
        }
    }
}
