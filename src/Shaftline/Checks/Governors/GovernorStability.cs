using Shaftline.Analysis;
using Shaftline.Hazards;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Checks;

/// <summary>
/// Finds the limiting gain over the speed range, in each state of the couplings, with full load and with none.
/// </summary>
internal static class GovernorStability
{
    private const int SpeedSteps = 4;

    // Nearer its limit than this, a swing grows slowly enough for an event to show it.
    private const double FarUnstable = 0.85;

    public static void Examine(TrainJudge judge)
    {
        bool isFull = judge.Ledger.Depth == Depth.Full;
        if (judge.Problem.Drive.Governors.Count > 0)
        {
            List<State> states = States(judge, judge.Problem, SpeedSteps);
            GovernorChecks.Of(judge.Problem.Drive.Governors, states).ToList().ForEach(judge.Ledger.Add);
            judge.Ledger.Governors.AddRange(isFull ? Results(judge.Problem, states, isStated: true) : []);
            judge.Ledger.Assumptions.AddRange(
                isFull
                    ? judge.Problem.Drive.Governors.SelectMany(governor => GovernorNotes.For(governor, isStated: true))
                    : []
            );
        }
        else if (
            isFull
            && judge is { OperatingCase: null, ToleranceSet: null }
            && WithUsualGovernors(judge.Problem) is { } usual
        )
        {
            judge.Ledger.Governors.AddRange(Results(usual, States(judge, usual, 1), isStated: false));
            judge.Ledger.Assumptions.AddRange(
                usual.Drive.Governors.SelectMany(governor => GovernorNotes.For(governor, isStated: false))
            );
        }
    }

    /// <summary>The failed checks of governors that hunt badly at a speed; none otherwise.</summary>
    public static IEnumerable<Check> Hunting(SteadyProblem problem, Conditions conditions, double speedRpm)
    {
        var loop = new GovernorLoop(problem, GovernorLoop.SolverFor(problem), conditions, speedRpm);
        return loop.WithDroop.LimitingFactor() is < FarUnstable and var factor
            ? GovernorChecks.Of(problem.Drive.Governors, [new(conditions, speedRpm, loop, factor, null)])
            : [];
    }

    private static SteadyProblem? WithUsualGovernors(SteadyProblem problem)
    {
        Governor[] usual =
        [
            .. Governing
                .Ungoverned(problem.Drive)
                .Select(engine => GovernorExpansion.In(problem.Drive, new(engine, 1) { At = engine }))
                .Where(governor => governor.Power > 0),
        ];
        return usual.Length > 0 ? new(problem.Drive with { Governors = usual }, problem.Excitation) : null;
    }

    private static List<State> States(TrainJudge judge, SteadyProblem problem, int steps)
    {
        SpeedRange range = problem.Speed;
        double[] speeds =
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(step => double.Lerp(range.MinRpm, range.MaxRpm, (double)step / steps))
                .Append(range.RatedRpm)
                .Where(range.Contains)
                .Distinct()
                .Order(),
        ];
        IEnumerable<Conditions> loaded = CasePlan
            .Continuous(problem, judge.Rules.CouplingStates, judge.Stated)
            .Where(each => !each.IsScreen);
        if (judge.Warmth.IsAboveAmbient)
        {
            loaded = loaded.Concat(
                CasePlan.Continuous(
                    problem,
                    judge.Warmth.AtWarmest(judge.Rules.CouplingStates),
                    judge.Stated with
                    {
                        Labels = [.. judge.Stated.Labels, "warm"],
                    }
                )
            );
        }

        bool variesWithLoad = PartLoadSearch.IsNeeded(problem);
        HarmonicSolver solver = GovernorLoop.SolverFor(problem);
        return
        [
            .. from conditions in loaded.SelectMany(each =>
                variesWithLoad ? [each, CasePlan.AtLoad(each, 0)] : new[] { each }
            )
            from speed in speeds
            let loop = new GovernorLoop(problem, solver, conditions, speed)
            let factor = loop.WithDroop.LimitingFactor()
            select new State(conditions, speed, loop, factor, loop.AtPickup.PhaseMargin(isStable: factor > 1)),
        ];
    }

    private static IEnumerable<GovernorResult> Results(SteadyProblem problem, List<State> states, bool isStated)
    {
        State worst = states.MinBy(state => state.LimitingFactor)!;
        double rigid = worst.Loop.RigidLimitingFactor(),
            drawn = isStated || worst.LimitingFactor is 0 or double.PositiveInfinity ? 1 : worst.LimitingFactor;
        Pole? pole = isStated ? worst.Loop.LeastDampedPole() : null;
        return problem.Drive.Governors.Select(governor => new GovernorResult(
            governor.Name,
            isStated ? governor.Gain : null,
            governor.Gain * worst.LimitingFactor,
            worst.Name,
            worst.SpeedRpm
        )
        {
            RigidLimitingGain = governor.Gain * rigid,
            PhaseMargin = isStated ? states.Min(state => state.PhaseMargin) : null,
            Pole = pole,
            Loop = [.. worst.Loop.WithDroop.Nearest().Select(sample => (sample.Frequency, drawn * sample.Gain))],
            Limits = [.. states.Select(state => (state.Name, state.SpeedRpm, governor.Gain * state.LimitingFactor))],
        });
    }

    /// <summary>
    /// The loop in one set of conditions at one speed. It is stable if its <paramref name="LimitingFactor"/> is above
    /// 1.
    /// </summary>
    public sealed record State(
        Conditions Conditions,
        double SpeedRpm,
        GovernorLoop Loop,
        double LimitingFactor,
        double? PhaseMargin
    )
    {
        public string Name => new CalculatedCase(Conditions).Name;
    }
}
