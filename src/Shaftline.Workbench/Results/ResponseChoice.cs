using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;

namespace Shaftline.Workbench.Results;

/// <summary>An element, a quantity and a case that an assessment has. A null case stands for all together.</summary>
internal sealed record ResponseChoice(string Element, Measure Measure, string? Case)
{
    private const string Gaps =
        "A limit breaks where it does not apply, or where it steps: "
        + "a coupling's rating may follow the frequency of the largest order.";

    /// <summary>
    /// By default the first coupling, or without one the element with the worst check. Null if there is no response.
    /// </summary>
    public static ResponseChoice? Of(Picks picks, Assessment assessment)
    {
        if (assessment.Cases.Count == 0)
        {
            return null;
        }

        Connection? element = assessment.Drive.Connections.FirstOrDefault(each => each.Name == picks.Element)
            ?? (
                assessment.Drive.Couplings is [var first, ..]
                    ? first
                    : ChartedElements.Of(assessment).FirstOrDefault()?.Connection
            );
        if (element is null)
        {
            return null;
        }

        List<Measure> measures = MeasuresOf(assessment, element.Name);
        Measure main = element is Shaft { Diameter: not null } ? Measure.Stress : Measure.VibratoryTorque;
        return new(
            element.Name,
            picks.Measure is { } picked && measures.Contains(picked) ? picked : main,
            CasesOf(assessment, element.Name).FirstOrDefault(name => name == picks.Case)
        );
    }

    public static List<Measure> MeasuresOf(Assessment assessment, string element) =>
        [
            .. Enum.GetValues<Measure>()
                .Where(measure =>
                    measure switch
                    {
                        Measure.MeanTorque => false,
                        Measure.VibratoryTorque or Measure.PeakTorque => true,
                        _ => assessment.Cases.Any(result =>
                            Readings.Of(element, measure)(result) is { } read
                            && result.Points.Any(point => read(point) is > 0 or < 0)
                        ),
                    }
                ),
        ];

    public static IEnumerable<string> CasesOf(Assessment assessment, string element) =>
        assessment.Cases.Where(result => result.IndexOf(element) >= 0).Select(result => result.Name).Distinct();

    /// <summary>Nothing if this assessment lacks the element or the case.</summary>
    public IEnumerable<Block> Blocks(Assessment assessment, UnitSystem units)
    {
        CaseResult? only = Case is null
            ? null
            : assessment.Cases.FirstOrDefault(result => result.Name == Case && result.IndexOf(Element) >= 0);
        bool lacksCase = assessment.Cases.Count == 0 || (Case is not null && only is null);
        if (lacksCase || assessment.Drive.Connections.FirstOrDefault(each => each.Name == Element) is not { } element)
        {
            return [];
        }

        var charts = new ResponseCharts(assessment, element, units, only);
        return charts.Of(Measure) is { } chart
                ? [.. charts.Utilisations(Measure).Prepend(chart).Select(each => new ChartFigure(each, NoteOn(each)))]
            : Peak.Of(only is null ? assessment.Cases : [only], Readings.Of(Element, Measure)) is { } peak
                ?
                [
                    new Paragraph(
                        $"{Wording.Of(Measure)} in {Element}: "
                            + $"{Wording.Value(peak.Value, Measure.Quantity(), units)} at {peak.Where(units)}."
                    ),
                ]
            : [new Paragraph($"{Wording.Of(Measure)} in {Element} is not calculated in this case.")];
    }

    private static string NoteOn(Chart chart) =>
        chart.Series.Any(series => series is { Role: SeriesRole.Limit, Runs.Count: > 1 })
            ? $"{chart.Note} {Gaps}".TrimStart()
            : chart.Note;
}
