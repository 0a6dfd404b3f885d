namespace Shaftline.Solvers;

/// <summary>The torques of a network that vibrates freely.</summary>
internal static class ModalTorques
{
    /// <summary>The torque in each link for a shape at an angular frequency.</summary>
    public static double[] InLinks(Network network, SpanningTree tree, double frequency, double[] shape) =>
        InLinks(network, tree, frequency, shape, out _);

    /// <summary>As above, with the torque left over at the root, which is zero for a true mode.</summary>
    public static double[] InLinks(
        Network network,
        SpanningTree tree,
        double frequency,
        double[] shape,
        out double residual
    )
    {
        double eigenvalue = frequency * frequency;
        var torques = new double[network.Links.Length];
        foreach (int index in tree.Chords.Concat(tree.Grounded))
        {
            Link link = network.Links[index];
            torques[index] = (link.StiffnessAt(frequency) + (eigenvalue * link.SharedInertia)) * link.Twist(shape);
        }

        residual = tree.Balance(
            [.. shape.Select((angle, node) => eigenvalue * network.Inertias[node] * angle)],
            torques
        );
        return torques;
    }
}
