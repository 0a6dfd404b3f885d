using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Spectre.Console;

namespace Shaftline.Cli.Screens;

/// <summary>The verdict of <c>transient</c>, and each event's peaks.</summary>
internal sealed class TransientScreen(IAnsiConsole console, UnitSystem units) : Screen(console, units)
{
    private const int MostChecks = 8;
    private const int MostElements = 4;

    public void Show(string title, TransientAssessment assessment, EventComparison? comparison, string? reportPath)
    {
        Line(title, Strong);
        WriteVerdict(assessment);
        if (comparison is not null)
        {
            Heading($"Compared with {comparison.Other.Label}");
            WriteVerdict(comparison.Other.Assessment);
        }

        foreach (EventResult result in assessment.Events)
        {
            Heading(
                $"{result.Name}: {result.Event.Kind.Title}, {(result.Event.IsAbnormal ? "abnormal" : "normal")}, "
                    + $"{Number(result.Scenario.Duration, 3)} s"
            );
            if (comparison?.Pairs(result).Any() == true)
            {
                WritePairs(comparison, result);
            }
            else
            {
                WritePeaks(result);
            }
        }

        string[] notes =
        [
            .. Notes(assessment),
            .. comparison is null
                ? []
                : Notes(comparison.Other.Assessment).Select(note => $"With {comparison.Other.Label}: {note}"),
        ];
        Line();
        Labelled("Note", notes, MostChecks);
        Line("Steady running is not judged here: 'analyze' judges both.", Faint);
        Labelled("Report", [reportPath ?? "add --report FILE.html for the histories and assumptions."], 1);
    }

    private IEnumerable<string> Notes(TransientAssessment assessment) =>
        assessment
            .Checks.Where(check => !check.IsInQuestion)
            .Select(check => check.Note)
            .OfType<string>()
            .Distinct()
            .Select(note => ProseUnits.In(Units, note));

    private void WriteVerdict(TransientAssessment assessment)
    {
        Line(
            (assessment.Verdict.ToString().ToUpperInvariant(), StyleOf(assessment.Verdict)),
            ($"  {Reason(assessment.Checks.Count > 0 ? assessment.Checks[0] : null)}", Style.Plain)
        );
        WriteConditions([], [], assessment.Questions, assessment.Verdict);
        if (assessment.Checks.Count > 0)
        {
            Line();
            WriteChecks(assessment.Checks, MostChecks);
        }
    }

    private void WritePairs(EventComparison comparison, EventResult result)
    {
        Table table = NewTable("Peak torque in", $">{comparison.Own.Label}", $">{comparison.Other.Label}", ">Ratio");
        foreach (PeakPair pair in comparison.Pairs(result).Take(MostElements))
        {
            DisplayUnit unit = DisplayUnits.For(Quantity.Torque, Units, pair.Own.Peak);
            AddRow(
                table,
                pair.Name,
                QuantityText.Format(pair.Own.Peak, unit),
                QuantityText.Format(pair.Other.Peak, unit),
                Number(pair.Ratio, 3)
            );
        }

        Write(table);
    }

    private void WritePeaks(EventResult result)
    {
        bool hasFactor = result.Elements.Any(element => element.Amplification is not null);
        Table table = NewTable([
            "Element",
            ">Highest",
            ">Lowest",
            ">Peak at",
            .. hasFactor ? [">Amplification"] : Array.Empty<string>(),
        ]);
        foreach (
            ElementHistory element in result
                .Elements.OrderByDescending(element => element.Connection is Coupling)
                .ThenByDescending(element => element.Peak)
                .Take(MostElements)
        )
        {
            DisplayUnit unit = DisplayUnits.For(Quantity.Torque, Units, element.Peak);
            string[] cells =
            [
                element.Connection.Name,
                Torque(element.Max),
                Torque(element.Min),
                $"{Number(element.TimeOfPeak, 3)} s",
            ];
            AddRow(table, hasFactor ? [.. cells, Number(element.Amplification, 3)] : cells);

            string Torque(double value) => QuantityText.Format(Math.Abs(value) < 1e-5 * element.Peak ? 0 : value, unit);
        }

        Write(table);
    }
}
