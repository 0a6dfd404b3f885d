using MathNet.Numerics.LinearAlgebra;
using Shaftline.Analysis;
using Shaftline.Solvers;
using Shaftline.Tests.Support;
using static System.FormattableString;
using Complex = System.Numerics.Complex;

namespace Shaftline.Tests.Dynamics;

public class DampedModeTests
{
    private const string Pair = "masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]\n";

    // s² + c·s + k = 0.
    [Theory]
    [InlineData("shafts: [{from: a, to: b, stiffness: 1e4, damping: 60}]", 0.3)]
    [InlineData(
        "shafts: [{from: a, to: b, stiffness: 6e3, damping: 10}, {name: s, "
            + "from: a, to: b, stiffness: 4e3, damping: 50}]",
        0.3
    )]
    [InlineData("shafts: [{from: a, to: b, stiffness: 1e4}]\nmodal-damping: 10 %", 0.1)]
    [InlineData("shafts: [{from: a, to: b, stiffness: 1e4}]", 0)]
    public void TwoMassesHaveTheirClosedForm(string shafts, double ratio)
    {
        Pole pole = Poles(Pair + shafts).Single()!.Value;

        Assert.Equal(ratio, pole.DampingRatio, 1e-7);
        Close.To(100 * Math.Sqrt(1 - (ratio * ratio)) / Math.Tau, pole.FrequencyHz, 1e-7);
    }

    [Fact]
    public void AnOverdampedModeHasNoPole() =>
        Assert.Null(Poles(Pair + "shafts: [{from: a, to: b, stiffness: 1e4, damping: 500}]").Single());

    [Theory]
    [InlineData(0, 20)]
    [InlineData(0, 150)]
    [InlineData(0, 1e5)]
    [InlineData(3e3, 15)]
    public void ARingMovesTheModeAsTheStateMatrixHasIt(double stiffness, double damping)
    {
        Matrix<double> Springs(double shaft, double ring) =>
            Matrix<double>.Build.DenseOfRowArrays(
                [(shaft + ring) / 2, -shaft / 2, -ring / 2],
                [-shaft / 2, shaft / 2, 0],
                [-ring, 0, ring]
            );
        Matrix<double> state = Matrix<double>
            .Build.Dense(3, 3)
            .Append(Matrix<double>.Build.DenseIdentity(3))
            .Stack((-Springs(1e4, stiffness)).Append(-Springs(0, damping)));
        Complex[] expected = [.. state.Evd().EigenValues.Where(s => s.Imaginary > 1).OrderBy(s => s.Imaginary)];

        string spring = stiffness > 0 ? Invariant($"stiffness: {stiffness}, ") : "";
        Pole?[] poles = Poles(
            Pair
                + Invariant($"shafts: [{{from: a, to: b, stiffness: 1e4}}]\n")
                + Invariant($"dampers: [{{at: a, inertia: 1, {spring}damping: {damping}}}]")
        );

        Assert.Equal(expected.Length, poles.Length);
        Assert.All(expected.Zip(poles), each => Assert.Equal(0, (each.First - each.Second!.Value.S).Magnitude, 1e-5));
    }

    private static Pole?[] Poles(string model) =>
        [.. ModalAnalysis.Run(Drives.Parse(model)).Modes.Select(mode => mode.Damped!.Value)];
}
