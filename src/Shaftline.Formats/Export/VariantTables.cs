using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Formats.Export;

/// <summary>The tables of <c>compare</c>, with a column for each variant.</summary>
internal static class VariantTables
{
    private const int InputDigits = 6;

    /// <summary>Each variant's value in words, the numbers in one unit. Null where it has none.</summary>
    public static IReadOnlyList<string?> Texts(InputRow row, UnitSystem units)
    {
        double typical = row.Values.Select(value => Math.Abs(value?.Number?.Value ?? 0)).Max();
        return
        [
            .. row.Values.Select(value =>
                value?.Number is var (si, quantity)
                    ? QuantityText.Format(si, DisplayUnits.For(quantity, units, typical), InputDigits)
                    : value?.Text
            ),
        ];
    }

    public static IReadOnlyList<ResultTable> Of(VariantComparison comparison, string version, UnitSystem units)
    {
        IReadOnlyList<Variant> variants = comparison.Variants;
        ResultTableBuilder<T> Across<T>(ResultTableBuilder<T> table, Func<T, int, ResultCell> cell) =>
            variants.Index().Aggregate(table, (all, each) => all.Cells(each.Item.Name, row => cell(row, each.Index)));
        DisplayUnit? UnitOf(InputRow row) =>
            row.Values.Select(value => value?.Number).FirstOrDefault(number => number is not null) is var (_, quantity)
                ? DisplayUnits.For(quantity, units)
                : null;
        return
        [
            .. new ResultTableBuilder<Variant>(variants, units)
                .Text("Variant", each => each.Name)
                .Text("Verdict", each => ResultTables.Word(each.Verdict))
                .Text("Governed by", each =>
                    each.Checks is [var first, ..] ? $"{first.Title} of {first.Element}" : null
                )
                .Text("Model", each => each.Input.File)
                .Text("Set", each => string.Join("; ", each.Input.Set))
                .Text("SHA-256 of the input", each => each.Input.Sha256)
                .Text("Calculated with", _ => $"Shaftline {version}")
                .Prose("Warnings", each => string.Join(' ', each.Warnings))
                .Named("Variants", "What was compared, and each verdict."),
            .. Across(
                    new ResultTableBuilder<InputRow>(comparison.Differences, units)
                        .Text("Key", row => row.Key)
                        .Text("Unit", row => UnitOf(row)?.Symbol),
                    (row, index) =>
                        row.Values[index]?.Number is var (si, _) && UnitOf(row) is { } unit
                            ? ResultCell.Of(si, unit)
                            : ResultCell.Of(row.Values[index]?.Text)
                )
                .Named("Differences", "The inputs that are not the same in all variants."),
            .. Across(
                    new ResultTableBuilder<int>(
                        Enumerable.Range(0, variants.Max(each => each.Modal.Modes.Count)),
                        units
                    ).Number("Mode", mode => mode + 1),
                    (mode, index) => new(variants[index].Modal.Modes.ElementAtOrDefault(mode)?.FrequencyHz, null)
                )
                .Named("Frequencies", "The undamped natural frequencies, in Hz."),
            .. Across(Rules(), (row, index) =>
                    ResultCell.Of(row.Checks[index]?.Utilisation, DisplayUnits.For(Quantity.Fraction, units))
                )
                .Named("Utilisations", "How much of each limit is used, in per cent."),
            .. Across(Rules(), (row, index) =>
                    ResultCell.Of(row.Checks[index] is { } check ? ResultTables.Word(check.Status) : null)
                )
                .Named("Statuses", "Whether each check passes, fails or could not be judged."),
        ];

        ResultTableBuilder<CheckRow> Rules() =>
            new ResultTableBuilder<CheckRow>(comparison.Checks, units)
                .Text("Element", row => row.Worst.Element)
                .Text("Check", row => row.Worst.Title);
    }
}
