using Shaftline.Checks;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Trust;

/// <summary>How a drive with several motors, or with a clutch, is taken to start and stop.</summary>
public class JointStartTests
{
    private const string Twin = """
        speed: 1500
        masses: [{name: a, inertia: 1}, {name: b, inertia: 1}, {name: wheel, inertia: 2}, {name: fan, inertia: 16}]
        shafts:
          - {from: a, to: wheel, stiffness: 1e8, loss-factor: 0.1}
          - {from: b, to: wheel, stiffness: 1e8, loss-factor: 0.1}
          - {name: s, from: wheel, to: fan, stiffness: 1e5, damping: 1e-3, limit: {peak-torque: 2500}}
        motors:
          - {name: one, at: a, type: induction, power: 157.08, poles: 4, line-frequency: 50, line-ripple: 0}
          - {name: two, at: b, type: induction, power: 157.08, poles: 4, line-frequency: 50, line-ripple: 0}
        loads: [{at: fan, torque: 1}]
        events:
          - &start {name: first, type: motor-start, machine: one, mean-torque: 100 %, switching-torque: 0TOGETHER}
          - {<<: *start, name: second, machine: two}
        """;

    private const string Clutched = """
        speed: {min: 700, max: 1500}
        masses:
          [{name: e, inertia: 4}, {name: hub, inertia: 0.5}, {name: out, inertia: 0.2}, {name: rotor, inertia: 60}]
        couplings: [{name: c, from: e, to: hub, stiffness: 14 kNm/rad, psi: 0.8, max-torque: 4000}]
        clutches: [{name: pto, from: hub, to: out}]
        shafts: [{from: out, to: rotor, length: 600, diameter: 100, loss-factor: 0.02}]
        engines:
          - {strokes: 4, cylinders: [e, e, e, e, e, e], firing-order: 1-5-3-6-2-4, bore: 130, stroke: 160, rod: 290,
             reciprocating-mass: 5.2, power: 280, compression-ratio: 15, charge-pressure: 2.6, cylinder-magnifier: 30,
             cycle: {peak-pressure: 150, gas-factor: 1}}
        loads: [{at: rotor, power: 270, law: propeller}]
        cases: [{name: out, open: pto}]
        waive: [{hazard: engagement, reason: Not the subject here.}]

        """;

    // A step of 1000 N·m from each motor overshoots to twice the fan's share of 16 in 20.
    [Theory]
    [InlineData("", 3200)]
    [InlineData(", together: true", 3200)]
    [InlineData(", together: false", 1600)]
    public void MotorsThatAreAlikeStartTogetherUnlessTheModelDeniesIt(string key, double peak) =>
        Close.To(
            peak,
            Drives
                .Assess(Twin.Replace("TOGETHER", key, StringComparison.Ordinal))
                .Checks.Where(check => check.Event is not null)
                .Max(check => check.Value),
            0.03
        );

    [Fact]
    public void AStopWithTheClutchInSaysSo() =>
        Assert.Contains(Drives.Assess(Clutched).Advice, advice =>
            advice.Contains("every clutch in", StringComparison.Ordinal)
        );

    [Fact]
    public void AStartAndAStopThatAreDeclutchedReplaceThoseWithTheClutchIn()
    {
        Assessment assessment = Drives.Assess(
            Clutched + "events: [{name: up, type: run-up, case: out}, {name: down, type: run-down, case: out}]"
        );

        Assert.Equal(["up", "down"], assessment.Events.Select(run => run.Event.Name).Distinct());
        Assert.Equal(Verdict.Pass, assessment.Verdict);
    }

    [Fact]
    public void AStopThatRestsOnTheGasTorqueUnderLoadIsLeftOpen()
    {
        Check stop = Drives
            .Assess(
                Clutched
                    .Changing(
                        "cycle: {peak-pressure: 150, gas-factor: 1}",
                        "harmonics: [{load: 100 %, terms: [{order: 3, cos: 0, sin: 9}]}]"
                    )
                    .Changing(" compression-ratio: 15, charge-pressure: 2.6,", "")
            )
            .Check("transient-torque");

        Assert.Equal(CheckStatus.Unknown, stop.Status);
        Assert.InRange(stop.Utilisation ?? 0, 1, double.MaxValue);
    }

    [Theory]
    [InlineData(238, true)]
    [InlineData(275, false)]
    public void PowerThatAPropellerLeavesUnusedIsListed(int power, bool isListed) =>
        Assert.Equal(
            isListed,
            Drives
                .Assess(
                    Clutched.Changing(
                        "loads: [{at: rotor, power: 270, law: propeller}]",
                        $"propellers: [{{at: rotor, blades: 4, power: {power}}}]"
                    )
                )
                .Coverage.Any(entry => entry.Note.Contains("% of its rated power", StringComparison.Ordinal))
        );

    // Half of the inertia lies beyond the shaft, and a sudden acceleration overshoots to twice its torque.
    [Fact]
    public void ALoadedRunUpBeginsWithoutAShock() =>
        Close.To(
            1000 + (2 * 2 * 1500 * Math.PI / 30 / 5),
            Drives
                .Assess(
                    """
                    speed: {min: 1500, max: 1500, run-up: 5}
                    masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
                    shafts: [{from: a, to: b, stiffness: 2000, damping: 0.01, limit: {peak-torque: 5000}}]
                    drivers: [{at: a}]
                    loads: [{at: b, torque: 1000, in-start: 1}]
                    events: [{name: up, type: run-up}]
                    """
                )
                .Events.Single()
                .Elements.Single()
                .Peak,
            0.01
        );

    [Theory]
    [InlineData("", true)]
    [InlineData("cases: [{name: alone, stopped: pti}]", false)]
    public void AHybridsEngineAloneAndItsEqualSharesAreListed(string cases, bool isListed)
    {
        IEnumerable<string> titles = Drives
            .Assess(
                Clutched
                    .Changing("cases: [{name: out, open: pto}]", cases)
                    .Changing(
                        "loads: [{at: rotor, power: 270, law: propeller}]",
                        "propellers: [{at: rotor, blades: 4, power: 280}]"
                    ) + "motors: [{name: pti, at: out, type: induction, power: 150, poles: 4, converter: pwm}]"
            )
            .Coverage.Select(entry => entry.Title);

        Assert.Contains("unequal shares of the load", titles);
        Assert.Equal(isListed, titles.Contains("the engine's full power"));
    }
}
