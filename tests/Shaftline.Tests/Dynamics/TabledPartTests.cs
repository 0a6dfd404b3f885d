using System.Numerics;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Tests.Formats;
using Shaftline.Tests.Support;
using Shaftline.Tests.Transients;

namespace Shaftline.Tests.Dynamics;

public class TabledPartTests
{
    private const string Pair = """
        masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]
        drivers: [{at: a}]
        loads: [{at: b, torque: 100}]

        """;

    private const string Rising = "stiffness: {by-frequency: [[0, 1e4], [100, 11e4]]}";

    private const string Warm = """
        speed: 1800
        ambient: 40
        masses: [{name: a, inertia: 1}]
        excitations: [{at: a, order: 2, torque: 3500}]
        dampers:
          - {at: a, inertia: 0.5, power-loss: 4, rated-temperature: 120, damping: {by-temperature: [[40, 400], [140,
              100]]} }

        """;

    [Theory]
    [InlineData("shafts", "damping: {by-frequency: [[10, 50], [90, 10]]}", 0, 25)]
    [InlineData("couplings", "psi: {by-frequency: [[10, 0.5], [110, 1.5]]}", 1 / Math.Tau, 0)]
    [InlineData("couplings", "magnifier: {by-frequency: [[40, 4], [80, 12]]}", 0.125, 0)]
    [InlineData("shafts", "loss-factor: {by-frequency: [[1, 0.3], [2, 0.1]]}", 0.1, 0)]
    public void AnOrderTakesTheFiguresAtItsOwnFrequency(string list, string damping, double lossFactor, double viscous)
    {
        const double Frequency = Math.Tau * 60;
        var spring = new Complex(7e4, (7e4 * lossFactor) + (Frequency * viscous));
        Complex twist = 50 / (spring - (Frequency * Frequency));

        ElementResponse response = Drives
            .Nominal(
                Pair
                    + $$"""
                    speed: 1800
                    {{list}}: [{name: s, from: a, to: b, {{Rising}}, {{damping}} }]
                    excitations: [{at: a, order: 2, torque: 100}]
                    """
            )
            .At("s", 1800);

        Close.To((spring * twist).Magnitude, response.VibratoryTorque, 1e-3);
        Close.To(Frequency * spring.Imaginary * Math.Pow(twist.Magnitude, 2) / 2, response.PowerLoss, 1e-6);
    }

    // ω² = 10⁴ + 1000·ω/2π.
    [Fact]
    public void ANaturalFrequencyIsARoot() =>
        Close.To(
            ((500 / Math.Tau) + Math.Sqrt(Math.Pow(500 / Math.Tau, 2) + 1e4)) / Math.Tau,
            Drives.Frequencies(Drives.Parse(Pair + $"shafts: [{{from: a, to: b, {Rising} }}]")).Single(),
            1e-9
        );

    // With 20 % more, ω² = 1.2·(10⁴ + 1000·ω/2π).
    [Fact]
    public void AToleranceScalesTheWholeTable() =>
        Close.To(
            ((600 / Math.Tau) + Math.Sqrt(Math.Pow(600 / Math.Tau, 2) + 1.2e4)) / Math.Tau,
            ModalAnalysis
                .Run(
                    Drives.Parse(
                        Pair
                            + $"couplings: [{{name: c, from: a, to: b, {Rising} }}]\n"
                            + $"tolerances: [{{of: c, stiffness: 20 %}}]"
                    )
                )
                .Modes[0]
                .Band!.Value.HighHz,
            1e-9
        );

    [Fact]
    public void AnEventTakesTheFiguresOfTheGoverningModeAndSaysSo()
    {
        EventResult step = Runs.Only(
            Pair
                + $"shafts: [{{name: s, from: a, to: b, {Rising} }}]\n"
                + $"events: [{{name: e, duration: 0.02, torques: [{{at: a, amplitude: 100}}]}}]"
        );

        Close.To(0.5 / 33.005, step.Element("s").TimeOfPeak, 0.02);
        Assert.Contains(step.Assumptions, note => note.Text.Contains("33 Hz", StringComparison.Ordinal));
    }

    [Fact]
    public void ADampersHeatSetsItsTemperature()
    {
        const double Frequency = Math.Tau * 60;
        static double Heat(double celsius)
        {
            var spring = new Complex(0, Frequency * (400 - (3 * (celsius - 40))));
            Complex twist = 3500 / 3.0 / (spring - (Frequency * Frequency / 3));
            return Frequency * spring.Imaginary * Math.Pow(twist.Magnitude, 2) / 2;
        }

        double balance = MathNet.Numerics.FindRoots.OfFunction(
            celsius => 40 + (80 * Heat(celsius) / 4000) - celsius,
            40,
            140
        );
        Assessment assessment = Drives.Assess(Warm);

        Assert.Equal(balance, assessment.Cases[0].At("damper", 1800).Temperature, 0.01);
        Close.To(Heat(balance), assessment.Check("power-loss").Value, 1e-4);
    }

    // A cold damper is the stiffer, and so carries more.
    [Fact]
    public void ItIsJudgedFromCold() =>
        Assert.Contains(Drives.Assess(Warm).Cases, result => result.Name == "damper at 40 °C");

    [Fact]
    public void TheMakersFrequencyHasHalfTheRing() =>
        Close.To(
            Math.Sqrt(1e5 * ((1 / 2.5) + (1 / 2.0))) / Math.Tau,
            ModalAnalysis
                .Run(
                    Drives.Parse(
                        Pair
                            + "shafts: [{from: a, to: b, stiffness: 1e5}]\ndampers: [{at: a, inertia: 1, damping: 300}]"
                    )
                )
                .HalfRingHz.Single(),
            1e-9
        );

    [Theory]
    [InlineData("dampers: [{at: nose, inertia: 0.1, damping: 20}]", "'damper' had a ring of")]
    [InlineData("", "a viscous damper at 'nose' had a ring of")]
    public void TheDamperThatIsAdvisedPasses(string damper, string words)
    {
        const string Engine = """
            speed: {min: 1000, max: 2000}
            masses: [{name: nose, inertia: 0.5}, {name: flywheel, inertia: 10}]
            shafts: [{from: nose, to: flywheel, stiffness: 5e5, loss-factor: 0.02, limit: {torque: 1200} }]
            engines:
              - {strokes: 2, cylinders: [nose], bore: 100, stroke: 100, reciprocating-mass: 0,
                 harmonics: [{order: 1, cos: 0, sin: 0}, {order: 6, cos: 0, sin: 5}]}

            """;
        string advice = Drives
            .Assess(Engine + damper)
            .Advice.Single(text => text.Contains(words, StringComparison.Ordinal));
        string[] figures = advice.Split(' ');
        string ring = figures[Array.IndexOf(figures, "kg·m²") - 1],
            damping = figures[Array.IndexOf(figures, "N·m·s/rad.") - 1];

        Assert.Equal(
            Verdict.Pass,
            Drives.Assess(Engine + $"dampers: [{{at: nose, inertia: {ring}, damping: {damping} }}]").Verdict
        );
    }

    [Theory]
    [InlineData("stiffness: {by-frequency: [[50, 2], [10, 3]]}", "must rise")]
    [InlineData("stiffness: {by-frequency: []}", "must rise")]
    [InlineData("stiffness: {by-frequency: [[10, 0], [20, 3]]}", "is zero")]
    [InlineData("stiffness: {}", "has no table")]
    [InlineData("stiffness: {by-temperature: [[90, 2e4], [30, 3e4]]}", "must rise")]
    [InlineData("stiffness: 1e4, damping: {by-frequency: [[10, -1]]}", "negative")]
    [InlineData("stiffness: 1e4, temperature: 80", "no figure changes")]
    public void ABadTableIsOneError(string keys, string words) =>
        Assert.Contains(
            words,
            Reading.Document(Pair + $"shafts: [{{from: a, to: b, {keys} }}]").Diagnostics.Single().Message,
            StringComparison.Ordinal
        );
}
