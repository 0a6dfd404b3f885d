using System.Numerics;
using Shaftline.Checks;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Tests.Formats;
using Shaftline.Tests.Support;
using static System.FormattableString;

namespace Shaftline.Tests.Machines;

// Running points by power, and harmonics without phases. Two cylinders stand on a weightless crank, so the shaft
// carries their torque.
public class EngineDataTests
{
    // N·m for a bar of tangential pressure in both cylinders.
    private const double PerBar = 2 * 1e5 * Math.PI / 4 * 0.01 * 0.06;

    // 30 kW at 1500 rpm is 75 % of the rated torque, and 15 kW at 750 rpm is too.
    [Theory]
    [InlineData(
        "[{speed: 1500, power: 20, terms: [{order: 2, sin: 2}]}, {speed: 1500, power: 40, terms: [{order: 2, sin: 4}]}]"
    )]
    [InlineData("{speed: 1500, power: [20, 40], columns: sin-cos, rows: [[2, 2, 0, 4, 0]]}")]
    [InlineData("{speed: [750, 1500], power: [10, 40], columns: sin-cos, rows: [[2, 2, 0, 4, 0]]}")]
    [InlineData("{load: [50 %, 100 %], columns: amplitude, rows: [[2, 2, 4]]}")]
    public void APowerAndItsSpeedTellTheLoad(string harmonics) =>
        Close.To(3 * PerBar, Drives.Nominal(Model(harmonics, power: 30)).At("s", 1500).VibratoryTorque, 1e-5);

    // The torques are 100, 125 and 100 % of rated. Sorted by load, 112.5 % at 1350 rpm would mix in the first point.
    [Fact]
    public void AFullLoadCurveIsReadAlongItsSpeeds()
    {
        const string Curve =
            "{speed: [900, 1200, 1500], power: [24.1, 40, 40], columns: sin-cos, rows: [[2, 9, 0, 4, 0, 2, 0]]}";
        EngineExcitation source = Source(Model(Curve));
        var torques = new Complex[2];
        source.Torques(new(1350, 1500, 1.125), torques);
        Close.To(3 * PerBar / 2, torques[0].Magnitude, 1e-9);
    }

    [Fact]
    public void ALoadAboveTheDataAtItsOwnSpeedIsNoPass()
    {
        const string Curve = "{speed: [900, 1500], power: [24, 20], columns: sin-cos, rows: [[2, 4, 0, 2, 0]]}";
        Assert.Equal(CheckStatus.Unknown, Drives.Assess(Model(Curve)).Check("gas-data").Status);
    }

    [Theory]
    [InlineData("[{power: 20, terms: [{order: 2, sin: 2}]}]", "needs its 'speed'")]
    [InlineData("[{speed: 1500, power: 20, load: 1, terms: [{order: 2, sin: 2}]}]", "cannot both")]
    [InlineData("[{speed: 1500, power: 20000, terms: [{order: 2, sin: 2}]}]", "improbable")]
    [InlineData("{power: [20], columns: amplitude, rows: [[2, 2]]}", "needs its 'speed'")]
    [InlineData("{speed: [1, 2, 3], power: [20, 40], columns: amplitude, rows: [[2, 2, 4]]}", "but 3 speeds")]
    [InlineData("{load: [1], columns: amplitude, rows: [[2, 2, 4]]}", "3 figures, not 2")]
    [InlineData("[{order: 2, amplitude: -2}]", "negative")]
    public void AMistakeGetsAMessageOnItsLine(string harmonics, string words)
    {
        string only = Assert.Single(Reading.Document(Model(harmonics)).Diagnostics.Take(1)).ToString();
        Assert.Contains(words, only, StringComparison.Ordinal);
        Assert.StartsWith("m.yaml:7:", only, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "Order,Amplitude [bar]\n1,2\n2,3\n3,4\n")]
    [InlineData(", columns: amplitude, unit: MPa", "1,0.2\n2,0.3\n3,0.4\n")]
    [InlineData(", columns: amplitude, load: [0.5, 1]", "Order,Half [bar],Full [bar]\n1,1,2\n2,1,3\n3,1,4\n")]
    [InlineData(", columns: amplitude, column: [C]", "Order,x [bar],y [bar]\n1,9,2\n2,9,3\n3,9,4\n")]
    public void AFileMayHoldAmplitudesAlone(string keys, string file) =>
        Assert.Equal(
            [(2e5, true), (3e5, true), (4e5, true)],
            Assert
                .IsType<GasPressure.Harmonics>(
                    Reading.Clean(Model($"{{file: trace.csv{keys}}}"), file).Engines[0].Gas[^1]
                )
                .Terms.Select(term => (Math.Round(term.Amplitude), term.LacksPhase))
        );

    [Theory]
    [InlineData("", "Order,sin [bar]\n1,2\n2,3\n3,4\n")]
    [InlineData(", load: [0.5, 1]", "Order,Amplitude [bar],Phase [deg]\n1,2,0\n2,3,0\n3,4,0\n")]
    [InlineData(", columns: amplitude, load: [0.5, 1]", "Order,Amplitude [bar],Phase [deg]\n1,2,0\n2,3,0\n3,4,0\n")]
    public void AComponentOrAPhaseIsNotReadAsAnAmplitude(string keys, string file) =>
        Assert.Null(Reading.Document(Model($"{{file: trace.csv{keys}}}"), file).Drive);

    // Of the traces that EngineCycleTests credits: the truck diesel at 2200 rpm, and the two-stroke at full load.
    [Theory]
    [InlineData(4, new[] { 0.5, 1, 1.5, 2, 3, 4.5, 6 }, new double[] { 45, 19, 5, -2, -10, -19, -25 })]
    [InlineData(2, new double[] { 1, 2, 3, 5, 6, 8 }, new double[] { 22, 0, -10, -24, -30, -42 })]
    public void FilledPhasesLieWithinTheirRangeOfMeasuredOnes(int strokes, double[] orders, double[] measured)
    {
        var engine = new Engine("e")
        {
            Strokes = strokes,
            Cylinders = ["a"],
            Bore = 0.1,
            Stroke = 0.12,
            Gas = [new GasPressure.Harmonics([.. orders.Select(order => GasHarmonic.WithoutPhase(order, 1e5))])],
        };
        var filled = Assert.IsType<GasPressure.Harmonics>(HarmonicPhases.Fill(engine, null).Gas[0]);
        Assert.All(filled.Terms.Zip(measured), pair =>
        {
            Assert.InRange(double.RadiansToDegrees(pair.First.Phase) - pair.Second, -20, 20);
            Close.To(1e5, pair.First.Amplitude, 1e-12);
        });
    }

    // With some phases the three orders peak together, at 6 bar.
    [Theory]
    [InlineData(6.01, "Pass")]
    [InlineData(5.99, "Incomplete")]
    [InlineData(2, "Fail")]
    public void NoPassRestsOnThePhasesBetweenOrders(double limitBar, string verdict)
    {
        Assessment assessment = Drives.Assess(
            Model("[{order: 2, amplitude: 3}, {order: 4, amplitude: 2}, {order: 6, amplitude: 1}]", limitBar * PerBar)
        );
        Assert.Equal(verdict, assessment.Verdict.ToString());
        Assert.Equal(
            verdict == "Incomplete" ? [("engines.engine.harmonics", null)] : [],
            assessment.Questions.Select(question => (question.Figure.Key, question.Threshold))
        );
    }

    // Order 2 of the reciprocating torque is −½·m·r²·Ω²·sin 2a, which gas of the same size cancels only at phase 0.
    // At 18° they leave 2·sin 9° of it.
    [Theory]
    [InlineData(", phase: 0", "Pass")]
    [InlineData(", phase: 18", "Fail")]
    [InlineData("", "Incomplete")]
    public void NoPassRestsOnGasCancellingTheReciprocatingTorque(string phase, string verdict)
    {
        double inertia = 2 * 0.5 * 2 * 0.06 * 0.06 * 50 * Math.PI * 50 * Math.PI;
        string model = Model(
            Invariant($"[{{order: 2, amplitude: {inertia / PerBar}{phase}}}]"),
            0.3 * inertia,
            mass: 2
        );
        Assert.Equal(verdict, Drives.Assess(model).Verdict.ToString());
    }

    // Order 1 is what the misfiring cylinder loses: 10 bar at some phase, less 10 bar of compression at phase 0.
    [Theory]
    [InlineData(0.0, 0)]
    [InlineData(1.0, 20)]
    [InlineData(-1.0, -20)]
    public void AMisfireLosesMostWithTheGasTurnedFromItsCompression(double position, double turn)
    {
        Drive drive = Drives.Parse(Model("[{order: 1, amplitude: 10}], motored: {harmonics: [{order: 1, sin: 10}]}"));
        Engine engine = drive.Engines[0] with { PhasesTried = position };
        double phase = Assert.IsType<GasPressure.Harmonics>(HarmonicPhases.Fill(engine, 1e6).Gas[0]).Terms[0].Phase;
        var source = new EngineExcitation(engine, 1e6);
        var torques = new Complex[2];
        source.Torques(new(1500, 1500, 1) { Fault = source.Faults[0] }, torques);
        Assert.Equal(
            10 * PerBar * Math.Sin(Math.Max(0, phase + double.DegreesToRadians(turn)) / 2),
            (torques[0] + torques[1]).Magnitude,
            1e-6
        );
    }

    private static EngineExcitation Source(string model)
    {
        Drive drive = Drives.Parse(model);
        return EngineExcitation.In(drive, drive.Engines[0], new SpeedRatios(drive));
    }

    private static string Model(string harmonics, double limit = 1e4, int power = 40, int mass = 0) =>
        Invariant(
            $$"""
            speed: 1500
            masses: [{name: a, inertia: 1e-6}, {name: b, inertia: 1e3}]
            shafts: [{name: s, from: a, to: b, stiffness: 1e8, loss-factor: 0.01, limit: {torque: {{limit}}} }]
            loads: [{at: b, power: {{power}}, fixed: true}]
            engines:
              - {strokes: 2, cylinders: [a, a], firing-order: 1-2, bore: 100, stroke: 120, rod: {{(
                mass > 0 ? 50e3 : 200
            )}},
                 reciprocating-mass: {{mass}}, power: 40, harmonics: {{harmonics}} }
            """
        );
}
