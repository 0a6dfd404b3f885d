using Shaftline.Formats.Units;
using Shaftline.Views.Charts;

namespace Shaftline.Tests.Views;

public sealed class ChartLabelTests
{
    public static TheoryData<string> Examples => [.. ChartedDrives.Examples];

    [Theory]
    [MemberData(nameof(Examples))]
    public void InEveryExampleNoLabelCoversAnotherOrACurve(string example)
    {
        List<Chart> charts =
        [
            .. Enum.GetValues<UnitSystem>().SelectMany(units => ChartedDrives.Example(example).AllCharts(units)),
        ];

        Assert.NotEmpty(charts);
        Assert.Empty(charts.SelectMany(Faults));
    }

    [Fact]
    public void CurvesThatLeaveNoRoomAreNamedInTheKey()
    {
        var chart = new Chart("Hatched", new("x", 0, 1), new("y", 0, 40))
        {
            Series =
            [
                .. Enumerable
                    .Range(0, 40)
                    .Select(row => ChartSeries.Straight("", SeriesRole.Part, new(0, row), new(1, row))),
                ChartSeries.Straight("Limit", SeriesRole.Limit, new(0, 20.5), new(1, 20.5)),
                ChartSeries.Straight("Nominal", SeriesRole.Total, new(0, 10.5), new(1, 10.5)),
            ],
            Markers = [new(new(0.5, 10.5), MarkerRole.Main, "Highest")],
        };

        Assert.Empty(Faults(chart));
    }

    [Fact]
    public void TheMeasurementFindsWhatIsCovered()
    {
        var drawing = new MeasuredSvg(
            """
            <svg width="200" height="100">
              <polyline points="0,0 100,100" stroke="#000000"/>
              <text x="50" y="53" font-size="10" text-anchor="middle">crossed</text>
              <text x="120" y="20" font-size="10" text-anchor="start">one</text>
              <text x="130" y="25" font-size="10" text-anchor="start">two</text>
              <text x="190" y="80" font-size="10" text-anchor="start">edge</text>
            </svg>
            """
        );

        Assert.Equal(
            ["'crossed' covers a line", "'edge' is cut off", "'one' covers 'two'"],
            drawing.Clashes().Order(StringComparer.Ordinal)
        );
    }

    /// <summary>
    /// What is covered, and what has lost its name. Only orders that the axis or a neighbour tells may.
    /// </summary>
    private static IEnumerable<string> Faults(Chart chart)
    {
        var drawing = new MeasuredSvg(SvgChart.Render(chart));
        bool MayBeUnnamed(ChartSeries series) =>
            series.Role is SeriesRole.Guide or SeriesRole.Bar
            || (series.Role == SeriesRole.StrongGuide && !series.Label.Contains("blade", StringComparison.Ordinal));
        IEnumerable<string> names =
        [
            .. chart
                .Series.Where(series => series.Runs.Count > 0 && !MayBeUnnamed(series))
                .Select(series => series.Label),
            .. chart
                .Markers.Where(marker => marker.Role is MarkerRole.Main or MarkerRole.OffScale)
                .Select(marker => marker.Label),
            .. chart.Bands.Select(band => band.Label),
        ];
        return drawing
            .Clashes()
            .Concat(names.Where(name => name.Length > 0).Except(drawing.Texts).Select(name => $"'{name}' is missing"))
            .Select(fault => $"{chart.Title}: {fault}");
    }
}
