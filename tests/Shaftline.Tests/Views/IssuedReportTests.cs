using System.Globalization;
using System.Text.RegularExpressions;
using Shaftline.Checks;
using Shaftline.Formats;
using Shaftline.Formats.Units;
using Shaftline.Formats.Yaml;
using Shaftline.Tests.Support;
using Shaftline.Views.Document;
using Shaftline.Views.Report;

namespace Shaftline.Tests.Views;

public sealed partial class IssuedReportTests
{
    // Referred, 2 and 2 kg·m² swing on 10,000 N·m/rad at 100 rad/s, which order 1 meets at 955 rpm.
    private const string Geared = """
        speed: {min: 500, max: 1500}
        masses: [{name: a, inertia: 2}, {name: pinion, inertia: 0}, {name: wheel, inertia: 0}, {name: b, inertia: 8}]
        gears: [{from: pinion, to: wheel, ratio: 2}]
        couplings: [{name: c, from: a, to: pinion, stiffness: 1e4, loss-factor: 0.1, vibratory-torque: 900}]
        shafts: [{name: s, from: wheel, to: b, stiffness: 4e9, diameter: 90, limit: {stress: 50, tensile: 700}}]
        drivers: [{at: a, machine: turbine}]
        loads: [{at: b, torque: 3000}]
        excitations: [{at: a, order: 1, torque: 100, phase: 30}]

        """;

    private static readonly ReportContext Context = new("drive.yaml", new string('a', 64), "1.2.3", UnitSystem.Si, []);

    public static TheoryData<string> Examples => [.. Templates.All.Select(template => template.Name)];

    [Fact]
    public async Task TheTitleBlockIsPrintedAsText()
    {
        string html = await ReportRenderer.RenderAsync(
            Report(
                Geared
                    + "document: {company: A <b>& B, number: N-1, revision: 02, date: "
                    + "2027-01-15, paper: letter, machines: {a: Type T}}"
            )
        );

        Assert.All(
            [
                "A &lt;b&gt;&amp; B",
                "<dd>02</dd>",
                "<dd>2027-01-15</dd>",
                "<dd>Type T</dd>",
                "<dt>Checked by</dt>",
                "size: Letter",
            ],
            text => Assert.Contains(text, html, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("<svg xmlns='http://www.w3.org/2000/svg'/>", null)]
    [InlineData("<svg xmlns='http://www.w3.org/2000/svg'><g>", "cut short")]
    [InlineData("GIF89a", "not a PNG, JPEG or SVG")]
    public void ALogoIsAnImageBesideTheModel(string content, string? error)
    {
        using var folder = new ScratchFolder();
        folder.Write("logo.svg", content);
        folder.Write("m.yaml", Geared + "document: {logo: logo.svg}");
        ModelDocument model = ModelReader.ReadFile(folder.PathOf("m.yaml"));

        Assert.Equal(error is null ? "image/svg+xml" : null, model.Drive?.Document?.Logo?.MediaType);
        Assert.Equal(
            error is not null,
            model.Diagnostics.Any(each => each.Message.Contains(error ?? "logo", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void ThePlateRoundsToTheSafeSide() =>
        Assert.Equal(
            [
                "Do not run continuously between 46 and 57\u00a0rpm. Pass through quickly.",
                "With misfiring: do not exceed 84\u00a0rpm.",
            ],
            PlateLines.Of(
                Drives.Assess(Geared) with
                {
                    BarredRanges = [new(46.9, 56.1, "")],
                    Restrictions = [new(84.9, "misfiring", "")],
                }
            )
        );

    [Fact]
    public void TheSummarySaysThatNothingIsBarred()
    {
        IReadOnlyList<Block> summary = Report(Geared).Sections[0].Blocks;

        Assert.Contains(new Fact("Barred speed range", "None."), summary.OfType<FactList>().Single().Facts);
        Assert.Empty(summary.OfType<WarningPlate>());
    }

    [Fact]
    public void TheTablesHoldWhatARecalculationNeeds()
    {
        ReportDocument report = Report(Geared);

        Assert.Equal(2, Column(report, "Masses", "Referred inertia")[^1]);
        Assert.Equal(700, Column(report, "Steels", "Tensile strength")[0]);
        Assert.Equal(100, Column(report, "Torque of", "Amplitude")[0]);
        Assert.Equal(
            2e4,
            Column(report, "Mode 1", "Jω²θ").Max(Math.Abs)
                * (TableOf(report, "Mode 1").Columns[3].Unit == "N·m" ? 1 : 1e3),
            5.0
        );

        // The coupling carries half of the excitation, magnified by √(1 + η²)/η.
        Close.To(50 * double.Hypot(1, 10), Column(report, "Results for", "Healthy", "c, ").Max(), 0.005);
    }

    [Fact]
    public void AShortReportKeepsEveryAssumption()
    {
        Assessment tug = DriveAssessor.Assess(ModelReader.ReadFile(Drives.ExamplePath("tug")).Drive!);
        ReportDocument report = AnalysisReport.Compose(tug, Context, isShort: true);

        Assert.DoesNotContain(report.Sections, section => section.IsAppendix || section.Key == "coupling1");
        Assert.Contains(TableOf(report, "What the results rest on").Rows, row => row[0].Text == "main-coupling");
    }

    [Theory]
    [InlineData("It dies away in 0.2 s ('decay').", "It dies away in 0.2 s.")]
    [InlineData("'c' has no rating. Add its maker's 'max-torque'.", "'c' has no rating.")]
    [InlineData("The damping of 'c' is not known: give its 'psi' or 'damping'.", "The damping of 'c' is not known.")]
    [InlineData(
        "Passes if x is 2.5. Ask its maker, and state 'dampers.d.power-loss'.",
        "Passes if x is 2.5. Ask its maker."
    )]
    [InlineData("Engine 'a' has no 'reciprocating-mass'.", "Engine 'a' has no reciprocating mass.")]
    [InlineData("a b/m.yaml:3:5: warning: 'c' is soft.", "'c' is soft.")]
    [InlineData("'c' has no 'max-torque': add it from the data sheet.", "'c' has no max torque.")]
    [InlineData("Margin of s: Give the 'line-frequency'.", "Margin of s: Its data is not given.")]
    [InlineData("Check 's' at the trial.", "Check 's' at the trial.")]
    public void AFindingLosesItsAdviceOnKeys(string finding, string issued) =>
        Assert.Equal(issued, new IssuedWording(ModelReader.ReadText(Geared, "m.yaml").Drive!).Of(finding));

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task NoExamplesReportNamesAKey(string name)
    {
        string model = Templates.Find(name)!.Text;
        string html = System.Net.WebUtility.HtmlDecode(await ReportRenderer.RenderAsync(Report(model)));

        Assert.Empty(
            from quoted in OneQuotedWord().Matches(html[html.IndexOf("<body>", StringComparison.Ordinal)..])
            let word = quoted.Groups[1].Value
            where !Regex.IsMatch(model, $"name: {word}\\b") && !Unnamed.Contains(word)
            select word
        );
    }

    [Fact]
    public void TheEnquiryNamesThePartAndItsLoads()
    {
        ReportDocument sheet = EnquirySheet.Compose(
            Drives.Assess(
                Geared.Replace(
                    "stiffness: 1e4, loss-factor: 0.1, vibratory-torque: 900",
                    "part: Renold RB 0.73 SM70",
                    StringComparison.Ordinal
                )
            ),
            "c",
            Context
        );

        Assert.StartsWith(
            "Renold RB 0.73 SM70",
            sheet.Sections[0].Blocks.OfType<FactList>().Single().Facts[0].Value,
            StringComparison.Ordinal
        );
        Assert.Equal(
            ["Mean torque", "1500\u00a0N·m"],
            TableOf(sheet, "Loads on c").Rows[0].Take(2).Select(cell => cell.Text)
        );
    }

    private static string[] Unnamed => ["propeller", "damper", "governor", "compressor", "motor", "start"];

    private static ReportDocument Report(string model) => AnalysisReport.Compose(Drives.Assess(model), Context);

    private static Table TableOf(ReportDocument report, string title) =>
        report
            .Sections.SelectMany(section => section.Blocks)
            .OfType<Table>()
            .First(table => table.Title.StartsWith(title, StringComparison.Ordinal));

    private static double[] Column(ReportDocument report, string title, string heading, string group = "")
    {
        Table table = TableOf(report, title);
        int index = table
            .Columns.ToList()
            .FindIndex(column => column.Title == heading && column.Group.StartsWith(group, StringComparison.Ordinal));
        return [.. table.Rows.Select(row => double.Parse(row[index].Text.Trim(), CultureInfo.InvariantCulture))];
    }

    [GeneratedRegex(@"(?<!\w)'([a-z][a-z.:-]*)'(?!\w)")]
    private static partial Regex OneQuotedWord();
}
