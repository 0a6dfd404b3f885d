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
        TextRow[] rows = [.. table.Rows.Where(row => !row.Cells[0].StartsWith('#'))];
        int first = Array.FindIndex(rows, row => row.Cells.Where(cell => cell.Length > 0).Take(2).Count(StartsAsNumber) == 2);
        if (first < 0)
        {
            throw new InputException("The file has no rows of two numbers.", TwoColumns);
        }

        int last = Array.FindLastIndex(rows, row => StartsAsNumber(row.Cells.First(cell => cell.Length > 0)));
        TextRow[] data = rows[first..(last + 1)];
        int[] columns = [.. Filled(data[0])];
        var numbers = new CellNumbers(data.SelectMany(row => row.Cells), table.Separator);
        var points = new List<(double Angle, double Pressure)>();
        foreach (TextRow row in data)
        {
            if (Filled(row).Count() > 2)
            {
                throw new InputException("This row has more than two values.", TwoColumns + " With decimal commas, part them with semicolons.", row.Line);
            }

            double Cell(int column) => numbers.Read(row.Cells.ElementAtOrDefault(columns[column]) ?? "", row.Line);
            var point = (Angle: Cell(0), Pressure: Cell(1));
            if (points.Count > 0 && point.Angle <= points[^1].Angle && point != points[^1])
            {
                throw new InputException($"The angle {Wording.Number(point.Angle)} is not above the one before it.", TwoColumns + " Sort the rows by angle.", row.Line);
            }

            if (points.Count == 0 || point != points[^1])
            {
                points.Add(point);
            }
        }

        // Spaces also part the words of a heading, so there its cells do not line up with the columns.
        IEnumerable<string> Headings(int column) => rows[Math.Max(0, first - 2)..first].Reverse()
            .Select(row => table.Separator == ' ' ? string.Join(' ', row.Cells) : row.Cells.ElementAtOrDefault(columns[column]) ?? "");
        return new(points, UnitIn(Headings(0), Quantity.Angle), UnitIn(Headings(1), Quantity.Pressure));
    }

    private static IEnumerable<int> Filled(TextRow row) => Enumerable.Range(0, row.Cells.Length).Where(column => row.Cells[column].Length > 0);

    private static bool StartsAsNumber(string cell) => cell.TrimStart('+', '-', '−', '.', ',') is [>= '0' and <= '9', ..];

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
