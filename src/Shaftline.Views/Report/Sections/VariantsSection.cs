using Shaftline.Checks;
using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The tables that put variants side by side.</summary>
internal sealed class VariantsSection(VariantComparison comparison, UnitSystem units)
{
    // No more columns fit across a page: in full, and with one figure in a cell.
    private const int MostAcross = 5;
    private const int MostAcrossInBrief = 8;
    private const int MostModes = 8;
    private const int MostInputs = 200;

    private IReadOnlyList<Variant> Variants => comparison.Variants;

    private bool IsBrief => Variants.Count > MostAcross;

    public IEnumerable<Block> Inputs() =>
        comparison.Differences.Count == 0
            ? [new Paragraph("The variants state the same values.")]
            : SideBySide(
                "Inputs that differ",
                [.. comparison.Differences.Take(MostInputs)],
                "Key",
                row => row.Key,
                (row, index) => VariantTables.Texts(row, units)[index],
                "A dash is a key that the variant does not state."
                    + (
                        comparison.Differences.Count > MostInputs
                            ? $" These are the first of "
                                + $"{Wording.Count(comparison.Differences.Count)}; the workbook and the JSON hold all."
                            : ""
                    ),
                areFigures: false
            );

    public IEnumerable<Block> Verdicts()
    {
        Cell Governing(Variant variant) =>
            variant.Assessment is null
                ? "It has no speed range, so only its modes are compared."
                : VerdictSection.Facts(variant.Assessment, units).First().Value;
        Cell Conditions(Variant variant) =>
            variant.Assessment is not { } own
                ? ""
                : Cell.Listing([
                    .. VerdictSection
                        .Conditions(own)
                        .Concat(VerdictSection.Questions(own, units))
                        .Select(fact => $"{fact.Label}: {fact.Value}"),
                ]);
        return new TableBuilder<(int Index, Variant Item)>(Variants.Index(), units)
            .Figures("", each =>
                comparison is { SweptKey: not null, SweptNumbers: null } ? Wording.Count(each.Index + 1) : ""
            )
            .Text(comparison.SweptKey is null ? "Variant" : "Value", each => each.Item.Name)
            .Text("Verdict", each => new(each.Item.Verdict.ToString())
                {
                    Status = each.Item.Verdict switch
                    {
                        Verdict.Pass => CheckStatus.Pass,
                        Verdict.Fail => CheckStatus.Fail,
                        _ => CheckStatus.Unknown,
                    },
                })
            .Text("Governed by", each => Governing(each.Item))
            .Text("Conditions and questions", each => Conditions(each.Item))
            .Titled(comparison.SweptKey is { } key ? $"With each value of {key}" : "Each variant");
    }

    public IEnumerable<Block> Modes()
    {
        double? Hertz(int mode, int index) => Variants[index].Modal.Modes.ElementAtOrDefault(mode)?.FrequencyHz;
        static string Change(double fraction) =>
            Math.Abs(fraction) < 0.0005
                ? ""
                : $"{(fraction > 0 ? '+' : '−')}{Wording.Plain(Math.Round(Math.Abs(100 * fraction), 1))}\u00a0%";
        return SideBySide(
            "Natural frequencies, Hz",
            [.. Enumerable.Range(0, Math.Min(MostModes, Variants.Max(each => each.Modal.Modes.Count)))],
            "Mode",
            mode => Wording.Count(mode + 1),
            (mode, index) =>
                Hertz(mode, index) is { } hertz
                    ? new Cell(Wording.Number(hertz), Change((hertz / Hertz(mode, 0) ?? 1) - 1))
                    : null,
            "Undamped, with the change from the first variant. Modes are paired by their number, not by their shape."
        );
    }

    public IEnumerable<Block> Checks() =>
        SideBySide(
            "Utilisation of each limit",
            comparison.Checks,
            "Check",
            row => new(row.Worst.Title, row.Worst.Element),
            (row, index) => row.Checks[index] is { } check ? Outcome(check) : null,
            $"Each where it is worst{(IsBrief ? "" : "; the mark on a bar is the limit")}. "
                + "A dash is a check that does not arise in that variant."
        );

    private Cell Outcome(Check check)
    {
        string value =
            check.RunsAway ? Rubber.RunsAway
            : check.Value is { } si && !double.IsNaN(si) ? Wording.Value(si, check.Quantity, units)
            : "";
        string detail =
            IsBrief ? (check.Status == CheckStatus.Fail && check.Utilisation >= 0 ? "✕ fails" : "")
            : check.IsBesideBarredRange ? $"{value} beside a barred range"
            : check is { SpeedRpm: { } rpm, Harmonic: not null } ? $"{value} at {Wording.Speed(rpm)}"
            : value;
        return check is { Utilisation: { } used and >= 0, Status: not CheckStatus.Unknown }
            ? new(Wording.Percent(used), detail) { Bar = IsBrief ? null : used, Status = check.Status }
            : new(check.Status == CheckStatus.Unknown ? "Not judged" : check.Status.ToString(), detail)
            {
                Status = check.Status,
            };
    }

    private IEnumerable<Block> SideBySide<TRow>(
        string title,
        IReadOnlyList<TRow> rows,
        string heading,
        Func<TRow, Cell> label,
        Func<TRow, int, Cell?> cell,
        string note,
        bool areFigures = true
    )
    {
        int most = IsBrief && areFigures ? MostAcrossInBrief : MostAcross;
        int tables = (Variants.Count + most - 1) / most;
        return Variants
            .Index()
            .Chunk((Variants.Count + tables - 1) / tables)
            .SelectMany(
                (columns, part) =>
                {
                    var table = new TableBuilder<TRow>(rows, units).Text(heading, label);
                    foreach (var (index, variant) in columns)
                    {
                        Cell Own(TRow row) => cell(row, index) is { Text.Length: > 0 } given ? given : "–";
                        _ = areFigures ? table.Figures(variant.Name, Own) : table.Text(variant.Name, Own);
                    }

                    return table.Titled(part == 0 ? title : $"{title}, continued", part == tables - 1 ? note : "");
                }
            );
    }
}
