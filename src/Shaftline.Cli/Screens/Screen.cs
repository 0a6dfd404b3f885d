using System.Globalization;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Hazards;
using Shaftline.Model;
using Spectre.Console;

namespace Shaftline.Cli.Screens;

/// <summary>What all screens are made of. Text is never parsed as markup.</summary>
internal abstract class Screen(IAnsiConsole console, UnitSystem units)
{
    private const int MostQuestions = 3;

    protected static readonly Style Strong = new(decoration: Decoration.Bold);
    protected static readonly Style Faint = new(decoration: Decoration.Dim);

    protected UnitSystem Units => units;

    protected static string Number(double? value, int digits = 4) =>
        NumberText.Significant(value ?? double.NaN, digits);

    protected static string Fixed(double value, int decimals) =>
        (Math.Round(value, decimals) + 0.0).ToString(
            string.Create(CultureInfo.InvariantCulture, $"F{decimals}"),
            CultureInfo.InvariantCulture
        );

    protected static string Percent(double? fraction) =>
        fraction is { } value && double.IsFinite(value)
            ? $"{Number(100 * value, value is > 0.99 and < 1.01 ? 5 : value < 0.1 ? 2 : 3)} %"
            : "–";

    protected static string Barred(BarredRange range) =>
        $"{Number(range.FromRpm)} to {Number(range.ToRpm)} "
        + $"rpm{(range.OnlyIn is null ? "" : $", only with {range.OnlyIn}")} ({range.Reason}){Passage(range)}";

    private static string Passage(BarredRange range) =>
        range.PassageSeconds is { } seconds ? $"; pass within {Number(seconds, 3)} s" : "";

    protected static Text Cell(string text, Style? style = null) => new(Terminal.Printable(text), style ?? Style.Plain);

    protected static Style StyleOf(Verdict verdict) =>
        new(
            verdict switch
            {
                Verdict.Pass => Color.Green,
                Verdict.Fail => Color.Red,
                _ => Color.Yellow,
            },
            decoration: Decoration.Bold
        );

    /// <summary>A heading that starts with '>' makes a column of numbers.</summary>
    protected static Table NewTable(params IEnumerable<string> headings)
    {
        Table table = new Table().Border(TableBorder.None);
        foreach (string heading in headings)
        {
            table.AddColumn(
                new TableColumn(Cell(heading.TrimStart('>'), Faint))
                {
                    Alignment = heading.StartsWith('>') ? Justify.Right : Justify.Left,
                    NoWrap = heading.StartsWith('>'),
                    Padding = new Padding(0, 0, 2, 0),
                }
            );
        }

        return table;
    }

    protected static void AddRow(Table table, params IEnumerable<string> cells) =>
        table.AddRow(cells.Select(cell => Cell(cell)));

    protected string Amount(double? value, Quantity quantity) =>
        QuantityText.Format(value ?? double.NaN, quantity, units);

    protected string Prose(string text) => ProseUnits.In(units, text);

    protected string CaseOf(Check check) => ProseUnits.Case(units, check.Case);

    protected (string Value, string Limit) Amounts(Check check) => QuantityText.ValueAndLimit(check, units);

    /// <summary>Why the verdict is as it is, from the check that governs it.</summary>
    protected string Reason(Check? governing)
    {
        if (governing is not { } check)
        {
            return "No limit applies to this model, so nothing was judged.";
        }

        string subject = $"{check.Title} of '{check.Element}'";
        string place =
            check is { SpeedRpm: { } speed, Quantity: not Quantity.Speed }
                ? $" at {Number(speed)} rpm{(check.Case == CaseResult.NominalName ? "" : $" ({CaseOf(check)})")}"
            : check.Event is null && (check.SpeedRpm is null || check.Case == CaseResult.NominalName) ? ""
            : $" ({CaseOf(check)})";
        var (value, limit) = Amounts(check);
        return check.Status switch
        {
            CheckStatus.Unknown when check.Rule == InputChecks.Rule => $"'{check.Element}' may have been misread.",
            CheckStatus.Unknown when check.IsInQuestion => $"{subject}{place} rests on an assumed figure.",
            CheckStatus.Unknown when check.IsStandIn => $"{subject} is {value}{place}, and it has no rating for that.",
            CheckStatus.Unknown => $"{subject} could not be judged.",
            CheckStatus.Fail when check.Rule == ClassChecks.MajorCriticalRule => $"{subject} is {value}{place}, too "
                + $"near rated speed.",
            CheckStatus.Fail when check.RunsAway => $"{subject} {value}{place}, against a limit of {limit}.",
            CheckStatus.Fail => $"{subject} is {value}{place}, against a limit of {limit}.",
            _ => $"All limits are met. {subject} comes closest: {Percent(check.Utilisation)}{place}.",
        };
    }

    protected void Line(string text = "", Style? style = null) => Line((text, style ?? Style.Plain));

    protected void Line(params (string Text, Style Style)[] parts)
    {
        var paragraph = new Paragraph();
        foreach (var (text, style) in parts)
        {
            paragraph.Append(Terminal.Printable(text), style);
        }

        console.Write(paragraph);
        console.WriteLine();
    }

    protected void Heading(string text)
    {
        Line();
        Line(text, Strong);
    }

    protected void Write(Table table) => console.Write(table);

    /// <summary>Shows the first few lines, each behind a label, and counts the rest.</summary>
    protected void Labelled(string label, IReadOnlyList<string> lines, int most)
    {
        foreach (string line in lines.Take(most))
        {
            Line(($"{label}: ", Strong), (line, Style.Plain));
        }

        if (lines.Count > most)
        {
            Line($"… and {Number(lines.Count - most)} more in the report and the JSON.", Faint);
        }
    }

    /// <summary>What a verdict is given on: barred speeds, restrictions and open questions.</summary>
    protected void WriteConditions(
        IEnumerable<BarredRange> barred,
        IEnumerable<Restriction> restrictions,
        IReadOnlyList<Question> questions,
        Verdict verdict
    )
    {
        Labelled("Barred", [.. barred.Select(Barred)], int.MaxValue);
        Labelled(
            "Restricted",
            [
                .. restrictions.Select(each =>
                    $"with {each.OnlyIn}, at most {Number(each.ShownRpm)} rpm ({each.Reason})"
                ),
            ],
            int.MaxValue
        );
        Labelled("Question", [.. Question.InWords(questions, verdict).Select(Prose)], MostQuestions);
    }

    protected void WriteCoverage(IReadOnlyList<Coverage> coverage)
    {
        foreach (
            IGrouping<string, string> lines in CoverageSummary
                .Lines(coverage)
                .GroupBy(line => line.Label, line => Prose(line.Text))
        )
        {
            Labelled(lines.Key, [.. lines], MostQuestions);
        }
    }

    protected void WriteChecks(IReadOnlyList<Check> checks, int most)
    {
        bool showCase = checks.Take(most).Any(check => check.Case != CaseResult.NominalName);
        Table table = NewTable([
            "",
            "Element",
            "Check",
            ">Value",
            ">Limit",
            ">Used",
            ">rpm",
            .. showCase ? ["Case"] : Array.Empty<string>(),
        ]);
        foreach (Check check in checks.Take(most))
        {
            var (value, limit) = Amounts(check);
            string[] cells =
            [
                check.Element,
                check.Title,
                value,
                limit,
                Percent(check.Utilisation),
                Number(check.SpeedRpm),
                .. showCase ? [CaseOf(check)] : Array.Empty<string>(),
            ];
            table.AddRow([
                Cell(check.Status.ToString().ToLowerInvariant(), StyleOf(Verdicts.Of([check]))),
                .. cells.Select(cell => Cell(cell)),
            ]);
        }

        Write(table);
        if (checks.Count > most)
        {
            IEnumerable<string> rest = checks
                .Skip(most)
                .GroupBy(check => check.Status)
                .Select(group => $"{Number(group.Count())} {group.Key.ToString().ToLowerInvariant()}");
            Line($"… and {Number(checks.Count - most)} more checks: {string.Join(", ", rest)}.", Faint);
        }
    }
}
