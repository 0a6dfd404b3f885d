using System.Globalization;
using Shaftline.Formats;
using Shaftline.Formats.Tables;
using Shaftline.Formats.Units;
using Shaftline.Formats.Yaml;
using Shaftline.Formats.Yaml.Editing;

namespace Shaftline.Workbench.Editing;

/// <summary>Cells copied from a spreadsheet.</summary>
internal sealed class CellBlock(string text)
{
    private readonly string[][] rows = [.. text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n').Select(line => line.Split('\t', StringSplitOptions.TrimEntries))];

    /// <summary>Whether the first row holds words alone, some of them over numbers.</summary>
    public bool HasHeader => rows.Length > 1 && !rows[0].Any(CellNumbers.IsNumber) && rows[0].Index().Any(heading =>
        heading.Item is [var first, ..] && !char.IsAsciiDigit(first) && rows.Skip(1).Any(row => CellNumbers.IsNumber(row.ElementAtOrDefault(heading.Index) ?? "")));

    /// <summary>Fills the named columns of a list from a row on, and adds rows as needed. Throws <see cref="InputException"/>.</summary>
    public YamlEditor Fill(YamlEditor model, Field list, int firstRow, IReadOnlyList<string> columns, UnitSystem units)
    {
        if (HasHeader)
        {
            throw new InputException("The first row looks like headings, whose units would be lost.", "Paste the values alone, in the units of these columns.");
        }

        if (rows.Any(row => row.Skip(columns.Count).Any(cell => cell.Length > 0)))
        {
            throw new InputException($"The block is wider than the columns from here on: {string.Join(", ", columns)}.", "Add columns first, or start further left.");
        }

        (Field Row, (Field Field, string Text)[] Cells)[] targets = [.. rows.Select((cells, offset) =>
        {
            int index = firstRow + offset;
            Field row = list.Children.ElementAtOrDefault(index) ?? list.ItemAt(index, list.ItemAt(index, null).Shape.Blank());
            return (row, columns.Zip(cells, (column, cell) => (ModelForm.Cell(row, column) ?? throw NoColumn(row, column), cell)).ToArray());
        })];
        var numbers = new CellNumbers(targets.SelectMany(target => target.Cells).Where(cell => new FieldText(cell.Field, units).IsNumber).Select(cell => cell.Text), '\t');
        foreach (var (row, cells) in targets)
        {
            (Field Field, YamlValue? Value)[] values = [.. cells.Select(cell => (cell.Field, Read(new(cell.Field, units), cell.Text, numbers)))];
            model = row.Index < list.Children.Count
                ? values.Aggregate(model, (edited, cell) => edited.Write(cell.Field, cell.Value))
                : model.Apart(list.Path, edited => edited.Append(list.Path, NewRow(row, values)));
        }

        return References.Follow(model, list);
    }

    private static InputException NoColumn(Field row, string column) => new($"Row {row.Name} has no '{column}'.", "Paste a smaller block.");

    private static YamlValue NewRow(Field row, (Field Field, YamlValue? Value)[] values) => row.Form switch
    {
        ValueShape.Section => new YamlValue.Mapping([.. values.Where(cell => cell.Value is not null).Select(cell => (cell.Field.Name, cell.Value!))]),
        ValueShape.Pair => new YamlValue.Sequence([.. row.Cells.Select(cell => values.FirstOrDefault(each => each.Field == cell).Value ?? cell.Value!)]),
        _ => values[0].Value ?? row.Value!,
    };

    private static YamlValue? Read(FieldText field, string cell, CellNumbers numbers)
    {
        if (!field.IsNumber || !CellNumbers.IsNumber(cell))
        {
            return field.Read(cell);
        }

        double value = numbers.Read(new(cell, 0, 0));
        bool isPlain = double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain) && plain == value;
        return field.Read(isPlain ? cell : value.ToString(CultureInfo.InvariantCulture));
    }
}
