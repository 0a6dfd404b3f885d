using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views.Document;

/// <summary>Builds a table column by column. A column with nothing in it is left out.</summary>
internal sealed class TableBuilder<TRow>(IEnumerable<TRow> source, UnitSystem units)
{
    private readonly List<TRow> rows = [.. source];
    private readonly List<(Column Column, List<Cell> Cells)> columns = [];
    private readonly Dictionary<Quantity, DisplayUnit> unitsUsed = [];

    private string group = "";

    public int Columns => columns.Count;

    /// <summary>The columns that follow stand under this heading.</summary>
    public TableBuilder<TRow> Under(string heading)
    {
        group = heading;
        return this;
    }

    public TableBuilder<TRow> Text(string title, Func<TRow, Cell> cell) => Add(new(title, "", IsNumeric: false), cell);

    /// <summary>A column of sentences that may hold metric figures.</summary>
    public TableBuilder<TRow> Prose(string title, Func<TRow, Cell> cell) => Text(title, row =>
        {
            Cell plain = cell(row);
            return plain with { Text = ProseUnits.In(units, plain.Text) };
        });

    /// <summary>A column of figures that are already text.</summary>
    public TableBuilder<TRow> Figures(string title, Func<TRow, Cell> cell, string unit = "") =>
        Add(new(title, unit, IsNumeric: true), cell);

    /// <summary>A column of SI values, in one unit with all others of its quantity. Null and NaN stay empty.</summary>
    public TableBuilder<TRow> Number(
        string title,
        Quantity quantity,
        Func<TRow, double?> value,
        Func<TRow, string>? detail = null
    )
    {
        double[] values = [.. rows.Select(value).OfType<double>().Where(si => !double.IsNaN(si))];
        if (values.Length == 0)
        {
            return this;
        }

        DisplayUnit unit = unitsUsed[quantity] = unitsUsed.GetValueOrDefault(quantity)
            ?? Wording.UnitFor(quantity, units, values);
        return Figures(
            title,
            row =>
                value(row) is { } si && !double.IsNaN(si)
                    ? new Cell(Wording.Number(unit.FromSi(si)), detail?.Invoke(row) ?? "")
                    : "",
            unit.Symbol
        );
    }

    /// <summary>The table, or nothing if it has no rows.</summary>
    public IEnumerable<Block> Titled(string title, string note = "") =>
        rows.Count == 0
            ? []
            :
            [
                new Table(
                    title,
                    [.. columns.Select(column => column.Column)],
                    [.. rows.Select((_, row) => columns.ConvertAll(column => column.Cells[row]))],
                    note
                ),
            ];

    // Pads plain numbers with spaces as wide as a point and a digit.
    private static List<Cell> AlignedOnThePoint(List<Cell> cells)
    {
        if (
            !cells.TrueForAll(cell =>
                cell.Detail.Length == 0 && cell.Text.All(letter => char.IsAsciiDigit(letter) || letter is '.' or '-')
            )
        )
        {
            return cells;
        }

        static int Decimals(Cell cell) => cell.Text.Split('.') is [_, var fraction] ? fraction.Length : 0;
        int most = cells.Max(Decimals);
        return cells.ConvertAll(cell =>
            cell with
            {
                Text =
                    cell.Text
                    + (most > 0 && Decimals(cell) == 0 ? "\u2008" : "")
                    + new string('\u2007', most - Decimals(cell)),
            }
        );
    }

    private TableBuilder<TRow> Add(Column column, Func<TRow, Cell> cell)
    {
        List<Cell> cells = [.. rows.Select(cell)];
        if (cells.Exists(each => each.Text.Length > 0))
        {
            columns.Add((column with { Group = group }, column.IsNumeric ? AlignedOnThePoint(cells) : cells));
        }

        return this;
    }
}
