using System.Numerics;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Model;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Checks;

public class RenoldRulesTests
{
    private static readonly Assessment Hot = DriveAssessor.Assess(Drives.Case("hot-coupling"));

    // From an independent dense solution, warming from ambient.
    [Theory]
    [InlineData(600, 42.1, 261500, 351.2, 6.8)]
    [InlineData(850, 52.5, 246100, 717.3, 40.1)]
    [InlineData(900, 119.4, 176000, 1744.7, 253.9)]
    [InlineData(1000, 81.1, 203900, 1194.1, 131.7)]
    [InlineData(1500, 42.3, 261200, 231.0, 7.3)]
    public void TheNominalCaseIsTheBalanceReachedFromCold(
        double speed,
        double celsius,
        double stiffness,
        double torque,
        double heat
    )
    {
        ElementResponse coupling = Hot.Cases[0].At("main", speed);
        Assert.Equal(celsius, coupling.Temperature, 0.06);
        Assert.Equal(stiffness, coupling.Stiffness, 60.0);
        Assert.Equal(torque, coupling.VibratoryTorque, 0.11);
        Assert.Equal(heat, coupling.PowerLoss, 0.06);
    }

    [Fact]
    public void TheHiddenEquilibriaAreFound()
    {
        IReadOnlyList<double> celsius = Hot
            .Cases.Single(result => result.Name == "hot equilibrium")
            .At(850)
            .Equilibria.Single()
            .Celsius;
        Assert.Equal([52.5, 86, 162], celsius, (expected, actual) => Math.Abs(expected - actual) < 0.6);
    }

    [Fact]
    public void ADriveThatPassesFromColdFailsOnItsHotEquilibrium()
    {
        Drive drive = Drives.Case("hot-coupling");

        Assessment assessment = DriveAssessor.Assess(
            drive with
            {
                Speed = new SpeedRange(850, 850, 1500),
                Loads = [drive.Loads[0] with { Fixed = true }],
            }
        );

        Assert.Equal(CheckStatus.Pass, assessment.Check("temperature").Status);
        Assert.Equal((Verdict.Fail, "hot-equilibrium"), (assessment.Verdict, assessment.Governing?.Rule));
        Assert.Contains("above 86 °C already", assessment.Governing?.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void TwoCouplingsBalanceTheirHeatTogether()
    {
        CaseResult result = Drives.Nominal(
            """
            speed: {min: 500, max: 1200, step: 100}
            ambient: 40
            masses: [{name: a, inertia: 6}, {name: b, inertia: 4}, {name: c, inertia: 3}]
            couplings:
              - {name: first, from: a, to: b, part: Renold RB 1.15 SM70, inertia: included}
              - {name: second, from: b, to: c, part: Renold RB 1.15 SM70, inertia: included}
            drivers: [{at: a}]
            loads: [{at: c, torque: 1365.5, law: constant-torque, fixed: true}]
            excitations: [{at: a, order: 3, torque: 500}]
            """
        );

        foreach (int speed in Enumerable.Range(5, 8).Select(hundreds => 100 * hundreds))
        {
            // Both warm in small steps of time on a dense solution.
            double[] celsius = [40, 40];
            for (int step = 0; step < 1500; step++)
            {
                double[] factors = [.. celsius.Select(value => 1 - (0.37 * (Math.Min(value, 100) - 30) / 70))];
                var drive = new Drive
                {
                    Masses = [new("a", 6), new("b", 4), new("c", 3)],
                    Shafts =
                    [
                        .. factors.Select(
                            (factor, index) =>
                                new Shaft($"s{index}", "abc"[index..][..1], "bc"[index..][..1])
                                {
                                    StatedStiffness = 159e3 * factor,
                                    Damping = new Damping.Magnifier(6 / factor),
                                }
                        ),
                    ],
                };
                var angles = new DenseDrive(drive).Angles(speed * Math.PI / 10, "a", 500);
                for (int index = 0; index < 2; index++)
                {
                    double heat =
                        speed
                        * Math.PI
                        / 20
                        * 159e3
                        * factors[index]
                        * factors[index]
                        / 6
                        * Math.Pow(Complex.Abs(angles[index] - angles[index + 1]), 2);
                    celsius[index] += 0.03 * (40 + (70 * heat / 224) - celsius[index]);
                }
            }

            Close.ToEach(
                celsius,
                [result.At("first", speed).Temperature, result.At("second", speed).Temperature],
                1e-3
            );
        }
    }

    [Fact]
    public void TheWorstPartLoadIsFoundAtAConstantSpeed()
    {
        // The resonance passes 1500 rpm on the way from no load to full, where order 2 gives 40 % of 100 N·m times √(1
        // + M²).
        const string Model = """
            speed: 1500
            masses: [{name: a, inertia: 6}, {name: b, inertia: 4}]
            couplings: [{name: c, from: a, to: b, part: Renold RB 1.15 SM70, inertia: included, power-loss: 25 kW,
              vibratory-torque: 700}]
            drivers: [{at: a}]
            excitations: [{at: a, order: 2, torque: 100}]
            loads: [{at: b, torque: 2700
            """;

        Check worst = Drives.Assess(Model + "}]").Check("vibratory-torque");

        Close.To(40 * Math.Sqrt(37), worst.Value, 0.005);
        Assert.Contains("% load", worst.Case, StringComparison.Ordinal);
        Assert.InRange(Drives.Assess(Model + ", fixed: true}]").Check("vibratory-torque").Value ?? 0, 70, 80);
    }

    [Fact]
    public void TheVibratoryRatingFallsWithFrequency() =>
        Close.To(1062 * Math.Sqrt(10 / 75.0), Assess("Renold RB 1.15 SM70").Check("order-torque").Limit, 1e-9);

    [Theory]
    [InlineData(500, 79e3)]
    [InlineData(1024.125, 119e3)]
    [InlineData(3413.75, 656e3)]
    public void StiffnessIsHeldBelowItsPointsAndExtrapolatedAbove(double torque, double stiffness)
    {
        Assessment assessment = Assess("Renold RB 1.15 SM70", torque);
        Close.To(
            stiffness,
            assessment.Cases.Single(result => result.Name == "rubber at 30 °C").At("c", 1500).Stiffness,
            1e-9
        );
        Assert.Equal(
            torque > 2731,
            assessment.Warnings.Any(warning => warning.Contains("extrapolated", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData(3999, "Pass")]
    [InlineData(4001, "Pass")]
    [InlineData(6001, "Fail")]
    public void AMotorDriveIsSizedByServiceFactorsAndOnlyWarnedOfItsRatedTorque(double torque, string verdict)
    {
        Assessment assessment = Assess("Renold PM 12 SM60", torque);
        Assert.Equal(verdict, assessment.Verdict.ToString());
        Assert.Equal(
            torque > 4000,
            assessment.Warnings.Any(warning => warning.StartsWith("Mean torque of", StringComparison.Ordinal))
        );
    }

    // The maker's Fp, plus 2 for the rotary pump.
    [Theory]
    [InlineData("type: induction", 2, "Pass")]
    [InlineData("type: induction, converter: pwm", 2.5, "Pass")]
    [InlineData("type: induction, converter: pwm, machine: electric motor", 2.5, "Pass")]
    [InlineData("type: induction, converter: slip-recovery", 3.5, "Pass")]
    [InlineData("type: synchronous, converter: lci", 3, "Pass")]
    [InlineData("type: synchronous, converter: {type: lci, pulses: 12}", 2.5, "Pass")]
    [InlineData("type: synchronous, converter: cycloconverter", 2.5, "Pass")]
    public void AMotorBehindAConverterTakesTheConvertersFactorAndFootnote(string motor, double factor, string status)
    {
        Check check = Drives
            .Assess(
                $$"""
                speed: 1400
                masses: [{name: a, inertia: 6}, {name: b, inertia: 4}]
                couplings: [{name: c, from: a, to: b, part: Renold PM 12 SM60}]
                motors: [{name: m, at: a, power: 200, poles: 4, line-frequency: 50, {{motor}}}]
                loads: [{at: b, torque: 1000, fixed: true, machine: rotary pump}]
                """
            )
            .Check("service-factor");

        Close.To(1000 * factor, check.Value ?? 0, 1e-9);
        Assert.Equal(status, check.Status.ToString());
    }

    // RB 5.5 has T_KN 13.05 and T_Kmax 41 kN·m, so with factors of 3.0 T_KN is reached first.
    [Theory]
    [InlineData("V12 diesel", 13000, "Pass")]
    [InlineData("V12 diesel", 13100, "Fail")]
    [InlineData("steam turbine", 13100, "Pass")]
    public void AnRbBehindADriverNamedAsAnEngineIsHeldToItsRatedTorque(string machine, int torque, string verdict) =>
        Assert.Equal(
            verdict,
            Drives
                .Assess(
                    $$"""
                    speed: 1000
                    masses: [{name: a, inertia: 60}, {name: b, inertia: 40}]
                    couplings: [{name: c, from: a, to: b, part: Renold RB 5.5 SM70}]
                    drivers: [{at: a, machine: {{machine}}}]
                    loads: [{at: b, torque: {{torque}}, fixed: true, machine: centrifugal pump}]
                    excitations: [{at: a, order: 6, torque: 10}]
                    """
                )
                .Verdict.ToString()
        );

    [Fact]
    public void APartWithoutAHeatRatingIsIncomplete()
    {
        Assessment assessment = Assess("Renold PM 850 SM60", speed: 500);
        Assert.Equal((Verdict.Incomplete, "temperature"), (assessment.Verdict, assessment.Governing?.Rule));
    }

    [Theory]
    [InlineData("", 0.6536, 0.1399)]
    [InlineData(", mounting: sae18", 2.3974, 0.1399)]
    [InlineData(", mounting: SAE 18, flip: true", 0.1399, 2.3974)]
    [InlineData(", inertia: included", 0, 0)]
    public void APartAddsItsHalves(string keys, double from, double to) =>
        Close.ToEach(
            [6 + from, 4 + to],
            Assess("Renold RB 1.15 SM70" + keys).Modal.Masses.Select(mass => mass.Inertia),
            1e-12
        );

    [Fact]
    public void ACriticalSpeedIsWhereTheOrderMeetsTheModeOfThatLoad()
    {
        ModalResult modal = ModalAnalysis.Run(
            Drives.Parse(
                """
                speed: {min: 600, max: 1800}
                masses: [{name: a, inertia: 6}, {name: b, inertia: 4}]
                couplings: [{from: a, to: b, stiffness-by-torque: [[0, 1e5], [2000, 3e5]], psi: 1}]
                drivers: [{at: a}]
                loads: [{at: b, torque: 2000, law: propeller}]
                excitations: [{at: a, order: 3, torque: 100}]
                """
            )
        );

        // (πn/10)² = (1e5 + 2e5·(n/1800)²)/2.4
        Close.To(
            Math.Sqrt(1e5 / ((2.4 * Math.PI * Math.PI / 100) - (2e5 / 1800 / 1800))),
            modal.Criticals.Single().SpeedRpm,
            1e-6
        );
    }

    private static Assessment Assess(string part, double torque = 1000, double speed = 1500) =>
        Drives.Assess(
            FormattableString.Invariant(
                $$"""
                speed: {{speed}}
                masses: [{name: a, inertia: 6}, {name: b, inertia: 4}]
                couplings: [{name: c, from: a, to: b, part: {{part}}}]
                drivers: [{at: a, machine: induction motor}]
                loads: [{at: b, torque: {{torque}}, fixed: true, machine: rotary pump}]
                excitations: [{at: a, order: 3, torque: 10}]
                """
            )
        );
}
