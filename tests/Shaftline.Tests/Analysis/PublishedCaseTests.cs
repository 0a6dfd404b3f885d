using Shaftline.Analysis;
using Shaftline.Model;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Analysis;

/// <summary>Each case's file names its source. "Dense" figures are from an independent dense solution of the same file.</summary>
public class PublishedCaseTests
{
    [Theory]
    [InlineData("five-mass-chain", 0.005, new[] { 81.21, 141.21, 378.95, 536.36 })]
    [InlineData("ieee-first-benchmark", 0.01, new[] { 15.71, 20.21, 25.55, 32.28, 47.46 })]
    [InlineData("marine-steam-turbine", 0.05 / 60, new[] { 177.7 / 60, 220.2 / 60, 1282.6 / 60 })]
    [InlineData("six-cylinder-diesel", 0.0005, new[] { 216.584 })]
    public void FrequenciesAreAsPublished(string name, double withinHz, double[] expected)
    {
        double[] actual = [.. Drives.Frequencies(Drives.Case(name))];
        Assert.All(expected.Index(), mode => Assert.Equal(mode.Item, actual[mode.Index], withinHz));
    }

    [Fact]
    public void TheTurbineGeneratorsFirstShapeIsAsPublished()
    {
        double[] expected = [-0.777, -0.584, -0.342, 0.112, 0.373, 1];
        IReadOnlyList<double> shape = ModalAnalysis.Run(Drives.Case("ieee-first-benchmark")).Modes[0].Shape;
        Assert.All(expected.Index(), mass => Assert.Equal(mass.Item, shape[mass.Index], 0.0005));
    }

    [Fact]
    public void TheMarinePlantPeaksAsTheDenseSolutionDoes()
    {
        var (torque, speed) = Drives.Nominal(Drives.Case("marine-steam-turbine")).Peak("propeller-bull_gear");
        Close.To(519.6e3, torque, 0.005);
        Close.To(35.59, speed, 0.005);
    }

    [Fact]
    public void WithItsSourcesModalDampingTheMarinePlantPeaksAsPublished()
    {
        // The published peak is read off a plot.
        var (torque, speed) = Drives.Nominal(Drives.Case("marine-steam-turbine") with { ModalDamping = [0.004] }).Peak("propeller-bull_gear");
        Close.To(469e3, torque, 0.02);
        Close.To(35.5, speed, 0.01);
    }

    [Fact]
    public void TheDieselRespondsAsTheDenseSolutionDoesAndNearThePublishedPeak()
    {
        Drive drive = Drives.Case("six-cylinder-diesel");

        CaseResult result = Drives.Nominal(drive);

        Close.To(2052.3, result.At("cyl6-flywheel", 1000).VibratoryTorque, 0.001);
        Close.To(2937.6, result.At("cyl6-flywheel", 1500).VibratoryTorque, 0.001);
        var (torque, speed) = result.Peak("cyl6-flywheel");
        Close.To(8064.6, torque, 0.005);
        Close.To(2167, speed, 0.002);
        Close.To(9477, torque + 1061, 0.06);
    }
}
