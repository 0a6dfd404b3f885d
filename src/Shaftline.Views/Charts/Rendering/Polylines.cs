namespace Shaftline.Views.Charts;

/// <summary>Geometry on curves whose points ascend in X.</summary>
internal static class Polylines
{
    private const int Buckets = 700;

    /// <summary>
    /// Splits a curve where it is NaN or stays above <paramref name="ceiling"/>, and drops points too close to see.
    /// </summary>
    public static List<IReadOnlyList<ChartPoint>> Runs(IEnumerable<ChartPoint> points, double ceiling)
    {
        List<List<ChartPoint>> runs =
        [
            [],
        ];
        foreach (ChartPoint point in points)
        {
            if (double.IsNaN(point.Y))
            {
                runs.Add([]);
            }
            else if (point.Y >= ceiling && runs[^1] is [.., var last] && last.Y == ceiling)
            {
                // A line along the ceiling would read as a plateau.
                if (runs[^1].Count == 1)
                {
                    runs.RemoveAt(runs.Count - 1);
                }

                runs.Add([point with { Y = ceiling }]);
            }
            else
            {
                runs[^1].Add(point with { Y = Math.Min(point.Y, ceiling) });
            }
        }

        return [.. runs.Where(run => run.Count > 0).Select(Thin)];
    }

    /// <summary>
    /// The highest of the curves at each X of any of them, NaN between stretches that none covers. Where the highest
    /// curve starts or ends, the envelope steps: a slope there would show values that no curve has.
    /// </summary>
    public static List<ChartPoint> Envelope(IEnumerable<IReadOnlyList<ChartPoint>> curves)
    {
        List<List<ChartPoint>> known = [.. curves.SelectMany(Unbroken)];
        double[] xs = [.. known.SelectMany(curve => curve.Select(point => point.X)).Distinct().Order()];
        var highest = xs.Select(_ => (Before: double.NaN, At: double.NaN, After: double.NaN)).ToArray();
        foreach (List<ChartPoint> curve in known)
        {
            int next = 0;
            for (int index = Array.BinarySearch(xs, curve[0].X); index < xs.Length && xs[index] <= curve[^1].X; index++)
            {
                while (curve[next].X < xs[index])
                {
                    next++;
                }

                double y =
                    curve[next].X == xs[index] ? curve[next].Y : Between(curve[next - 1], curve[next], xs[index]);
                var (before, at, after) = highest[index];
                highest[index] = (
                    xs[index] > curve[0].X ? double.MaxNumber(before, y) : before,
                    double.MaxNumber(at, y),
                    xs[index] < curve[^1].X ? double.MaxNumber(after, y) : after
                );
            }
        }

        List<ChartPoint> envelope = [];
        foreach (var (x, (before, at, after)) in xs.Zip(highest))
        {
            if (before < at)
            {
                envelope.Add(new(x, before));
            }

            envelope.Add(new(x, at));
            if (after != at && x < xs[^1])
            {
                envelope.Add(new(x, after));
            }
        }

        return envelope;
    }

    /// <summary>NaN beyond the curve's ends and in its gaps. At a step it is the higher side.</summary>
    public static double At(IReadOnlyList<ChartPoint> curve, double x) =>
        About(curve, x) is var (left, right) && left.X < right.X
            ? Between(left, right, x)
            : double.MaxNumber(left.Y, right.Y);

    /// <summary>The points on each side of an X, or the first and last that lie on it; NaN beyond the ends.</summary>
    public static (ChartPoint Left, ChartPoint Right) About(IReadOnlyList<ChartPoint> curve, double x)
    {
        var (first, end) = (0, curve.Count);
        while (first < end)
        {
            int middle = (first + end) / 2;
            (first, end) = curve[middle].X < x ? (middle + 1, end) : (first, middle);
        }

        while (end < curve.Count && curve[end].X == x)
        {
            end++;
        }

        return end > first ? (curve[first], curve[end - 1])
            : first > 0 && first < curve.Count ? (curve[first - 1], curve[first])
            : (new(x, double.NaN), new(x, double.NaN));
    }

    private static IEnumerable<List<ChartPoint>> Unbroken(IReadOnlyList<ChartPoint> curve)
    {
        List<List<ChartPoint>> runs =
        [
            [],
        ];
        foreach (ChartPoint point in curve)
        {
            if (double.IsNaN(point.Y))
            {
                runs.Add([]);
            }
            else
            {
                runs[^1].Add(point);
            }
        }

        return runs.Where(run => run.Count > 0);
    }

    // A curve is unbounded only at its resonance, not on the way to it.
    private static double Between(ChartPoint left, ChartPoint right, double x) =>
        double.IsFinite(left.Y + right.Y)
            ? left.Y + ((right.Y - left.Y) * (x - left.X) / (right.X - left.X))
            : Math.Min(left.Y, right.Y);

    // Each bucket keeps its highest and lowest point, so no peak is lost.
    private static IReadOnlyList<ChartPoint> Thin(List<ChartPoint> run) =>
        run.Count <= Buckets
            ? run
            :
            [
                .. run.GroupBy(point => (int)(Buckets * (point.X - run[0].X) / (run[^1].X - run[0].X)))
                    .SelectMany(bucket =>
                        bucket.Intersect([bucket.MinBy(point => point.Y), bucket.MaxBy(point => point.Y)])
                    ),
            ];
}
