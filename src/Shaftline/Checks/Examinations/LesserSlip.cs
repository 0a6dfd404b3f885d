using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>
/// An induction motor on the line turns faster with less load, which can take a lighter case on to a resonance just
/// above the stated speeds.
/// </summary>
internal static class LesserSlip
{
    // Below this, a per cent of speed decides nothing, and the case is not shown twice.
    private const double NearLimit = 0.9;

    private const double GreatestSlip = 0.06;

    public static void Examine(TrainJudge judge)
    {
        SteadyProblem problem = judge.Problem,
            whole = judge.Rules.Context.Whole;
        if (
            judge.OperatingCase is null
            || problem.Speed != whole.Speed
            || SynchronousRpm(problem) is not { } synchronous
        )
        {
            return;
        }

        double rated = whole.Speed.RatedRpm,
            load = problem.StateAt(new(), rated).TotalLoad / whole.StateAt(new(), rated).TotalLoad,
            fastest = double.Lerp(synchronous, rated, load);
        if (synchronous > rated * (1 + GreatestSlip) || !(load is >= 0 and < 1) || fastest <= problem.Speed.MaxRpm)
        {
            return;
        }

        Conditions faster = judge.Stated with
        {
            Speeds = problem.Speed with { MinRpm = problem.Speed.MaxRpm, MaxRpm = fastest, StepRpm = null },
            Labels = [.. judge.Stated.Labels, "with less slip"],
        };
        foreach (
            Conditions each in CasePlan
                .Continuous(problem, judge.Rules.CouplingStates, faster)
                .Where(each => !each.IsScreen)
        )
        {
            List<CaseResult> results = judge.Calculate(each);
            bool[] vibrates =
            [
                .. judge
                    .WatchedIn(each)
                    .Select(limit => limit is { Measure: not Measure.MeanTorque, OnExceedance: not Exceedance.Warns }),
            ];
            if (
                results.Exists(result =>
                    result.Points.Any(point =>
                        point.Utilisations.Where((_, limit) => vibrates[limit]).Any(used => used > NearLimit)
                    )
                )
            )
            {
                judge.Enter(each, results);
            }
        }
    }

    /// <summary>Null unless induction motors on the line are all that drives.</summary>
    private static double? SynchronousRpm(SteadyProblem problem)
    {
        Motor[] motors =
        [
            .. problem
                .Drive.Machines.OfType<Motor>()
                .Where(motor => motor is { Role: MachineRole.Driver, IsSynchronous: false, Converter: null }),
        ];
        return problem.Drive.Engines.Count == 0 && motors.Length == problem.Drive.Drivers.Count
            ? motors.Min(motor => 120 * motor.LineFrequencyHz / motor.Poles / problem.Network.Ratios[motor.At])
            : null;
    }
}
