using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Formats.Tables;

/// <summary>What the figures of a harmonic are.</summary>
internal enum HarmonicForm
{
    CosSin,
    SinCos,
    AmplitudePhase,
    Amplitude,
}

/// <summary>What the model says of a file of harmonics with this many <paramref name="Sets"/> of columns.</summary>
internal sealed record HarmonicsLayout(int Sets, HarmonicForm? Form, DisplayUnit? Unit, DisplayUnit? AngleUnit)
{
    public IReadOnlyList<string> Columns { get; init; } = [];

    public string? OrderColumn { get; init; }
}

/// <summary>
/// Reads an engine maker's harmonics: a row for each order, with a pair of columns or an amplitude for each running
/// point.
/// </summary>
internal static class HarmonicTable
{
    private const string Advice =
        "Give the order, then two figures for each pressure listed under 'mean-indicated-pressure' or "
        + "'mean-effective-pressure', or for each 'load' or 'power'; or one figure, with 'columns: amplitude'.";

    /// <summary>The figures of one harmonic.</summary>
    public static int Width(HarmonicForm? form) => form == HarmonicForm.Amplitude ? 1 : 2;

    public static GasHarmonic Term(HarmonicForm form, double order, double first, double second) =>
        form switch
        {
            HarmonicForm.CosSin => new(order, first, second),
            HarmonicForm.SinCos => new(order, second, first),
            HarmonicForm.Amplitude => GasHarmonic.WithoutPhase(order, first),
            _ => GasHarmonic.FromAmplitude(order, first, second),
        };

    /// <summary>Throws <see cref="InputException"/>.</summary>
    public static List<GasPressure> Read(Grid grid, TableOptions options, SeriesNotes notes, HarmonicsLayout layout)
    {
        var table = new SeriesTable(grid, options, notes, Advice);
        int order = table.Find(layout.OrderColumn, "order-column")
            ?? (table.OfKind(SeriesKind.Order) is [var headed] ? headed : table.Columns[0]);
        notes.Meanings[order] = "order";
        int[] free = [.. table.Columns.Where(column => column != order)];
        int[] named = [.. layout.Columns.Select(name => table.Find(name, "column")!.Value)];
        layout = HasOnlyAmplitudes(table, named.Length > 0 ? named : free, layout)
            ? layout with
            {
                Form = HarmonicForm.Amplitude,
            }
            : layout;
        int width = Width(layout.Form);
        int[][]? sets =
            named.Length > 0 ? Stated(table, named, layout)
            : width == 1 ? Amplitudes(table, free, layout.Sets)
            : ByHeadings(table, free, layout.Sets);
        bool isAmiss = sets is null && free.Length != width * layout.Sets;
        if (table.Rows.FirstOrDefault(row => isAmiss || row.Filled.Except(table.Columns).Any()) is { } odd)
        {
            throw table.Refuse(
                $"This row has {Phrases.Number(odd.Filled.Count())} figures, "
                    + $"not {Phrases.Number(isAmiss ? 1 + (width * layout.Sets) : table.Columns.Count)}.",
                $"{Advice} Or list those to read under 'column'.",
                odd.Line
            );
        }

        double[] orders =
        [
            .. table.Rows.Select(row => OrderText.Fraction(row[order].Text) ?? table.Number(row, order)),
        ];
        return
        [
            .. (sets ?? free.Chunk(width)).Select(set =>
                set is [var only]
                    ? ReadAmplitudes(table, orders, only, layout)
                    : ReadSet(table, orders, set[0], set[1], layout)
            ),
        ];
    }

    // Beside any other column, amplitudes are not taken to stand alone unless the model says so.
    private static bool HasOnlyAmplitudes(SeriesTable table, int[] columns, HarmonicsLayout layout) =>
        layout.Form is null && columns.Length == layout.Sets && Amplitudes(table, columns, layout.Sets) is not null;

    private static int[][]? Amplitudes(SeriesTable table, int[] free, int sets) =>
        free.Where(column => SeriesWords.NamesAmplitude(table.Heading(column)) && !IsPartOfPair(table, column))
            .Chunk(1)
            .ToArray()
            is var headed
        && headed.Length == sets
            ? headed
            : null;

    private static bool IsPartOfPair(SeriesTable table, int column) =>
        table.Kind(column) == SeriesKind.Angle
        || SeriesWords.NamesCosine(table.Heading(column))
        || SeriesWords.NamesSine(table.Heading(column));

    private static GasPressure.Harmonics ReadAmplitudes(
        SeriesTable table,
        double[] orders,
        int column,
        HarmonicsLayout layout
    )
    {
        if (IsPartOfPair(table, column))
        {
            throw table.Refuse(
                $"The column {Phrases.Quote(table.Heading(column))} is not headed as an amplitude.",
                "Correct 'columns' or the heading, or list the amplitudes' columns under 'column'."
            );
        }

        DisplayUnit size = new SeriesColumnUnit(table, column, Quantity.Pressure, "unit").Read(
            layout.Unit,
            null,
            "amplitude"
        );
        AskUnlessPeakAndLeading(table, column);
        return new([
            .. table.Rows.Zip(orders, (row, order) =>
                GasHarmonic.WithoutPhase(order, size.ToSi(table.Number(row, column)))
            ),
        ]);
    }

    private static GasPressure.Harmonics ReadSet(
        SeriesTable table,
        double[] orders,
        int first,
        int second,
        HarmonicsLayout layout
    )
    {
        if (IsPhase(table, first) && !IsPhase(table, second))
        {
            (first, second) = (second, first);
        }

        HarmonicForm form = FormOf(table, first, second, layout.Form);
        var (firstName, secondName) = form switch
        {
            HarmonicForm.CosSin => ("cos", "sin"),
            HarmonicForm.SinCos => ("sin", "cos"),
            _ => ("amplitude", "phase"),
        };
        DisplayUnit size = new SeriesColumnUnit(table, first, Quantity.Pressure, "unit").Read(
            layout.Unit,
            null,
            firstName
        );
        DisplayUnit other =
            form == HarmonicForm.AmplitudePhase
                ? new SeriesColumnUnit(table, second, Quantity.Angle, "angle-unit").Read(
                    layout.AngleUnit,
                    QuantityInfo.Of(Quantity.Angle).Bare,
                    secondName
                )
                : new SeriesColumnUnit(table, second, Quantity.Pressure, "unit").Read(layout.Unit, size, secondName);
        AskUnlessPeakAndLeading(table, first, second);
        return new([.. table.Rows.Zip(orders, (row, order) =>
            {
                // The mean needs only one figure.
                double Figure(int column) => order == 0 && row[column].IsBlank ? 0 : table.Number(row, column);
                return Term(form, order, size.ToSi(Figure(first)), other.ToSi(Figure(second)));
            })]);
    }

    private static bool IsNotPeakOrLeading(string heading) =>
        SeriesWords.CountsBackwards(heading) || SeriesWords.NamesOtherThanPeak(heading);

    private static void AskUnlessPeakAndLeading(SeriesTable table, params int[] columns)
    {
        if (columns.Select(table.Heading).FirstOrDefault(IsNotPeakOrLeading) is { } odd)
        {
            table.Notes.Ask(
                $"The column {Phrases.Quote(odd)} was read as it stands.",
                "Give peak amplitudes and leading phases, and head them so."
            );
        }
    }

    private static int[][] Stated(SeriesTable table, int[] named, HarmonicsLayout layout) =>
        named.Length == Width(layout.Form) * layout.Sets
            ? [.. named.Chunk(Width(layout.Form))]
            : throw table.Refuse(
                $"'column' names {Phrases.Number(named.Length)}, "
                    + $"not {Phrases.Number(Width(layout.Form) * layout.Sets)}.",
                "List two for each running point, or one with 'columns: amplitude'."
            );

    // Makers often print the resultant and its phase beside the two components, or all cosines before all sines.
    private static int[][]? ByHeadings(SeriesTable table, int[] free, int sets)
    {
        int[] Headed(Func<string, bool> names) => [.. free.Where(column => names(table.Heading(column)))];
        int[] phases = [.. free.Where(column => IsPhase(table, column))];
        int[] pressures = [.. table.OfKind(SeriesKind.Pressure).Intersect(free)];
        (int[] First, int[] Second)[] ways =
        [
            (Headed(SeriesWords.NamesCosine), Headed(SeriesWords.NamesSine)),
            (pressures, phases),
            (Headed(SeriesWords.NamesAmplitude), phases),
        ];
        return ways.Where(way =>
                way.First.Length == sets && way.Second.Length == sets && !way.First.Intersect(way.Second).Any()
            )
            .Select(way =>
                way.First.Zip(way.Second, (one, other) => new[] { Math.Min(one, other), Math.Max(one, other) })
                    .ToArray()
            )
            .FirstOrDefault();
    }

    private static bool IsPhase(SeriesTable table, int column) =>
        table.Kind(column) == SeriesKind.Angle
        && !SeriesWords.NamesCosine(table.Heading(column))
        && !SeriesWords.NamesSine(table.Heading(column));

    private static HarmonicForm FormOf(SeriesTable table, int first, int second, HarmonicForm? stated)
    {
        var (one, other) = (table.Heading(first), table.Heading(second));
        HarmonicForm? headed =
            SeriesWords.NamesCosine(one) && SeriesWords.NamesSine(other) ? HarmonicForm.CosSin
            : SeriesWords.NamesSine(one) && SeriesWords.NamesCosine(other) ? HarmonicForm.SinCos
            : IsPhase(table, second) ? HarmonicForm.AmplitudePhase
            : null;
        if (headed is not null && stated is not null && headed != stated)
        {
            table.Notes.Ask(
                $"The headings {Phrases.Quote(one)} and {Phrases.Quote(other)} do not agree with 'columns', "
                    + "and were followed.",
                "Correct the one that is wrong."
            );
        }

        return headed
            ?? stated
            ?? throw table.Refuse(
                "The file's headings do not say what its columns are.",
                "Give 'columns' as cos-sin, sin-cos or amplitude-phase."
            );
    }
}
