using Shaftline.Analysis.Transients;
using Shaftline.Checks.Transients;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Spectre.Console;

namespace Shaftline.Cli.Screens;

/// <summary>The verdict of <c>transient</c>, and each event's peaks.</summary>
internal sealed class TransientScreen(IAnsiConsole console, UnitSystem units) : Screen(console, units)
{
    private const int MostChecks = 8;
    private const int MostElements = 4;

    public void Show(string title, TransientAssessment assessment)
    {
        Line(title, Strong);
        Line((assessment.Verdict.ToString().ToUpperInvariant(), StyleOf(assessment.Verdict)), ($"  {Reason(assessment.Checks.Count > 0 ? assessment.Checks[0] : null)}", Style.Plain));
        if (assessment.Checks.Count > 0)
        {
            Line();
            WriteChecks(assessment.Checks, MostChecks);
        }

        foreach (EventResult result in assessment.Events)
        {
            Heading($"{result.Name}: {result.Event.Kind.Title}, {(result.Event.IsAbnormal ? "abnormal" : "normal")}, {Number(result.Scenario.Duration, 3)} s");
            WritePeaks(result);
        }

        string[] notes = [.. assessment.Checks.Select(check => check.Note).OfType<string>().Distinct()];
        Line();
        Labelled("Note", notes, MostChecks);
        Line("Steady running is not judged here: 'analyze' judges both.", Faint);
    }

    private void WritePeaks(EventResult result)
    {
        bool hasFactor = result.Elements.Any(element => element.Amplification is not null);
        Table table = NewTable(["Element", ">Highest", ">Lowest", ">Peak at", .. hasFactor ? [">Amplification"] : Array.Empty<string>()]);
        foreach (ElementHistory element in result.Elements.OrderByDescending(element => element.Connection is Coupling).ThenByDescending(element => element.Peak).Take(MostElements))
        {
            DisplayUnit unit = DisplayUnits.For(Quantity.Torque, Units, element.Peak);
            string[] cells = [element.Connection.Name, Torque(element.Max), Torque(element.Min), $"{Number(element.TimeOfPeak, 3)} s"];
            AddRow(table, hasFactor ? [.. cells, Number(element.Amplification, 3)] : cells);

            string Torque(double value) => QuantityText.Format(Math.Abs(value) < 1e-5 * element.Peak ? 0 : value, unit);
        }

        Write(table);
    }
}
