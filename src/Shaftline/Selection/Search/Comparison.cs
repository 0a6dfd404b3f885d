using Shaftline.Analysis;
using Shaftline.Checks;
using static System.FormattableString;

namespace Shaftline.Selection;

/// <summary>Full analyses of a few parts, with the reasons for and against each beside the others.</summary>
internal static class Comparison
{
    private const int MostLeaders = 4;

    // One part stands out from another when it differs by more than this.
    private const double Clearly = 1.1;

    /// <summary>
    /// The best part, the best of each other range and the one with most margin, then the next best of other sizes.
    /// </summary>
    public static List<Candidate> Leaders(IReadOnlyList<Candidate> ranked)
    {
        Candidate[] alike =
        [
            .. ranked.Where(candidate => candidate.Status == ranked[0].Status && !Ranking.HasFixedFailure(candidate)),
        ];
        IEnumerable<Candidate> picks =
        [
            .. ranked.Take(1),
            .. alike.DistinctBy(candidate => candidate.Fitted.Part.Range),
            .. alike.OrderBy(candidate => candidate.Strain(ownOnly: false)).Take(1),
            .. alike.DistinctBy(candidate => (candidate.Fitted.Part.Range, candidate.Fitted.Part.Size)),
            .. ranked,
        ];
        HashSet<string> chosen = [.. picks.Select(candidate => candidate.Name).Distinct().Take(MostLeaders)];
        return [.. ranked.Where(candidate => chosen.Contains(candidate.Name))];
    }

    public static List<ComparedPart> Of(SelectionTask task, IReadOnlyList<Candidate> candidates, Effort effort)
    {
        (Candidate Candidate, Assessment Assessment)[] all =
        [
            .. candidates
                .Select(candidate =>
                    (
                        candidate.Fitted,
                        Assessment: DriveAssessor.Assess(
                            task.Drive.With(candidate.Fitted.Coupling),
                            effort,
                            advisesOnDampers: false
                        )
                    )
                )
                .Select(each =>
                    (
                        new Candidate(each.Fitted, each.Assessment.Checks, each.Assessment.BarredRanges)
                        {
                            Restrictions = each.Assessment.Restrictions,
                            Questions = each.Assessment.Questions,
                            Coverage = each.Assessment.Coverage,
                        },
                        each.Assessment
                    )
                ),
        ];
        Candidate[] judged = [.. all.Select(each => each.Candidate)];
        return
        [
            .. all.Select(each => new ComparedPart(
                each.Candidate,
                each.Assessment,
                [.. For(each.Candidate, each.Assessment, judged)],
                [.. Against(each.Candidate, each.Assessment, judged)]
            )),
        ];
    }

    private static IEnumerable<string> For(Candidate candidate, Assessment assessment, Candidate[] all)
    {
        if (candidate.Status == Verdict.Pass)
        {
            double percent = 100 * candidate.Strain(ownOnly: true);
            yield return Invariant(
                $"Meets every limit, and uses {percent:F0} % of its own torque and heat ratings at most."
            );
        }

        foreach (
            var (words, _) in Measures()
                .Where(measure =>
                    measure.Value(candidate) <= all.Min(measure.Value)
                    && all.Max(measure.Value) > Clearly * measure.Value(candidate)
                )
        )
        {
            yield return $"{words.Least} of these parts.";
        }

        if (candidate.BarredRanges.Count == 0 && all.Any(other => other.BarredRanges.Count > 0))
        {
            yield return "Needs no barred range.";
        }

        bool avoidsMainCritical =
            candidate.Status != Verdict.Fail
            && MainCriticals(candidate, assessment).Length == 0
            && assessment.Modal.Criticals.Count > 0;
        if (avoidsMainCritical)
        {
            yield return "Keeps the strongest order off the coupling's mode throughout the running range.";
        }

        bool isSteadierThanOthers =
            !candidate.Fitted.Behaviour.DependsOnLoad
            && candidate.Fitted.Part.Rubber is null
            && all.Any(other => other.Fitted.Behaviour.DependsOnLoad);
        if (isSteadierThanOthers)
        {
            yield return "Its stiffness does not change with load or temperature.";
        }
    }

    private static IEnumerable<string> Against(Candidate candidate, Assessment assessment, Candidate[] all)
    {
        foreach (Check check in candidate.Checks.Where(IsConcern).Take(3))
        {
            yield return Concern(check);
        }

        foreach (BarredRange range in candidate.BarredRanges)
        {
            string onlyIn = range.OnlyIn is null ? "" : $" with {range.OnlyIn}";
            yield return Invariant($"Bars {range.FromRpm:0.#} to {range.ToRpm:0.#} rpm{onlyIn}.");
        }

        foreach (Restriction restriction in candidate.Restrictions)
        {
            yield return Invariant($"Allows at most {restriction.ShownRpm:0.#} rpm with {restriction.OnlyIn}.");
        }

        foreach (
            var (words, _) in Measures()
                .Where(measure =>
                    measure.Value(candidate) >= all.Max(measure.Value)
                    && measure.Value(candidate) > Clearly * all.Min(measure.Value)
                )
        )
        {
            yield return $"{words.Most} of these parts.";
        }

        if (MainCriticals(candidate, assessment) is [var critical, ..])
        {
            yield return Invariant(
                $"The strongest order meets the coupling's mode at {critical.SpeedRpm:0} rpm, within the running range."
            );
        }

        if (assessment.Governors.FirstOrDefault(governor => governor is { Gain: null, IsCramped: true }) is { } cramped)
        {
            yield return Invariant($"Leaves a usual governor a gain of {cramped.LimitingGain:G3}, against ")
                + Invariant($"{cramped.RigidLimitingGain:G3} with a rigid drive.");
        }

        if (candidate.Fitted.Part.Rubber is { ResistsOil: false })
        {
            yield return "Its rubber must be kept from oil.";
        }
    }

    private static bool IsConcern(Check check) =>
        check.Status != CheckStatus.Pass
        || check is { Utilisation: > Ranking.SensibleUtilisation, IsBesideBarredRange: false };

    private static string Concern(Check check)
    {
        string subject = $"{check.Title} of '{check.Element}'";
        return check switch
        {
            { IsInQuestion: true } => $"{subject} rests on an assumed figure.",
            { Status: CheckStatus.Unknown } => $"{subject} could not be judged.",
            { Utilisation: { } used } when double.IsFinite(used) => Invariant(
                $"{subject} is at {100 * used:F0} % of its limit."
            ),
            _ => $"{subject} fails.",
        };
    }

    private static IEnumerable<((string Least, string Most) Words, Func<Candidate, double?> Value)> Measures() =>
        [
            (("The lightest", "The heaviest"), candidate => candidate.Weight),
            (("The smallest in diameter", "The largest in diameter"), candidate => candidate.OutsideDiameter),
            (("The lowest utilisation", "The highest utilisation"), candidate => candidate.Strain(ownOnly: false)),
        ];

    /// <summary>
    /// Where, in the running range, the order with the highest torque in the coupling meets the mode that twists it
    /// most.
    /// </summary>
    private static CriticalSpeed[] MainCriticals(Candidate candidate, Assessment assessment)
    {
        CaseResult nominal = assessment.Cases[0];
        int element = nominal.IndexOf(candidate.Fitted.Name);
        int harmonic = nominal.Points.MaxBy(point => point.Elements[element].VibratoryTorque)!.LargestHarmonic(element);
        int? mode = assessment.Modal.Modes.MaxBy(each => each.StrainEnergyShares[element])?.Number;
        return
        [
            .. assessment.Modal.Criticals.Where(critical =>
                critical.InRunningRange && critical.Mode == mode && critical.Harmonic == nominal.Harmonics[harmonic]
            ),
        ];
    }
}
