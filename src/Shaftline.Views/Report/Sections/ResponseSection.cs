using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>Curves of the elements that matter, and the maxima of all.</summary>
internal static class ResponseSection
{
    private const int MostOwnCurves = 6;

    public static IEnumerable<Block> Blocks(Assessment assessment, UnitSystem units)
    {
        if (assessment.Cases is not [{ Points.Count: > 0, Elements.Count: > 0 } nominal, ..])
        {
            return [];
        }

        if (nominal.Harmonics.Count == 0)
        {
            return
            [
                new Paragraph("The model has no excitation, so there is no vibration to show."),
                .. Maxima(assessment, units),
            ];
        }

        string orders =
            nominal.Harmonics.Count > 1
                ? " The synthesis combines all orders, of which the largest are also drawn alone."
                : "";
        string envelope =
            assessment.Cases.Count > 1
                ? " The orders are those of the nominal case. "
                    + "Each other curve is the highest of the listed cases of its kind; between their peaks, a case "
                    + "that is not listed may lie higher. A limit that differs "
                    + "from case to case is drawn as utilisation."
                : "";
        return
        [
            new Paragraph(
                "The charts show the elements that matter most, and the table after them covers all. "
                    + "Vibratory values are amplitudes."
                    + orders
                    + envelope
            ),
            .. ChartedElements.Of(assessment).SelectMany(element => Charts(assessment, element, units)),
            .. OwnCurves(assessment, units),
            new Heading("All elements"),
            .. Maxima(assessment, units),
        ];
    }

    private static IEnumerable<Block> Charts(Assessment assessment, ChartedElement element, UnitSystem units)
    {
        var charts = new ResponseCharts(assessment, element.Connection, units).All().ToList();
        return charts.Count == 0
            ? []
            :
            [
                new Heading(element.Title),
                .. charts.Select(
                    (chart, index) => new ChartFigure(chart, $"{(index == 0 ? element.Note : "")} {chart.Note}".Trim())
                ),
            ];
    }

    // Checks come worst first, so the one that governs is never left out.
    private static IEnumerable<Block> OwnCurves(Assessment assessment, UnitSystem units) =>
        assessment
            .Checks.Where(check =>
                (check.Status == CheckStatus.Fail || ReferenceEquals(check, assessment.Governing))
                && CheckCurve.Exists(check)
            )
            .Take(MostOwnCurves)
            .ToList()
            is [_, ..] checks
            ?
            [
                new Heading("Checks with a curve of their own"),
                .. checks.SelectMany(check => CheckCurve.Blocks(assessment, check, units)),
            ]
            : [];

    private static IEnumerable<Block> Maxima(Assessment assessment, UnitSystem units)
    {
        var table = new TableBuilder<Connection>(assessment.Drive.Connections, units).Text("Element", element =>
            element.Name
        );
        Measure[] measures =
            assessment.Cases[0].Harmonics.Count == 0 ? [Measure.MeanTorque] : Enum.GetValues<Measure>();
        foreach (Measure measure in measures)
        {
            var peaks = assessment.Drive.Connections.ToDictionary(
                element => element.Name,
                element => Peak.Of(assessment.Cases, Readings.Of(element.Name, measure))
            );
            if (peaks.Values.Any(peak => peak is { Value: not 0 }))
            {
                table.Number(
                    Wording.Of(measure),
                    measure.Quantity(),
                    element => peaks[element.Name]?.Value,
                    element => peaks[element.Name]!.Where(units)
                );
            }
        }

        return table.Columns > 1
            ? table.Titled(
                "Highest values of every element",
                "In continuous running, with the speed of each."
                    + (
                        assessment.Cases.Count > 1
                            ? " They cover the cases listed, without screens, run-up and speeds outside the range."
                            : ""
                    )
            )
            : [];
    }
}
