using System.Text.Json;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Hazards;
using Shaftline.Model;

namespace Shaftline.Formats.Export;

/// <summary>
/// The tables of each command, for <see cref="WorkbookExport"/> and <see cref="CsvExport"/>. The largest come last.
/// </summary>
internal sealed class ResultTables(
    string fileName,
    string inputSha256,
    string version,
    UnitSystem units,
    IReadOnlyList<string> inputWarnings
)
{
    /// <summary>Each <c>KEY=VALUE</c> that was laid over the file.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>The word that the JSON has for it.</summary>
    public static string Word(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public IReadOnlyList<ResultTable> Of(Assessment assessment) =>
        [
            .. Summary(
                assessment.Drive,
                assessment.Verdict,
                [
                    .. Question.InWords(assessment.Questions).Select(text => ("Question", text)),
                    .. assessment.Warnings.Select(text => ("Warning", text)),
                    .. assessment.Advice.Select(text => ("Advice", text)),
                    .. assessment.Couplings.SelectMany(coupling =>
                        coupling.NotAssessed.Select(text => ("Not assessed", $"{coupling.Fitted.Name}: {text}"))
                    ),
                ]
            ),
            .. Checks(assessment.Checks),
            .. new ResultTableBuilder<BarredRange>(assessment.BarredRanges, units)
                .Number("From", Quantity.Speed, range => range.FromRpm)
                .Number("To", Quantity.Speed, range => range.ToRpm)
                .Text("Reason", range => range.Reason)
                .Text("Only with", range => range.OnlyIn)
                .Number("Longest passage", Quantity.Time, range => range.PassageSeconds)
                .Named("Barred ranges", "Speeds that may be passed through but not held."),
            .. new ResultTableBuilder<Restriction>(assessment.Restrictions, units)
                .Number("At most", Quantity.Speed, each => each.MaxRpm)
                .Text("With", each => each.OnlyIn)
                .Text("Reason", each => each.Reason)
                .Named("Restrictions", "The highest speed with each fault."),
            .. new ResultTableBuilder<Coverage>(assessment.Coverage, units)
                .Text("Hazard", entry => Word(entry.Hazard))
                .Text("Element", entry => entry.Element)
                .Text("State", entry => Word(entry.State))
                .Prose("Note", entry => entry.Note)
                .Named("Coverage", "What can happen to the drive, and whether it was judged."),
            .. Assumptions(assessment.Assumptions.Concat(assessment.Modal.Assumptions)),
            .. InputTables.Of(assessment.Modal, units),
            .. ModeTables.Of(assessment.Modal, units),
            .. CurveTables.Peaks(assessment.Events, units),
            .. assessment.Cases.SelectMany(result => CurveTables.Case(result, units)),
            .. assessment.Events.SelectMany(result => CurveTables.History(result, units)),
            .. CurveTables.Orders(assessment.Cases[0], units),
        ];

    public IReadOnlyList<ResultTable> Of(ModalResult modal, bool holzer) =>
        [
            .. Summary(modal.Drive, null, []),
            .. Assumptions(modal.Assumptions),
            .. InputTables.Of(modal, units),
            .. ModeTables.Of(modal, units),
            .. holzer ? ModeTables.Holzer(modal, units) : [],
        ];

    public IReadOnlyList<ResultTable> Of(
        TransientAssessment assessment,
        ModalResult modal,
        EventComparison? comparison
    ) =>
        [
            .. Summary(
                assessment.Drive,
                assessment.Verdict,
                [
                    ("Scope", "Events only: steady running is not judged here."),
                    .. comparison is null
                        ? []
                        : new[]
                        {
                            ("Compared with", comparison.Other.Label),
                            ("Its verdict", Word(comparison.Other.Assessment.Verdict)),
                        },
                ]
            ),
            .. Checks(assessment.Checks),
            .. Assumptions(assessment.Assumptions),
            .. InputTables.Of(modal, units),
            .. Runs(assessment),
            .. (
                comparison?.Other.Assessment is { } other
                    ? [.. Checks(other.Checks), .. Assumptions(other.Assumptions), .. Runs(other)]
                    : Array.Empty<ResultTable>()
            ).Select(table =>
                table with
                {
                    Name = $"Other {table.Name}",
                    Description = $"With {comparison?.Other.Label}. {table.Description}",
                }
            ),
        ];

    private IEnumerable<ResultTable> Runs(TransientAssessment assessment) =>
        [
            .. CurveTables.Peaks(assessment.Events, units),
            .. assessment.Events.SelectMany(result => CurveTables.History(result, units)),
        ];

    private IEnumerable<ResultTable> Summary(
        Drive drive,
        Verdict? verdict,
        IEnumerable<(string Item, string Text)> notes
    )
    {
        (string, ResultCell) Figure(string item, Quantity quantity, double? si) =>
            (
                $"{item} ({DisplayUnits.For(quantity, units).Symbol})",
                ResultCell.Of(si, DisplayUnits.For(quantity, units))
            );
        (string Item, ResultCell Value)[] rows =
        [
            ("Title", ResultCell.Of(drive.Title)),
            ("Verdict", ResultCell.Of(verdict is null ? null : Word(verdict))),
            ("Speeds and orders refer to", ResultCell.Of(drive.ReferenceMass)),
            Figure("Lowest speed", Quantity.Speed, drive.Speed?.MinRpm),
            Figure("Highest speed", Quantity.Speed, drive.Speed?.MaxRpm),
            Figure("Rated speed", Quantity.Speed, drive.Speed?.RatedRpm),
            Figure("Ambient temperature", Quantity.Temperature, drive.AmbientCelsius),
            ("Model", ResultCell.Of(fileName)),
            .. Set.Select(text => ("Set on the command line", ResultCell.Of(text))),
            ("SHA-256 of the input", ResultCell.Of(inputSha256)),
            ("Calculated with", ResultCell.Of($"Shaftline {version}")),
            .. inputWarnings
                .Select(text => (Item: "Warning", Text: text))
                .Concat(notes)
                .Select(note => (note.Item, ResultCell.Of(ProseUnits.In(units, note.Text)))),
        ];
        return new ResultTableBuilder<(string Item, ResultCell Value)>(rows.Where(row => row.Value != default), units)
            .Text("Item", row => row.Item)
            .Cells("Value", row => row.Value)
            .Named("Summary", "What was calculated, and any verdict and warnings.");
    }

    private IEnumerable<ResultTable> Checks(IEnumerable<Check> checks) =>
        new ResultTableBuilder<Check>(checks, units)
            .Text("Element", check => check.Element)
            .Text("Check", check => check.Title)
            .Text("Status", check => Word(check.Status))
            .Cells("Value", check => ResultCell.Of(check.Value, DisplayUnits.For(check.Quantity, units)))
            .Cells("Limit", check => ResultCell.Of(check.Limit, DisplayUnits.For(check.Quantity, units)))
            .Text("Unit", check => DisplayUnits.For(check.Quantity, units).Symbol)
            .Number("Utilisation", Quantity.Fraction, check => check.Utilisation)
            .Number("Speed", Quantity.Speed, check => check.SpeedRpm)
            .Text("Case", check => ProseUnits.Case(units, check.Case))
            .Text("Rule", check => check.Rule)
            .Text("Basis", check => Word(check.Basis))
            .Text("Source", check => check.Source)
            .Prose("Note", check => check.Note)
            .Named("Checks", "Each rule on each element where it is worst; the governing one comes first.");

    private IEnumerable<ResultTable> Assumptions(IEnumerable<Assumption> assumptions) =>
        new ResultTableBuilder<Assumption>(assumptions.Distinct(), units)
            .Text("Subject", assumption => assumption.Subject)
            .Text("Basis", assumption => Word(assumption.Basis))
            .Prose("Statement", assumption => assumption.Text)
            .Named("Assumptions", "What the results rest on.");
}
