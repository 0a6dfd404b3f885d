using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Spectre.Console;

namespace Shaftline.Cli.Screens;

/// <summary>One screen for <c>analyze</c>: the verdict, what governs it, and what to look at next.</summary>
internal sealed class AnalysisScreen(IAnsiConsole console, UnitSystem units) : Screen(console, units)
{
    private const int MostChecks = 7;
    private const int MostElements = 5;
    private const int MostModes = 5;
    private const int MostNotes = 3;

    public void Show(string title, Assessment assessment, string? reportPath)
    {
        Line(title, Strong);
        Line(
            (assessment.Verdict.ToString().ToUpperInvariant(), StyleOf(assessment.Verdict)),
            ($"  {Reason(assessment.Governing)}", Style.Plain)
        );
        WriteConditions(assessment.BarredRanges, assessment.Restrictions, assessment.Questions, assessment.Verdict);
        Line();
        if (assessment.Checks.Count > 0)
        {
            WriteChecks(assessment.Checks, MostChecks);
        }
        else
        {
            WriteLargestTorques(assessment.Cases[0]);
        }

        Line();
        WriteCoverage(assessment.Checks.Count > 0 ? assessment.Coverage : []);
        Mode[] modes = [.. assessment.Modal.Modes.Where(mode => mode.ResonanceHz is not null)];
        string frequencies = string.Join(
            ", ",
            modes
                .Take(MostModes)
                .Select(mode => $"{Number(mode.ResonanceHz!.Value)}{(mode.IsDisplaced ? " (damped)" : "")}")
        );
        Labelled(
            "Modes",
            [
                modes.Length == 0
                    ? "none; the drive is rigid"
                    : $"{frequencies}{(modes.Length > MostModes ? ", …" : "")} Hz",
            ],
            1
        );
        Labelled("Governor", [.. assessment.Governors.Select(governor => governor.InWords)], MostNotes);
        WriteTolerances(assessment);
        string[] notAssessed =
        [
            .. assessment
                .Couplings.Where(coupling => coupling.Fitted.Part.Rules != CouplingRuleSet.DataSheet)
                .SelectMany(coupling => coupling.NotAssessed)
                .Distinct(),
        ];
        Labelled("Not assessed", notAssessed.Length > 0 ? [string.Join(", ", notAssessed)] : [], 1);
        Labelled("Warning", [.. assessment.Warnings.Select(Prose)], MostNotes);
        Labelled("Next", [.. assessment.Advice.Select(Prose)], MostNotes);
        Labelled("Report", [reportPath ?? "add --report FILE.html for all curves and assumptions."], 1);
    }

    private void WriteTolerances(Assessment assessment)
    {
        if (assessment.Tolerances is not { } study)
        {
            return;
        }

        string[] bands =
        [
            .. assessment
                .Modal.Modes.Take(MostModes)
                .Select(mode => mode.Band is var (low, high) ? $"{Number(low)} to {Number(high)}" : null)
                .OfType<string>(),
        ];
        Labelled("Bands", bands.Length > 0 ? [$"{string.Join(", ", bands)} Hz (bounds)"] : [], 1);
        string without =
            assessment.Governing is { WorstCase: WorstCase.Search } check
            && study.Without(check)?.Utilisation is { } used
                ? $" Without them the first check uses {Percent(used)}."
                : "";
        Labelled(
            "Tolerances",
            [$"The worst response comes from a search of {Number(study.Trials)} trials, and is not a bound.{without}"],
            1
        );
    }

    private void WriteLargestTorques(CaseResult result)
    {
        Table table = NewTable("Element", ">Vibratory torque", ">Stress", ">rpm", ">Order");
        var peaks = result.Elements.Select(
            (_, element) => (element, point: result.Points.MaxBy(point => point.Elements[element].VibratoryTorque)!)
        );
        foreach (
            var (element, point) in peaks
                .OrderByDescending(peak => peak.point.Elements[peak.element].VibratoryTorque)
                .Take(MostElements)
        )
        {
            ElementResponse response = point.Elements[element];
            int largest = point.LargestHarmonic(element);
            AddRow(
                table,
                result.Elements[element].Connection.Name,
                Amount(response.VibratoryTorque, Quantity.Torque),
                Amount(response.Stress, Quantity.Stress),
                Number(point.SpeedRpm),
                largest < 0 ? Number(null) : result.Harmonics[largest].Label(Number(result.Harmonics[largest].Order))
            );
        }

        Write(table);
    }
}
