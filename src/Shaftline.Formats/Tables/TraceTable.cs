using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Model.Validation;

namespace Shaftline.Formats.Tables;

/// <summary>A file of crank angle and pressure, as its numbers stand, with any units that its header names.</summary>
internal sealed record TraceTable(IReadOnlyList<(double Angle, double Pressure)> Points, DisplayUnit? AngleUnit, DisplayUnit? PressureUnit)
{
    private const string TwoColumns = "Give two columns: crank angle in degrees, then pressure.";

    /// <summary>Skips titles above the numbers and notes below them. Throws <see cref="InputException"/>.</summary>
    public static TraceTable Read(string text)
    {
        DelimitedText table = DelimitedText.Read(text);
        TextRow[] rows = [.. table.Rows.Where(row => !IsComment(row))];
        var (first, last, columns) = FindNumbers(rows);
        TextRow[] data = rows[first..(last + 1)];
        var numbers = new CellNumbers(data.SelectMany(row => row.Cells), table.Separator);
        List<(int Line, double Angle, double Pressure)> read = [.. data.Select(row => Filled(row).Count() > 2
            ? throw new InputException("This row has more than two values.", TwoColumns + " With decimal commas, part them with semicolons.", row.Line)
            : (row.Line, numbers.Read(Cell(row, columns[0]), row.Line), numbers.Read(Cell(row, columns[1]), row.Line)))];

        // Pressure never rises through a whole cycle, so a column that does is the angle.
        if (read.Zip(read.Skip(1)).All(pair => pair.Second.Pressure > pair.First.Pressure) && read.Zip(read.Skip(1)).Any(pair => pair.Second.Angle < pair.First.Angle))
        {
            read = [.. read.Select(row => (row.Line, row.Pressure, row.Angle))];
            Array.Reverse(columns);
        }

        // Spaces also part the words of a heading, so there its cells do not line up with the columns.
        IEnumerable<string> Headings(int column) => rows[Math.Max(0, first - 2)..first].Reverse()
            .Select(row => table.Separator == ' ' ? string.Join(' ', row.Cells) : Cell(row, columns[column]));
        return new(Rising(read), UnitIn(Headings(0), Quantity.Angle), UnitIn(Headings(1), Quantity.Pressure));
    }

    private static (int First, int Last, int[] Columns) FindNumbers(TextRow[] rows)
    {
        int first = Array.FindIndex(rows, row => row.Cells.Where(cell => cell.Length > 0).Take(2).Count(StartsAsNumber) == 2);
        if (first < 0)
        {
            throw new InputException("The trace file has no rows of two numbers.", TwoColumns);
        }

        int last = Array.FindLastIndex(rows, row => StartsAsNumber(row.Cells.First(cell => cell.Length > 0)));
        int[] columns = [.. Filled(rows[first]).Take(2)];

        // A neighbouring row with one number in place is a spoilt point, which must be refused and not taken for a title or a note.
        bool IsSpoilt(int index, int beside) =>
            index >= 0 && index < rows.Length && Math.Abs(rows[index].Line - rows[beside].Line) == 1
            && Filled(rows[index]).Count() <= 2 && columns.Any(column => CellNumbers.IsNumber(Cell(rows[index], column)))
            && Cell(rows[index], columns[0]).ToUpperInvariant() is not ("TOTAL" or "SUM" or "MEAN" or "AVERAGE" or "MAX");

        while (IsSpoilt(first - 1, first))
        {
            first--;
        }

        return (first, IsSpoilt(last + 1, last) ? last + 1 : last, columns);
    }

    // A row that is merely repeated is dropped.
    private static List<(double Angle, double Pressure)> Rising(List<(int Line, double Angle, double Pressure)> rows)
    {
        var points = new List<(double Angle, double Pressure)>();
        foreach (var (line, angle, pressure) in rows)
        {
            if (points.Count == 0 || angle > points[^1].Angle)
            {
                points.Add((angle, pressure));
            }
            else if ((angle, pressure) != points[^1])
            {
                throw new InputException($"The angle {Wording.Number(angle)} is not above the one before it.", TwoColumns + " Sort the rows by angle.", line);
            }
        }

        return points;
    }

    // Spreadsheets' errors, such as #REF! and #N/A, start like comments.
    private static bool IsComment(TextRow row) => row.Cells[0] is ['#', ..] and not ([.., '!' or '?'] or "#N/A");

    private static string Cell(TextRow row, int column) => row.Cells.ElementAtOrDefault(column) ?? "";

    private static IEnumerable<int> Filled(TextRow row) => Enumerable.Range(0, row.Cells.Length).Where(column => row.Cells[column].Length > 0);

    private static bool StartsAsNumber(string cell) => UnitGrammar.Normalise(cell).TrimStart('+', '-', '.', ',') is [>= '0' and <= '9', ..];

    // Finds the unit in "Pressure [MPa]", "p (1e5 Pa)", "p_bar" or "p/bar".
    private static DisplayUnit? UnitIn(IEnumerable<string> headings, Quantity quantity)
    {
        char[][] partings = [['[', ']', '(', ')'], [' ', '_', ',', '[', ']', '(', ')'], ['/']];
        foreach (string candidate in headings.SelectMany(heading => partings.SelectMany(marks => heading.Split(marks).Take(12))).Where(part => part.Any(char.IsLetter)))
        {
            try
            {
                return UnitParser.Parse(candidate, quantity);
            }
            catch (InputException)
            {
                // Most words of a heading are no unit.
            }
        }

        return null;
    }
}
