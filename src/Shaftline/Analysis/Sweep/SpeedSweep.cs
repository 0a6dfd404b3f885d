using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>
/// Sweeps a drive over its speeds in one set of conditions after another, refining each until every peak is known.
/// </summary>
internal sealed class SpeedSweep(SteadyProblem problem, Effort effort, Focus? focus = null)
{
    // Halving never settles on a jump in a curve, so where heat or limit stops can make one it stops much sooner.
    private const double Narrowest = 1e-10;
    private const double NarrowestAtJump = 1e-5;
    private const double FractionOfWidth = 0.01;

    private const int MostSpeeds = 60_000;

    // A peak of this damping ratio is wide enough to show on the grid without a speed of its own.
    private const double BroadPeak = 0.04;

    private readonly Focus focus = focus ?? Focus.All(problem.Network);
    private readonly bool canJump =
        problem.Network.Warming.Length > 0
        || problem.Network.Couplings.Any(coupling => coupling.Behaviour.HasFriction)
        || problem.Drive.Shafts.Any(shaft => shaft.AirGap?.FromRpm > 0);
    private readonly string[] massNames = [.. problem.Network.Masses.Select(mass => mass.Name)];
    private readonly SpeedSolver?[] solvers = new SpeedSolver?[effort.Threads];

    /// <summary>How often the drive's matrix has been factored.</summary>
    public int Factorisations => solvers.Sum(solver => solver?.Factorisations ?? 0);

    /// <summary>
    /// The healthy case, then one for each fault, each followed by its hot equilibrium if it has one anywhere. Peaks of
    /// the <paramref name="watchers"/> are refined too, and so are the speeds at which they cross 1.
    /// </summary>
    public List<CaseResult> Run(
        Conditions conditions,
        IReadOnlyList<Func<SpeedPoint, double>> watchers,
        IEnumerable<double> furtherSpeeds
    )
    {
        var resonances = new Resonances(problem, conditions);
        double sharpest = Math.Max(
            Resonances.LeastDampingRatio,
            resonances.All.Select(resonance => resonance.DampingRatio).DefaultIfEmpty(1).Min()
        );
        double narrowest = canJump ? Math.Min(NarrowestAtJump, FractionOfWidth * sharpest) : Narrowest;
        SpeedRange range = conditions.Speeds ?? problem.Speed;
        double torque = Solver(0).LargestSourceTorque(conditions, range.MaxRpm),
            top = problem.TopFrequency;
        double angle = torque / (problem.Network.Network.Inertias.Sum() * top * top);
        Track[] tracks =
        [
            .. conditions
                .Faults.Cast<Fault?>()
                .Prepend(null)
                .SelectMany(fault =>
                {
                    var calculated = new CalculatedCase(conditions, fault);
                    var undamped = new UndampedResonances(problem, resonances, calculated, Solver(0));
                    return new[] { calculated, calculated with { IsHot = true } }.Select(each => new Track(
                        each,
                        undamped,
                        NewRefiner(narrowest).WithScale(torque, angle, top)
                    ));
                }),
        ];
        List<double> speeds = SpeedGrid.Create(
            focus.IsLean ? range with { StepRpm = range.MaxRpm } : range,
            [
                .. furtherSpeeds,
                .. resonances
                    .All.Where(resonance =>
                        resonance.UndampedModes.Length == 0 && !(focus.IsLean && resonance.DampingRatio > BroadPeak)
                    )
                    .Select(resonance => resonance.SpeedRpm),
                .. tracks.SelectMany(track => track.Undamped.Speeds),
            ]
        );
        List<SpeedPoint[]> rows = [];
        for (; speeds.Count > 0; speeds = Refine(rows, [.. speeds], tracks))
        {
            if (rows.Count + speeds.Count > MostSpeeds)
            {
                throw new CalculationException(NotSettled());
            }

            Workload.RequireSweep(problem, rows.Count + speeds.Count, conditions.Faults.Count);
            var added = new SpeedPoint[speeds.Count][];
            effort.For(added.Length, (index, worker) =>
                Finish(
                    added[index] = Solver(worker).Solve(conditions, speeds[index], resonances.AddedLoss),
                    tracks,
                    watchers
                )
            );
            foreach (SpeedPoint[] row in added)
            {
                for (int track = 0; track < row.Length; track++)
                {
                    if (IsOwn(row, track))
                    {
                        tracks[track].Refiner.Observe(row[track]);
                    }
                }
            }

            rows.AddRange(added);
            rows.Sort((first, second) => first[0].SpeedRpm.CompareTo(second[0].SpeedRpm));
        }

        return
        [
            .. tracks
                .Index()
                .Where(track => rows.Any(row => IsOwn(row, track.Index)))
                .Select(track =>
                    Result(track.Item.Case, [.. rows.Select(row => row[track.Index])], track.Item.Undamped.All)
                ),
        ];
    }

    /// <summary>
    /// The same cases at one speed alone, where an undamped resonance shows only as a very large value.
    /// </summary>
    public IEnumerable<CaseResult> At(
        Conditions conditions,
        IReadOnlyList<Func<SpeedPoint, double>> watchers,
        double speedRpm
    )
    {
        SpeedPoint[] row = Solver(0).Solve(conditions, speedRpm);
        foreach (var (track, point) in row.Index().Where(each => IsOwn(row, each.Index)))
        {
            Watch(point, watchers);
            yield return Result(
                new CalculatedCase(conditions, track < 2 ? null : conditions.Faults[(track / 2) - 1], track % 2 == 1),
                [point],
                []
            );
        }
    }

    /// <summary>False where a hot track merely repeats the cool one before it.</summary>
    private static bool IsOwn(SpeedPoint[] row, int track) => track % 2 == 0 || row[track] != row[track - 1];

    private static void Finish(SpeedPoint[] row, Track[] tracks, IReadOnlyList<Func<SpeedPoint, double>> watchers)
    {
        for (int track = 0; track < row.Length; track++)
        {
            if (IsOwn(row, track))
            {
                tracks[track].Undamped.Mark(row[track]);
                Watch(row[track], watchers);
            }
        }
    }

    private static void Watch(SpeedPoint point, IReadOnlyList<Func<SpeedPoint, double>> watchers)
    {
        double[] utilisations = point.Utilisations = new double[watchers.Count];
        for (int watcher = 0; watcher < utilisations.Length; watcher++)
        {
            utilisations[watcher] = watchers[watcher](point);
        }
    }

    private static List<double> Refine(List<SpeedPoint[]> rows, HashSet<double> newest, Track[] tracks)
    {
        var halves = new SortedSet<double>();
        for (int index = 1; index < rows.Count - 1; index++)
        {
            var (left, middle, right) = (rows[index - 1], rows[index], rows[index + 1]);
            bool hasNewSpeed =
                newest.Contains(left[0].SpeedRpm)
                || newest.Contains(middle[0].SpeedRpm)
                || newest.Contains(right[0].SpeedRpm);
            if (!hasNewSpeed)
            {
                continue;
            }

            var (below, above) = (false, false);
            for (int track = 0; track < tracks.Length && !(below && above); track++)
            {
                if (IsOwn(left, track) || IsOwn(middle, track) || IsOwn(right, track))
                {
                    var room = tracks[track].Refiner.Examine(left[track], middle[track], right[track]);
                    (below, above) = (below || room.Below, above || room.Above);
                }
            }

            if (below)
            {
                halves.Add((left[0].SpeedRpm + middle[0].SpeedRpm) / 2);
            }

            if (above)
            {
                halves.Add((middle[0].SpeedRpm + right[0].SpeedRpm) / 2);
            }
        }

        return [.. halves];
    }

    private SpeedSolver Solver(int worker) => solvers[worker] ??= new SpeedSolver(problem, focus);

    private PeakRefiner NewRefiner(double narrowest) =>
        new(
            focus,
            problem.Network.Elements.Length,
            problem.Network.Masses.Length,
            problem.Excitation.Harmonics.Length,
            narrowest
        );

    private CaseResult Result(
        CalculatedCase calculated,
        SpeedPoint[] points,
        IReadOnlyList<UnboundedResonance> unbounded
    ) =>
        new()
        {
            Name = calculated.Name,
            Case = calculated,
            Masses = massNames,
            Elements = problem.Network.Elements,
            Harmonics = problem.Excitation.Harmonics,
            Points = points,
            Unbounded = unbounded,
        };

    private sealed record Track(CalculatedCase Case, UndampedResonances Undamped, PeakRefiner Refiner);

    private static string NotSettled() =>
        FormattableString.Invariant(
            $"The response has not settled after {MostSpeeds} speeds. Look for an extreme stiffness, inertia or order."
        );
}
