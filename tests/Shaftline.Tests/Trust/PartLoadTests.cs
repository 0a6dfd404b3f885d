using Shaftline.Checks;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Trust;

public class PartLoadTests
{
    // The stiffness is 40,000 N·m/rad at full load and 5,000 with none, so the mode falls from 32 Hz through the order
    // at 25 Hz.
    private const string Drive = """
        speed: 1500
        masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
        couplings: [{from: a, to: b, stiffness-by-torque: [[0, 5000], [1000, 40000]], psi: 0.5, vibratory-torque: 400}]
        drivers: [{at: a}]

        """;

    private const string Propeller = """
        excitations: [{at: a, order: 1, torque: 120}]
        propellers: [{at: b, blades: 4, power: 157, pitch: controllable, entrained-water: 0, archer: 1,
                      blade-order: 0, twice-blade-order: 0}]

        """;

    private const string Compressor =
        "compressors: [{at: b, torque: 1000, harmonics: [{order: 1, amplitude: 120, phase: 0}]}]\n";

    [Theory]
    [InlineData(Propeller)]
    [InlineData(Compressor)]
    public void AResonanceBetweenFullLoadAndNoneIsFound(string machine)
    {
        Check check = Drives.Assess(Drive + machine).Check("vibratory-torque");

        Assert.Equal(CheckStatus.Fail, check.Status);
        Close.To(60 * double.Hypot(1, Math.Tau / 0.5), check.Value, 0.02);
    }

    [Theory]
    [InlineData(Propeller)]
    [InlineData(Compressor)]
    public void ItsPartLoadsCanBeWaived(string machine) =>
        Assert.Equal(
            Verdict.Pass,
            Drives.Assess(Drive + machine + "waive: [{hazard: part-load, reason: On or off.}]").Verdict
        );

    // Order 5 meets the mode at 992.5 rpm, which is the motor's speed at half load.
    [Theory]
    [InlineData("induction", "Fail")]
    [InlineData("induction, converter: pwm", "Pass")]
    public void ALighterCaseIsJudgedWithItsLesserSlip(string type, string verdict) =>
        Assert.Equal(
            verdict,
            Drives
                .Assess(
                    $$"""
                    speed: 985
                    masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
                    shafts: [{from: a, to: b, stiffness: 270060, loss-factor: 0.004, limit: {torque: 8000} }]
                    motors: [{at: a, type: {{type}}, power: 10, poles: 6, line-frequency: 50}]
                    loads: [{name: pump, at: b, power: 10, fixed: true}]
                    excitations: [{at: b, order: 5, torque: 100}]
                    cases: [{name: half, loads: {pump: 50 %} }]
                    waive: [{hazard: start, reason: Not the subject here.}]
                    """
                )
                .Verdict.ToString()
        );

    // The blade order is 120 N·m only at full pitch, and the coupling meets it only with less of its own.
    [Fact]
    public void ABranchIsSearchedWithTheOtherLoadsInFull()
    {
        const string Branched = """
            speed: 1500
            masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
            couplings: [{from: a, to: b, stiffness-by-torque: [[0, 5000], [1000, 160000]], psi: 0.5,
                         vibratory-torque: 1}]
            drivers: [{at: a}]
            loads: [{name: generator, at: b, torque: 1000}]
            propellers: [{name: p, at: a, blades: 2, power: 157.08, pitch: controllable, entrained-water: 0,
                          archer: 0.001, blade-order: 12 %, twice-blade-order: 0}]
            """;
        Check check = Drives.Assess(Branched).Check("vibratory-torque");

        Assert.EndsWith("load on generator", check.Case, StringComparison.Ordinal);
        Close.To(60 * double.Hypot(1, Math.Tau / 0.5), check.Value, 0.02);
    }
}
