using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Yaml;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Checks;

public class OperatingCaseTests
{
    private const string Twin = """
        speed: {at: wheel, min: 100, max: 400}
        masses:
          - {name: port, inertia: 10}
          - {name: port-hub, inertia: 5}
          - {name: port-pinion, inertia: 0}
          - {name: starboard, inertia: 10}
          - {name: starboard-pinion, inertia: 0}
          - {name: wheel, inertia: 400}
        couplings: [{name: c, from: port, to: port-hub, stiffness: 1e5, damping: 200, rated-torque: 3000}]
        waive: [{hazard: no-limit, element: c, reason: Only its mean torque is the subject.}]
        clutches: [{name: port-clutch, from: port-hub, to: port-pinion},
          {name: starboard-clutch, from: starboard, to: starboard-pinion}]
        gears: [{from: port-pinion, to: wheel, ratio: 2}, {from: starboard-pinion, to: wheel, ratio: 2}]
        drivers: [{at: port}, {at: starboard}]
        loads: [{name: screw, at: wheel, torque: 8000, law: propeller}]
        excitations: [{at: port, order: 3, torque: 1000}]
        cases:

        """;

    [Fact]
    public void InNeutralEachRunningPartIsADriveOfItsOwn()
    {
        Assessment assessment = Drives.Assess(
            Twin + "  - {name: neutral, open: [port-clutch, starboard-clutch], stopped: starboard, speed: 275.6644477}"
        );

        CaseResult neutral = assessment.Cases.Single(result => result.Name == "neutral");
        Assert.Equal(["port", "port-hub"], neutral.Masses);
        Assert.Equal(1018.35, neutral.Points.Single().Elements.Single().VibratoryTorque, 0.005);
        Assert.Equal((0, Verdict.Pass), (neutral.Points.Single().Elements.Single().MeanTorque, assessment.Verdict));
    }

    [Theory]
    [InlineData("70 %", 2800, "Pass")]
    [InlineData("80 %", 3200, "Fail")]
    public void OneEngineAloneCarriesTheWholeLoadAndTheVerdictNamesItsCase(string load, double torque, string verdict)
    {
        Assessment assessment = Drives.Assess(
            Twin + $"  - {{name: port only, open: starboard-clutch, stopped: starboard, loads: {{screw: {load}}}}}"
        );

        Close.To(2000, assessment.Cases[0].At("c", 400).MeanTorque, 1e-9);
        Close.To(torque, assessment.Check("mean-torque").Value, 1e-9);
        Assert.Equal((verdict, "port only"), (assessment.Verdict.ToString(), assessment.Governing?.Case));
    }

    [Theory]
    [InlineData("open: port-cluch", "'port-clutch'")]
    [InlineData("loads: {scerw: 1}", "'screw'")]
    [InlineData("stopped: prot", "'port'")]
    public void AMistakenCaseGetsASuggestion(string keys, string suggested) =>
        Assert.Contains(
            suggested,
            Assert.Single(ModelReader.ReadText(Twin + $"  - {{name: x, {keys}}}", "test.yaml").Diagnostics).Suggestion,
            StringComparison.Ordinal
        );

    [Fact]
    public void AMassMagnifierSetsTheResonantPeak() =>
        Close.To(
            3000,
            Drives
                .Nominal(
                    """
                    speed: 954.92966
                    masses: [{name: a, inertia: 10, magnifier: 30}]
                    shafts: [{name: s, from: a, to: ground, stiffness: 1e5}]
                    excitations: [{at: a, order: 1, torque: 100}]
                    """
                )
                .Peak("s")
                .Torque,
            1e-6
        );
}
