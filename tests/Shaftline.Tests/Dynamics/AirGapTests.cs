using System.Numerics;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Hazards;
using Shaftline.Model;
using Shaftline.Solvers;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Dynamics;

public class AirGapTests
{
    private const double Rated = 900e3 / (990 * Math.PI / 30);

    private static string Compressor(string motor = "", string stiffness = "2e5") =>
        $$"""
            speed: 990
            masses: [{name: rotor, inertia: 40}, {name: crank, inertia: 30}]
            couplings: [{name: c, from: rotor, to: crank, stiffness: {{stiffness}}, psi: 0.8, vibratory-torque: 20 kNm}]
            motors: [{at: rotor, type: induction, power: 900, poles: 6, line-frequency: 50, line-ripple: 0,
                twice-line-ripple: 0{{motor}} }]
            compressors: [{at: crank, power: 800, harmonics: [{order: 1, amplitude: 2000, phase: 0}]}]

            """;

    [Fact]
    public void AnInductionMotorIsASpringAndADashpotInSeries()
    {
        var s = new Complex(0, Math.Tau * 16.5);
        double time = 1 / (Math.Tau * 50 * 0.01 * (2.3 + Math.Sqrt((2.3 * 2.3) - 1)));
        Complex gap = 6 * 2.3 * Rated * s * time / (1 + (s * time)),
            spring = 2e5 * new Complex(1, 0.8 / Math.Tau),
            rotor = gap + (40 * s * s);
        Complex behind = spring * rotor / (spring + rotor),
            torque = 2000 * behind / (behind + (30 * s * s));

        Assessment assessment = Drives.Assess(Compressor(", breakdown-torque: 230 %"));

        Close.To(torque.Magnitude, assessment.Cases[0].At("c", 990).VibratoryTorque, 1e-3);
        Close.To(2 * (torque * gap / rotor).Magnitude / Rated, assessment.Check("current-pulsation").Value, 1e-3);
        Assert.Equal(0.4, assessment.Check("current-pulsation").Limit);
        Assert.Equal(0, assessment.Cases[0].At("rotor air gap", 990).MeanTorque);
    }

    // The torque is 2·T_B·s/s_B at small slip, and a slow torque on a light rotor follows that slope.
    [Fact]
    public void AtLowFrequencyItIsTheSlopeOfTheTorqueCurve()
    {
        double slope = 2 * 2.3 * Rated / (0.01 * (2.3 + Math.Sqrt((2.3 * 2.3) - 1))) / (1000 * Math.PI / 30),
            frequency = Math.Tau * 0.0165;
        CaseResult result = Drives.Nominal(
            """
            speed: 990
            masses: [{name: rotor, inertia: 1}]
            motors: [{at: rotor, type: induction, power: 900, poles: 6, line-frequency: 50, breakdown-torque: 230 %,
                      line-ripple: 0, twice-line-ripple: 0}]
            excitations: [{at: rotor, order: 0.001, torque: 1000}]
            """
        );

        Close.To(1000 / (slope * frequency), result.At(990).Masses[0].Amplitude, 0.002);
    }

    // J·s²·(1 + sT) + k·sT = 0.
    [Fact]
    public void ItAddsAModeOfAFewHertz()
    {
        double time = 1 / (Math.Tau * 50 * 0.01 * (2.3 + Math.Sqrt((2.3 * 2.3) - 1))),
            stiffness = 6 * 2.3 * Rated;
        Pole pole = ModalAnalysis
            .Run(Drives.Parse(Compressor(", breakdown-torque: 230 %", "1e11")))
            .Modes[0]
            .Damped!.Value!.Value;

        Close.To(-1 / (2 * time), pole.S.Real, 1e-4);
        Close.To(Math.Sqrt(stiffness / 70), pole.S.Magnitude, 1e-4);
    }

    [Theory]
    [InlineData("2e5", "", true)]
    [InlineData("2e7", "", false)]
    [InlineData("2e5", "waive: [{hazard: air-gap, reason: Calculated by the maker of the motor.}]", false)]
    public void BehindASoftCouplingItIsJudgedUnasked(string stiffness, string waiver, bool isJudged)
    {
        Assessment assessment = Drives.Assess(Compressor("", stiffness) + waiver);

        Assert.Equal(
            isJudged,
            assessment.Coverage.Any(entry => entry is { Hazard: HazardKind.AirGap, State: CoverageState.Judged })
        );
        Assert.Equal(isJudged, assessment.Checks.Any(check => check.Rule == "current-pulsation"));
        Assert.Equal(-1, assessment.Cases[0].IndexOf("rotor air gap"));
    }

    [Fact]
    public void AGeneratorOnTheGridIsASpringAndInIslandRunningNone()
    {
        Assessment assessment = Drives.Assess(
            """
            speed: 1500
            masses: [{name: a, inertia: 6}, {name: rotor, inertia: 10}]
            shafts: [{from: a, to: rotor, stiffness: 1e10, limit: {torque: 1e4} }]
            drivers: [{at: a}]
            generators: [{at: rotor, power: 500, poles: 4, synchronising-torque: 180 %, damper-winding: 50}]
            excitations: [{at: a, order: 0.5, torque: 100}]
            """
        );

        Close.To(
            Math.Sqrt(1.8 * 500e3 / (50 * Math.PI) * 2 / 16) / Math.Tau,
            assessment.Modal.Modes[0].FrequencyHz,
            1e-5
        );
        Close.To(
            100 / (16 * Math.Pow(25 * Math.PI, 2)),
            assessment.Cases.Single(result => result.Name == "island running").At(1500).Masses[1].Amplitude,
            1e-3
        );
    }

    [Theory]
    [InlineData("stopped: motor", 1000)]
    [InlineData("generating: {motor: 50 %}", 1000 + (50e3 / (50 * Math.PI)))]
    public void AMotorNeedsNoClutchToBeOffOrToGenerate(string keys, double engineTorque)
    {
        CaseResult result = Drives
            .Assess(
                $$"""
                speed: 1500
                masses: [{name: engine, inertia: 6}, {name: motor, inertia: 2}, {name: pump, inertia: 3}]
                shafts: [{name: in, from: engine, to: motor, stiffness: 1e6}, {from: motor, to: pump, stiffness: 1e6}]
                drivers: [{at: engine, machine: diesel}]
                motors: [{at: motor, type: induction, power: 100, poles: 4, converter: pwm}]
                loads: [{at: pump, torque: 1000}]
                cases: [{name: other, {{keys}} }]
                """
            )
            .Cases.Single(each => each.Name == "other");

        Close.To(engineTorque, result.At("in", 1500).MeanTorque, 1e-9);
        Assert.Equal(engineTorque > 1000, result.Harmonics.Count > 0);
    }
}
