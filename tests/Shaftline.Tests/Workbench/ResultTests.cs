using System.Text.Json;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats;
using Shaftline.Formats.Units;
using Shaftline.Formats.Yaml;
using Shaftline.Model;
using Shaftline.Tests.Formats.Import;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;
using Shaftline.Workbench.Charts;
using Shaftline.Workbench.Results;

namespace Shaftline.Tests.Workbench;

public sealed class ResultTests
{
    // Two equal masses: ω² = 2k/J, so 100 rad/s. Order 1 meets that at 955 rpm, where the coupling carries T/(2η) = 500
    // N·m.
    internal const string Pair = """
        speed: {min: 500, max: 1500}
        masses:
          - {name: flywheel, inertia: 2}
          - {name: pump, inertia: 2}
        couplings:
          - {name: rubber, from: flywheel, to: pump, stiffness: 10 kNm/rad, magnifier: 10,   # from the data sheet
             rated-torque: 5000, max-torque: 15000, vibratory-torque: 600, power-loss: 5, max-speed: 3000}
        drivers: [{at: flywheel}]
        loads: [{at: pump, power: 10}]
        excitations: [{at: flywheel, order: 1, torque: 100}]
        """;

    private static readonly Knob Stiffness = new(TolerancedProperty.Stiffness, "rubber");
    private static readonly Knob Loss = new(TolerancedProperty.Damping, "rubber");
    private static readonly Knob Inertia = new(TolerancedProperty.Inertia, "flywheel");

    [Fact]
    public Task APassIsWithdrawnAtOnceWhenTheTextChanges() =>
        InTab(async results =>
        {
            await Settle(results, Pair);
            Assert.Equal("pass", HeadlineOf(results).Tone);

            List<string> tones = [];
            results.Changed += () => tones.Add(HeadlineOf(results).Tone);
            await Settle(
                results,
                Pair.Replace("vibratory-torque: 600", "vibratory-torque: 400", StringComparison.Ordinal)
            );
            Assert.Equal(["unchecked", "unchecked", "fail"], tones);
        });

    [Theory]
    [InlineData("Response", false)]
    [InlineData("Modes", true)]
    [InlineData("Campbell", true)]
    public Task AnEditsFirstCurvesWaitForTheModesOnlyIfThoseAreOnShow(string tab, bool waits) =>
        InTab(async results =>
        {
            await Settle(results, Pair);
            Outcome before = results.Current!;
            results.Picks = new() { Tab = Enum.Parse<ResultTab>(tab) };
            List<Scene> scenes = [];
            results.Changed += () =>
                scenes.Add(new(results.Latest!, results.Judged, results.Previous, results.Picks, UnitSystem.Si));
            await Settle(results, Pair.Replace("10 kNm/rad", "20 kNm/rad", StringComparison.Ordinal));

            Scene first = scenes.First(scene => scene.Latest != before);
            Assert.NotEmpty(Assert.Single(first.Latest.Assessment.Cases).Points);
            Assert.Equal(waits ? 1 : 0, first.Latest.Assessment.Modal.Modes.Count);

            // Whoever turns to the modes meanwhile sees the earlier ones, marked as such.
            Assert.Same(waits ? first.Latest : before, first.WithModes);
            Assert.Equal(
                !waits,
                first
                    .Show(ResultTab.Campbell, assessment => TabBlocks.Of(ResultTab.Campbell, assessment, UnitSystem.Si))
                    .IsOutdated
            );
            Assert.Equal(100 * Math.Sqrt(2) / Math.Tau, results.Current!.Assessment.Modal.Modes[0].FrequencyHz, 1e-6);
        });

    [Fact]
    public Task AModelWithNoLimitSaysSo() =>
        InTab(async results =>
        {
            await Settle(
                results,
                "speed: {min: 500, max: 1500}\nmasses: [{name: a, inertia: 2}, {name: b, inertia: 2}]\n"
                    + "shafts: [{from: a, to: b, stiffness: 1e4}]"
            );

            Assert.StartsWith("No limit applies", HeadlineOf(results).Text, StringComparison.Ordinal);
        });

    [Fact]
    public void ABrokenLimitLineIsExplained()
    {
        static IEnumerable<string> NotesOn(Assessment assessment, string? only) =>
            ResponseChoice
                .Of(new() { Case = only }, assessment)!
                .Blocks(assessment, UnitSystem.Si)
                .Cast<ChartFigure>()
                .Select(figure => figure.Note);
        Assessment tug = DriveAssessor.Assess(Example("tug"));

        Assert.StartsWith(
            "A limit breaks",
            NotesOn(tug, tug.Checks.Single(check => check.Rule == "vibratory-torque").Case).Single(),
            StringComparison.Ordinal
        );
        Assert.Collection(
            NotesOn(tug, null),
            note => Assert.StartsWith("The limit differs from case to case", note, StringComparison.Ordinal),
            note => Assert.StartsWith("Each case is divided by its own limit", note, StringComparison.Ordinal)
        );
        Assert.Empty(NotesOn(DriveAssessor.Assess(Read(Pair).Drive!), null).Single());
    }

    [Fact]
    public void ALongDrivesModeShapeNamesSomeMassesWithRoomBetween()
    {
        Drive drive = Views.ReportDrives.Named("long");
        var shape = new ModeShape(ModalAnalysis.Run(drive).Modes[0], new(drive));

        double[] places = [.. shape.Nodes.Where(shape.IsNamed).Select(node => shape.X(node.Depth))];

        Assert.InRange(places.Length, 15, 25);
        Assert.All(places.Zip(places.Skip(1)), pair => Assert.True(pair.Second - pair.First >= 26));
    }

    [Fact]
    public Task OnlyTheLastOfManyEditsIsJudged() =>
        InTab(async results =>
        {
            HashSet<Outcome?> judged = [];
            results.Changed += () => judged.Add(results.Judged);
            results.Follow(Read(Pair));
            results.Try(WhatIf.None.With(Stiffness, 2));
            results.Try(WhatIf.None.With(Stiffness, 4));
            await results.Work;
            Assert.Equal(
                200 / Math.Tau,
                Assert.Single(judged.OfType<Outcome>()).Assessment.Modal.Modes[0].FrequencyHz,
                6
            );
        });

    [Theory]
    [InlineData("inertia: 2}", "inertia: heavy}", "error in line 3")]
    [InlineData("stiffness: 10 kNm/rad, magnifier: 10,", "", "Choose a coupling")]
    public Task AModelThatCannotBeCalculatedHasNoVerdictAndSaysWhy(string old, string typed, string reason) =>
        InTab(async results =>
        {
            await Settle(results, Pair);
            await Settle(results, Pair.Replace(old, typed, StringComparison.Ordinal));
            Assert.Null(results.Current);
            Assert.Equal("No verdict", HeadlineOf(results).Word);
            Assert.Contains(reason, HeadlineOf(results).Text, StringComparison.Ordinal);
            Assert.Contains("earlier version", Assert.Single(HeadlineOf(results).Details), StringComparison.Ordinal);
        });

    [Fact]
    public Task AModelWithoutSpeedsHasModesButNoVerdict() =>
        InTab(async results =>
        {
            await Settle(
                results,
                "masses: [{name: a, inertia: 2}, {name: b, inertia: 2}]\nshafts: [{from: a, to: b, stiffness: 10000}]"
            );
            Assert.Equal(100 / Math.Tau, results.Current!.Assessment.Modal.Modes[0].FrequencyHz, 6);
            Assert.Equal("No verdict", HeadlineOf(results).Word);
        });

    [Fact]
    public Task AWhatIfIsLabelledKeepsTheModelsCurveAndEndsWithAnEdit() =>
        InTab(async results =>
        {
            await Settle(results, Pair);
            Outcome? written = results.Current;
            foreach (double factor in new[] { 1.5, 2 })
            {
                results.Try(WhatIf.None.With(Loss, factor));
                await results.Work;
            }

            Assert.Equal(("What if: pass", "what-if"), (HeadlineOf(results).Word, HeadlineOf(results).Tone));
            Assert.Same(written, results.Previous);

            // The peak of T/2 · |1 + iη| / |1 − r² + iη|, with η doubled to 0.2.
            Assert.Equal(
                50 * Math.Sqrt(1.04) / 0.2,
                results
                    .Current!.Assessment.Checks.Single(check => check.Measure == Measure.VibratoryTorque)
                    .Value!.Value,
                0.5
            );
            await Settle(results, Pair + "\n");
            Assert.Equal("Pass", HeadlineOf(results).Word);
        });

    [Fact]
    public void AWhatIfIsWrittenInTheUnitsAndFormThatTheFileUses()
    {
        WhatIf tried = WhatIf.None.With(Stiffness, 1.5).With(Loss, 2).With(Inertia, 1.25);
        string expected = Pair.Replace(
                "10 kNm/rad, magnifier: 10",
                "15 kNm/rad, magnifier: 5",
                StringComparison.Ordinal
            )
            .Replace("flywheel, inertia: 2", "flywheel, inertia: 2.5", StringComparison.Ordinal);
        Assert.Equal(expected, WhatIfWriter.Write(Pair, Read(Pair), tried, text => Read(text).Drive));
    }

    [Fact]
    public void AWhatIfIsNotWrittenIfTheFileWouldThenMeanAnotherDrive() =>
        Assert.Null(
            WhatIfWriter.Write(Pair, Read(Pair), WhatIf.None.With(Inertia, 2), text =>
                Read(text.Replace("pump, inertia: 2", "pump, inertia: 4", StringComparison.Ordinal)).Drive
            )
        );

    [Fact]
    public void BesideANamedTableOnlyTheModelsOwnMassesAreWritten()
    {
        const string Text =
            "mass-elastic: t.csv\nmasses: [{name: flywheel, inertia: 2}]\n"
            + "shafts: [{from: rotor, to: flywheel, stiffness: 1e5}]\n";
        static ModelDocument WithTable(string text) => Importing.WithFile(text, Importing.Table);
        ModelDocument model = WithTable(Text);

        Assert.Equal([Inertia], Knob.All(model.Drive!).Where(knob => WhatIfWriter.CanHold(model, knob)));
        Assert.Equal(
            Text.Replace("inertia: 2", "inertia: 3", StringComparison.Ordinal),
            WhatIfWriter.Write(Text, model, WhatIf.None.With(Inertia, 1.5), text => WithTable(text).Drive)
        );
    }

    [Fact]
    public void ACataloguePartsFiguresCannotBeWritten()
    {
        ModelDocument tug = Read(Templates.All.Single(template => template.Name == "tug").Text);
        Assert.Equal(
            [TolerancedProperty.Inertia],
            Knob.All(tug.Drive!).Where(knob => WhatIfWriter.CanHold(tug, knob)).Select(knob => knob.Property).Distinct()
        );
    }

    [Theory]
    [InlineData("tug")]
    [InlineData("generator-set")]
    [InlineData("two-stroke")]
    public void EachCheckAtASpeedOpensACurveThatHasItsValueThere(string example)
    {
        Assessment assessment = DriveAssessor.Assess(Example(example));
        List<Check> checks =
        [
            .. assessment.Checks.Where(check =>
                check is { LimitCurve.Count: > 1, Value: > 0, Measure: not Measure.MeanTorque }
            ),
        ];
        Assert.NotEmpty(checks);
        foreach (Check check in checks)
        {
            Picks picks = new Picks().Opening(check, assessment).Following(assessment);
            Assert.Equal(ResultTab.Response, picks.Tab);
            IEnumerable<Block> blocks = CheckCurve.Exists(check)
                ? CheckCurve.Blocks(assessment, check, UnitSystem.Si)
                : ResponseChoice.Of(picks, assessment)!.Blocks(assessment, UnitSystem.Si);
            Chart chart = Assert.IsType<ChartFigure>(Assert.Single(blocks)).Chart;
            var curve = new Curve(
                chart
                    .Series.Single(series => series.Role == SeriesRole.Total)
                    .Runs.SelectMany(run => run)
                    .Select(point => (point.X, point.Y))
            );

            // A chart leaves out points that would not show.
            Assert.Equal(
                chart.Y.Unit!.FromSi(check.Value!.Value),
                curve.At(check.SpeedRpm!.Value),
                0.005 * chart.Y.Max
            );
        }
    }

    [Fact]
    public void APreviousCurveIsConvertedToThePresentUnitAndFitsOnTheAxis()
    {
        static Chart Level(string symbol, double size, double value) =>
            new("Torque", new("Speed, rpm", 0, 1), new($"Torque, {symbol}", 0, value) { Unit = new(symbol, size) })
            {
                Series = [ChartSeries.Straight("Now", SeriesRole.Total, new(0, value), new(1, value))],
            };

        using var plot = JsonDocument.Parse(
            PlotJson.Of(Level("N·m", 1, 900), new() { Previous = Level("kN·m", 1000, 12) }, clickable: false)
        );
        Assert.Equal(12000, plot.RootElement.GetProperty("series")[0].GetProperty("y")[0].GetDouble());
        Assert.True(plot.RootElement.GetProperty("y").GetProperty("max").GetDouble() >= 12000);
    }

    [Fact]
    public void AMarkerAtTheTopOfTheScaleStaysOnIt()
    {
        const double Top = 2.0 / 3;
        var chart = new Chart("Torque", new("Speed, rpm", 0, 1), new("Torque", 0, Top))
        {
            Series = [],
            Markers = [new(new(0.5, Top), MarkerRole.OffScale, "Limit")],
        };

        using var plot = JsonDocument.Parse(PlotJson.Of(chart, new(), clickable: false));
        Assert.Equal(
            plot.RootElement.GetProperty("y").GetProperty("max").GetDouble(),
            plot.RootElement.GetProperty("markers")[0].GetProperty("y").GetDouble()
        );
    }

    private static Drive Example(string name) =>
        Read(Templates.All.Single(template => template.Name == name).Text).Drive!;

    private static ModelDocument Read(string text) =>
        ModelReader.ReadText(text, "model.yaml", options: new ReadOptions { AllowsOpenCoupling = true });

    private static Headline HeadlineOf(LiveResults results) => Headline.Of(results, UnitSystem.Si);

    private static Task Settle(LiveResults results, string text)
    {
        results.Follow(Read(text));
        return results.Work;
    }

    // On one thread at a time, as in a browser tab.
    private static Task InTab(Func<LiveResults, Task> test) =>
        Microsoft
            .AspNetCore.Components.Dispatcher.CreateDefault()
            .InvokeAsync(async () =>
            {
                using var results = new LiveResults();
                await test(results);
            });
}
