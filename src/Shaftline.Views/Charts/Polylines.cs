namespace Shaftline.Views.Charts;

/// <summary>Geometry on curves whose points ascend in X.</summary>
internal static class Polylines
{
    private const int Buckets = 700;

    /// <summary>Splits a curve where it is NaN or stays above <paramref name="ceiling"/>, and drops points too close to see.</summary>
    public static List<IReadOnlyList<ChartPoint>> Runs(IEnumerable<ChartPoint> points, double ceiling)
    {
        List<List<ChartPoint>> runs = [[]];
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

    /// <summary>The highest of the curves at each X of any of them, NaN between stretches that none covers.</summary>
    public static List<ChartPoint> Envelope(IEnumerable<IReadOnlyList<ChartPoint>> curves)
    {
        var known = curves.Select(curve => curve.Where(point => !double.IsNaN(point.Y)).ToArray()).Where(curve => curve.Length > 0).ToList();
        double[] xs = [.. known.SelectMany(curve => curve.Select(point => point.X)).Distinct().Order()];
        double[] highest = [.. xs.Select(_ => double.NegativeInfinity)];
        var joinsNext = new bool[xs.Length];
        foreach (ChartPoint[] curve in known)
        {
            int next = 0;
            for (int index = Array.BinarySearch(xs, curve[0].X); index < xs.Length && xs[index] <= curve[^1].X; index++)
            {
                while (curve[next].X < xs[index])
                {
                    next++;
                }

                highest[index] = Math.Max(highest[index], curve[next].X == xs[index] ? curve[next].Y : Between(curve[next - 1], curve[next], xs[index]));
                joinsNext[index] |= xs[index] < curve[^1].X;
            }
        }

        List<ChartPoint> envelope = [];
        for (int index = 0; index < xs.Length; index++)
        {
            envelope.Add(new(xs[index], highest[index]));
            if (!joinsNext[index] && index + 1 < xs.Length)
            {
                envelope.Add(new(xs[index], double.NaN));
            }
        }

        return envelope;
    }

    // A curve is unbounded only at its resonance, not on the way to it.
    private static double Between(ChartPoint left, ChartPoint right, double x) =>
        double.IsFinite(left.Y + right.Y) ? double.Lerp(left.Y, right.Y, (x - left.X) / (right.X - left.X)) : Math.Min(left.Y, right.Y);

    // Each bucket keeps its highest and lowest point, so no peak is lost.
    private static IReadOnlyList<ChartPoint> Thin(List<ChartPoint> run) => run.Count <= Buckets
        ? run
        : [.. run.GroupBy(point => (int)(Buckets * (point.X - run[0].X) / (run[^1].X - run[0].X)))
            .SelectMany(bucket => new[] { bucket.MinBy(point => point.Y), bucket.MaxBy(point => point.Y) }.Distinct().OrderBy(point => point.X))];
}
