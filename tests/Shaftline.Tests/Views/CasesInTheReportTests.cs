using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Tests.Support;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;
using Shaftline.Views.Report;

namespace Shaftline.Tests.Views;

public sealed class CasesInTheReportTests
{
    private const string Geared = """
        speed: {min: 600, max: 1800}
        masses: [{name: motor, inertia: 6}, {name: input, inertia: 0.6}, {name: pinion, inertia: 0.3},
          {name: wheel, inertia: 4}, {name: propeller, inertia: 40, damping: 600}]
        shafts: [{name: tail, from: wheel, to: propeller, stiffness: 750000, diameter: 80, loss-factor: 0.02,
          limit: {rule: iacs-m68, tensile: 600, ck: 0.55}}]
        gears: [{name: box, from: pinion, to: wheel, ratio: 3}]
        clutches: [{name: ahead, from: input, to: pinion}]
        couplings: [{name: main, from: motor, to: input, part: Renold RB 1.15 SM60, rated-torque: 9000,
          misalignment: {radial: 0.4}}]
        drivers: [{at: motor}]
        loads: [{at: propeller, power: 1500, law: propeller}]
        excitations: [{at: motor, order: 3, torque: 400}, {at: propeller, order: 4, torque: 600, exponent: 2}]
        cases: [{name: neutral, open: ahead, speed: {min: 600, max: 1000}}, {name: trolling, speed: 700}]
        """;

    private static readonly Assessment Hot = DriveAssessor.Assess(Drives.Case("hot-coupling"));
    private static readonly Assessment Clutched = Drives.Assess(Geared);

    // An independent dense solution balances at 52.5, 86 and 162 °C at 850 rpm, and only once at 600 and 1500 rpm.
    [Fact]
    public void EachHeatBalanceHasItsOwnCurve()
    {
        Chart chart = ChartOf(Hot, "Temperature in main");
        double At850(SeriesRole role) => Points(chart, role).Single(point => point.X == 850).Y;

        Assert.Equal(52.5, At850(SeriesRole.Total), 0.1);
        Assert.Equal(86, At850(SeriesRole.Unstable), 0.6);
        Assert.Equal(162, At850(SeriesRole.Hot), 0.6);
        Assert.All(Points(chart, SeriesRole.Hot), point => Assert.InRange(point.X, 601, 1499));
        Assert.All(Points(chart, SeriesRole.Limit), point => Assert.Equal(100, point.Y));
        Assert.Empty(Points(chart, SeriesRole.Screen));
    }

    [Fact]
    public void AScreenIsDrawnButIsInNoEnvelope()
    {
        Assessment screened = Hot with
        {
            Cases = [Hot.Cases[0], Hot.Cases.Single(result => result.Case.Conditions.IsScreen)],
        };

        Chart chart = ChartOf(screened, "Vibratory torque in main");

        Assert.NotEmpty(Points(chart, SeriesRole.Screen));
        Assert.Empty(Points(chart, SeriesRole.Envelope));
        Assert.Null(Peak.Of(screened.Cases.Skip(1), Readings.Of("main", Shaftline.Analysis.Measure.VibratoryTorque)));
    }

    [Fact]
    public void MisfiringIsDrawnApartFromHealthyRunning()
    {
        Assessment assessment = DriveAssessor.Assess(Drives.Example("generator-set"));

        Chart chart = ChartOf(assessment, "Vibratory torque in main-coupling");

        Assert.Empty(Points(chart, SeriesRole.Envelope));
        Assert.True(
            Points(chart, SeriesRole.Fault).Max(point => point.Y)
                > Points(chart, SeriesRole.Total).Max(point => point.Y)
        );
    }

    // IACS UR M68 allows passing only below 0.8 of the rated speed.
    [Fact]
    public void EachStressLimitIsDrawnWhereItHolds()
    {
        Chart chart = ChartOf(Clutched, "Vibratory stress in tail");

        ChartSeries passing = chart.Series.Single(series => series.Label == "Passing limit τT");
        Assert.Equal(1440, passing.Runs[^1][^1].X, 0.01);
        Assert.Contains(chart.Series, series => series.Label == "Continuous limit τC" && series.Runs[^1][^1].X >= 1800);
    }

    [Fact]
    public void RunUpHasItsOwnChartOfPeakTorque()
    {
        Chart runUp = ChartOf(Hot, "Peak torque in main in run-up"),
            running = ChartOf(Hot, "Peak torque in main");

        Assert.Equal((600, 600), (runUp.X.Max, running.X.Min));
        Assert.Equal(
            Hot.Check("run-up-torque").Value ?? 0,
            Points(runUp, SeriesRole.Passage).Max(point => point.Y),
            1e-6
        );
        Assert.Equal([8100], Points(runUp, SeriesRole.Limit).Select(point => point.Y).Distinct());
    }

    [Fact]
    public void AModeThatStiffensWithLoadRisesInTheCampbellDiagram()
    {
        IReadOnlyList<ChartPoint> line = ChartOf(Clutched, "Campbell diagram")
            .Series.Single(series => series.Label.StartsWith("Mode 1,", StringComparison.Ordinal))
            .Runs.Single();

        Assert.True(line[^1].Y > 1.05 * line[0].Y);
    }

    [Fact]
    public void TheTablesNameClutchesCasesAndWhoseRatingsAreUsed()
    {
        Assert.Equal(["ahead", "input", "pinion", "rigid", "neutral"], Rows(Clutched, "Clutches").Single());
        Assert.Equal(["neutral", "trolling"], Rows(Clutched, "Operating cases").Select(row => row[0]));
        Assert.Equal(["Rated torque", "9000\u00a0N·m", "the model"], Rows(Clutched, "Ratings of main")[0]);
        Assert.Equal("the catalogue", Rows(Clutched, "Ratings of main")[1][2]);
        Assert.Contains(Rows(Clutched, "Figures for design"), row =>
            row[0].StartsWith("Radial", StringComparison.Ordinal)
        );
    }

    // With one mode and a loss factor η the two differ only by order η².
    [Fact]
    public void TheEnergyBalanceStandsBesideTheFullSolution()
    {
        Drive drive = ReportDrives.TwoMasses();
        Assessment assessment = DriveAssessor.Assess(
            drive with
            {
                Couplings = [drive.Couplings[0] with { Damping = new Damping.LossFactor(0.01) }],
            }
        );

        string[] row = Rows(assessment, "Resonant peaks").Single();

        Assert.Equal(["1", "3", "rubber", "551", "33.33", "33.33", "551", "100\u00a0%"], row);
    }

    [Fact]
    public void ASentenceIsSaidOnce()
    {
        const string sentence = "Ask the maker.";
        Check open = Hot.Checks[0] with
        {
            Status = CheckStatus.Unknown,
            Note = sentence,
            Value = null,
            Limit = null,
            Utilisation = null,
        };
        Assessment assessment = Hot with
        {
            Checks = [open, open with { Rule = "other", Title = "Other" }],
            Warnings = [sentence],
            Advice = [sentence, "Look again."],
        };

        List<string> items = [.. Blocks(assessment).OfType<Notice>().SelectMany(notice => notice.Items)];

        Assert.Single(items, item => item.Contains(sentence, StringComparison.Ordinal));
        Assert.Contains("Look again.", items);
    }

    [Fact]
    public void ARangeThatIsBarredOnlyWithAFaultSaysSo()
    {
        Assessment assessment = Hot with { BarredRanges = [new(900, 1000, "heat") { OnlyIn = "misfiring" }] };

        Assert.Contains(Blocks(assessment).OfType<VerdictPanel>().Single().Facts, fact =>
            fact.Label == "Barred only with misfiring"
        );
        Assert.Contains(
            new ChartBand("Barred with misfiring", BandRole.SometimesBarred, 900, 1000),
            ChartOf(assessment, "Vibratory torque in main").Bands
        );
    }

    [Theory]
    [InlineData(600, 1800, false)]
    [InlineData(850, 850, false)]
    [InlineData(1500, 1500, true)]
    public async Task EveryCurveLiesWithinItsAxes(double min, double max, bool inchPound)
    {
        Assessment assessment = DriveAssessor.Assess(Drives.Case("hot-coupling") with { Speed = new(min, max, 1500) });
        ReportDocument document = Compose(assessment, inchPound ? UnitSystem.Us : UnitSystem.Si);

        Assert.DoesNotMatch("NaN|Infinity|∞", await ReportRenderer.RenderAsync(document));
        Assert.All(
            document
                .Sections.SelectMany(section => section.Blocks)
                .Concat(Blocks(Clutched))
                .OfType<ChartFigure>()
                .Select(figure => figure.Chart),
            chart => Assert.All(chart.Series.SelectMany(series => series.Runs).SelectMany(run => run), point =>
                {
                    Assert.InRange(point.X, chart.X.Min, chart.X.Max);
                    Assert.InRange(point.Y, chart.Y.Min, chart.Y.Max);
                })
        );
    }

    private static ReportDocument Compose(Assessment assessment, UnitSystem units) =>
        AnalysisReport.Compose(assessment, new("drive.yaml", "0", "1.2.3", units, []));

    private static IEnumerable<Block> Blocks(Assessment assessment) =>
        Compose(assessment, UnitSystem.Si).Sections.SelectMany(section => section.Blocks);

    private static Chart ChartOf(Assessment assessment, string title) =>
        Blocks(assessment).OfType<ChartFigure>().Single(figure => figure.Chart.Title == title).Chart;

    private static List<ChartPoint> Points(Chart chart, SeriesRole role) =>
        [.. chart.Series.Where(series => series.Role == role).SelectMany(series => series.Runs).SelectMany(run => run)];

    private static List<string[]> Rows(Assessment assessment, string title) =>
        [
            .. Blocks(assessment)
                .OfType<Table>()
                .Single(table => table.Title.StartsWith(title, StringComparison.Ordinal))
                .Rows.Select(row => row.Select(cell => cell.Text.Trim()).ToArray()),
        ];
}
