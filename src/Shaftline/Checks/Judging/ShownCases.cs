using Shaftline.Analysis;

namespace Shaftline.Checks;

/// <summary>The cases that results always show. Any other is kept only while it is the worst in something.</summary>
internal static class ShownCases
{
    public static bool Include(CalculatedCase calculated, SteadyProblem problem)
    {
        Conditions conditions = calculated.Conditions;
        if (conditions.ToleranceSet is not null || conditions.IsBetweenStates)
        {
            return false;
        }

        bool isAsPublished = conditions.CouplingStates.All(state => state.Name.Length == 0);
        bool isAsStated = conditions.OperatingCase is null;
        bool isHealthy = calculated.Fault is null;
        bool isNominal = isAsPublished && isAsStated;
        if (conditions.Regime != Regime.Continuous)
        {
            return isNominal && isHealthy && IsFirstOutsideRange(conditions, problem);
        }

        if (conditions.Loading == Loading.AsStated)
        {
            // Each fault, each coupling state and each operating case is shown by itself, but no two together.
            return isNominal || (isHealthy && (isAsPublished || isAsStated));
        }

        bool isRoundLoad =
            conditions.Loading.Only is null
            && PartLoadSearch.IsRound(conditions.Loading.Variable)
            && PartLoadSearch.IsNeeded(problem);
        return isNominal && isHealthy && !calculated.IsHot && isRoundLoad;
    }

    /// <summary>Underspeed is shown only where there is no overspeed to show.</summary>
    private static bool IsFirstOutsideRange(Conditions conditions, SteadyProblem problem) =>
        conditions.Regime == Regime.Passage
        || conditions.Speeds!.MinRpm >= problem.Speed.MaxRpm
        || problem.Speed.MaxRpm >= ModalAnalysis.Overspeed * problem.Speed.RatedRpm;
}
