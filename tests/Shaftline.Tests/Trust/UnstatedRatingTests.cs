using Shaftline.Checks;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Trust;

public class UnstatedRatingTests
{
    // The mean torque is 1000 N·m. Far below the mode the coupling carries half of the excitation.
    [Theory]
    [InlineData(1800, 2000, "", "Pass")]
    [InlineData(2200, 2000, "", "Incomplete")]
    [InlineData(2200, 2000, ", max-torque: 6000", "Incomplete")]
    [InlineData(2200, 2000, ", vibratory-torque: 1200", "Pass")]
    [InlineData(500, 1100, "", "Pass")]
    [InlineData(600, 1100, "", "Incomplete")]
    public void VibrationWithoutARatingIsHeldToWhatTheRatedTorqueLeaves(
        int excitation,
        int rated,
        string keys,
        string verdict
    ) =>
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
    public void AShaftsUnstatedSteelIsAskedForWhereItDecides()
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

        Question question = Assert.Single(assessment.Questions);
        Assert.Equal((Verdict.Incomplete, "shafts.s.limit.tensile"), (assessment.Verdict, question.Figure.Key));
        Assert.InRange(question.Threshold ?? 0, 572e6, 583e6);
    }
}
