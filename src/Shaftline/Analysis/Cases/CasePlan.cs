using Shaftline.Couplings;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Analysis;

/// <summary>
/// Crosses the states in which each coupling is to be calculated into the conditions of a drive's sweeps.
/// </summary>
internal static class CasePlan
{
    /// <summary>
    /// With more couplings that vary than this, each varies alone and all vary together, in place of every combination.
    /// </summary>
    public const int MostFullyCrossed = 2;

    // A passage starts this far below its first critical speed. Sweeps outside the running range have their own steps.
    private const double BelowFirstCritical = 0.7;
    private const int OwnSteps = 10;

    /// <summary>
    /// The conditions of continuous running at the stated load, nominal first. Each list of states starts with the
    /// nominal one.
    /// </summary>
    public static IEnumerable<Conditions> Continuous(
        SteadyProblem problem,
        IReadOnlyList<CouplingState>[] states,
        Conditions stated
    )
    {
        foreach (
            CouplingState[] combination in Combinations([
                .. states.Select(own => own.Where(state => !state.IsScreen).ToArray()),
            ])
        )
        {
            yield return With(problem, stated, combination);
        }

        CouplingState[] screens =
        [
            .. states.Select(own => own.FirstOrDefault(state => state.IsScreen) ?? CouplingState.Nominal),
        ];
        if (screens.Any(state => state.IsScreen))
        {
            yield return With(problem, stated, screens) with
            {
                Faults = [],
            };
        }
    }

    /// <summary>
    /// The conditions of passing through the critical speeds below the running range, other than those within the
    /// <paramref name="simulated"/> spans.
    /// </summary>
    public static IEnumerable<Conditions> Passages(
        SteadyProblem problem,
        IReadOnlyList<CouplingState>[] states,
        Conditions stated,
        IReadOnlyList<(double FromRpm, double ToRpm)> simulated
    )
    {
        stated = stated with
        {
            Labels = [.. stated.Labels, "run-up"],
            Regime = Regime.Passage,
            Loading = Loading.Passing,
            Faults = [],
        };
        double top = problem.Speed.MinRpm;
        foreach (
            CouplingState[] combination in Combinations([
                .. states.Select(own => own.Where(state => state.FixedCelsius is null).ToArray()),
            ])
        )
        {
            Conditions conditions = With(problem, stated, combination);
            double[] frequencies = problem.ModesAt(conditions, 0).Frequencies;
            double[] criticals =
            [
                .. problem.Excitation.Harmonics.SelectMany(harmonic =>
                    frequencies.SelectMany(frequency => harmonic.SpeedsAt(frequency / Math.Tau))
                ),
            ];
            double start = BelowFirstCritical * criticals.DefaultIfEmpty(top).Min();
            foreach (var (from, to) in simulated.Append((FromRpm: top, ToRpm: top)).OrderBy(span => span.FromRpm))
            {
                double end = Math.Min(from, top);
                if (criticals.Any(speed => speed >= start && speed < end))
                {
                    yield return conditions with
                    {
                        Speeds = new SpeedRange(start, end, top) { StepRpm = (end - start) / OwnSteps },
                    };
                }

                start = Math.Max(start, to);
            }
        }
    }

    /// <summary>
    /// The conditions just outside the running range where rules still hold: down to <paramref name="lowestRpm"/>, and
    /// up to 120 % of rated speed if the drive reaches its rated speed.
    /// </summary>
    public static IEnumerable<Conditions> Margins(
        SteadyProblem problem,
        IReadOnlyList<CouplingState>[] states,
        Conditions stated,
        double lowestRpm
    )
    {
        var (min, max, rated) = problem.Speed;
        (string Label, double From, double To)[] spans =
        [
            ("overspeed", max, ModalAnalysis.Overspeed * rated),
            ("underspeed", lowestRpm, min),
        ];
        return spans
            .Where(span => span.From < span.To && problem.Speed.Contains(rated))
            .SelectMany(span =>
                Continuous(
                    problem,
                    states,
                    stated with
                    {
                        Labels = [.. stated.Labels, span.Label],
                        Regime = Regime.Margin,
                        Speeds = new SpeedRange(span.From, span.To, rated)
                        {
                            StepRpm = (span.To - span.From) / OwnSteps,
                        },
                    }
                )
            )
            .Where(conditions => !conditions.IsScreen);
    }

    public static Conditions AtLoad(Conditions conditions, double fraction, string[]? only = null) =>
        conditions with
        {
            Loading = Loading.Part(fraction) with { Only = only },
            Labels =
            [
                .. conditions.Labels,
                (fraction == 0 ? "no load" : Invariant($"{100 * fraction:0.##} % load"))
                    + (only is null ? "" : $" on {string.Join(" and ", only)}"),
            ],
        };

    public static Conditions With(SteadyProblem problem, Conditions stated, CouplingState[] states) =>
        stated with
        {
            CouplingStates = states,
            Labels =
            [
                .. stated.Labels,
                .. states
                    .Index()
                    .Where(state => state.Item.Name.Length > 0)
                    .Select(state =>
                        states.Length > 1
                            ? $"{problem.Network.Couplings[state.Index].Name} {state.Item.Name}"
                            : state.Item.Name
                    ),
            ],
        };

    private static IEnumerable<CouplingState[]> Combinations(CouplingState[][] states)
    {
        if (states.Count(own => own.Length > 1) <= MostFullyCrossed)
        {
            return states.Aggregate<CouplingState[], IEnumerable<CouplingState[]>>(
                [
                    [],
                ],
                (earlier, own) => own.SelectMany(state => earlier.Select(others => (CouplingState[])[.. others, state]))
            );
        }

        CouplingState[] nominal = [.. states.Select(own => own[0])];
        IEnumerable<CouplingState[]> alone = states.SelectMany(
            (own, coupling) =>
                own.Skip(1)
                    .Select(state => (CouplingState[])[.. nominal[..coupling], state, .. nominal[(coupling + 1)..]])
        );
        CouplingState[] softest = [.. states.Select(own => own.MinBy(state => state.StiffnessFactor)!)];
        CouplingState[] stiffest =
        [
            .. states.Select(own => own.MaxBy(state => (state.StiffnessFactor, state.FixedCelsius is not null))!),
        ];
        return alone
            .Prepend(nominal)
            .Append(softest)
            .Append(stiffest)
            .DistinctBy(combination => string.Join('|', combination.Select(state => state.Name)));
    }
}
