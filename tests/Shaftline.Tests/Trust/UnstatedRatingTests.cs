using Shaftline.Checks;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Trust;

public class UnstatedRatingTests
{
    // The mean torque is 1000 N·m. Far below the mode the coupling carries half of the excitation.
    [Theory]
    [InlineData(3800, 2000, "", "Pass")]
    [InlineData(4200, 2000, "", "Incomplete")]
    [InlineData(4200, 2000, ", max-torque: 6000", "Incomplete")]
    [InlineData(4200, 2000, ", vibratory-torque: 2200", "Pass")]
    public void VibrationWithoutARatingIsHeldToTheRatedTorque(int excitation, int rated, string keys, string verdict) =>
        Assert.Equal(
            verdict,
            Drives
                .Assess(
                    $$"""
                    speed: 1500
                    masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
                    couplings: [{from: a, to: b, stiffness: 1e8, psi: 0.5, rated-torque: {{rated}}{{keys}}}]
                    drivers: [{at: a}]
                    loads: [{at: b, torque: 1000}]
                    excitations: [{at: a, order: 1, torque: {{excitation}}}]
                    """
                )
                .Verdict.ToString()
        );

    [Fact]
    public void AShaftThatFailsAsPlainSteelIsToldTheStrengthThatItNeeds()
    {
        // 6087 N·m in a shaft of 100 mm is the rule's 31 MPa, so a fifth more takes a steel of 440 · 1.3 MPa.
        Assessment assessment = Drives.Assess(
            """
            speed: 1500
            masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
            shafts: [{name: s, from: a, to: b, stiffness: 1e9, loss-factor: 0.02, diameter: 100,
                limit: {rule: generator-shaft}}]
            drivers: [{at: a}]
            loads: [{at: b, torque: 1000}]
            excitations: [{at: a, order: 1, torque: 14608}]
            """
        );

        Assert.Equal(Verdict.Fail, assessment.Verdict);
        Assert.Matches("a steel of 57[23] MPa", assessment.Advice[0]);
    }

    [Fact]
    public void ItsVibrationIsListedAsUnrated() =>
        Assert.Contains(
            Drives
                .Assess(
                    """
                    speed: 1500
                    masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
                    couplings: [{name: c, from: a, to: b, stiffness: 1e8, psi: 0.5, rated-torque: 2000}]
                    drivers: [{at: a}]
                    loads: [{at: b, torque: 1000}]
                    excitations: [{at: a, order: 1, torque: 998}]
                    """
                )
                .Coverage,
            entry => entry.Element == "c" && entry.Note.Contains("at least 500 N·m", StringComparison.Ordinal)
        );

    // At resonance the coupling takes all of the work, T²·ω/(8·η·k): 159 W for 400 N·m, against the 1500 W of its size.
    [Theory]
    [InlineData(400, false)]
    [InlineData(1400, true)]
    public void UnderClassRulesHeatWithoutARatingIsListedOrLeftOpen(int excitation, bool isOpen)
    {
        Assessment assessment = Drives.Assess(
            $$"""
            speed: 1500
            rules: [class-propulsion]
            masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
            couplings:
              - {name: c, from: a, to: b, stiffness: 24674, loss-factor: 0.8, rated-torque: 1e4, vibratory-torque: 4000}
            drivers: [{at: a}]
            loads: [{at: b, torque: 1000}]
            excitations: [{at: a, order: 1, torque: {{excitation}}}]
            """
        );

        Assert.Equal(
            isOpen,
            assessment.Checks.Any(check => check is { Rule: "power-loss", Status: CheckStatus.Unknown })
        );
        Assert.Equal(
            !isOpen,
            assessment.Coverage.Any(entry => entry.Note.Contains("at least 160 W", StringComparison.Ordinal))
        );
    }
}
