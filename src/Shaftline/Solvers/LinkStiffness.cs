using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Shaftline.Solvers;

/// <summary>The complex stiffness z = k(1 + iη) + iωc + ω²μ of an elastic link, μ being its shared inertia.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct LinkStiffness(Network network, NetworkState state, int link)
{
    private readonly double stiffness = state.Stiffness[link];
    private readonly double lossFactor = state.LossFactor[link];
    private readonly double viscous = state.Viscous[link];
    private readonly double sharedInertia = network.Links[link].SharedInertia;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexVector At(Vector512<double> frequency, Vector512<double> addedLoss) => new(
        Vector512.MultiplyAddEstimate(frequency * frequency, Vector512.Create(sharedInertia), Vector512.Create(stiffness)),
        Vector512.MultiplyAddEstimate(frequency, Vector512.Create(viscous), (addedLoss + Vector512.Create(lossFactor)) * stiffness));
}
