using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views.Document;

/// <summary>Builds a table column by column. A column with nothing in it is left out.</summary>
internal sealed class TableBuilder<TRow>(IEnumerable<TRow> source, UnitSystem units)
{
    private readonly List<TRow> rows = [.. source];
    private readonly List<(Column Column, List<Cell> Cells)> columns = [];

    public int Columns => columns.Count;

    public TableBuilder<TRow> Text(string title, Func<TRow, Cell> cell) => Add(new(title, "", IsNumeric: false), cell);

    /// <summary>A column of figures that are already text.</summary>
    public TableBuilder<TRow> Figures(string title, Func<TRow, Cell> cell, string unit = "") => Add(new(title, unit, IsNumeric: true), cell);

    /// <summary>A column of SI values in one unit. Null and NaN stay empty.</summary>
    public TableBuilder<TRow> Number(string title, Quantity quantity, Func<TRow, double?> value, Func<TRow, string>? detail = null)
    {
        DisplayUnit unit = Wording.UnitFor(quantity, units, rows.Select(row => value(row) ?? double.NaN));
        return Figures(title, row => value(row) is { } si && !double.IsNaN(si) ? new Cell(Wording.Number(unit.FromSi(si)), detail?.Invoke(row) ?? "") : "", unit.Symbol);
    }

    /// <summary>The table, or nothing if it has no rows.</summary>
    public IEnumerable<Block> Titled(string title, string note = "") => rows.Count == 0
        ? []
        : [new Table(title, [.. columns.Select(column => column.Column)], [.. rows.Select((_, row) => columns.ConvertAll(column => column.Cells[row]))], note)];

    private TableBuilder<TRow> Add(Column column, Func<TRow, Cell> cell)
    {
        List<Cell> cells = [.. rows.Select(cell)];
        if (cells.Exists(each => each.Text.Length > 0))
        {
            columns.Add((column, cells));
        }

        return this;
    }
}
