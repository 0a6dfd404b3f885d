using Shaftline.Formats.Tables;
using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>
/// A maker's table of <c>harmonics</c>: a row for each order, with one figure or two for each running point.
/// </summary>
internal static class HarmonicTableSection
{
    public static ValueKind<IReadOnlyList<GasPressure>> Kind { get; } =
        AllOrNothing(Describe(new("a table of harmonics")));

    private static ValueKind<IReadOnlyList<GasPressure>> Describe(KeySet keys)
    {
        var points = new TablePointKeys(keys);
        var columns = keys.Optional(
            "columns",
            Word(
                ("cos-sin", HarmonicForm.CosSin),
                ("sin-cos", HarmonicForm.SinCos),
                ("amplitude-phase", HarmonicForm.AmplitudePhase),
                ("amplitude", HarmonicForm.Amplitude)
            ),
            "What each running point has: cos-sin, sin-cos, amplitude-phase, or amplitude alone."
        );

        var source = new FileKeys(keys, "A text file or workbook of the rows, beside the model.", TableOption.OfFiles);
        var unit = keys.Optional("unit", Unit(Quantity.Pressure), "The unit of the harmonics.");
        var angleUnit = FileKeys.ColumnUnit(keys, "angle-unit", Quantity.Angle, "phases");
        var orderColumn = FileKeys.Column(keys, "order-column", "orders");
        var column = keys.Optional(
            "column",
            List(Name),
            "The headings, letters or numbers of the columns to read, for one running point after another."
        );

        // What a cell measures depends on its column, so cells are read once the columns are known.
        var rows = keys.Optional(
            "rows",
            List(List(new ValueKind<Node>(new ValueShape.Number(Quantity.Number), (node, _) => node))),
            "For each order, [order, then the figures of each running point].",
            "terms"
        );
        return keys.Build<IReadOnlyList<GasPressure>>(fields =>
        {
            int count = points.Count(fields);
            fields.AtMostOne(source.File, rows);
            GasPressure AtPoint(GasPressure gas, int set) => points.Apply(fields, gas, set);

            if (fields.Has(source.File))
            {
                var layout = new HarmonicsLayout(
                    Math.Max(1, count),
                    fields.Get(columns),
                    fields.Get(unit)?[Quantity.Pressure],
                    fields.Get(angleUnit)
                )
                {
                    Columns = fields.Get(column) ?? [],
                    OrderColumn = fields.Get(orderColumn),
                };
                var sets = source.Read(fields, (grid, options, notes) =>
                    HarmonicTable.Read(grid, options, notes, layout)
                );
                return [.. (sets ?? []).Select(AtPoint)];
            }

            if (fields.Get(rows) is not { } typed || fields.Get(columns) is not { } form)
            {
                Key missing = fields.Has(rows) ? columns : rows;
                fields.Fail(
                    missing,
                    $"'{missing.Name}' is missing from a table of harmonics.",
                    "Give a 'file'; or 'rows', and 'columns' as cos-sin, sin-cos, amplitude-phase or amplitude."
                );
                return [];
            }

            if (count == 0)
            {
                fields.Fail(
                    points.Usual,
                    "A table of harmonics has no mean pressures.",
                    "List them under 'mean-indicated-pressure' or 'mean-effective-pressure', "
                        + "or list each running point's 'load', 'power' or 'speed'."
                );
                return [];
            }

            return
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(set =>
                    {
                        var gas = new GasPressure.Harmonics([
                            .. typed.Select(
                                (cells, row) =>
                                {
                                    Place at = fields.At.Under(rows.Name).Item(row);
                                    at.Log.LocateLike(fields.At.Item(set).Under("terms").Item(row).Path, at.Path);
                                    return Term(cells, set, count, form, at);
                                }
                            ),
                        ]);
                        return AtPoint(gas, set);
                    }),
            ];
        });
    }

    private static GasHarmonic Term(IReadOnlyList<Node> cells, int set, int sets, HarmonicForm form, Place at)
    {
        int width = HarmonicTable.Width(form);
        if (cells.Count != 1 + (width * sets))
        {
            at.Fail(
                $"This row has {Phrases.Number(cells.Count)} figures, not {Phrases.Number(1 + (width * sets))}.",
                $"Give the order, then {(width == 1 ? "one figure" : "two figures")} for each running point, "
                    + "with decimal points."
            );
            return default;
        }

        double Cell(int index, Quantity quantity) => Number(quantity).Read(cells[index], at.Item(index));
        double order = Order.Read(cells[0], at.Item(0)),
            first = Cell(1 + (width * set), Quantity.Pressure);
        double second =
            width == 1
                ? 0
                : Cell(2 + (2 * set), form == HarmonicForm.AmplitudePhase ? Quantity.Angle : Quantity.Pressure);
        return HarmonicTable.Term(form, order, first, second);
    }
}
