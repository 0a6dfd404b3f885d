using Shaftline.Analysis;

namespace Shaftline.Checks;

/// <summary>The rules on where modes may lie: separation margins, and major critical speeds.</summary>
internal static class NaturalFrequencies
{
    public static void ExamineCold(TrainJudge judge) => Examine(judge, []);

    /// <summary>Warm rubber is softer, and only the sweeps tell how warm it runs.</summary>
    public static void ExamineWarm(TrainJudge judge)
    {
        Conditions[] tabled = [.. WarmingUp.Of(judge)];
        if (judge.ToleranceSet is null && (judge.Warmth.IsAboveAmbient || tabled.Length > 0))
        {
            Examine(
                judge,
                CasePlan
                    .Continuous(judge.Problem, judge.Warmth.AtWarmest(judge.Rules.CouplingStates), new())
                    .Concat(tabled)
            );
        }
    }

    private static void Examine(TrainJudge judge, IEnumerable<Conditions> further)
    {
        var (problem, context) = (judge.Problem, judge.Rules.Context);
        bool hasMargins = SeparationMargins.AreAsked(problem.Drive);
        if (!hasMargins && !context.IsClassed)
        {
            return;
        }

        IEnumerable<Conditions> cold = CasePlan
            .Continuous(problem, judge.Rules.CouplingStates, new Conditions())
            .Where(conditions => !conditions.IsScreen);
        double topHz = hasMargins ? SeparationMargins.TopHz(problem) : 0;
        List<FrequencyBand> bands = FrequencyBands.Of(problem, cold.Concat(further), topHz);
        bool isToleranced = ToleranceSpace.Of(problem.Drive) is { MovesFrequencies: true };
        foreach (Check check in ClassChecks.MajorCriticals(context, bands).Concat(SeparationMargins.On(context, bands)))
        {
            bool coversBand = isToleranced && check.Value is not null;
            judge.Enter(coversBand ? check with { Case = ToleranceSet.WholeBand, WorstCase = WorstCase.Bound } : check);
        }
    }
}
