using Shaftline.Analysis;

namespace Shaftline.Checks;

/// <summary>The running range, in each state of the couplings, with each fault and at each load that matters.</summary>
internal static class ContinuousRunning
{
    public static void Examine(TrainJudge judge)
    {
        SteadyProblem problem = judge.Problem;
        bool searchesLoads = PartLoadSearch.IsNeeded(problem);
        double[] engineLoads = searchesLoads ? [] : EnginePartLoads.Of(problem);
        foreach (
            var (index, conditions) in CasePlan.Continuous(problem, judge.Rules.CouplingStates, judge.Stated).Index()
        )
        {
            double[] atFullLoad = judge.Sweep(conditions, index == 0 ? judge.CriticalSpeeds : []);
            if (conditions.IsScreen || judge.Ledger.IsDecided)
            {
                continue;
            }

            if (searchesLoads)
            {
                foreach (string[]? only in PartLoadSearch.Branches(problem).Prepend(null))
                {
                    PartLoadSearch.Run(problem, atFullLoad, fraction =>
                        judge.Sweep(CasePlan.AtLoad(conditions, fraction, only))
                    );
                }
            }

            Array.ForEach(engineLoads, fraction => judge.Sweep(CasePlan.AtLoad(conditions, fraction)));
        }
    }
}
