using System.Globalization;
using Shaftline.Formats.Units;
using Shaftline.Model.Validation;

namespace Shaftline.Formats.Tables;

/// <summary>Reads the numbers of one table, which all share a decimal mark.</summary>
internal sealed class CellNumbers
{
    private readonly char? mark;

    /// <summary>Takes the decimal mark from the cells that can be read in one way only.</summary>
    public CellNumbers(IEnumerable<string> cells, char separator)
    {
        var (points, commas, anyComma) = (0, 0, false);
        foreach (string cell in cells)
        {
            var (byPoint, byComma) = (Parse(cell, '.') is not null, Parse(cell, ',') is not null);
            points += byPoint && !byComma ? 1 : 0;
            commas += byComma && !byPoint ? 1 : 0;
            anyComma |= cell.Contains(',', StringComparison.Ordinal);
        }

        // Spreadsheets part cells with semicolons where the comma is the decimal mark.
        mark = commas > points ? ',' : points > 0 || !anyComma ? '.' : separator == ';' ? ',' : null;
    }

    public static bool IsNumber(string cell) => (Parse(cell, '.') ?? Parse(cell, ',')) is not null;

    /// <summary>Throws <see cref="InputException"/>.</summary>
    public double Read(string cell, int line)
    {
        if (mark is null && cell.Contains(',', StringComparison.Ordinal) && IsNumber(cell))
        {
            throw new InputException($"The comma in {Wording.Quote(cell)} could be a decimal mark or a thousands separator.", "Save the file with decimal points and no separators.", line);
        }

        return Parse(cell, mark ?? '.') ?? throw (IsNumber(cell)
            ? new InputException($"{Wording.Quote(cell)} has another decimal mark than the rest of the file.", "Use one mark throughout.", line)
            : new InputException(cell.Length == 0 ? "A value is missing." : $"{Wording.Quote(cell)} is not a number.", "Give a number, or remove the row.", line));
    }

    private static double? Parse(string cell, char mark)
    {
        string text = UnitGrammar.Normalise(cell).Replace('D', 'e').Replace('d', 'e');
        int wholeEnd = text.IndexOfAny([mark, 'e', 'E']) is >= 0 and var end ? end : text.Length;
        string[] groups = text[..wholeEnd].Split(mark == '.' ? ',' : '.', ' ', '\'', '’');
        if (groups.Length > 1 && (groups[0].TrimStart('-', '+') is not ([not '0', ..] and { Length: <= 3 }) || groups.Skip(1).Any(group => group.Length != 3)))
        {
            return null;
        }

        string plain = string.Concat(groups) + text[wholeEnd..].Replace(mark, '.');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;
    }
}
