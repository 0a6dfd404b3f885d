using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Hazards;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The verdict, what governs it, and every check.</summary>
internal static class VerdictSection
{
    public static IEnumerable<Block> Blocks(Assessment assessment, ReportContext context)
    {
        // The same sentence may come as a check's note, a warning and advice. It stands where it comes first.
        HashSet<string> said = [.. assessment.Checks.Select(check => check.Note).OfType<string>()];
        List<string> warnings = [.. context.InputWarnings.Concat(assessment.Warnings).Where(said.Add)];
        List<string> advice = [.. assessment.Advice.Where(said.Add)];
        (string Title, IEnumerable<string> Items, bool IsWarning)[] notices =
        [
            (
                "Not judged",
                NotesOf(
                    assessment.Checks.Where(check => check is { Status: CheckStatus.Unknown, IsInQuestion: false })
                ),
                true
            ),
            (
                "Notes on the checks",
                NotesOf(assessment.Checks.Where(check => check.Status != CheckStatus.Unknown)),
                false
            ),
            ("Warnings", warnings, true),
            ("What to look at next", advice, false),
        ];
        return
        [
            new VerdictPanel(assessment.Verdict, MeaningOf(assessment.Verdict), [.. Facts(assessment, context.Units)]),
            .. Checks(assessment, context.Units),
            .. notices
                .Where(notice => notice.Items.Any())
                .Select(notice => new Notice(notice.Title, [.. notice.Items], notice.IsWarning)),
            .. CoverageTable(assessment.Coverage, context.Units),
        ];
    }

    public static string MeaningOf(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => "Every limit that applies is met.",
            Verdict.Fail => "A limit is exceeded.",
            Verdict.Incomplete => "Nothing is shown to fail, but a limit could not be judged.",
            _ => "No limit applies to this model.",
        };

    public static IEnumerable<Fact> Facts(Assessment assessment, UnitSystem units) =>
        [
            .. Governing(assessment, units),
            .. Conditions(assessment),
            .. Questions(assessment, units),
            .. Coverage(assessment, units),
        ];

    /// <summary>The check that decides, and then how all of them came out.</summary>
    public static IEnumerable<Fact> Governing(Assessment assessment, UnitSystem units)
    {
        if (assessment.Governing is { } check)
        {
            string measured = check switch
            {
                { IsInQuestion: true } => "rests on an assumed figure",
                { IsStandIn: true } => $"{ValueOf(check, units)}, with no rating for it",
                { Status: CheckStatus.Unknown } => "not judged",
                { Value: not null, Limit: not null } =>
                    $"{ValueOf(check, units)} against a limit of {ValueOf(check.Limit, check, units)}",
                _ => check.Status == CheckStatus.Pass ? "met" : "not met",
            };
            string speed = check is { SpeedRpm: { } rpm, Quantity: not Quantity.Speed }
                ? $" at {Wording.Speed(rpm)}"
                : "";
            string inCase =
                check.Case == CaseResult.NominalName || check.Title.EndsWith($" {check.Case}", StringComparison.Ordinal)
                    ? ""
                    : $" ({Wording.Case(check.Case, units)})";
            yield return new("Governed by", $"{check.Title} of {check.Element}{speed}{inCase}: {measured}");
            yield return new(
                "Checks",
                string.Join(
                    ", ",
                    assessment
                        .Checks.CountBy(each => each.Status)
                        .Select(pair => $"{Wording.Count(pair.Value)} {OutcomeOf(pair.Key)}")
                )
            );
        }
        else
        {
            yield return new(
                "Checks",
                "None. The results below are held against no limit, so they do not show that the drive is safe."
            );
        }
    }

    /// <summary>The speeds that the drive must keep from.</summary>
    public static IEnumerable<Fact> Conditions(Assessment assessment) =>
        [
            .. assessment.BarredRanges.Select(range => new Fact(
                range.OnlyIn is null ? "Barred speed range" : $"Barred only with {range.OnlyIn}",
                $"{Wording.Speeds(range.FromRpm, range.ToRpm)}: {range.Reason}{Passage(range)}"
            )),
            .. assessment.Restrictions.Select(each => new Fact(
                $"With {each.OnlyIn}",
                $"At most {Wording.Speed(each.ShownRpm)}: {each.Reason}"
            )),
        ];

    public static IEnumerable<Fact> Questions(Assessment assessment, UnitSystem units) =>
        Question
            .InWords(assessment.Questions, assessment.Verdict)
            .Select(text => new Fact("Question", ProseUnits.In(units, text)));

    public static IEnumerable<Fact> Coverage(Assessment assessment, UnitSystem units) =>
        CoverageSummary
            .Lines(assessment.Checks.Count > 0 ? assessment.Coverage : [])
            .Select(line => new Fact(line.Label, ProseUnits.In(units, line.Text)));

    private static string Passage(BarredRange range)
    {
        string gauges = range.NeedsStrainGauges ? ", and confirm the stress with strain gauges at the trial" : "";
        return range.PassageSeconds is { } seconds
            ? $". Pass through within {Wording.Number(seconds, 3)}\u00a0s{gauges} (IACS UR M88)."
            : "";
    }

    /// <summary>Elements that fared alike share a row.</summary>
    private static IEnumerable<Block> CoverageTable(IReadOnlyList<Coverage> coverage, UnitSystem units) =>
        new TableBuilder<Coverage>(
            [
                .. coverage.GroupBy(
                    entry => entry with { Element = "" },
                    (same, own) => same with { Element = Wording.List(own.Select(entry => entry.Element)) }
                ),
            ],
            units
        )
            .Text("Hazard", entry => Wording.Capitalised(entry.Title))
            .Text("At", entry => entry.Element)
            .Text("State", entry => entry.State == CoverageState.NotExamined ? "Not examined" : entry.State.ToString())
            .Prose("How, or why not", entry => entry.Note)
            .Titled("What the verdict covers", "Each row follows from what the drive contains.");

    private static string OutcomeOf(CheckStatus status) =>
        status switch
        {
            CheckStatus.Pass => "met",
            CheckStatus.Fail => "exceeded",
            _ => "not judged",
        };

    public static IEnumerable<Block> Checks(Assessment assessment, UnitSystem units) =>
        new TableBuilder<Check>(assessment.Checks, units)
            .Text("Element", check => check.Element)
            .Text("Check", check => new Cell(check.Title, $"{Wording.Of(check.Basis)}: {check.Source}"))
            .Text("Case", check =>
                assessment.CasesCalculated > 1 || assessment.Events.Count > 0 ? Wording.Case(check.Case, units) : ""
            )
            .Figures("Worst at", check => new Cell(
                check.SpeedRpm is { } rpm ? Wording.Speed(rpm) : "",
                check.Harmonic is { } harmonic ? $"order {Wording.OrderOf(harmonic, assessment.Modal.Harmonics)}" : ""
            ))
            .Figures("Value", check => ValueOf(check, units))
            .Figures("Limit", check => ValueOf(check.Limit, check, units))
            .Figures("Utilisation", check =>
                check.Utilisation is { } used && !double.IsNaN(used)
                    ? new Cell(Wording.Percent(used)) { Bar = used, Status = check.Status }
                    : ""
            )
            .Text("Result", check => new Cell(
                check.Status == CheckStatus.Unknown ? "Not judged" : check.Status.ToString()
            )
            {
                Status = check.Status,
            })
            .Titled(
                "Checks, worst first",
                "Each rule is shown where it is "
                    + $"worst{(assessment.Cases.Count > 0 ? ", with the order that contributes most" : "")}. "
                    + "The mark on a bar is the limit."
            );

    // Value and limit share a unit, so that they compare at a glance.
    public static string ValueOf(double? value, Check check, UnitSystem units) =>
        value is { } si && !double.IsNaN(si)
            ? Wording.Value(si, Wording.UnitFor(check.Quantity, units, [check.Limit ?? si]))
            : "–";

    private static string ValueOf(Check check, UnitSystem units) =>
        check.RunsAway ? Rubber.RunsAway : ValueOf(check.Value, check, units);

    private static IEnumerable<string> NotesOf(IEnumerable<Check> checks) =>
        checks
            .Where(check => check.Note is not null)
            .GroupBy(check => check.Note)
            .Select(same => $"{Subjects(same)}: {same.Key}")
            .Select(Wording.Capitalised);

    // Elements that have the same checks are named together.
    private static string Subjects(IEnumerable<Check> checks) =>
        string.Join(
            "; ",
            checks
                .GroupBy(check => check.Element, check => Wording.InSentence(check.Title))
                .GroupBy(titles => Wording.List(titles), titles => titles.Key)
                .Select(elements => $"{elements.Key} of {Wording.List(elements)}")
        );
}
