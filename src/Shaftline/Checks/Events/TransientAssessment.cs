using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>A drive's events with their histories, and the checks on them alone.</summary>
internal sealed record TransientAssessment(
    Drive Drive,
    IReadOnlyList<EventResult> Events,
    IReadOnlyList<Check> Checks,
    IReadOnlyList<Assumption> Assumptions
)
{
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<Question> Questions { get; init; } = [];

    public Verdict Verdict => Verdicts.Of(Checks);

    public static TransientAssessment Of(PreparedDrive drive, IEnumerable<DriveEvent> events, Effort effort)
    {
        var ledger = new Ledger(Depth.Full);
        InputChecks.Of(drive.Stated).ToList().ForEach(ledger.Add);
        DriveEvent[] chosen = [.. events];
        List<EventResult> results = new EventJudge(drive, ledger, effort).Judge(chosen);
        ledger.Ask(new Inquiry(new Trials(drive, effort) { AsAssumed = ledger, OnlyEvents = chosen }).Questions());
        return new(drive.Stated, results, ledger.Checks(), [.. ledger.Assumptions.Distinct()])
        {
            Warnings = [.. ledger.Warnings.Distinct()],
            Questions = ledger.Questions,
        };
    }
}
