using System.Collections.Concurrent;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Tests.Support;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;
using Shaftline.Views.Report;

namespace Shaftline.Tests.Views;

/// <summary>The examples, each assessed once, and the charts of a report.</summary>
internal static class ChartedDrives
{
    private static readonly ConcurrentDictionary<string, Lazy<Assessment>> Assessed = [];

    public static IEnumerable<string> Examples =>
        Directory
            .GetFiles(Path.Join(Drives.Repository, "examples"), "*.yaml")
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Order();

    public static Assessment Example(string name) =>
        Assessed.GetOrAdd(name, new Lazy<Assessment>(() => DriveAssessor.Assess(Drives.Example(name)))).Value;

    public static IEnumerable<Block> Blocks(this Assessment assessment, UnitSystem units = UnitSystem.Si) =>
        AnalysisReport
            .Compose(assessment, new("drive.yaml", "", "", units, []))
            .Sections.SelectMany(section => section.Blocks);

    public static List<Chart> AllCharts(this Assessment assessment, UnitSystem units = UnitSystem.Si) =>
        [.. assessment.Blocks(units).OfType<ChartFigure>().Select(figure => figure.Chart)];

    public static Chart ChartTitled(this Assessment assessment, string title) =>
        Assert.Single(assessment.AllCharts(), chart => chart.Title == title);

    public static IEnumerable<ChartPoint> Points(this ChartSeries series) => series.Runs.SelectMany(run => run);
}
