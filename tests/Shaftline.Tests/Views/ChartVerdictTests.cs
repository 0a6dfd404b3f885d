using Shaftline.Checks;
using Shaftline.Model;
using Shaftline.Tests.Support;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;

namespace Shaftline.Tests.Views;

/// <summary>Reads the charts as a surveyor would, holding every curve to every line.</summary>
public sealed class ChartVerdictTests
{
    // The mode is at √(1e5/1) = 316.2 rad/s, which order 3 meets at 1007 rpm.
    private const string TwoMasses = """
        masses: [{name: motor, inertia: 2}, {name: pump, inertia: 2}]
        drivers: [{at: motor}]
        loads: [{at: pump, power: 150}]
        excitations: [{at: motor, order: 3, torque: 100}]

        """;

    public static TheoryData<string> Examples => [.. ChartedDrives.Examples];

    [Theory]
    [MemberData(nameof(Examples))]
    public void InEveryExampleACurveCrossesALimitOnlyWhereACheckFails(string example) =>
        Assert.Empty(Disagreements(ChartedDrives.Example(example)));

    [Fact]
    public void ALimitThatDiffersByCaseIsDrawnAsUtilisation()
    {
        Assessment assessment = DriveAssessor.Assess(Drives.Case("dredge-pump"));
        Chart torque = assessment.ChartTitled("Vibratory torque in Flywheel-Hub"),
            shares = assessment.ChartTitled("Utilisation of vibratory torque in Flywheel-Hub");

        Assert.Equal(Verdict.Pass, assessment.Verdict);
        Assert.Empty(Disagreements(assessment));
        Assert.DoesNotContain(torque.Series, series => series.Role == SeriesRole.Limit);
        Assert.Contains("utilisation", torque.Note, StringComparison.Ordinal);
        Assert.All(Line(shares, "Limit").Points(), point => Assert.Equal(100, point.Y, 1e-9));
        Assert.Equal(100 * assessment.Check("vibratory-torque").Utilisation!.Value, Highest(shares), 1e-6);
    }

    [Fact]
    public void AtOneSpeedTheUtilisationsStandAsBars()
    {
        Assessment assessment = DriveAssessor.Assess(Drives.Case("dredge-pump") with { Speed = new(830, 830, 1500) });

        Chart shares = assessment.ChartTitled("Utilisation of vibratory torque in Flywheel-Hub");

        Assert.Empty(Disagreements(assessment));
        Assert.Contains("With a fault", shares.X.Categories!);
        Assert.Equal(100 * assessment.Check("vibratory-torque").Utilisation!.Value, Highest(shares), 1e-6);
    }

    // The mean is 150 kW / 157.1 rad/s = 955 N·m, and the resonance adds 100/2 × 10 = 500 N·m.
    [Fact]
    public void ThePeakIsNotDrawnAcrossTheLimitOnTheMean()
    {
        Assessment assessment = Drives.Assess(
            TwoMasses
                + """
                speed: {min: 900, max: 1500}
                couplings: [{name: c, from: motor, to: pump, stiffness: 1e5, magnifier: 10, rated-torque: 1200,
                  max-torque: 4000, vibratory-torque: 800}]
                """
        );

        Assert.Empty(Disagreements(assessment));
        Assert.InRange(Highest(assessment.ChartTitled("Peak torque in c")), 1400, 1500);
        Assert.Equal(100 * 954.93 / 1200, Highest(assessment.ChartTitled("Utilisation of mean torque in c")), 0.01);
    }

    [Fact]
    public void AFailureIsSeenAsACrossing()
    {
        Assessment assessment = Drives.Assess(
            TwoMasses
                + """
                speed: {min: 900, max: 1500}
                shafts: [{name: s, from: motor, to: pump, stiffness: 1e5, magnifier: 10, limit: {torque: 400}}]
                """
        );

        Assert.Equal(Verdict.Fail, assessment.Verdict);
        Assert.Contains(Crossings(assessment.ChartTitled("Vibratory torque in s")), crossing =>
            Math.Abs(crossing.At.X - 1007) < 5
        );
    }

    [Fact]
    public void ALimitWhoseCheckIsOpenSaysSo()
    {
        Assessment assessment = Drives.Assess(
            TwoMasses.Replace("torque: 100", "torque: 1000", StringComparison.Ordinal)
                + """
                speed: {min: 900, max: 1500}
                couplings: [{name: c, from: motor, to: pump, stiffness: 1e5, magnifier: 10, rated-torque: 2000}]
                """
        );

        Assert.Empty(Disagreements(assessment));
        Assert.Matches(
            @"^Stand-in limit .* \(check open\)$",
            Crossings(assessment.ChartTitled("Vibratory torque in c")).First().Limit.Label
        );
    }

    [Fact]
    public void AScreenIsNotDrawnAcrossALimitThatDoesNotHoldForIt()
    {
        Assessment hot = DriveAssessor.Assess(Drives.Case("hot-coupling"));

        Chart torque = hot.ChartTitled("Vibratory torque in main"),
            shares = hot.ChartTitled("Utilisation of vibratory torque in main");

        Assert.Contains(torque.Series, series => series is { Role: SeriesRole.Screen, Runs.Count: > 0 });
        Assert.Empty(Crossings(torque));
        Assert.DoesNotContain(shares.Series, series => series.Role == SeriesRole.Screen);
    }

    // The run-up passes 756 rpm at about 85 MPa: within τT = 118 MPa, but far over τC = 31 MPa, which idling needs.
    [Fact]
    public void ARunUpIsNotDrawnAcrossTheContinuousLimitOfAnotherCase()
    {
        Assessment assessment = Drives.Assess(
            """
            speed: {min: 1400, max: 1500}
            rules: [class-generator]
            masses: [{name: engine, inertia: 9}, {name: rotor, inertia: 12}]
            shafts: [{name: s, from: engine, to: rotor, stiffness: 290000, diameter: 70, loss-factor: 0.04}]
            drivers: [{at: engine}]
            generators: [{at: rotor, power: 500, poles: 4}]
            excitations: [{at: engine, order: 3, torque: 400}]
            cases: [{name: idle, speed: {min: 600, max: 900}}]
            """
        );

        Chart chart = assessment.ChartTitled("Vibratory stress in s");

        Assert.Contains(Crossings(chart), crossing => crossing.Curve.Role == SeriesRole.Envelope);
        Assert.DoesNotContain(Crossings(chart), crossing => crossing.Curve.Role == SeriesRole.Passage);
        Assert.Contains("Run-up, upper bound", chart.Note, StringComparison.Ordinal);
    }

    [Fact]
    public void SpeedsThatAFaultRulesOutAreABand()
    {
        Assessment restricted = ChartedDrives.Example("tug") with { Restrictions = [new(1300, "misfiring", "stress")] };

        Assert.Contains(
            new ChartBand("Not to be run with misfiring", BandRole.SometimesBarred, 1300, 1500),
            restricted.ChartTitled("Vibratory torque in main-coupling").Bands
        );
    }

    // IACS UR M68.5: τT = 1.7 τC / √cK, and τC falls as 3 − 2λ² to 1.38 at λ = 0.9.
    [Theory]
    [InlineData("tug", "propeller-shaft", 0.55, 700, 1500)]
    [InlineData("two-stroke", "propeller-shaft", 0.55, 30, 120)]
    public void BothClassLimitsAreDrawnOverTheRunningRange(
        string example,
        string shaft,
        double ck,
        double min,
        double rated
    )
    {
        Chart chart = ChartedDrives.Example(example).ChartTitled($"Vibratory stress in {shaft}");
        double At(string label, double rpm) => Height(Line(chart, label), rpm);

        Assert.Equal(
            1.7 / Math.Sqrt(ck),
            At("Passing limit τT", 0.6 * rated) / At("Continuous limit τC", 0.6 * rated),
            0.005
        );
        Assert.Equal(
            (3 - (2 * Math.Pow(min / rated, 2))) / 1.38,
            At("Continuous limit τC", min) / At("Continuous limit τC", 1.04 * rated),
            0.005
        );
    }

    [Fact]
    public void BladeOrdersAndDampersAreNamed()
    {
        Assessment tug = ChartedDrives.Example("tug");
        string[] headings = [.. tug.Blocks().OfType<Heading>().Select(heading => heading.Text)];

        Assert.Equal(
            ["0.99 (blade order)", "1.98 (twice blade order)"],
            tug.ChartTitled("Campbell diagram")
                .Series.Select(series => series.Label)
                .Where(label => label.Contains("blade", StringComparison.Ordinal))
                .Order()
        );
        Assert.Contains(tug.ChartTitled("Vibratory torque in gearbox").Series, series =>
            series.Label == "Order 0.99 (propeller, blade order)"
        );
        Assert.Contains("Damper: damper", headings);
        Assert.DoesNotContain("Shaft: damper", headings);
    }

    /// <summary>Each crossing that neither a failed check, a band nor the limit's own label accounts for.</summary>
    private static IEnumerable<string> Disagreements(Assessment assessment) =>
        from chart in assessment.AllCharts()
        where chart.Y.Title != "Limiting gain"
        let fails = assessment.Checks.Any(check =>
            check.Status == CheckStatus.Fail && chart.Title.Contains($" {check.Element}", StringComparison.Ordinal)
        )
        from crossing in Crossings(chart)
            .Where(crossing => !fails && !IsAccountedFor(chart, crossing.Limit, crossing.At))
            .Take(1)
        select $"{chart.Title}: '{crossing.Curve.Label}' crosses '{crossing.Limit.Label}' at {crossing.At}";

    // No band lifts the passing limit. The lower line of an event's rating has no label of its own.
    private static bool IsAccountedFor(Chart chart, ChartSeries limit, ChartPoint at) =>
        (limit.Label.Length > 0 ? [limit] : chart.Series).Any(line =>
            line.Label.EndsWith("(check open)", StringComparison.Ordinal)
        )
        || (
            !limit.Label.StartsWith("Passing", StringComparison.Ordinal)
            && chart.Bands.Any(band => band.Role != BandRole.Running && at.X >= band.From && at.X <= band.To)
        );

    private static IEnumerable<(ChartSeries Curve, ChartSeries Limit, ChartPoint At)> Crossings(Chart chart) =>
        from limit in chart.Series.Where(series => series.Role == SeriesRole.Limit)
        from run in limit.Runs
        let line = new Curve(run.DistinctBy(point => point.X).Select(point => (point.X, point.Y)))
        from curve in chart.Series.Where(series => series.Role != SeriesRole.Limit)
        from point in curve.Points()
        where point.X >= run[0].X && point.X <= run[^1].X && point.Y / line.At(point.X) > 1.001
        select (curve, limit, point);

    private static ChartSeries Line(Chart chart, string label) =>
        Assert.Single(chart.Series, series => series.Label == label);

    private static double Height(ChartSeries line, double x) =>
        new Curve(
            line.Runs.Single(run => run[0].X <= x && run[^1].X >= x)
                .DistinctBy(point => point.X)
                .Select(point => (point.X, point.Y))
        ).At(x);

    private static double Highest(Chart chart) =>
        chart
            .Series.Where(series => series.Role != SeriesRole.Limit)
            .SelectMany(series => series.Points())
            .Max(point => point.Y);
}
