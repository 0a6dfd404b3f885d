using Shaftline.Analysis;

namespace Shaftline.Checks;

/// <summary>Every figure of ours that has a range. docs/verdicts.md lists the ranges.</summary>
internal static class AssumedFigures
{
    public static IEnumerable<AssumedFigure> Of(Trials trials)
    {
        PreparedTrain stated = trials.Drive.Trains[0];
        SteadyProblem problem = stated.Drive.Speed is null
            ? new(stated.Drive with { Speed = new(1, 1, 1) }, stated.Excitation)
            : stated.NewProblem();
        var context = new RuleContext(problem);
        return
        [
            .. EngineRanges.Of(stated.Drive),
            .. MachineRanges.Of(stated.Drive),
            .. DampingRanges.Of(context),
            .. AirGapRanges.Of(stated.Drive),
            .. GovernorRanges.Of(stated.Drive),
            .. EventRanges.Of(trials, context),
            .. LimitRanges.Of(context),
        ];
    }
}
