namespace Shaftline.Analysis;

/// <summary>The steady response over a speed range, refined until every peak is known.</summary>
internal static class SpeedSweep
{
    /// <summary>Peaks of the <paramref name="utilisations"/> are refined too, and so are the speeds at which they cross 1.</summary>
    public static CaseResult Run(SteadyProblem problem, IReadOnlyList<Func<SpeedPoint, double>> utilisations, Effort effort)
    {
        DriveNetwork network = problem.Network;
        var solvers = new SpeedSolver?[effort.Threads];
        var undamped = new UndampedResonances(problem, solvers[0] = new SpeedSolver(problem));
        var refiner = new PeakRefiner(network.Elements.Length, network.Masses.Length, problem.Excitation.Harmonics.Length, utilisations);
        List<SpeedPoint> points = [];
        for (List<double> speeds = SpeedGrid.Create(problem.Speed, undamped.Speeds); speeds.Count > 0; speeds = Refine(points, [.. speeds], refiner))
        {
            var added = new SpeedPoint[speeds.Count];
            effort.For(added.Length, (index, worker) => undamped.Mark(added[index] = (solvers[worker] ??= new SpeedSolver(problem)).Solve(speeds[index])));
            Array.ForEach(added, refiner.Observe);
            points.AddRange(added);
            points.Sort((first, second) => first.SpeedRpm.CompareTo(second.SpeedRpm));
        }

        return new CaseResult
        {
            Name = CaseResult.NominalName,
            Masses = [.. network.Masses.Select(mass => mass.Name)],
            Elements = network.Elements,
            Harmonics = problem.Excitation.Harmonics,
            Points = points,
            Unbounded = undamped.Resonances,
        };
    }

    private static List<double> Refine(List<SpeedPoint> points, HashSet<double> newest, PeakRefiner refiner)
    {
        var halves = new SortedSet<double>();
        for (int index = 1; index < points.Count - 1; index++)
        {
            var (left, middle, right) = (points[index - 1], points[index], points[index + 1]);
            if (newest.Contains(left.SpeedRpm) || newest.Contains(middle.SpeedRpm) || newest.Contains(right.SpeedRpm))
            {
                var (below, above) = refiner.Examine(left, middle, right);
                if (below)
                {
                    halves.Add((left.SpeedRpm + middle.SpeedRpm) / 2);
                }

                if (above)
                {
                    halves.Add((middle.SpeedRpm + right.SpeedRpm) / 2);
                }
            }
        }

        return [.. halves];
    }
}
