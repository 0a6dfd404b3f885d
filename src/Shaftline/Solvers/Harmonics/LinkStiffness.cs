using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Shaftline.Solvers;

/// <summary>The complex stiffness z = k(1 + iη) + iωc + ω²μ of an elastic link, μ being its shared inertia.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct LinkStiffness(Network network, NetworkState state, int link)
{
    private readonly Vector512<double> stiffness = Vector512.Create(state.Stiffness[link]);
    private readonly Vector512<double> lossStiffness = Vector512.Create(state.Stiffness[link] * state.LossFactor[link]);
    private readonly Vector512<double> viscous = Vector512.Create(state.Viscous[link]);
    private readonly Vector512<double> sharedInertia = Vector512.Create(network.Links[link].SharedInertia);

    private readonly LinkVariation? variation = state.Variations[link];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexVector At(Vector512<double> frequency, Vector512<double> addedLoss) =>
        variation is null
            ? Unvaried(frequency, addedLoss)
            : Varied(variation, frequency, addedLoss, new(stiffness, lossStiffness), new(sharedInertia, viscous));

    /// <summary>For a link that is known to have no variation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexVector Unvaried(Vector512<double> frequency, Vector512<double> addedLoss) =>
        new(
            Vector512.MultiplyAddEstimate(frequency * frequency, sharedInertia, stiffness),
            Vector512.MultiplyAddEstimate(
                frequency,
                viscous,
                Vector512.MultiplyAddEstimate(addedLoss, stiffness, lossStiffness)
            )
        );

    // Static, so that calling it keeps no caller's copy of this struct out of its registers.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static ComplexVector Varied(
        LinkVariation variation,
        Vector512<double> frequency,
        Vector512<double> addedLoss,
        ComplexVector spring,
        ComplexVector moving
    )
    {
        Span<double> onStiffness = stackalloc double[ComplexVector.Width],
            onLoss = stackalloc double[ComplexVector.Width],
            onViscous = stackalloc double[ComplexVector.Width];
        for (int lane = 0; lane < ComplexVector.Width; lane++)
        {
            (onStiffness[lane], onLoss[lane], onViscous[lane]) = variation.At(frequency[lane]);
        }

        spring *= Vector512.Create<double>(onStiffness);
        return new(
            spring.Real + (frequency * frequency * moving.Real),
            (spring.Imaginary * Vector512.Create<double>(onLoss))
                + (addedLoss * spring.Real)
                + (frequency * moving.Imaginary * Vector512.Create<double>(onViscous))
        );
    }
}
