using System.Numerics;

namespace Shaftline.Solvers;

/// <summary>The values of a network that may change with speed, load or temperature.</summary>
internal sealed class NetworkState(Network network)
{
    public double[] Inertias { get; } = [.. network.Inertias];

    public LinkVariation?[] Variations { get; } = [.. network.Links.Select(link => link.Variation)];

    /// <summary>
    /// For each <see cref="Feedback"/>, its torque against the angle at its pickup in the motion e^(s·t); empty if none
    /// acts.
    /// </summary>
    public Func<Complex, Complex>[] FeedbackStiffness { get; set; } = [];

    public double[] Stiffness { get; } = [.. network.Links.Select(link => link.Stiffness)];

    public double[] LossFactor { get; } = new double[network.Links.Length];

    public double[] Viscous { get; } = new double[network.Links.Length];

    /// <summary>Viscous damping from each node to ground.</summary>
    public double[] GroundDamping { get; } = new double[network.NodeCount];

    /// <summary>Damping from each node to ground that grows with frequency: c = ω times this.</summary>
    public double[] GroundLoss { get; } = new double[network.NodeCount];

    /// <summary>The network with the present stiffnesses and inertias, for finding its modes.</summary>
    public Network Frozen() =>
        new(
            [.. Inertias],
            [
                .. network.Links.Select(
                    (link, index) => link with { Stiffness = Stiffness[index], Variation = Variations[index] }
                ),
            ]
        );

    /// <summary>An elastic link's torque over its twist in the motion e^(s·t), without its inertia.</summary>
    public Complex Dynamic(int link, Complex s) =>
        Variations[link]?.Dynamic(s, Stiffness[link], LossFactor[link], Viscous[link])
        ?? ((Stiffness[link] * new Complex(1, LossFactor[link])) + (s * Viscous[link]));

    /// <summary>Holds a link at its figures for one angular frequency.</summary>
    public void Hold(int link, double frequency)
    {
        var (stiffness, lossFactor, viscous) = Variations[link]?.At(frequency) ?? (1, 1, 1);
        Stiffness[link] *= stiffness;
        LossFactor[link] *= lossFactor;
        Viscous[link] *= viscous;
        Variations[link] = null;
    }

    /// <summary>The imaginary part of a link's complex stiffness.</summary>
    public double LossStiffness(int link, double angularFrequency) =>
        double.IsPositiveInfinity(Stiffness[link]) ? 0 : Dynamic(link, new(0, angularFrequency)).Imaginary;
}
