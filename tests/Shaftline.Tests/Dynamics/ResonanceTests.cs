using Shaftline.Checks;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Dynamics;

/// <summary>Rules on where modes lie go by where the drive resonates.</summary>
public class ResonanceTests
{
    private const string Fluid = """
        speed: {at: engine, rated: 555}
        rules: [api-617]
        line-frequency: 50
        masses: [{name: engine, inertia: 6}, {name: pump, inertia: 1}, {name: runner, inertia: 1},
            {name: load, inertia: 8}]
        couplings: [{name: c, from: engine, to: pump, stiffness: 30000, damping: 10, vibratory-torque: 6000}]
        fluid-couplings: [{from: pump, to: runner, slip: 2 %, damping: 2240}]
        shafts: [{from: runner, to: load, stiffness: 20000, damping: 5}]
        drivers: [{at: engine}]
        loads: [{at: load, power: 148}]
        excitations: [{at: engine, order: 1, torque: 1000}]
        """;

    [Fact]
    public void AFluidCouplingThatIsNearlyLockedHasTheLockedMode()
    {
        Assessment assessment = Drives.Assess(Fluid);

        // Locked, 6, 2 and 8 kg·m² on these springs swing at ω² = 3437 and 29063. The slip moves them little.
        Close.To(Math.Sqrt(3437) / Math.Tau, assessment.Modal.Modes[0].Damped?.Value?.FrequencyHz, 0.01);
        Close.To(Math.Sqrt(29063) / Math.Tau, assessment.Modal.Modes[1].Damped?.Value?.FrequencyHz, 0.01);
        Close.To(60 * Math.Sqrt(3437) / Math.Tau, Assert.Single(assessment.Modal.Criticals).SpeedRpm, 0.01);
        Assert.Equal(CheckStatus.Fail, assessment.Check("api-617").Status);
    }

    [Fact]
    public void TheRingsOwnModeIsNotTheOneNodeMode()
    {
        Check check = Drives
            .Assess(
                """
                speed: {at: fly, min: 1425, max: 1575, rated: 1500}
                rules: [class-generator]
                masses: [{name: e, inertia: 2}, {name: fly, inertia: 20}]
                shafts: [{from: e, to: fly, stiffness: 1.75e6, loss-factor: 0.03, diameter: 200, limit: {stress: 60}}]
                generators: [{at: fly, power: 500, poles: 4}]
                engines:
                  - {strokes: 4, cylinders: [e, e, e, e, e, e], firing-order: 1-5-3-6-2-4, bore: 160, stroke: 190,
                      rod: 360,
                     reciprocating-mass: 10, power: 500, cycle: {peak-pressure: 150}}
                dampers: [{at: e, inertia: 0.45, type: viscous, stiffness: 3000, damping: 250}]
                """
            )
            .Check("major-critical");

        // Order 6 meets the mode between where it lies with the ring held and with it free.
        static double Critical(double inertia) => 10 * Math.Sqrt(1.75e6 * ((1 / inertia) + 0.05)) / Math.Tau;
        Assert.InRange(check.Value ?? 0, Critical(2.45), Critical(2));
        Assert.Equal(CheckStatus.Fail, check.Status);
    }

    [Fact]
    public void AModeThatIsDampedOutNeedsNoMargin()
    {
        // Undamped, the ring would swing on its silicone at the running speed.
        Assessment assessment = Drives.Assess(
            """
            speed: {at: fly, rated: 3600}
            rules: [api-617]
            masses: [{name: hub, inertia: 0.3}, {name: fly, inertia: 3}]
            shafts: [{from: hub, to: fly, stiffness: 400000, loss-factor: 0.02}]
            drivers: [{at: hub, machine: turbine}]
            loads: [{at: fly, power: 200}]
            excitations: [{at: hub, order: 1, torque: 60}]
            dampers: [{at: hub, inertia: 0.15, type: viscous, stiffness: 21000, damping: 150}]
            """
        );

        Assert.InRange(assessment.Modal.Modes[0].FrequencyHz, 57, 63);
        Assert.Empty(assessment.Modal.Criticals);
        Assert.Equal(CheckStatus.Pass, assessment.Check("api-617").Status);
    }

    [Fact]
    public void AGovernorThatHuntsFailsWithoutItsLoadStepBeingRun()
    {
        Assessment assessment = Drives.Assess(
            """
            speed: {at: engine, rated: 1500}
            masses: [{name: engine, inertia: 6}, {name: rotor, inertia: 10}]
            couplings: [{from: engine, to: rotor, stiffness: 2368.7, damping: 15.08, max-torque: 20000}]
            drivers: [{at: engine}]
            loads: [{at: rotor, power: 500}]
            governors: [{gain: 300, integral-time: 1, actuator-lag: 0.05, filter-lag: 0.02, dead-time: 0.024}]
            events: [{name: step, type: load-step, at: rotor, torque: 795.8}]
            """
        );

        Assert.Equal((Verdict.Fail, "governor-stability"), (assessment.Verdict, assessment.Governing?.Rule));
        Assert.DoesNotContain(assessment.Events, run => run.Event.Name == "step");
    }
}
