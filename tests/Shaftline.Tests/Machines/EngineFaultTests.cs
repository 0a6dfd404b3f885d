using System.Numerics;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Machines;

public class EngineFaultTests
{
    // N·m for a bar of tangential pressure.
    private const double PerBar = 1e5 * Math.PI / 4 * 0.01 * 0.06;

    private const string Harmonics = "harmonics: [{order: 0.5, cos: 3, sin: 5}, {order: 1, cos: 5, sin: 15}]";
    private const string Motored = "motored: {harmonics: [{order: 0.5, cos: 0, sin: 1}, {order: 1, cos: 0, sin: 3}]}";
    private const string Cycle = "power: 80, compression-ratio: 15, cycle: {peak-pressure: 140}";

    [Fact]
    public void AHealthyEvenFiringEngineLeavesOnlyItsMajorOrders()
    {
        EngineExcitation engine = Source(Rigid(Cycle));
        Assert.All(engine.Orders.Zip(Sums(engine, null)), line =>
            Assert.Equal(line.First % 2 == 0, line.Second.Magnitude > 1e-9)
        );
    }

    [Fact]
    public void AMisfireOnARigidCrankGivesTheDifferenceOfOneCylinder()
    {
        EngineExcitation engine = Source(Rigid($"{Harmonics}, {Motored}"));
        Assert.Equal(
            ["cylinder 1 misfiring", "cylinder 2 misfiring", "cylinder 3 misfiring", "cylinder 4 misfiring"],
            engine.Faults.Select(fault => fault.Name)
        );

        // Cylinder 3 fires half a turn after cylinder 1.
        Complex[] sums = Sums(engine, engine.Faults[2]);
        Close.ToEach(
            [4 * PerBar, 3 * PerBar, 5 * PerBar, -12 * PerBar],
            [sums[0].Real, sums[0].Imaginary, sums[1].Real, sums[1].Imaginary],
            1e-9
        );
    }

    [Fact]
    public void TheWorstCylinderIsNamed()
    {
        // Only cylinder 3 lies beyond the shaft, and its compression is made larger than its firing torque.
        Check check = Drives
            .Assess(
                """
                speed: 100
                faults: [misfire]
                masses: [{name: a, inertia: 1e6}, {name: b, inertia: 1e-6}]
                shafts: [{name: s, from: a, to: b, stiffness: 1e8, limit: {torque: 1000}}]
                engines:
                  - {strokes: 2, cylinders: [a, a, b], firing-order: 1-2-3, bore: 100, stroke: 120,
                     reciprocating-mass: 0,
                     harmonics: [{order: 1, cos: 0, sin: 4}], motored: {harmonics: [{order: 1, cos: 0, sin: 9}]}}
                """
            )
            .Governing!;
        Assert.Equal("cylinder 3 misfiring", check.Case);
        Close.To(9 * PerBar, check.Value, 1e-6);
    }

    [Fact]
    public void MisfiringCostsNoFactorisation()
    {
        var problem = new SteadyProblem(Drives.Parse(Rigid(Cycle)));
        var sweep = new SpeedSweep(problem, Effort.OneThread);
        List<CaseResult> cases = sweep.Run(
            new Conditions { Faults = problem.Excitation.Sources[0].Source.Faults },
            [],
            []
        );
        Assert.Equal(5, cases.Count);
        Assert.Equal(cases[0].Points.Count, sweep.Factorisations);
    }

    [Theory]
    [InlineData(Harmonics, true)]
    [InlineData($"{Harmonics}, compression-ratio: 15", true)]
    [InlineData($"{Harmonics}, compression-ratio: 15, charge-pressure: 2", false)]
    [InlineData($"{Harmonics}, {Motored}", false)]
    public void VulkansRulesNeedTheCompression(string gas, bool lacks)
    {
        Assessment result = Drives.Assess(
            Rigid(
                gas,
                """
                rules: vulkan, family: RATO S, material: natural-rubber, rated-torque: 63 kNm, max-torque: 94 kNm,
                    abnormal-torque: 284 kNm,
                    torque-range: 113 kNm, vibratory-torque: 15 kNm, power-loss: 30 kW, max-speed: 3000,
                """
            ) + "\nloads: [{at: b, power: 80, law: propeller}]"
        );
        Assert.Equal(lacks ? Verdict.Incomplete : Verdict.Pass, result.Verdict);
        Assert.Equal(
            lacks,
            result.Checks.Any(check => check.Note?.Contains("'charge-pressure'", StringComparison.Ordinal) == true)
        );
        Assert.Equal(!lacks, result.Checks.Any(check => check.Case.Contains("misfiring", StringComparison.Ordinal)));
    }

    [Fact]
    public void ScatterFindsTheWorstOfAllPatternsForTheLowestOrder()
    {
        EngineExcitation engine = Source(Rigid($"{Harmonics}, scatter: 4 %") + "\nfaults: [scatter]");
        Complex[][] sums =
        [
            .. engine
                .Faults.Where(fault => fault.Kind == FaultKind.CylinderScatter)
                .Select(fault => Sums(engine, fault)),
        ];

        // Four phasors at right angles add to 2·√2 at most, and two opposed pairs to 4.
        Close.To(0.04 * 2 * Math.Sqrt(2) * Math.Sqrt(34) * PerBar, sums.Max(sum => sum[0].Magnitude), 1e-9);
        Close.To(0.04 * 4 * Math.Sqrt(250) * PerBar, sums.Max(sum => sum[1].Magnitude), 1e-9);
    }

    [Theory]
    [InlineData("load: 100 %,", Motored, 3 + (0.1 * 12))]
    [InlineData("load: 100 %,", "", 15)]
    [InlineData("", Motored, 15)]
    public void NoLoadIsReadFromTheCompressionOnlyIfTheLoadOfTheDataIsStated(string load, string motored, double bar) =>
        Close.To(
            bar * PerBar,
            Torques(
                Source(
                    Rigid($"harmonics: [{{{load} terms: [{{order: 1, cos: 0, sin: 15}}]}}], {motored}", kilograms: 0)
                ),
                null,
                0
            )[0].Magnitude,
            1e-9
        );

    // 4 cylinders of 0.3·π litres at 1000 rpm give π kW for each bar, so 10·π kW is 10 bar effective and 12.5
    // indicated.
    [Theory]
    [InlineData("mean-effective-pressure: [0, 20], columns: cos-sin, rows: [[1, 0, 2, 8, 10]]", 2, 4)]
    [InlineData("mean-effective-pressure: [0, 20], columns: sin-cos, rows: [[1, 0, 2, 8, 10]]", 4, 2)]
    [InlineData("mean-indicated-pressure: [0, 15], columns: amplitude-phase, rows: [[1, 2, 0, 8, 90]]", 4, 1)]
    public void AMakersTableIsReadAtTheMeanPressureOfTheLoad(string table, double cos, double sin)
    {
        string yaml = Rigid($"mechanical-efficiency: 80 %, harmonics: {{{table}}}", kilograms: 0);
        Complex torque = Torques(Source(yaml + "\nloads: [{at: b, power: 31.41592654}]"), null, 0.5)[0];
        Close.ToEach([cos * PerBar, -sin * PerBar], [torque.Real, torque.Imaginary], 1e-8);
    }

    [Fact]
    public void ACylinderMagnifierDampsEachThrowOnce()
    {
        // Tied to ground, a throw at resonance magnifies by M. Its two cylinders act together in order 2.
        var result = Drives.Nominal(
            """
            speed: 3000
            masses: [{name: a, inertia: 1}]
            shafts: [{name: s, from: a, to: ground, stiffness: 394784.176}]
            engines:
              - {strokes: 4, cylinders: [a, a], firing-order: 1-2, bore: 100, stroke: 120, reciprocating-mass: 0,
                 cylinder-magnifier: 30, harmonics: [{order: 2, cos: 0, sin: 1}]}
            """
        );
        Close.To(30 * 2 * PerBar, result.At("s", 3000).VibratoryTorque, 1e-5);
    }

    [Theory]
    [InlineData("compression-ratio: 15, cycle: {peak-pressure: 140}", "mean pressure, which is not known")]
    [InlineData("power: 80, charge-pressure: 4, cycle: {peak-pressure: 60}", "compression alone reaches 66 bar")]
    [InlineData($"{Cycle}, charge-pressure: 4", "compression alone reaches 155 bar")]
    [InlineData($"{Cycle}, charge-pressure: []", "empty table")]
    [InlineData($"{Cycle}, charge-pressure: [[50, 2], [100, 3]]", "loads in 'charge-pressure' must rise")]
    [InlineData($"{Cycle}, scatter: 5", "below 100 %")]
    [InlineData($"{Cycle}, mean-effective-pressure: 20", "cannot both be given")]
    [InlineData($"{Harmonics}, motored: {{}}", "has no data")]
    [InlineData($"{Harmonics}, motored: {{harmonics: [{{order: 1, cos: 0, sin: 3}}]}}", "lack order 0.5")]
    [InlineData(
        "power: 80, harmonics: {mean-indicated-pressure: [5, 10], columns: cos-sin, rows: [[1, 2, 3]]}",
        "3 figures, not 5"
    )]
    [InlineData(
        "power: 80, harmonics: {mean-indicated-pressure: [5, 10], columns: cos-sin, rows: [[0.7, 2, 3, 4, 5]]}",
        "no multiple of 0.5"
    )]
    public void BadDataGetsOneClearMessage(string gas, string message) =>
        Assert.Contains(
            message,
            Assert.Single(Formats.Reading.Document(Rigid(gas)).Diagnostics).Message,
            StringComparison.Ordinal
        );

    private static string Rigid(string gas, string coupling = "", int kilograms = 2) =>
        $$"""
            speed: {min: 600, max: 1000, step: 100}
            masses: [{name: a, inertia: 2}, {name: b, inertia: 5}]
            couplings: [{name: c, from: a, to: b, {{coupling}} stiffness: 2e4, psi: 1}]
            engines:
              - {strokes: 4, cylinders: [a, a, a, a], firing-order: 1-3-4-2, bore: 100, stroke: 120, rod: 200,
                 reciprocating-mass: {{kilograms}}, {{gas}}}
            """;

    private static EngineExcitation Source(string yaml) =>
        (EngineExcitation)new ExcitationSet(Drives.Parse(yaml)).Sources[0].Source;

    private static Complex[] Torques(EngineExcitation engine, Fault? fault, double load)
    {
        var torques = new Complex[engine.Masses.Count * engine.Orders.Count];
        engine.Torques(new Running(1000, 1000, load) { Fault = fault }, torques);
        return torques;
    }

    private static Complex[] Sums(EngineExcitation engine, Fault? fault) =>
        [
            .. Torques(engine, fault, 1)
                .Chunk(engine.Orders.Count)
                .Aggregate((sum, cylinder) => [.. sum.Zip(cylinder, Complex.Add)]),
        ];
}
