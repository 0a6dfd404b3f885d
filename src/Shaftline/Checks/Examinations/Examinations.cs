namespace Shaftline.Checks;

/// <summary>All that is examined of a train in steady running. To examine something more, add it to a list.</summary>
internal static class Examinations
{
    /// <summary>These come first for every train, so that <c>select</c> drops a misfit before any sweep.</summary>
    private static readonly Action<TrainJudge>[] WithoutSweeps =
    [
        CoverageRecord.Record,
        CouplingDuty.Examine,
        ExcitationData.Examine,
        EarlyRejection.ByMeanTorque,
        NaturalFrequencies.ExamineCold,
        ClassScope.Examine,
        UndescribedMotors.Examine,
    ];

    /// <summary>These are repeated for each set of tolerances.</summary>
    private static readonly Action<TrainJudge>[] Sweeps =
    [
        EarlyRejection.AtFixedSpeeds,
        ContinuousRunning.Examine,
        WarmingUp.Examine,
        NaturalFrequencies.ExamineWarm,
        GovernorStability.Examine,
        Passages.Examine,
        RuleSpans.Examine,
        LesserSlip.Examine,
        StiffnessBands.Examine,
        TrainNotes.OnCases,
    ];

    public static void RunWithoutSweeps(TrainJudge judge)
    {
        Run(WithoutSweeps, judge);
        TrainNotes.OnRules(judge);
    }

    public static void RunSweeps(TrainJudge judge) => Run(Sweeps, judge);

    private static void Run(Action<TrainJudge>[] examinations, TrainJudge judge)
    {
        foreach (Action<TrainJudge> examine in examinations.TakeWhile(_ => !judge.Ledger.IsDecided))
        {
            examine(judge);
        }
    }
}
