using Shaftline.Checks;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The report of a full analysis. The same input gives the same bytes.</summary>
internal static class AnalysisReport
{
    private const int ShortHash = 12;

    public static Task<string> RenderAsync(Assessment assessment, ReportContext context) =>
        ReportRenderer.RenderAsync(Compose(assessment, context));

    public static ReportDocument Compose(Assessment assessment, ReportContext context)
    {
        Section[] sections =
        [
            new("verdict", "Verdict and checks", [.. VerdictSection.Blocks(assessment, context)]),
            new("system", "Mass-elastic system", [.. SystemSection.Blocks(assessment.Modal, context.Units)]),
            new("excitation", "Excitation and loads", [.. ExcitationSection.Blocks(assessment.Drive, context.Units)]),
            new("modes", "Natural frequencies", [.. ModesSection.Blocks(assessment.Modal, context.Units)]),
            new("criticals", "Critical speeds", [.. CriticalsSection.Blocks(assessment, context.Units)]),
            new("cases", "Cases", [.. CasesSection.Blocks(assessment, context.Units)]),
            new("response", "Torque, stress and heat", [.. ResponseSection.Blocks(assessment, context.Units)]),
            .. assessment.Couplings.Select(
                (coupling, index) =>
                    new Section(
                        $"coupling{Wording.Count(index + 1)}",
                        $"Coupling: {coupling.Fitted.Name}",
                        [.. CouplingSection.Blocks(assessment, coupling, context.Units)]
                    )
            ),
            new("governor", "Governor", [.. GovernorReport.Blocks(assessment, context.Units)]),
            new("motion", "Angular motion", [.. MotionSection.Blocks(assessment, context.Units)]),
            new(
                "robustness",
                RobustnessSection.Title(assessment),
                [.. RobustnessSection.Blocks(assessment, context.Units)]
            ),
            new(
                "events",
                "Events",
                [.. EventsSection.Blocks(assessment.Drive, assessment.Events, assessment.Checks, context.Units)]
            ),
            new("basis", "Assumptions and record", [.. BasisSection.Blocks(assessment, context)]),
        ];
        return Frame("Torsional vibration analysis", assessment.Drive, context, sections);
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
        );

        Block InUnits(Block block) => block is Notice notice ? notice.In(context.Units) : block;
    }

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
