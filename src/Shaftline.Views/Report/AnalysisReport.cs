using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The report of a full analysis. The same input gives the same bytes.</summary>
internal static class AnalysisReport
{
    private const int ShortHash = 12;

    public static Task<string> RenderAsync(Assessment assessment, ReportContext context) =>
        ReportRenderer.RenderAsync(Compose(assessment, context));

    /// <summary>A short report leaves out the details of couplings and events, and the appendices.</summary>
    public static ReportDocument Compose(Assessment assessment, ReportContext context, bool isShort = false)
    {
        UnitSystem units = context.Units;
        isShort |= assessment.Drive.Document?.IsShort == true;
        Section[] sections =
        [
            new("summary", "Summary", [.. SummarySection.Blocks(assessment, context)]),
            new(
                "verdict",
                "Checks",
                [.. VerdictSection.Blocks(assessment, context).Where(block => block is not VerdictPanel)]
            ),
            new(
                "system",
                "Mass-elastic system",
                [.. SystemSection.Blocks(assessment.Modal, units), .. LimitTables.Blocks(assessment.Drive, units)]
            ),
            new("excitation", "Excitation and loads", [.. ExcitationSection.Blocks(assessment.Drive, units)]),
            new("modes", "Natural frequencies", [.. ModesSection.Blocks(assessment.Modal, units)]),
            new("criticals", "Critical speeds", [.. CriticalsSection.Blocks(assessment, units)]),
            new("response", "Torque, stress and heat", [.. ResponseSection.Blocks(assessment, units)]),
            .. isShort ? [] : Details(assessment, units),
            new("basis", "Assumptions and record", [.. BasisSection.Blocks(assessment, context, isWhole: isShort)]),
            .. isShort ? [] : Appendices(assessment, units).Select(section => section with { IsAppendix = true }),
        ];
        ReportDocument report = Frame("Torsional vibration analysis", assessment.Drive, context, sections);
        return IssuedWording.Of(report, assessment.Drive) with { ListsContents = true };
    }

    /// <summary>
    /// Gives the sections that have something to say the title, facts and footer that all reports share.
    /// </summary>
    public static ReportDocument Frame(string kind, Drive drive, ReportContext context, IEnumerable<Section> sections)
    {
        string hash = context.InputSha256[..Math.Min(ShortHash, context.InputSha256.Length)];
        return new ReportDocument(
            kind,
            string.IsNullOrWhiteSpace(drive.Title) ? context.FileName : drive.Title,
            [.. Facts(drive, context)],
            $"Shaftline {context.Version} · {context.FileName} · {hash}",
            [
                .. sections
                    .Where(section => section.Blocks.Count > 0)
                    .Select(section => section with { Blocks = [.. section.Blocks.Select(InUnits)] }),
            ]
        )
        {
            TitleBlock = drive.Document is { SaysNothing: false } ? drive.Document : null,
            Paper = drive.Document?.Paper ?? Paper.A4,
        };

        Block InUnits(Block block) => block is Notice notice ? notice.In(context.Units) : block;
    }

    private static IEnumerable<Section> Details(Assessment assessment, UnitSystem units) =>
        [
            .. assessment.Couplings.Select(
                (coupling, index) =>
                    new Section(
                        $"coupling{Wording.Count(index + 1)}",
                        $"Coupling: {coupling.Fitted.Name}",
                        [.. CouplingSection.Blocks(assessment, coupling, units)]
                    )
            ),
            new("governor", "Governor", [.. GovernorReport.Blocks(assessment, units)]),
            new("motion", "Angular motion", [.. MotionSection.Blocks(assessment, units)]),
            new("robustness", RobustnessSection.Title(assessment), [.. RobustnessSection.Blocks(assessment, units)]),
            new(
                "events",
                "Events",
                [.. EventsSection.Blocks(assessment.Drive, assessment.Events, assessment.Checks, units)]
            ),
        ];

    private static IEnumerable<Section> Appendices(Assessment assessment, UnitSystem units) =>
        [
            new("cases", "Cases", [.. CasesSection.Blocks(assessment, units)]),
            new("harmonics", "Harmonics as used", [.. HarmonicsAppendix.Blocks(assessment, units)]),
            new("holzer", "Holzer tables", [.. HolzerAppendix.Blocks(assessment.Modal, units)]),
            new("speeds", "Results by speed", [.. SpeedsAppendix.Blocks(assessment, units)]),
        ];

    private static IEnumerable<Fact> Facts(Drive drive, ReportContext context)
    {
        yield return new("Model", context.FileName);
        if (drive.Speed is { } speed)
        {
            yield return new("Continuous running", Wording.Speeds(speed.MinRpm, speed.MaxRpm));
            yield return new("Rated speed", Wording.Speed(speed.RatedRpm));
        }

        yield return new("Speeds and orders refer to", drive.ReferenceMass);
    }
}
