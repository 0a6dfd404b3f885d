using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>The main job: from a valid drive with a speed range to its verdict.</summary>
internal static class DriveAssessor
{
    public static Assessment Assess(Drive drive, Effort? effort = null) =>
        Assess(new PreparedDrive(drive), effort ?? Effort.AllCores);

    /// <summary>Advice on dampers takes a search, which is spared where couplings are compared.</summary>
    public static Assessment Assess(PreparedDrive drive, Effort effort, bool advisesOnDampers = true)
    {
        SteadyProblem problem = drive.Trains[0].NewProblem();
        ModalResult modal = ModalAnalysis.Run(problem.Drive, problem.Excitation);
        Ledger ledger = DriveJudge.Run(
            drive,
            Depth.Full,
            effort,
            modal
                .Criticals.Where(critical => modal.Modes[critical.Mode - 1].FrequencyBySpeed is not null)
                .Select(critical => critical.SpeedRpm)
        );
        IReadOnlyList<CaseResult> cases = ledger.Cases;
        IEnumerable<string> unbounded = cases
            .SelectMany(result => result.Unbounded)
            .DistinctBy(resonance => resonance.SpeedRpm)
            .GroupBy(resonance => resonance.Mode)
            .Select(UnboundedWarning);
        var assessment = new Assessment
        {
            Drive = problem.Drive,
            Modal = modal,
            Cases = cases,
            Judgements = ledger.Judgements,
            CasesCalculated = ledger.CaseCount,
            Events = ledger.Events,
            Couplings = ledger.Couplings,
            Governors =
            [
                .. ledger.Governors.GroupBy(
                    result => result.Name,
                    (_, own) =>
                        own.MinBy(result => result.LimitingGain)! with
                        {
                            PhaseMargin = own.Min(result => result.PhaseMargin),
                        }
                ),
            ],
            Peaks = [.. EnergyBalance.Peaks(problem, modal, cases[0])],
            Checks = ledger.Checks(),
            BarredRanges = ledger.BarredRanges,
            Restrictions = ledger.Restrictions,
            Coverage = CoverageRecord.Of(drive, ledger),
            Questions = ledger.Questions,
            Tolerances = ledger.Tolerances,
            Warnings =
            [
                .. unbounded,
                .. MethodNotes.Warnings(problem),
                .. ledger.ExceededWarnings(),
                .. IacsM88.SlowPassages(drive.Stated, ledger.BarredRanges),
                .. ledger.Warnings.Distinct(),
            ],
            Assumptions =
            [
                .. modal
                    .Assumptions.Concat(MethodNotes.ForResponse(problem.Drive, problem.Excitation))
                    .Concat(ledger.Assumptions)
                    .Concat(StandIns(ledger))
                    .Distinct(),
            ],
        };
        return assessment with
        {
            Advice = [.. NextSteps.For(assessment, advisesOnDampers ? DamperAdvice.For(drive, ledger, effort) : null)],
        };
    }

    private static string UnboundedWarning(IGrouping<int, UnboundedResonance> mode)
    {
        IEnumerable<string> places = mode.Take(3).Select(PlaceOf);
        string more = mode.Count() > 3 ? Invariant($" and {mode.Count() - 3} more speeds") : "";
        return Invariant($"Mode {mode.Key} ({mode.First().FrequencyHz:G4} Hz) has no damping, ")
            + Invariant($"so the response is unbounded at {string.Join(", ", places)}{more}.");
    }

    private static string PlaceOf(UnboundedResonance resonance)
    {
        string order = resonance.Harmonic.Label(Invariant($"{resonance.Harmonic.Order:0.###}"));
        return Invariant($"{resonance.SpeedRpm:0.#} rpm (order {order})");
    }

    private static IEnumerable<Assumption> StandIns(Ledger ledger) =>
        ledger
            .AllChecks()
            .Where(check => check is { IsStandIn: true, Note: null })
            .GroupBy(check => check.Source, check => check.Element)
            .Select(own => new Assumption(
                "No rating",
                Basis.Assumed,
                $"The load on {Phrases.List(own.Distinct(), "and")} is held to {own.Key}."
            ));
}
