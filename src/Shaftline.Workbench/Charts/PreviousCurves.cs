using Shaftline.Views.Charts;

namespace Shaftline.Workbench.Charts;

/// <summary>Carries the main curves of an earlier chart over to the present one.</summary>
internal static class PreviousCurves
{
    /// <summary>In the unit of <paramref name="chart"/>, which follows the size of the values and so may have changed. None if the charts are unlike.</summary>
    public static List<ChartSeries> For(Chart chart, Chart? previous)
    {
        if (previous is null || previous.Title != chart.Title || previous.X.Title != chart.X.Title)
        {
            return [];
        }

        Func<double, double>? convert = (previous.Y.Unit, chart.Y.Unit) switch
        {
            ({ } from, { } to) => value => to.FromSi(from.ToSi(value)),
            _ => previous.Y.Title == chart.Y.Title ? value => value : null,
        };
        return convert is null ? [] :
        [
            .. previous.Series.Where(series => series.Role is SeriesRole.Total or SeriesRole.Level)
                .Select(series => series with { Runs = [.. series.Runs.Select(run => run.Select(point => point with { Y = convert(point.Y) }).ToList())] }),
        ];
    }
}
