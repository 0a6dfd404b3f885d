using Shaftline.Checks;
using Shaftline.Model;
using Shaftline.Tests.Formats;
using Shaftline.Tests.Support;

namespace Shaftline.Tests.Machines;

public class VeeEngineTests
{
    private const string Twelve = "A1-B5-A5-B3-A3-B6-A6-B2-A2-B4-A4-B1";
    private const string Throws = "a, b, c, d, e, f";

    // Each bank is a straight six that fires 1-5-3-6-2-4, and B fires one bank angle before A on the same pin.
    [Theory]
    [InlineData(60)]
    [InlineData(90)]
    [InlineData(45)]
    public void ATwelveFiresAsTwoSixesABankAngleApart(int bank)
    {
        double[] six = [0, 480, 240, 600, 120, 360];
        Engine engine = Read(Throws, $"bank-angle: {bank}, firing-order: {Twelve}");
        Assert.Equal([.. six, .. six.Select(angle => (angle + 720 - bank) % 720)], Degrees(engine));
        Assert.Equal("abcdefabcdef", string.Concat(engine.Cylinders));
        Assert.True(engine.IsVee);
    }

    [Theory]
    // A cross-plane eight, even at 90° and with the same crank at 60°.
    [InlineData(
        "a, a, b, b, c, c, d, d",
        4,
        90,
        "1-8-4-3-6-5-7-2",
        new double[] { 0, 630, 270, 180, 450, 360, 540, 90 }
    )]
    [InlineData(
        "a, b, c, d",
        4,
        60,
        "[1L, 4R, 2R, 2L, 3R, 3L, 4L, 1R]",
        new double[] { 0, 270, 450, 540, 660, 210, 390, 120 }
    )]
    // The odd-firing six of 90° and 150°, and the twin of 405° and 315°.
    [InlineData("a, a, b, b, c, c", 4, 90, "1-6-5-4-3-2", new double[] { 0, 630, 480, 390, 240, 150 })]
    [InlineData("a", 4, 45, "a1-b1", new double[] { 0, 405 })]
    [InlineData("a, a, b, b", 2, 60, "A1-B1-A2-B2", new double[] { 0, 60, 180, 240 })]
    [InlineData("a, b, a, b", 2, 60, "B2-A1-B1-A2", new double[] { 0, 180, 60, 240 })]
    public void UnevenFiringFollowsFromTheCrank(string masses, int strokes, int bank, string order, double[] angles) =>
        Assert.Equal(angles, Degrees(Read(masses, $"bank-angle: {bank}, firing-order: {order}", strokes)));

    // The banks' sixth-order torques are 6·β apart, so they add to 2·|cos 3β| of one bank's.
    [Theory]
    [InlineData(45)]
    [InlineData(60)]
    [InlineData(80)]
    public void TheBankAngleSetsTheMajorOrder(int bank) =>
        Close.To(
            6 * 1e5 * Math.PI / 4 * 0.01 * 0.06 * 2 * Math.Abs(Math.Cos(double.DegreesToRadians(3 * bank))),
            Drives
                .Nominal(
                    $$"""
                    speed: 600
                    masses: [{name: a, inertia: 1e-6}, {name: b, inertia: 1e3}]
                    shafts: [{name: s, from: a, to: b, stiffness: 1e8}]
                    engines: [{strokes: 4, cylinders: [a, a, a, a, a, a], bank-angle: {{bank}},
                               firing-order: {{Twelve}}, bore: 100, stroke: 120, harmonics: [{order: 6, sin: 1}]}]
                    """
                )
                .At("s", 600)
                .VibratoryTorque,
            1e-5
        );

    [Theory]
    [InlineData(60, 21)]
    [InlineData(90, 16)]
    public void TheClassGroupGoesByTheBankAngleHoweverThrowsAreLumped(int bank, double megapascals)
    {
        // Korean Register, for the crankshaft of a generator's engine.
        Assessment assessment = Drives.Assess(
            Model("a, a, a, b, b, b", $"bank-angle: {bank}, firing-order: {Twelve}")
                + "\nspeed: 1500\nrules: [class-generator]"
        );
        Close.To(1e6 * megapascals, assessment.Check("stress", "a-b").Limit, 1e-9);
    }

    [Theory]
    [InlineData(Throws, $"firing-order: {Twelve}", "Add 'bank-angle'")]
    [InlineData(Throws, $"bank-angle: 1.05, firing-order: {Twelve}", "from 5° to 180°")]
    [InlineData(Throws, $"bank-angle: 130, firing-order: {Twelve}", "between 0° and 120°")]
    [InlineData(Throws, $"bank-angle: 120, firing-order: {Twelve}", "two cylinders at once")]
    [InlineData(Throws, "bank-angle: 60, firing-order: A1-B3-A5-B5-A3-B6-A6-B2-A2-B4-A4-B1", "B3 does not follow A3")]
    [InlineData("a, b", "bank-angle: 60, firing-order: A1-B1-A2", "B2 is missing")]
    [InlineData("a, b", "bank-angle: 60, firing-order: A1-B3-A2-B4", "no B3")]
    [InlineData("a, b", "bank-angle: 60, firing-order: A1-B1-A2-B2-A1", "A1 is repeated")]
    [InlineData("a, b", "bank-angle: 60, firing-order: A1-R1-A2-R2", "two banks")]
    [InlineData("a, b", "bank-angle: 60, firing-order: A1-1-A2-B2", "Only some")]
    [InlineData("a, b", "bank-angle: 60, firing-order: A1-C1-A2-B2", "a bank and a throw")]
    [InlineData("a, b, c, d", "bank-angle: 60, firing-order: A1-B1-A2-B2", "do not fit")]
    [InlineData("a, b, c, d", "bank-angle: 60, firing-order: 1-3-4-2", "share a throw")]
    [InlineData("a, a", "bank-angle: 60, firing-angles: [0, 420]", "Keep either")]
    [InlineData("a, typo", "bank-angle: 90, firing-order: A1-B1-A2-B2", "'typo'")]
    public void AMistakeGetsOneMessageOnItsLine(string masses, string firing, string words)
    {
        var only = Assert.Single(Reading.Document(Model(masses, firing)).Diagnostics);
        Assert.Contains(words, only.ToString(), StringComparison.Ordinal);
        Assert.StartsWith("m.yaml:3:", only.ToString(), StringComparison.Ordinal);
    }

    private static IEnumerable<double> Degrees(Engine engine) =>
        engine.FiringAngles().Select(angle => Math.Round(double.RadiansToDegrees(angle), 6));

    private static Engine Read(string masses, string firing, int strokes = 4) =>
        Reading.Clean(Model(masses, firing, strokes)).Engines[0];

    private static string Shaft(char from, char to) =>
        $"{{from: {from}, to: {to}, stiffness: 1e7, diameter: 90, loss-factor: 0.02}}";

    private static string Model(string masses, string firing, int strokes = 4) =>
        $"masses: [{string.Join(", ", "abcdef".Select(name => $"{{name: {name}, inertia: 1}}"))}]\n"
        + $"shafts: [{string.Join(", ", "abcde".Zip("bcdef", Shaft))}]\n"
        + $"engines: [{{strokes: {strokes}, cylinders: [{masses}], {firing}, bore: 100, stroke: 120, "
        + "harmonics: [{order: 6, sin: 1}]}]";
}
