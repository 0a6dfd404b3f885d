using Shaftline.Checks;
using Shaftline.Tests.Formats;
using Shaftline.Tests.Support;
using static System.FormattableString;

namespace Shaftline.Tests.Machines;

public class RunningGearTests
{
    private const string Added = "add-inertia: true, rotating-mass: 1.1";

    // Two cylinders' worth, with the piston's speed found by differences of its position.
    private static readonly double ByHand =
        2
        * (
            (1.1 * 0.06 * 0.06)
            + (
                2.5
                * Enumerable
                    .Range(0, 360)
                    .Average(degree =>
                        Math.Pow((Height(degree + 1e-3) - Height(degree - 1e-3)) / double.DegreesToRadians(2e-3), 2)
                    )
            )
        );

    [Theory]
    [InlineData(Added, 1)]
    [InlineData("add-inertia: false, rotating-mass: 1.1", 0)]
    [InlineData("", 0)]
    public void RodsAndPistonsAreAddedOnlyOnRequest(string keys, int times) =>
        Close.To(
            Math.Sqrt(2e4 * ((1 / (0.03 + (times * ByHand))) + 1)) / Math.Tau,
            Drives.Frequencies(Drives.Parse(Model(0.03, keys))).Single(),
            1e-8
        );

    [Fact]
    public void EveryCheckIsAsWithTheInertiaAddedByHand()
    {
        const string More = """

            tolerances: [{of: a, inertia: 5 %}]
            cases: [{name: light, loads: {b: 50 %}}]
            events: [{name: jolt, duration: 0.1, torques: [{at: a, amplitude: 500}]}]
            """;
        Check[] expected = [.. Drives.Assess(Model(0.03 + ByHand, "") + More).Checks],
            actual = [.. Drives.Assess(Model(0.03, Added) + More).Checks];
        Assert.Contains(expected, check => check.Event == "jolt");
        Close.ToEach([.. expected.Select(check => check.Value ?? 0)], actual.Select(check => check.Value ?? 0), 1e-5);
    }

    // The resonance is at 2066 rpm with the customary 1.5 kg, and at 1938 rpm, close to the range, with 2.5 kg.
    [Theory]
    [InlineData("add-inertia: true", "engines.engine.rotating-mass")]
    [InlineData("add-inertia: true, rotating-mass: 1.5", null)]
    public void ACustomaryRotatingMassIsAskedForWhereItDecides(string keys, string? asked)
    {
        Assessment assessment = Drives.Assess(Model(0.03, keys, torque: 2000));
        Assert.Equal(asked is null ? Verdict.Pass : Verdict.Incomplete, assessment.Verdict);
        Assert.Equal(asked, assessment.Questions.SingleOrDefault()?.Figure.Key);
    }

    [Theory]
    [InlineData("rotating-mass: 1", "hold the rods and pistons already")]
    [InlineData("add-inertia: true", "without their mass")]
    [InlineData("add-inertia: true, reciprocating-mass: 2, rotating-mass: 1100", "improbably large")]
    public void AMistakeGetsOneMessage(string keys, string words) =>
        Assert.Contains(
            words,
            Assert
                .Single(Reading.Document(Reading.WithEngine($"{keys}, harmonics: [{{order: 1, sin: 1}}]")).Diagnostics)
                .Message,
            StringComparison.Ordinal
        );

    private static double Height(double degrees)
    {
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(degrees));
        return (0.06 * cosine) + Math.Sqrt((0.2 * 0.2) - Math.Pow(0.06 * sine, 2));
    }

    private static string Model(double inertia, string keys, int torque = 100000) =>
        Invariant(
            $$"""
            speed: {min: 1700, max: 1900}
            masses: [{name: a, inertia: {{inertia}} }, {name: b, inertia: 1}]
            shafts: [{name: s, from: a, to: b, stiffness: 2e4, loss-factor: 0.01,
                      limit: {torque: {{torque}}, peak-torque: 1e5} }]
            loads: [{at: b, power: 20}]
            engines: [{strokes: 4, cylinders: [a, a], firing-order: 1-2, bore: 100, stroke: 120, rod: 200,
                       reciprocating-mass: 2.5, cylinder-magnifier: 50, harmonics: [{order: 3, sin: 3}], {{keys}} }]
            """
        );
}
