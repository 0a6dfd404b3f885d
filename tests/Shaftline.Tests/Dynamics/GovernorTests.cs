using System.Numerics;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Hazards;
using Shaftline.Model;
using Shaftline.Tests.Support;
using Shaftline.Tests.Transients;
using Shaftline.Tests.Trust;
using static System.FormattableString;

namespace Shaftline.Tests.Dynamics;

public class GovernorTests
{
    /// <summary>500 kW at 1500 rpm, with a mode of the given frequency and 8 % of critical damping.</summary>
    public static string Set(double modeHz, string governor = "pickup: engine", string further = "") =>
        Invariant(
            $$"""
            speed: 1500
            masses: [{name: engine, inertia: 6}, {name: generator, inertia: 10}]
            couplings: [{name: c, from: engine, to: generator, stiffness: {{3.75
                * Math.Pow(Math.Tau * modeHz, 2)}}, damping: {{0.6 * Math.Tau * modeHz}} }]
            drivers: [{at: engine}]
            loads: [{at: generator, power: 500}]
            governors:
              - {at: engine, gain: 10, integral-time: 1, actuator-lag: 0.05, filter-lag: 0.02, dead-time: 0.024,
                  {{governor}} }
            {{further}}
            """
        );

    // By a separate solution of the closed loop's characteristic equation.
    [Theory]
    [InlineData(4, "engine", 4.688, -0.0646, -5.32, "Fail")]
    [InlineData(10, "engine", 9.785, 0.0507, 7.74, "Pass")]
    [InlineData(4, "generator", 2.676, 0.0146, 0.19, "Pass")]
    public void ThePolesDecide(
        double modeHz,
        string pickup,
        double poleHz,
        double ratio,
        double marginDb,
        string status
    )
    {
        Assessment assessment = Drives.Assess(Set(modeHz, $"pickup: {pickup}"));
        GovernorResult result = assessment.Governors.Single();

        Assert.Equal(poleHz, result.Pole!.Value.FrequencyHz, 0.001);
        Assert.Equal(ratio, result.Pole.Value.DampingRatio, 0.0001);
        Assert.Equal(marginDb, result.GainMarginDb!.Value, 0.01);
        Assert.Equal(20.4, result.RigidLimitingGain, 0.05);
        Assert.Equal(status, assessment.Check("governor-stability").Status.ToString());
    }

    [Fact]
    public void AnUnstableLoopCanHaveAGoodPhaseMargin()
    {
        Assessment assessment = Drives.Assess(Set(4));

        Assert.Equal(39, double.RadiansToDegrees(assessment.Governors[0].PhaseMargin!.Value), 0.5);
        Assert.Equal((Verdict.Fail, "governor-stability"), (assessment.Verdict, assessment.Governing?.Rule));
        Assert.Equal(-0.0646, assessment.Modal.Modes[0].Damped!.Value!.Value.DampingRatio, 0.0001);
    }

    [Theory]
    [InlineData(10, "pickup: engine", "Pass")]
    [InlineData(4, "pickup: generator", "Fail")]
    [InlineData(10, "pickup: engine, gain-margin: 8", "Fail")]
    public void MarginsComeAfter(double modeHz, string keys, string verdict) =>
        Assert.Equal(verdict, Drives.Assess(Set(modeHz, keys)).Verdict.ToString());

    // The limiting gain is 5.42, so 3.2 has 4.6 dB.
    [Fact]
    public void ACustomaryMarginAloneFailsNothing() =>
        Assert.EndsWith(
            "gain-margin",
            Drives.Assess(Set(4).Changing("gain: 10", "gain: 3.2")).Questions.Single().Figure.Key,
            StringComparison.Ordinal
        );

    [Fact]
    public void AnIntegralQuickerThanItsLagsIsUnstableAtEveryGain() =>
        Assert.Equal(
            0,
            Drives.Assess(Set(10).Changing("integral-time: 1", "integral-time: 0.05")).Governors[0].LimitingGain
        );

    [Fact]
    public void ALoadStepDipsTheSpeedAsASeparateIntegrationDoes()
    {
        EventResult step = Runs.Only(
            Set(10, further: "events: [{name: step, type: load-step, at: generator, torque: 795.775}]")
        );
        var (index, lowest) = step.Mass("generator").SpeedRpm.Index().MinBy(each => each.Item);

        Assert.Equal(3.88, 100 * (1 - (lowest / 1500)), 0.01);
        Assert.Equal(0.140, step.Time[index], 0.003);
        Assert.Equal(1500, step.Mass("generator").SpeedRpm[^1], 1.0);
    }

    // With droop R the speed settles R times the step lower.
    [Fact]
    public void DroopLowersTheSpeedThatItSettlesAt() =>
        Assert.Equal(
            1500 * (1 - (0.04 * 0.25)),
            Runs.Only(
                    Set(
                        10,
                        "droop: 4 %",
                        "events: [{name: step, type: load-step, at: generator, torque: 795.775, duration: 12}]"
                    )
                )
                .Mass("generator")
                .SpeedRpm[^1],
            0.05
        );

    // The time domain shares no code with the loci.
    [Theory]
    [InlineData("droop: 5 %", 0.9, false)]
    [InlineData("droop: 5 %", 1.1, true)]
    [InlineData("derivative-time: 0.03", 0.9, false)]
    [InlineData("derivative-time: 0.03", 1.1, true)]
    public void TheLimitingGainIsWhereASwingBeginsToGrow(string keys, double factor, bool grows)
    {
        double gain = factor * Drives.Assess(Set(4, keys)).Governors[0].LimitingGain;
        EventResult step = Runs.Only(
            Set(4, keys, "events: [{name: step, type: load-step, at: generator, torque: 10, duration: 8}]")
                .Changing("gain: 10", Invariant($"gain: {gain}"))
        );
        double Swing(double from) =>
            step.Element("c").Torque.Where((_, row) => step.Time[row] > from && step.Time[row] < from + 1).ToList()
                is var torques
                ? torques.Max() - torques.Min()
                : 0;

        Assert.Equal(grows, Swing(7) > Swing(3));
    }

    // Twins on a heavy wheel swing against each other as one engine does against ground.
    [Fact]
    public void TwinGovernorsAreLimitedByTheModeBetweenThem()
    {
        const string Times =
            "gain: 10, power: 500, integral-time: 1, actuator-lag: 0.05, filter-lag: 0.02, dead-time: 0.024";
        static double Limit(string model) => Drives.Assess("speed: 1500\n" + model).Governors[0].LimitingGain;

        Close.To(
            Limit(
                $$"""
                masses: [{name: a, inertia: 6}]
                shafts: [{from: a, to: ground, stiffness: 3000, damping: 15}]
                governors: [{at: a, {{Times}} }]
                """
            ),
            Limit(
                $$"""
                masses: [{name: a, inertia: 6}, {name: b, inertia: 6}, {name: wheel, inertia: 30}]
                shafts: [{from: a, to: wheel, stiffness: 3000, damping: 15},
                    {from: b, to: wheel, stiffness: 3000, damping: 15}]
                governors: [{name: port, at: a, {{Times}} }, {name: starboard, at: b, {{Times}} }]
                """
            ),
            0.002
        );
    }

    [Fact]
    public void ItActsOnTheSteadyResponse()
    {
        var s = new Complex(0, Math.Tau * 10);
        Complex spring = (3.75 * Math.Pow(Math.Tau * 10, 2)) + (s * 0.6 * Math.Tau * 10);
        Complex governor =
            s
            * 500e3
            / Math.Pow(50 * Math.PI, 2)
            * 10
            * (1 + (1 / s))
            / (1 + (0.05 * s))
            / (1 + (0.02 * s))
            * Complex.Exp(-0.024 * s);
        Complex behind = spring * 10 * s * s / (spring + (10 * s * s));

        Close.To(
            (100 * behind / ((6 * s * s) + governor + behind)).Magnitude,
            Drives
                .Nominal(Set(10, further: "excitations: [{at: engine, order: 0.4, torque: 100}]"))
                .At("c", 1500)
                .VibratoryTorque,
            1e-3
        );
    }

    [Fact]
    public void AGovernorMakesUpTheSpeedThatAClutchTakes()
    {
        string model = Set(
                10,
                further: "clutches: [{name: k, from: generator, to: pump}]\nevents: [{name: in, type: "
                    + "clutch-engagement, torque: 1500, load: 0, duration: 8}]"
            )
            .Changing("inertia: 10}]", "inertia: 10}, {name: pump, inertia: 4}]");

        Assert.Equal(1500, Drives.Assess(model).Events.Single().Mass("pump").SpeedRpm[^1], 2.0);
    }

    [Fact]
    public void WithoutOneTheGainThatIsLeftIsGivenAndNothingIsJudged()
    {
        Assessment tug = DriveAssessor.Assess(Drives.Example("tug"));
        GovernorResult left = tug.Governors.Single();

        Assert.Null(left.Gain);
        Assert.InRange(left.LimitingGain, 0.1, 2 * left.RigidLimitingGain);
        Assert.Equal(CoverageState.NotExamined, tug.Hazard(HazardKind.Governor).State);
    }

    [Fact]
    public async Task SelectFailsThePartsThatWouldHunt()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("set.yaml", Set(4, further: "excitations: [{at: engine, order: 3, torque: 100}]"));

        Tool tool = await Tool.RunAsync("select", path, "--range", "Tyre", "--json");

        Assert.Contains(tool.Json.GetProperty("candidates").EnumerateArray(), part =>
            part.GetProperty("governing")
                .GetProperty("rule")
                .GetString()!
                .StartsWith("governor-", StringComparison.Ordinal)
        );
    }
}
