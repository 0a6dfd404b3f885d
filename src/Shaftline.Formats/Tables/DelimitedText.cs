using nietras.SeparatedValues;

namespace Shaftline.Formats.Tables;

/// <summary>The rows of a text table whose cells are parted by tabs, semicolons, bars, commas or spaces.</summary>
internal sealed record DelimitedText(char Separator, IReadOnlyList<TextRow> Rows)
{
    private const int SampleLines = 300;

    /// <summary>Finds the separator, trims the cells, and leaves out empty rows.</summary>
    public static DelimitedText Read(string text)
    {
        string[] lines = text.Split('\n');

        // The right separator is the one that cuts the most lines into numbers; the first wins a tie.
        char separator = "\t;|, ".MaxBy(candidate => lines.Take(SampleLines).Count(line => Cut(line, candidate).Count(cell => CellNumbers.IsNumber(cell.Trim(' ', '"'))) > 1));
        IEnumerable<TextRow> rows = separator == ' ' ? lines.Select((line, index) => new TextRow(index + 1, Cut(line, ' '))) : Quoted(text, separator);
        return new(separator, [.. rows.Where(row => row.Cells.Any(cell => cell.Length > 0))]);
    }

    private static string[] Cut(string line, char separator) =>
        line.Split(separator == ' ' ? [' ', '\t'] : [separator], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static List<TextRow> Quoted(string text, char separator)
    {
        // A lone inch mark would open a quotation that swallows the rows below it.
        bool balanced = text.AsSpan().Count('"') % 2 == 0;
        var options = new SepReaderOptions(new Sep(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = !balanced,
            Unescape = balanced,
            Trim = SepTrim.All,
        };
        var rows = new List<TextRow>();
        int line = 1;
        try
        {
            using SepReader reader = options.FromText(text);
            foreach (SepReader.Row row in reader)
            {
                // Counted here, since Sep misnumbers the first row of a file with no header.
                int start = line;
                line += 1 + row.Span.Count('\n');
                var cells = new string[row.ColCount];
                for (int column = 0; column < cells.Length; column++)
                {
                    cells[column] = row[column].Span.Trim().ToString();
                }

                rows.Add(new(start, cells));
            }
        }
        catch (NotSupportedException)
        {
            throw new InputException("A row is too long to read.", "Check that this is the right file, and that its quotation marks are closed.");
        }

        return rows;
    }
}

/// <summary>A row of a table and its line in the file, counted from 1.</summary>
internal sealed record TextRow(int Line, string[] Cells);
