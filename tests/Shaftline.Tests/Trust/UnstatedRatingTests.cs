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
}
