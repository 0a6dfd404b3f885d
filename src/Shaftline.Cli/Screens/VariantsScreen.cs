using Shaftline.Checks;
using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Spectre.Console;

namespace Shaftline.Cli.Screens;

/// <summary>The screen of <c>compare</c>: what differs, then verdicts, modes and checks side by side.</summary>
internal sealed class VariantsScreen(IAnsiConsole console, UnitSystem units, VariantComparison comparison)
    : Screen(console, units)
{
    private const int MostInputs = 20;
    private const int MostModes = 5;
    private const int MostChecks = 20;
    private const int MostNotes = 3;
    private const int WidestCell = 40;
    private const int Gap = 2;

    private readonly int width = console.Profile.Width;

    private IReadOnlyList<Variant> Variants => comparison.Variants;

    public void Show(string? reportPath)
    {
        Line(comparison.Title ?? $"{Number(Variants.Count)} variants", Strong);
        if (comparison is not { SweptKey: not null, Differences.Count: 1 })
        {
            WriteInputs();
        }

        WriteVerdicts();
        WriteModes();
        WriteUtilisations();
        Line();
        Labelled("Warning", [.. Warnings()], MostNotes);
        Labelled("Report", [reportPath ?? "add --report FILE.html for the curves laid over each other."], 1);
    }

    private static (string Text, Style Style) Plain(string? text) => (text ?? "–", Style.Plain);

    private static (string Text, Style Style) Outcome(Check? check) =>
        check switch
        {
            null => Plain(null),
            { Status: CheckStatus.Pass } => Plain(check.Utilisation is null ? "pass" : Used(check)),
            _ => (
                $"{check.Status.ToString().ToLowerInvariant()} "
                    + $"{(check.Utilisation is null ? "" : Used(check))}".TrimEnd(),
                StyleOf(Verdicts.Of([check]))
            ),
        };

    private static string Used(Check check) =>
        check.Utilisation is double.PositiveInfinity ? "unbounded" : Percent(check.Utilisation);

    private IEnumerable<string> Warnings() =>
        Variants
            .SelectMany(each =>
                (each.Assessment?.Warnings ?? []).Distinct().Select(text => (Text: Prose(text), each.Name))
            )
            .GroupBy(each => each.Text, each => each.Name)
            .Select(same => same.Count() == Variants.Count ? same.Key : $"With {string.Join(", ", same)}: {same.Key}");

    private void WriteInputs()
    {
        Heading("What differs");
        if (comparison.Differences.Count == 0)
        {
            Line("Nothing: the variants state the same values.");
        }

        SideBySide(
            "Key",
            [
                .. comparison.Differences.Select(row =>
                    (row.Key, VariantTables.Texts(row, Units).Select(Plain).ToArray())
                ),
            ],
            MostInputs
        );
    }

    private void WriteVerdicts()
    {
        Heading(comparison.SweptKey is { } key ? $"Verdicts against {key}" : "Verdicts");
        Table table = NewTable("", "", "").HideHeaders();
        table.Columns[1].NoWrap = true;
        foreach (Variant variant in Variants)
        {
            table.AddRow(
                Cell(variant.Name),
                Cell(variant.Verdict.ToString().ToUpperInvariant(), StyleOf(variant.Verdict)),
                Cell(
                    variant.Assessment is { } own
                        ? Reason(own.Governing)
                        : "It has no speed range, so only its modes are compared."
                )
            );
            foreach (string line in variant.Assessment is { } judged ? Conditions(judged) : [])
            {
                AddRow(table, "", "", line);
            }
        }

        Write(table);
    }

    private IEnumerable<string> Conditions(Assessment assessment) =>
        [
            .. assessment.BarredRanges.Select(range => $"Barred: {Barred(range)}"),
            .. assessment.Restrictions.Select(each =>
                $"Restricted: with {each.OnlyIn}, at most {Number(each.ShownRpm)} rpm"
            ),
            .. Question
                .InWords(assessment.Questions)
                .Take(assessment.Verdict == Verdict.Fail ? 0 : MostNotes)
                .Select(text => $"Question: {Prose(text)}"),
        ];

    private void WriteModes()
    {
        int count = Math.Min(MostModes, Variants.Max(each => each.Modal.Modes.Count));
        if (count > 0)
        {
            Heading("Natural frequencies, Hz");
        }

        SideBySide(
            "Mode",
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(mode =>
                        (
                            Number(mode + 1),
                            Variants
                                .Select(each => Plain(Number(each.Modal.Modes.ElementAtOrDefault(mode)?.FrequencyHz)))
                                .ToArray()
                        )
                    ),
            ],
            MostModes
        );
    }

    private void WriteUtilisations()
    {
        if (comparison.Checks.Count > 0)
        {
            Heading("Utilisation of each limit");
        }

        SideBySide(
            "Check",
            [
                .. comparison.Checks.Select(row =>
                    ($"{row.Worst.Element}: {row.Worst.Title}", row.Checks.Select(Outcome).ToArray())
                ),
            ],
            MostChecks
        );
    }

    // Variants that do not fit across the screen go on in another table.
    private void SideBySide(string heading, List<(string Label, (string Text, Style Style)[] Cells)> all, int most)
    {
        var rows = all.Take(most).ToList();
        int WidthOf(int index) =>
            Gap
            + Math.Min(
                WidestCell,
                rows.Select(row => row.Cells[index].Text).Append(Variants[index].Name).Max(text => text.Length)
            );
        int room =
            width - Gap - Math.Min(width / 2, rows.Select(row => row.Label).Append(heading).Max(label => label.Length));
        for (int first = 0, end; rows.Count > 0 && first < Variants.Count; first = end)
        {
            end = first + 1;
            for (int used = WidthOf(first); end < Variants.Count && used + WidthOf(end) <= room; end++)
            {
                used += WidthOf(end);
            }

            Table table = NewTable([heading, .. Variants.Take(first..end).Select(each => ">" + each.Name)]);
            foreach (var (offset, column) in table.Columns.Skip(1).Index())
            {
                (column.NoWrap, column.Width) = (false, WidthOf(first + offset) - Gap);
            }

            foreach (var (label, cells) in rows)
            {
                table.AddRow([Cell(label), .. cells[first..end].Select(cell => Cell(cell.Text, cell.Style))]);
            }

            if (first > 0)
            {
                Line();
            }

            Write(table);
        }

        if (all.Count > most)
        {
            Line($"… and {Number(all.Count - most)} more in the report and the JSON.", Faint);
        }
    }
}
