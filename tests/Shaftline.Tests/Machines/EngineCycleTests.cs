using System.Numerics;
using Shaftline.Checks;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Tests.Support;
using Xunit.Abstractions;

namespace Shaftline.Tests.Machines;

public class EngineCycleTests(ITestOutputHelper output)
{
    private const double Bar = 1e5;

    private static readonly double[] MeasuredOrders = [0.5, 1, 1.5, 2, 3, 4.5, 6, 9];

    // The first engine's compression ratio is not known, so the usual range is tried.
    [Theory]
    [InlineData(18.95, 152, 0.331, 15, new[] { 7.29, 11.61, 9.10, 8.47, 5.78, 3.14, 1.58, 0.36 })]
    [InlineData(18.95, 152, 0.331, 16.5, new[] { 7.29, 11.61, 9.10, 8.47, 5.78, 3.14, 1.58, 0.36 })]
    [InlineData(18.95, 152, 0.331, 18, new[] { 7.29, 11.61, 9.10, 8.47, 5.78, 3.14, 1.58, 0.36 })]
    [InlineData(5.68, 69.6, 0.329, 14.6, new[] { 2.31, 3.88, 3.08, 3.06, 2.14, 1.21, 0.68, 0.20 })]
    public void TheCycleLiesWithinFifteenPerCentOfMeasuredEnginesToOrderSix(
        double indicated,
        double peak,
        double rodRatio,
        double ratio,
        double[] measured
    )
    {
        Engine engine = Modelled(4, indicated, peak) with { Rod = 0.06 / rodRatio, CompressionRatio = ratio };

        // The first engine's figures are of its trace with nothing subtracted under the piston; the second's are taken
        // to be so too.
        Complex[] torques =
        [
            .. Gas(engine, MeasuredOrders, 1).Zip(GasTorque.OfPressure(engine, _ => Bar, MeasuredOrders), Complex.Add),
        ];
        double[] errors =
        [
            .. torques.Zip(measured, (torque, bar) => (torque.Magnitude / engine.AreaTimesRadius / Bar / bar) - 1),
        ];
        output.WriteLine(
            string.Join(" | ", errors.Select(error => FormattableString.Invariant($"{100 * error:+0;−0;0}")))
        );
        Assert.All(errors[..^1], error => Assert.InRange(error, -0.15, 0.15));
    }

    // Of traces in a public model of a 5RT-flex50D: 6350 kW at 99 rpm, and 25 to 100 % power on the propeller's curve.
    // The cycle's two-stroke figures were chosen on these, so this guards them and does not prove them.
    [Theory]
    [InlineData(0.397, new[] { 7.965, 9.162, 7.369, 3.525, 2.699, 1.274, 0.533, 0.266 })]
    [InlineData(0.63, new[] { 12.313, 12.143, 9.398, 5.079, 3.501, 1.68, 0.737, 0.329 })]
    [InlineData(0.825, new[] { 16.569, 16.101, 12.421, 6.469, 4.415, 1.955, 0.748, 0.266 })]
    [InlineData(1, new[] { 20.197, 19.051, 14.433, 6.934, 4.576, 1.707, 0.518, 0.055 })]
    public void TheTwoStrokesRangeHoldsASlowSpeedEngineAtEveryLoad(double load, double[] measured)
    {
        double[] orders = [1, 2, 3, 5, 6, 8, 10, 12];
        Engine usual = Modelled(2, 0, 160.7) with
        {
            Rod = 0.12,
            CompressionRatio = 14,
            RatedMeanPressure = 19.12 * Bar,
        };
        Engine charged = usual with { CompressionRatio = 13, ChargePressure = new([(1, 4.6 * Bar)]) };
        Assert.All([usual, charged], engine =>
        {
            double[] errors = Errors(engine, orders, load, measured);
            Assert.InRange(errors[6], -0.16, 0.16);
            Assert.All(orders.Zip(errors), pair =>
            {
                var (least, most) = CycleError.Of(engine, pair.First);
                Assert.InRange(1 / (1 + pair.Second), least, most);
            });
        });
    }

    // Of the 2200 rpm trace of a 7.1 litre truck diesel in A. S. Mendes's Navitorq, on which nothing was fitted but the
    // top of the charge's range.
    [Fact]
    public void ATruckDieselNeedsTheTopOfTheChargesRange()
    {
        double[] measured = [7.93, 9.53, 10.24, 9.15, 6.81, 3.6, 1.78, 0.39];
        Engine engine = Modelled(4, 19.46, 170) with { Rod = 0.06 / 0.331 };
        Drive drive = new() { Masses = [new("a", 1)], Engines = [engine] };
        AssumedFigure charge = EngineRanges.Of(drive).Single(figure => figure.Key == "engines.engine.charge-pressure");
        Assert.InRange(Errors(engine, MeasuredOrders, 1, measured)[..^1].Min(), -0.2, -0.15);
        Assert.InRange(
            Errors(charge.Set(drive, charge.Harsh).Engines[0], MeasuredOrders, 1, measured)[..^1].Min(),
            -0.03,
            0.03
        );
    }

    [Theory]
    [InlineData(4, 18.95, 152)]
    [InlineData(4, 5.68, 69.6)]
    [InlineData(4, 19.46, 170)]
    [InlineData(4, 24.19, 163)]
    [InlineData(2, 20.08, 160.7)]
    public void MeasuredPeaksLieWithinTheRangeOfTheCustomaryOne(int strokes, double indicated, double peak)
    {
        Engine engine = Modelled(strokes, indicated, 0) with { Cycle = new(null), MechanicalEfficiency = 0.9 };
        AssumedFigure figure = EngineRanges
            .Of(new() { Masses = [new("a", 1)], Engines = [engine] })
            .Single(each => each.Key == "engines.engine.cycle.peak-pressure");
        Assert.InRange(peak * Bar, figure.Kind, figure.Harsh);
        Close.To(
            (30 + (6.5 * indicated)) * Bar,
            new CycleFit(engine, engine.Cycle, 0.9 * indicated * Bar).Fired(1).Max(),
            1e-4
        );
    }

    [Fact]
    public void WhatABrochureLacksIsAskedForOnlyWhereItDecides()
    {
        static Assessment Assess(string cycle, double limit) =>
            Drives.Assess(
                FormattableString.Invariant(
                    $$"""
                    speed: 1500
                    masses: [{name: a, inertia: 1e-6}, {name: b, inertia: 1e3}]
                    shafts: [{name: s, from: a, to: b, stiffness: 1e8, loss-factor: 0.01, limit: {torque: {{limit}}} }]
                    engines: [{strokes: 4, cylinders: [a], bore: 100, stroke: 120, power: 20, reciprocating-mass: 0,
                               cycle: { {{cycle}} } }]
                    """
                )
            );

        Assessment roomy = Assess("", 1e5);
        double torque = roomy.Check("vibratory-torque").Value ?? 0;
        Assessment tight = Assess("", 1.02 * torque);
        Question peak = tight.Questions.Single(each => each.Figure.Key == "engines.engine.cycle.peak-pressure");
        Assert.Equal((Verdict.Pass, Verdict.Incomplete), (roomy.Verdict, tight.Verdict));
        Assert.Contains(tight.Questions, each => each.Figure.Key == "engines.engine.rod");
        Assert.InRange(
            Assess(FormattableString.Invariant($"peak-pressure: {peak.Threshold / Bar}"), 1.02 * torque)
                .Check("vibratory-torque")
                .Utilisation
                ?? 0,
            0.98,
            1
        );
    }

    [Theory]
    [InlineData(4, 1)]
    [InlineData(4, 0)]
    [InlineData(4, 0.63)]
    [InlineData(2, 1.1)]
    [InlineData(2, 0.3)]
    public void MeanTorqueIsTheIndicatedWork(int strokes, double load)
    {
        Engine engine = Modelled(strokes, 20, 160) with { MechanicalEfficiency = 0.9 };
        double work = ((18 * load) + 2) * Bar * Math.PI / 4 * 0.1 * 0.1 * 0.12;
        Close.To(work / (strokes * Math.PI), Gas(engine, [0], load)[0].Real / 2, 1e-6);
    }

    [Fact]
    public void TheCycleMeetsEachStatedPeakPressure()
    {
        var cycle = new EngineCycle(new Curve([(0.4, 95 * Bar), (1, 160 * Bar)]));
        var fit = new CycleFit(Modelled(4, 20, 160), cycle, 18 * Bar);
        Close.ToEach([95 * Bar, 160 * Bar], [fit.Fired(0.4).Max(), fit.Fired(1).Max()], 1e-4);
    }

    [Fact]
    public void InstantBurningAtTheTopGivesOttosCycle()
    {
        var cylinder = new CycleCylinder(Modelled(4, 10, 100));
        double[] motored = cylinder.Motored(Bar);

        // A rise Δp at the top does the work Δp·V·(1 − ratio^(1 − n))/(n − 1); blow-down costs a little of it.
        double rise = 10 * Bar * 14 * 0.35 / (1 - Math.Pow(15, -0.35));
        Close.To(Bar * Math.Pow(15, 1.35), motored.Max(), 1e-9);
        Assert.InRange((cylinder.Fired(motored, 10 * Bar, -0.01, 0.01, 1).Max() - motored.Max()) / rise, 1, 1.02);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void TheCyclesHarmonicsAreThoseOfItsTrace(int strokes)
    {
        Engine engine = Modelled(strokes, 20, 160);
        double[] orders = [1, 2, 3, 7];
        Assert.All(Gas(engine, orders, 1).Zip(Gas(Traced(engine), orders, 1)), pair =>
            Assert.InRange((pair.First / pair.Second - 1).Magnitude, 0, 1e-3)
        );
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void CompressionIsFoundInAFiringTrace(int strokes)
    {
        Engine engine = Modelled(strokes, 20, 160);
        double[] orders = [1, 2, 3, 6];
        Complex[] known = new Complex[4],
            found = new Complex[4];
        new EngineGas(engine, orders, 18 * Bar).MotoredAt(1000, 1, known);
        new EngineGas(Traced(engine), orders, null).MotoredAt(1000, 1, found);
        Assert.All(found.Zip(known), pair => Assert.InRange((pair.First / pair.Second - 1).Magnitude, 0, 0.05));
    }

    [Fact]
    public void APeakOutOfReachIsRefusedAndOneThatCannotBeKeptToIsAWarning()
    {
        Assert.Contains(
            "however early",
            Assert.Throws<CalculationException>(() => Gas(Modelled(4, 5, 200), [1], 1)).Message,
            StringComparison.Ordinal
        );
        Engine overloaded = Modelled(4, 30, 45) with { ChargePressure = Bar };
        Assert.Contains(
            "however late",
            Assert.Single(new EngineGas(overloaded, [1], 27 * Bar).Cycle!.Warnings),
            StringComparison.Ordinal
        );
    }

    private static Engine Modelled(int strokes, double indicatedBar, double peakBar) =>
        new("engine")
        {
            Strokes = strokes,
            Cylinders = ["a"],
            Bore = 0.1,
            Stroke = 0.12,
            Rod = 0.2,
            CompressionRatio = 15,
            RatedMeanPressure = 0.9 * indicatedBar * Bar,
            Cycle = new(new Curve([(1, peakBar * Bar)])),
        };

    private static Engine Traced(Engine engine)
    {
        double[] pressures = new EngineGas(engine, [], engine.RatedMeanPressure).Cycle!.Fired(1);
        var trace = new GasPressure.Trace(
            [
                .. pressures.Select(
                    (pressure, index) =>
                        (engine.CycleAngle * (((double)index / pressures.Length) - 0.5), pressure - Bar)
                ),
            ],
            "test"
        );
        return engine with { Cycle = null, CompressionRatio = null, Gas = [trace] };
    }

    /// <summary>The modelled amplitudes over measured ones in bar, less 1. They are printed in per cent.</summary>
    private double[] Errors(Engine engine, double[] orders, double load, double[] measured)
    {
        double[] errors =
        [
            .. Gas(engine, orders, load)
                .Zip(measured, (torque, bar) => (torque.Magnitude / engine.AreaTimesRadius / Bar / bar) - 1),
        ];
        output.WriteLine(
            string.Join(" | ", errors.Select(error => FormattableString.Invariant($"{100 * error:+0;−0;0}")))
        );
        return errors;
    }

    private static Complex[] Gas(Engine engine, double[] orders, double load)
    {
        var torques = new Complex[orders.Length];
        new EngineGas(engine, orders, engine.RatedMeanPressure).Firing.At(1000, load, torques);
        return torques;
    }
}
