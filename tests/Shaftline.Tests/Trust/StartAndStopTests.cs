using Shaftline.Checks;
using Shaftline.Hazards;
using Shaftline.Model;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Trust;

public class StartAndStopTests
{
    // The mode is at √(2k/J)/2π: 50 Hz for 98.7 kN·m/rad, and 16 Hz for 10.
    [Theory]
    [InlineData("98700", "Incomplete")]
    [InlineData("10000", "Pass")]
    public void AMotorThatIsOnlyNamedIsNotSaidToHaveBeenStarted(string stiffness, string verdict)
    {
        Assessment assessment = Drives.Assess(
            $$"""
            speed: 1480
            masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
            couplings: [{from: a, to: b, stiffness: {{stiffness}}, psi: 0.5, max-torque: 9000}]
            drivers: [{at: a, machine: induction motor}]
            loads: [{at: b, torque: 500}]
            excitations: [{at: b, order: 7, torque: 10}]
            """
        );

        Assert.Equal(
            (verdict, CoverageState.NotExamined),
            (assessment.Verdict.ToString(), assessment.Hazard(HazardKind.Start).State)
        );
    }

    // Coasting slowly, half of 100 N·m is magnified most of the way to 1/η = 100; a passage of one second allows 8.
    [Theory]
    [InlineData(300, "Fail")]
    [InlineData(1, "Pass")]
    public void ASlowStopIsJudgedBesideAQuickStart(int seconds, string verdict) =>
        Assert.Equal(
            verdict,
            Drives
                .Assess(
                    $$"""
                    speed: {min: 1400, max: 1500, run-up: 1, run-down: {{seconds}} }
                    masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
                    couplings: [{from: a, to: b, stiffness: 4000, loss-factor: 0.01, max-torque: 2600}]
                    drivers: [{at: a}]
                    loads: [{at: b, torque: 100}]
                    excitations: [{at: b, order: 1, torque: 100}]
                    """
                )
                .Verdict.ToString()
        );

    [Theory]
    [InlineData("", "Incomplete")]
    [InlineData(", in-start: 100 %", "Fail")]
    [InlineData(", in-start: 0", "Pass")]
    public void ALoadThatIsAlwaysThereMayStallTheMotor(string keys, string verdict) =>
        Assert.Equal(
            verdict,
            Drives
                .Assess(
                    $$"""
                    speed: 1480
                    masses: [{name: a, inertia: 2}, {name: mill, inertia: 2}]
                    couplings: [{from: a, to: mill, stiffness: 1e4, psi: 1, max-torque: 1e5}]
                    motors: [{at: a, type: induction, power: 100, poles: 4, line-frequency: 50}]
                    loads: [{at: mill, power: 90, fixed: true{{keys}} }]
                    events: [{name: start, type: motor-start, mean-torque: [[0, 80 %], [1350, 220 %]]}]
                    """
                )
                .Verdict.ToString()
        );

    [Fact]
    public void WaivingNeutralLeavesTheEngagementJudged() =>
        Assert.Equal(
            CoverageState.Judged,
            Drives
                .Assess(VerdictCases.Text("neutral") + "waive: [{hazard: neutral, reason: Seconds only.}]")
                .Hazard(HazardKind.Engagement)
                .State
        );

    [Fact]
    public void AnIdlingGeneratorSwingsAgainstNoSupply() =>
        Assert.True(VerdictCases.Case("generator-idle").Check("rotor-swing").SpeedRpm >= 1350);

    // A synchronous start sweeps from 100 Hz down through the mode at 16 Hz.
    [Theory]
    [InlineData(
        "motors: [{at: a, type: synchronous, power: 100, poles: 4, " + "line-frequency: 50}]",
        "torque: 500",
        "Incomplete"
    )]
    [InlineData(
        "motors: [{at: a, type: synchronous, power: 100, poles: 4, " + "line-frequency: 50}]",
        "torque: 500, peak-torque: 1e5",
        "Pass"
    )]
    [InlineData("drivers: [{at: a, machine: synchronous motor}]", "torque: 500, peak-torque: 1e5", "Pass")]
    [InlineData("drivers: [{at: a, machine: synchronous motor}]", "torque: 500, peak-torque: 900", "Fail")]
    public void ASynchronousStartIsJudgedHoweverLittleIsSaid(string driver, string limit, string verdict) =>
        Assert.Equal(
            verdict,
            Drives
                .Assess(
                    $$"""
                    speed: 1500
                    masses: [{name: a, inertia: 20}, {name: b, inertia: 20}]
                    shafts: [{from: a, to: b, stiffness: 1e5, loss-factor: 0.02, limit: { {{limit}} } }]
                    loads: [{at: b, torque: 500, law: propeller}]
                    excitations: [{at: b, order: 7, torque: 10}]
                    {{driver}}
                    """
                )
                .Verdict.ToString()
        );

    // The range is 10 rpm wide, and with the peak at 0.6 of its limit M88 allows 198 s.
    [Theory]
    [InlineData("0.04", true)]
    [InlineData("5", false)]
    public void APassageThatIsTooSlowForTheRuleIsToldOf(string rate, bool isTold)
    {
        Drive ship = Drives.Parse(
            File.ReadAllText(Drives.ExamplePath("two-stroke"))
                + $"\nevents: [{{name: up, type: run-up, initial-speed: 45, final-speed: 60, rpm-per-second: {rate}}}]"
        );

        Assert.Equal(isTold, IacsM88.SlowPassages(ship, [new(47, 57, "") { StressRatio = 0.6 }]).Any());
    }

    // A passage of 200 s is nearly steady, and no passage exceeds the steady peak.
    [Fact]
    public void ASlowRunUpOfLongShaftsPeaksAsSteadyRunningDoes()
    {
        Assessment assessment = Drives.Assess(
            """
            speed: {min: 200, max: 400}
            masses: [{name: a, inertia: 900}, {name: flange, inertia: 5}, {name: b, inertia: 900}]
            shafts:
              - {name: first, from: a, to: flange, length: 8 m, diameter: 150, loss-factor: 0.05}
              - {name: second, from: flange, to: b, length: 7 m, diameter: 170, loss-factor: 0.05}
            drivers: [{at: a}]
            excitations: [{at: a, order: 1, torque: 100}]
            events: [{name: up, type: run-up, initial-speed: 200, final-speed: 320, duration: 200}]
            """
        );

        // Half of the excitation, magnified by 1/η.
        Close.To(50 / 0.05, assessment.Events[0].Elements[0].Peak - (900 * Rpm.ToRadiansPerSecond(120) / 200), 0.03);
    }

    // The rotor on its stub has a mode of its own at 50 Hz, which the soft coupling beyond the heavy hub hardly damps.
    [Theory]
    [InlineData("1", "Pass")]
    [InlineData("5", "Incomplete")]
    public void SteelIsNeverTakenToHaveNoDampingAtAll(string torque, string verdict) =>
        Assert.Equal(
            verdict,
            Drives
                .Assess(
                    $$"""
                    speed: {min: 2500, max: 3500}
                    masses: [{name: rotor, inertia: 0.01}, {name: hub, inertia: 100}, {name: b, inertia: 100}]
                    shafts: [{from: rotor, to: hub, stiffness: 987, limit: {torque: 1000} }]
                    couplings: [{from: hub, to: b, stiffness: 1e4, psi: 0.5}]
                    excitations: [{at: rotor, order: 1, torque: {{torque}} }]
                    """
                )
                .Verdict.ToString()
        );

    // 20 kg·m² coast from 1400 rpm against 100 N·m for 29 s, in which the mode at 10 Hz magnifies 41 times.
    [Theory]
    [InlineData("", "")]
    [InlineData(", run-up: 2", "")]
    [InlineData("", "events: [{name: up, type: run-up, rpm-per-second: 700}]")]
    public void AQuickStartDoesNotHideAnEnginesStop(string speed, string events)
    {
        Assessment assessment = Drives.Assess(
            $$"""
            speed: {min: 1400, max: 1500{{speed}} }
            masses: [{name: a, inertia: 10}, {name: b, inertia: 10}]
            couplings: [{from: a, to: b, stiffness: 2e4, loss-factor: 0.01, max-torque: 1500}]
            loads: [{at: b, torque: 1000}]
            engines:
              - {strokes: 2, cylinders: [a], bore: 100, stroke: 100, reciprocating-mass: 0,
                 harmonics: [{order: 1, cos: 0, sin: 3.2}]}
            {{events}}
            """
        );

        Assert.Equal((Verdict.Fail, "run-down"), (assessment.Verdict, assessment.Governing?.Event));
    }

    // The fan takes nearly all of the breakdown torque: 230 % of 645 N·m is 1484, and 190 % is 1226.
    [Fact]
    public void AnAssumedBreakdownTorqueFailsNothing() =>
        Assert.Contains(
            Drives
                .Assess(
                    """
                    speed: 1480
                    masses: [{name: a, inertia: 1}, {name: fan, inertia: 40}]
                    couplings: [{from: a, to: fan, stiffness: 2000, psi: 1.5, max-torque: 1400}]
                    motors: [{at: a, type: induction, power: 100, poles: 4, line-frequency: 50}]
                    loads: [{at: fan, power: 90, law: propeller}]
                    events: [{name: start, type: motor-start, switching-torque: 0}]
                    """
                )
                .Questions,
            question => question.Figure.Title.Contains("breakdown", StringComparison.Ordinal)
        );

    // At 58 % of the voltage 150 % becomes 50.5 %, which the pump takes at √0.505 of 1480 rpm.
    [Theory]
    [InlineData("0.5", ", mean-torque: 150 %", 1052.0)]
    [InlineData("50", ", mean-torque: 150 %", 1052.0)]
    [InlineData("0.5", "", null)]
    public void OnlyAStatedCurveStallsWhateverTheInertia(string inertia, string curve, double? stallRpm)
    {
        Assessment assessment = Drives.Assess(
            $$"""
            speed: 1480
            masses: [{name: a, inertia: 0.5}, {name: pump, inertia: {{inertia}} }]
            couplings: [{from: a, to: pump, stiffness: 3000, psi: 1, max-torque: 1e5}]
            motors: [{at: a, type: induction, power: 100, poles: 4, line-frequency: 50}]
            loads: [{at: pump, power: 100, law: propeller}]
            events: [{name: start, type: motor-start, voltage: 58 %{{curve}} }]
            """
        );

        Assert.Equal(stallRpm ?? 0, assessment.Checks.FirstOrDefault(check => check.Rule == "start")?.Value ?? 0, 2.0);
    }
}
