using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The assumptions, and what identifies this run.</summary>
internal static class BasisSection
{
    /// <summary>
    /// Unless it <paramref name="isWhole"/>, the couplings' and events' own are left to their sections.
    /// </summary>
    public static IEnumerable<Block> Blocks(Assessment assessment, ReportContext context, bool isWhole = false)
    {
        assessment = isWhole ? assessment with { Couplings = [], Events = [] } : assessment;
        List<Assumption> assumptions = [.. assessment.Assumptions.Concat(assessment.Modal.Assumptions).Distinct()];
        List<Assumption> ofCouplings =
        [
            .. assessment.Assumptions.Where(assumption =>
                assessment.Couplings.Any(coupling => coupling.Fitted.Name == assumption.Subject)
            ),
        ];
        var bases = assumptions
            .Select(assumption => assumption.Basis)
            .Concat(assessment.Checks.Select(check => check.Basis));
        return
        [
            .. Statements(
                    assumptions.Except(ofCouplings).Except(assessment.Events.SelectMany(EventsSection.AssumptionsOf)),
                    context.Units
                )
                .Titled(
                    "What the results rest on",
                    Meanings(bases)
                        + (ofCouplings.Count > 0 ? " What concerns one coupling stands in its own section." : "")
                        + (
                            assessment.Events.Any(run => EventsSection.AssumptionsOf(run).Any())
                                ? " What concerns one event stands with that event."
                                : ""
                        )
                ),
            Record(assessment.Drive, context),
        ];
    }

    public static TableBuilder<Assumption> Statements(IEnumerable<Assumption> assumptions, UnitSystem units) =>
        new TableBuilder<Assumption>(
            assumptions.GroupBy(
                each => each with { Subject = "" },
                (same, own) => same with { Subject = Wording.List(own.Select(each => each.Subject)) }
            ),
            units
        )
            .Text("Subject", assumption => assumption.Subject)
            .Text("Basis", assumption => Wording.Of(assumption.Basis))
            .Prose("Statement", assumption => assumption.Text);

    public static FactList Record(Drive drive, ReportContext context) =>
        new([
            new(
                "Ambient temperature",
                Wording.Value(drive.AmbientCelsius, Quantity.Temperature, context.Units)
                    + (drive.StatedAmbientCelsius is null ? " (assumed)" : "")
            ),
            new("Calculated with", $"Shaftline {context.Version}"),
            new("Model", context.FileName),
            .. context.Set.Select(text => new Fact("Set on the command line", text)),
            new("SHA-256 of the input", context.InputSha256),
        ]);

    public static string Meanings(IEnumerable<Basis> bases) =>
        string.Join(' ', bases.Distinct().Order().Select(basis => $"{Wording.Of(basis)}: {MeaningOf(basis)}."));

    private static string MeaningOf(Basis basis) =>
        basis switch
        {
            Basis.Method => "how Shaftline calculates",
            Basis.Stated => "typed in the model",
            Basis.Published => "read in the document named",
            Basis.SecondHand => "taken from someone else's account of the rule named",
            Basis.Customary => "common practice with no source",
            _ => "Shaftline's choice where the model or a source is silent",
        };
}
