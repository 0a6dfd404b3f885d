using Shaftline.Analysis;
using Shaftline.Hazards;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>Records what a train's limits and faults cover, for its hazards to report.</summary>
internal static class CoverageRecord
{
    public static void Record(TrainJudge judge)
    {
        if (judge.OperatingCase is not null)
        {
            return;
        }

        Examined examined = judge.Ledger.Examined;
        SweptLimit[] judged =
        [
            .. judge.Limits.Where(limit => limit is { IsStandIn: false, OnExceedance: not Exceedance.Warns }),
        ];
        examined.Limited.UnionWith(judged.Where(limit => limit.Doubt is null).Select(limit => limit.Element));
        examined.Passage = judge.Limits.Any(limit => limit.AppliesTo(new Conditions { Regime = Regime.Passage }));
        if (judged.Min(limit => limit.Reach?.FromRpm) is { } from && judged.Max(limit => limit.Reach?.ToRpm) is { } to)
        {
            examined.RuleSpan = (from, to);
        }

        foreach (
            var engine in judge
                .Rules.Faults.Where(fault => fault.Kind == FaultKind.Misfire)
                .GroupBy(fault => fault.Source)
        )
        {
            examined.Misfires[engine.Key] = engine
                .Select(fault => fault.Lacks)
                .FirstOrDefault(lack => lack is not null);
        }

        examined.Bands.UnionWith(
            judge.Problem.Network.Tabled.Where(part => part.Warms).Select(part => part.Connection.Name)
        );
        examined.Bands.UnionWith(
            judge.Rules.Couplings.Where(rules => rules.CouplingStates.Count > 1).Select(rules => rules.Fitted.Name)
        );
    }

    /// <summary>Each hazard of a drive that has been judged.</summary>
    public static List<Coverage> Of(PreparedDrive drive, Ledger ledger)
    {
        foreach (
            var listed in ledger
                .AllChecks()
                .Where(check => check is { IsStandIn: true, Status: CheckStatus.Pass, Note: not null })
                .GroupBy(check => check.Element)
        )
        {
            ledger.Examined.Unrated[listed.Key] = string.Join(' ', listed.Select(check => check.Note));
        }

        return Hazard.CoverageOf(
            drive.Stated with
            {
                Events = [.. OpenPassage.AllEvents(drive, ledger)],
            },
            ledger.Examined
        );
    }
}
