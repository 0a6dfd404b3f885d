namespace Shaftline.Analysis;

/// <summary>
/// Finds the worst load between none and full for a drive whose rubber is softer at part load. Loads are refined as
/// speeds are: an interval is halved while the lines through a watcher's highest value leave room for 0.5 % more.
/// </summary>
internal static class PartLoadSearch
{
    private const int LeastIntervals = 4;
    private const double Tolerance = 0.005;
    private const double NarrowestInterval = 0.004;

    // A watcher this far below its limit cannot decide anything.
    private const double Negligible = 0.2;

    /// <summary>Whether any coupling's stiffness, or a propeller's water, depends on a load that may be less.</summary>
    public static bool IsNeeded(SteadyProblem problem) =>
        problem.Drive.Loads.Any(load => load is { IsRegulated: true, ShedInertia: > 0 })
        || problem
            .Network.Couplings.Index()
            .Any(coupling =>
                coupling.Item.Behaviour.DependsOnLoad
                && problem.Means.LoadsThrough(problem.Network.ElementOfCoupling(coupling.Index)).Any(Loading.IsVariable)
            );

    /// <summary>
    /// The loads that tune one coupling, where the drive has further ones that may stay in full, such as a shaft
    /// generator beside a propeller.
    /// </summary>
    public static IEnumerable<string[]> Branches(SteadyProblem problem)
    {
        int all = problem.Drive.Loads.Where(Loading.IsVariable).DistinctBy(load => load.Label).Count();
        return problem
            .Network.Couplings.Index()
            .Where(coupling => coupling.Item.Behaviour.DependsOnLoad)
            .Select(coupling =>
                problem
                    .Means.LoadsThrough(problem.Network.ElementOfCoupling(coupling.Index))
                    .Where(Loading.IsVariable)
                    .Select(load => load.Label)
                    .Distinct()
                    .ToArray()
            )
            .Where(own => own.Length > 0 && own.Length < all)
            .DistinctBy(own => string.Join('\n', own));
    }

    /// <summary>The loads that are always shown.</summary>
    public static bool IsRound(double fraction) => double.IsInteger(fraction * LeastIntervals);

    /// <summary>
    /// Calls <paramref name="sweepAt"/> for each fraction of load below 1; it returns each watcher's highest value.
    /// </summary>
    public static void Run(SteadyProblem problem, double[] atFullLoad, Func<double, double[]> sweepAt)
    {
        var worst = new SortedList<double, double[]> { [1] = atFullLoad };
        for (List<double> fractions = StartingLoads(problem); fractions.Count > 0; fractions = Refine(worst))
        {
            foreach (double fraction in fractions)
            {
                worst[fraction] = sweepAt(fraction);
            }
        }
    }

    /// <summary>
    /// Close enough that no resonance can cross the running range, or a peak's width, between two of them.
    /// </summary>
    private static List<double> StartingLoads(SteadyProblem problem)
    {
        double widestChange = 2 * Math.Clamp(Math.Log(problem.Speed.MaxRpm / problem.Speed.MinRpm), 0.05, 0.25);
        List<double> fractions =
        [
            .. Enumerable.Range(0, LeastIntervals + 1).Select(step => (double)step / LeastIntervals),
        ];
        for (int index = 1; index < fractions.Count; )
        {
            var (low, high) = (fractions[index - 1], fractions[index]);
            if (
                high - low > NarrowestInterval
                && Stiffnesses(low)
                    .Zip(Stiffnesses(high), (soft, stiff) => Math.Log(stiff / soft))
                    .Any(change => Math.Abs(change) > widestChange)
            )
            {
                fractions.Insert(index, (low + high) / 2);
            }
            else
            {
                index++;
            }
        }

        return fractions[..^1];

        IEnumerable<double> Stiffnesses(double fraction) =>
            SpeedGrid
                .Corners(problem)
                .SelectMany(speed =>
                    problem.StateAt(new Conditions { Loading = Loading.Part(fraction) }, speed).State.Stiffness
                );
    }

    private static List<double> Refine(SortedList<double, double[]> worst)
    {
        var halves = new SortedSet<double>();
        var (loads, values) = (worst.Keys, worst.Values);
        for (int watcher = 0; watcher < values[0].Length; watcher++)
        {
            int top = Enumerable.Range(0, loads.Count).MaxBy(index => values[index][watcher]);
            double highest = values[top][watcher];
            if (highest is not (> Negligible and < double.PositiveInfinity))
            {
                continue;
            }

            foreach (int side in new[] { -1, 1 }.Where(side => top + side >= 0 && top + side < loads.Count))
            {
                // The curve rises into the interval no faster than it came from the far side; at an end, than from
                // beyond the interval.
                double width = Math.Abs(loads[top + side] - loads[top]);
                double room =
                    top - side >= 0 && top - side < loads.Count
                        ? Slope(top - side, top) * width
                        : values[top + side][watcher] + (Slope(top + (2 * side), top + side) * width) - highest;
                if (room > Tolerance * highest && width > NarrowestInterval)
                {
                    halves.Add((loads[top] + loads[top + side]) / 2);
                }
            }

            double Slope(int from, int to) =>
                (values[to][watcher] - values[from][watcher]) / Math.Abs(loads[to] - loads[from]);
        }

        return [.. halves];
    }
}
