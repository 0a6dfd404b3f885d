using Shaftline.Checks;
using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>One page for a reader who will read no other: the conclusion, and what the crew must observe.</summary>
internal static class SummarySection
{
    private const int MostOpen = 4;
    private const int MostWarnings = 3;

    public static IEnumerable<Block> Blocks(Assessment assessment, ReportContext context)
    {
        UnitSystem units = context.Units;
        string none = assessment.Verdict == Verdict.Pass ? "None." : "None so far.";
        Fact[] open = [.. VerdictSection.Questions(assessment, units), .. NotJudged(assessment)];
        return
        [
            new VerdictPanel(
                assessment.Verdict,
                VerdictSection.MeaningOf(assessment.Verdict),
                [
                    new("Conclusion", Conclusion(assessment)),
                    .. VerdictSection.Governing(assessment, units).Take(Math.Min(1, assessment.Checks.Count)),
                ]
            ),
            new Paragraph(Scope(assessment)),
            new FactList([
                .. assessment.BarredRanges.Any(range => range.OnlyIn is null)
                    ? []
                    : new[]
                    {
                        new Fact(
                            "Barred speed range",
                            assessment.BarredRanges.Count > 0 ? "None in normal running." : none
                        ),
                    },
                .. VerdictSection.Conditions(assessment),
                .. assessment.Restrictions.Count > 0 ? [] : new[] { new Fact("Speed restrictions", none) },
                .. open.Length > 0 ? open : [new("Open questions", "None.")],
                .. VerdictSection.Coverage(assessment, units),
                .. Remarks(assessment, context),
            ]),
            .. Plate(assessment),
        ];
    }

    private static string Conclusion(Assessment assessment)
    {
        int all = assessment.Checks.Count;
        string Some(CheckStatus status) =>
            all == 1
                ? "The one check"
                : $"{Wording.Count(assessment.Checks.Count(check => check.Status == status))} "
                    + $"of {Wording.Count(all)} checks";

        bool hasConditions = assessment.BarredRanges.Count + assessment.Restrictions.Count > 0;
        return assessment.Verdict switch
        {
            Verdict.Pass => $"The drive meets {(all == 1 ? "its one check" : $"all {Wording.Count(all)} checks")} "
                + $"of torsional vibration"
                + (
                    hasConditions
                        ? ", provided that the speeds below are kept clear of."
                        : ", with no barred speed and no restriction."
                ),
            Verdict.Fail => $"The drive is not acceptable as it stands. {Some(CheckStatus.Fail)} failed.",
            Verdict.Incomplete => $"The drive cannot be accepted yet. {Some(CheckStatus.Unknown)} "
                + $"could not be judged with the data given.",
            _ => "No limit was given, so this report does not show that the drive is safe.",
        };
    }

    private static string Scope(Assessment assessment)
    {
        Drive drive = assessment.Drive;
        string speeds = drive.Speed is { } speed
            ? $" {(speed.MinRpm < speed.MaxRpm ? "from" : "at")} {Wording.Speeds(speed.MinRpm, speed.MaxRpm)}"
            : "";
        int events = assessment.Events.DistinctBy(run => run.Event.Name).Count();
        string[] sources =
        [
            .. assessment
                .Checks.Where(check =>
                    check is { IsStandIn: false, Utilisation: not null, Basis: not (Basis.Method or Basis.Assumed) }
                )
                .Select(check =>
                    check.Basis switch
                    {
                        Basis.Stated => "the figures stated for its parts",
                        Basis.Customary => "common practice",
                        _ => check.Source.Split(',')[0],
                    }
                )
                .Distinct(),
        ];
        return $"It was calculated{speeds} in {Counted(assessment.CasesCalculated, "case")} of steady running"
            + (events > 0 ? $" and {Counted(events, "event")}." : ".")
            + (sources.Length > 0 ? $" The limits are from: {string.Join("; ", sources)}." : "");
    }

    private static string Counted(int count, string what) => $"{Wording.Count(count)} {what}{(count == 1 ? "" : "s")}";

    private static IEnumerable<Fact> NotJudged(Assessment assessment)
    {
        string[] open =
        [
            .. assessment
                .Checks.Where(check => check is { Status: CheckStatus.Unknown, IsInQuestion: false })
                .Select(check => $"{Wording.InSentence(check.Title)} of {check.Element}"),
        ];
        string more = open.Length > MostOpen ? $" and {Wording.Count(open.Length - MostOpen)} more" : "";
        return open.Length > 0
            ? [new("Not judged", $"{Wording.Capitalised(Wording.List(open.Take(MostOpen)))}{more}.")]
            : [];
    }

    private static IEnumerable<Fact> Remarks(Assessment assessment, ReportContext context)
    {
        string[] warnings = [.. context.InputWarnings.Concat(assessment.Warnings).Distinct()];
        Fact[] facts =
        [
            new(
                "Not assessed",
                Wording.List(assessment.Couplings.SelectMany(coupling => coupling.NotAssessed).Distinct())
            ),
            .. warnings
                .Take(MostWarnings)
                .Select(warning => new Fact("Warning", ProseUnits.In(context.Units, warning))),
            new(
                "More warnings",
                warnings.Length > MostWarnings
                    ? $"{Wording.Count(warnings.Length - MostWarnings)} more follow the checks."
                    : ""
            ),
        ];
        return facts.Where(fact => fact.Value.Length > 0);
    }

    private static IEnumerable<Block> Plate(Assessment assessment)
    {
        string[] lines = [.. PlateLines.Of(assessment)];
        string note =
            $"For each control stand. Speeds are those of {assessment.Drive.ReferenceMass}, rounded to the safe side."
            + (
                assessment.BarredRanges.Any(range => range.OnlyIn is null)
                    ? " Mark the range red on each tachometer."
                    : ""
            )
            + (
                assessment.Verdict == Verdict.Pass
                    ? ""
                    : " This wording is provisional, since the drive has not passed."
            );
        return lines.Length > 0 ? [new WarningPlate(lines, note)] : [];
    }
}
