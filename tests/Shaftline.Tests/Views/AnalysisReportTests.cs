using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;
using Shaftline.Views.Report;

namespace Shaftline.Tests.Views;

public sealed partial class AnalysisReportTests
{
    private static readonly ReportContext Context = new(
        "drive.yaml",
        new string('a', 64),
        "1.2.3",
        UnitSystem.Si,
        ["An improbable inertia."]
    );

    [Fact]
    public async Task TheSummaryComesFirstAndTheAppendicesLast()
    {
        string html = await Render(ReportDrives.TwoMasses());

        Assert.Equal(
            [
                "summary",
                "verdict",
                "system",
                "excitation",
                "modes",
                "criticals",
                "response",
                "coupling1",
                "motion",
                "robustness",
                "basis",
                "harmonics",
                "holzer",
                "speeds",
            ],
            SectionKey().Matches(html).Select(match => match.Groups[1].Value)
        );
        Assert.Contains(Context.InputSha256, html, StringComparison.Ordinal);
        Assert.Contains("Shaftline 1.2.3", html, StringComparison.Ordinal);
        Assert.Contains("An improbable inertia.", html, StringComparison.Ordinal);
    }

    // The coupling's torque peaks near 1900 N·m.
    [Theory]
    [InlineData(2500, "Pass")]
    [InlineData(1500, "Fail")]
    public async Task TheVerdictIsGivenInWords(double limit, string word) =>
        Assert.Contains(
            $"<strong>{word}</strong>",
            await Render(ReportDrives.TwoMasses(limit: limit)),
            StringComparison.Ordinal
        );

    [Fact]
    public async Task NothingIsLoadedOrRun()
    {
        string html = (await Render(ReportDrives.TwoMasses())).Replace(
            "xmlns=\"http://www.w3.org/2000/svg\"",
            "",
            StringComparison.Ordinal
        );

        Assert.DoesNotMatch("https?:|<script|<link|<img|src=|url\\(|@import|href=\"[^#]", html);
    }

    [Fact]
    public async Task HostileNamesStayText()
    {
        const string hostile = "\"><x>&</style></svg>^{2}\u0001";
        Assessment assessment = DriveAssessor.Assess(ReportDrives.TwoMasses("<x>", hostile) with { Title = hostile });

        string html = await AnalysisReport.RenderAsync(
            assessment,
            Context with
            {
                FileName = hostile,
                InputWarnings = [hostile],
            }
        );

        Assert.DoesNotContain("<x>", html, StringComparison.Ordinal);
        Assert.Equal(2, html.Split("</style>").Length);
        Assert.Contains("<x>", Drawings(html).SelectMany(svg => svg.Elements()).Select(element => element.Value));
    }

    [Fact]
    public async Task AGermanMachineWritesTheSameBytes()
    {
        Assessment assessment = DriveAssessor.Assess(ReportDrives.TwoMasses());
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string invariant = await AnalysisReport.RenderAsync(assessment, Context);

        CultureInfo.CurrentCulture = new CultureInfo("de-DE");

        Assert.Equal(",", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
        Assert.Equal(invariant, await AnalysisReport.RenderAsync(assessment, Context));
    }

    [Theory]
    [InlineData(false, 2500)]
    [InlineData(true, 22126.9)]
    public void TheLimitIsDrawnAtItsValue(bool inchPound, double expected)
    {
        Chart chart = TorqueChart(
            DriveAssessor.Assess(ReportDrives.TwoMasses()),
            inchPound ? UnitSystem.Us : UnitSystem.Si
        );

        ChartSeries limit = Assert.Single(chart.Series, series => series.Role == SeriesRole.Limit);
        Assert.All(limit.Runs.Single(), point => Assert.Equal(expected, point.Y, 0.1));
        Assert.Contains(limit.Label, SvgChart.Render(chart), StringComparison.Ordinal);
    }

    [Fact]
    public void AnUndampedResonanceIsMarkedUnbounded()
    {
        Chart chart = TorqueChart(DriveAssessor.Assess(ReportDrives.Named("undamped")));

        ChartMarker marker = Assert.Single(chart.Markers);
        Assert.Equal(551.33, marker.At.X, 0.01);
        Assert.StartsWith("unbounded", marker.Label, StringComparison.Ordinal);
    }

    [Fact]
    public void OtherCasesWidenTheChartAndBarredRangesAreShaded()
    {
        Assessment running = DriveAssessor.Assess(ReportDrives.TwoMasses() with { Speed = new(700, 900, 900) });
        Assessment passing = DriveAssessor.Assess(ReportDrives.TwoMasses() with { Speed = new(100, 700, 700) });

        Chart chart = TorqueChart(
            running with
            {
                Cases = [running.Cases[0], passing.Cases[0] with { Name = "passing" }],
                BarredRanges = [new(500, 600, "resonance")],
            }
        );

        Assert.Equal((100, 900), (chart.X.Min, chart.X.Max));
        Assert.Single(chart.Series, series => series.Role == SeriesRole.Envelope);
        Assert.InRange(Assert.Single(chart.Markers).At.X, 530, 570);
        Assert.Equal(
            [(BandRole.Running, 700, 900), (BandRole.Barred, 500, 600)],
            chart.Bands.Select(band => (band.Role, band.From, band.To))
        );
    }

    [Theory]
    [InlineData("undamped", "unbounded")]
    [InlineData("constant speed", "by order, at 600")]
    [InlineData("no excitation", "no vibration to show")]
    [InlineData("one mass", "no elastic mode")]
    [InlineData("rigid mesh", "<strong>Unchecked</strong>")]
    [InlineData("looped", "loop closes")]
    [InlineData("long", "Each strip carries on")]
    public async Task OddDrivesAreDrawnWithinTheirAxes(string name, string expected)
    {
        ReportDocument document = AnalysisReport.Compose(DriveAssessor.Assess(ReportDrives.Named(name)), Context);

        string html = await ReportRenderer.RenderAsync(document);

        Assert.Contains(expected, html, StringComparison.Ordinal);
        Assert.DoesNotMatch("NaN|Infinity|∞", html);
        Assert.NotEmpty(Drawings(html));
        Assert.All(Charts(document), chart =>
            Assert.All(chart.Series.SelectMany(series => series.Runs).SelectMany(run => run), point =>
            {
                Assert.InRange(point.X, chart.X.Min, chart.X.Max);
                Assert.InRange(point.Y, chart.Y.Min, chart.Y.Max);
            })
        );
    }

    private static Task<string> Render(Drive drive) => AnalysisReport.RenderAsync(DriveAssessor.Assess(drive), Context);

    private static IEnumerable<Chart> Charts(ReportDocument document) =>
        document.Sections.SelectMany(section => section.Blocks).OfType<ChartFigure>().Select(figure => figure.Chart);

    private static Chart TorqueChart(Assessment assessment, UnitSystem units = UnitSystem.Si) =>
        Charts(AnalysisReport.Compose(assessment, Context with { Units = units }))
            .Single(chart => chart.Title == "Vibratory torque in rubber");

    // Parsing shows that each drawing is well-formed and could stand alone.
    private static List<XElement> Drawings(string html) =>
        [.. Svg().Matches(html).Select(match => XElement.Parse(match.Value))];

    [GeneratedRegex("<section id=\"(\\w+)\"")]
    private static partial Regex SectionKey();

    [GeneratedRegex("<svg.*?</svg>", RegexOptions.Singleline)]
    private static partial Regex Svg();
}
