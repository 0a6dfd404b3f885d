using System.Numerics;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Tests.Formats;
using Shaftline.Tests.Support;
using Shaftline.Tests.Transients;
using Shaftline.Tests.Trust;

namespace Shaftline.Tests.Dynamics;

public class ShaftingTests
{
    private const string Pair = "speed: 1500\nmasses: [{name: a, inertia: 2}, {name: b, inertia: 2}]\n";
    private const string Loaded = "drivers: [{at: a}]\nloads: [{at: b, torque: 3000}]\n";
    private const double Frequency = Math.Tau * 50;

    private static double Lead(double degrees) => Math.Pow(Math.Tan(double.DegreesToRadians(degrees) / 2), 2);

    // Against the reduced inertia of 1 kg·m², an imposed twist e carries k·e·ω²/(ω² − k).
    [Theory]
    [InlineData("{at: from, angle: 6}", 1, 0)]
    [InlineData("{at: to, angle: 4}", 0, 1)]
    [InlineData("{at: from, angle: 6}, {at: to, angle: 4}", 1, -1)]
    [InlineData("{at: from, angle: 6}, {at: to, angle: 4, phase: 90}", 1, 1)]
    public void AJointImposesATwistAtOrderTwo(string joints, double first, double second) =>
        Close.To(
            9e4 * ((first * Lead(6)) + (second * Lead(4))) * Frequency * Frequency / ((Frequency * Frequency) - 9e4),
            Drives
                .Nominal(Pair + $"shafts: [{{name: s, from: a, to: b, stiffness: 9e4, joints: [{joints}]}}]")
                .At("s", 1500)
                .VibratoryTorque,
            1e-3
        );

    [Fact]
    public void EqualJointsStillSwingTheShaftBetweenThem()
    {
        double inertia = 7850 * Math.PI * Math.Pow(0.1, 4) / 32 * 0.5;
        CaseResult result = Drives.Nominal(
            Pair
                + "shafts: [{name: s, from: a, to: b, length: 500, diameter: 100, "
                + "joints: [{at: from, angle: 8}, {at: to, angle: 8}]}]"
        );

        Close.To(
            inertia / 2 * Frequency * Frequency * Lead(8) * 4 / (4 + inertia),
            result.At("s", 1500).VibratoryTorque,
            0.002
        );
    }

    // A shaft too soft to feel the twist leaves the ripple 2·T·tan²(β/2) on the mass.
    [Fact]
    public void TheMeanTorqueRipples() =>
        Close.To(
            2 * 3000 * Lead(6) / (2 * Frequency * Frequency),
            Drives
                .Nominal(Pair + Loaded + "shafts: [{from: a, to: b, stiffness: 60, joints: [{at: from, angle: 6}]}]")
                .At(1500)
                .Masses[0]
                .Amplitude,
            0.002
        );

    [Theory]
    [InlineData("stiffness: 6e4, damping: 20")]
    [InlineData("length: 3 m, diameter: 60, damping: 20")]
    public void InTimeAJointGivesItsSteadyResponse(string shaft)
    {
        Assessment assessment = Drives.Assess(
            Pair
                + Loaded
                + $$"""
                shafts: [{name: s, from: a, to: b, {{shaft}}, joints: [{at: from, angle: 6},
                    {at: to, angle: 3, phase: 20}]}]
                events: [{name: e, duration: 0.3, torques: [{at: a, amplitude: 0}]}]
                """
        );

        Close.To(assessment.Cases[0].At("s", 1500).VibratoryTorque, assessment.Events[0].Element("s").Max - 3000, 0.03);
    }

    [Fact]
    public void AFluidCouplingPassesItsTorqueAndDampsByItsSlip()
    {
        Assessment assessment = Drives.Assess(
            Pair
                + Loaded
                + """
                fluid-couplings: [{name: f, from: a, to: b, slip: 4 %}]
                excitations: [{at: a, order: 2, torque: 100}]
                events: [{name: e, duration: 0.2, torques: [{at: a, amplitude: 0}]}]
                """
        );
        var dashpot = new Complex(0, Frequency * 3000 / (0.04 * 50 * Math.PI));
        double driven = 2 * 0.96 * 0.96,
            reduced = 2 * driven / (2 + driven);

        Assert.Empty(assessment.Modal.Modes);
        Close.To(0.96, assessment.Modal.Masses[1].SpeedRatio, 1e-12);
        Close.To(3000, assessment.Cases[0].At("f", 1500).MeanTorque, 1e-9);
        Close.To(
            (100 * reduced / 2 * dashpot / (dashpot - (reduced * Frequency * Frequency))).Magnitude,
            assessment.Cases[0].At("f", 1500).VibratoryTorque,
            1e-3
        );
        Assert.Equal(1440, assessment.Events[0].Mass("b").SpeedRpm[^1], 2.0);
    }

    [Fact]
    public void ASteppedShaftIsItsSectionsInARow()
    {
        const string Excited = "excitations: [{at: a, order: 2, torque: 100}]\n";
        Assessment stepped = Drives.Assess(
            Pair
                + Excited
                + """
                shafts:
                  - {name: s, from: a, to: b, limit: {stress: 30}, sections: [{length: 400, diameter: 120},
                      {length: 900, diameter: 80, bore: 30}]}
                """
        );
        Assessment typed = Drives.Assess(
            Pair.Changing("2}]", "2}, {name: step, inertia: 0}]")
                + Excited
                + """
                shafts:
                  - {from: a, to: step, length: 400, diameter: 120, limit: {stress: 30} }
                  - {name: s, from: step, to: b, length: 900, diameter: 80, bore: 30, limit: {stress: 30} }
                """
        );

        Close.To(typed.Modal.Modes[0].FrequencyHz, stepped.Modal.Modes[0].FrequencyHz, 1e-9);
        Close.To(typed.Check("stress", "s").Value!.Value, stepped.Check("stress", "s").Value, 1e-9);
        Close.To(typed.Check("stress", "a-step").Value!.Value, stepped.Check("stress", "s section 1").Value, 1e-9);
    }

    [Fact]
    public void ACombinatorGivesEachSpeedTheTorqueAndWaterOfItsPitch()
    {
        const string Ship = """
            speed: {min: 100, max: 200}
            masses: [{name: a, inertia: 500}, {name: p, inertia: 400}]
            shafts: [{name: s, from: a, to: p, stiffness: 6e5}]
            drivers: [{at: a}]
            propellers: [{at: p, blades: 4, power: 2000, pitch: controllable}]

            """;
        ElementResponse set = Drives
            .Assess(Ship + "cases: [{name: set, pitch: {p: 70 %} }]")
            .Cases.Single(result => result.Name == "set")
            .At("s", 125);
        ElementResponse followed = Drives
            .Nominal(Ship.Changing("controllable", "controllable, combinator: [[100, 60 %], [200, 100 %]]"))
            .At("s", 125);

        Close.To(set.MeanTorque, followed.MeanTorque, 1e-9);
        Close.To(set.VibratoryTorque, followed.VibratoryTorque, 1e-6);
    }

    [Theory]
    [InlineData("shafts: [{from: a, to: b, stiffness: 9e4, joints: [{at: from, angle: 60}]}]", "45°")]
    [InlineData(
        "shafts: [{from: a, to: b, stiffness: 9e4, joints: [{at: to, angle: 6}, {at: to, angle: 6}]}]",
        "same end"
    )]
    [InlineData("shafts: [{from: a, to: b, stiffness: 9e4, sections: [{length: 400, diameter: 90}]}]", "both")]
    [InlineData("shafts: [{from: a, to: b, sections: [{length: 400, diameter: 90, bore: 95}]}]", "less than")]
    [InlineData("fluid-couplings: [{from: b, to: a, slip: 3 %}]", "nothing drives")]
    [InlineData("fluid-couplings: [{from: a, to: b, slip: 3}]", "above 50")]
    [InlineData("shafts: [{from: a, to: b, stiffness: 9e4}]\ngovernors: [{gain: 5, pickup: c}]", "no mass")]
    [InlineData("shafts: [{from: a, to: b, stiffness: 9e4}]\ngovernors: [{gain: 5, dead-time: 24}]", "5 s")]
    public void WhatIsImpossibleIsOneError(string keys, string words) =>
        Assert.Contains(
            words,
            Reading.Document(Pair + Loaded + keys).Diagnostics.Single().Message,
            StringComparison.Ordinal
        );
}
