namespace Shaftline.Views.Charts;

/// <summary>Sorts the limits on one chart into those that hold for all its variants, and each one's own.</summary>
internal static class VariantLimits
{
    /// <summary>
    /// Each is known over its own variant's speeds, so the longest of like ones is taken.
    /// </summary>
    public static List<SpeedCurve> Shared(List<List<SpeedCurve>> limits)
    {
        List<SpeedCurve> shared = [];
        foreach (SpeedCurve limit in limits.SelectMany(own => own).OrderByDescending(Span))
        {
            if (
                limits.TrueForAll(own => own.Exists(other => Agree(limit, other)))
                && !shared.Exists(other => Agree(limit, other))
            )
            {
                shared.Add(limit);
            }
        }

        return shared;
    }

    /// <summary>Only level ones: several ratings that step from order to order cannot be told apart.</summary>
    public static IEnumerable<SpeedCurve> Own(List<SpeedCurve> limits, List<SpeedCurve> shared) =>
        limits.Where(limit =>
            Known(limit).DistinctBy(point => point.Y).Count() == 1 && !shared.Exists(other => Agree(limit, other))
        );

    private static IEnumerable<ChartPoint> Known(SpeedCurve limit) =>
        limit.Points.Where(point => double.IsFinite(point.Y));

    private static double Span(SpeedCurve limit) =>
        Known(limit).Select(point => point.X).ToList() is [_, ..] speeds ? speeds.Max() - speeds.Min() : 0;

    private static bool Agree(SpeedCurve one, SpeedCurve other)
    {
        var values = Known(other).ToLookup(point => point.X, point => point.Y);
        List<ChartPoint> common = [.. Known(one).Where(point => values.Contains(point.X))];
        return common.Count > 0
            && common.TrueForAll(point =>
                values[point.X].Any(value => Math.Abs(value - point.Y) <= 1e-9 * Math.Abs(value))
            );
    }
}
