using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>Each case over its own limit, for a limit that no one line can show.</summary>
internal static class UtilisationChart
{
    private const string Note =
        "Each case is divided by its own limit. The chart covers the cases that are held to it.";

    public static Chart Of(Assessment assessment, LimitLine line, UnitSystem units)
    {
        Func<SpeedPoint, double>? Share(CaseResult result) =>
            line.Judgements.FirstOrDefault(judgement => ReferenceEquals(judgement.Result, result)) is { } held
                ? held.Limit.Utilisation
                : null;
        CaseResult nominal = assessment.Cases[0];
        List<ChartPoint> own = Readings.Along(nominal, Share);
        IEnumerable<CaseResult> others = line
            .Judgements.Select(judgement => judgement.Result)
            .Where(result => !ReferenceEquals(result, nominal));
        List<SpeedCurve> curves =
        [
            .. CaseCurves
                .Beside(own, others, Share)
                .Append(new(Wording.Capitalised(Wording.Case(nominal.Name, units)), SeriesRole.Total, own))
                .Where(curve => curve.Points.Any(point => !double.IsNaN(point.Y))),
        ];
        string title =
                $"Utilisation of {Wording.InSentence(Wording.Of(line.Limit.Measure.GetValueOrDefault()))} "
                + $"in {line.Limit.Element}",
            limit = ChartLimits.NameOf(line) + (line.IsOpen ? SpeedChart.OpenCheck : "");
        double[] speeds = [.. line.Points.Select(point => point.X).Distinct()];
        Chart chart =
            speeds.Length == 1
                ? AtOneSpeed(title, curves, limit)
                : new SpeedChart(assessment, "Utilisation", Quantity.Fraction, units)
                {
                    Curves = [.. curves, new(limit, SeriesRole.Limit, [new(speeds[0], 1), new(speeds[^1], 1)])],
                    Restrictions =
                    [
                        .. line.Judgements.Select(judgement => judgement.Restriction).OfType<Restriction>(),
                    ],
                }.Build(title, ChartSize.Wide);
        return chart with { Note = Note };
    }

    private static Chart AtOneSpeed(string title, List<SpeedCurve> curves, string limit)
    {
        curves.Reverse();
        double[] shares = [.. curves.Select(curve => curve.Points.Max(point => point.Y))];
        double top = 100 * SpeedChart.Headroom * shares.Where(double.IsFinite).Append(1).Max();
        var kinds = new ChartAxis("", -1, curves.Count)
        {
            Step = 1,
            Categories = [.. curves.Select(curve => curve.Label)],
        };
        return new(title, kinds, new("Utilisation, %", 0, top))
        {
            Series =
            [
                .. shares.Select(
                    (share, place) =>
                        ChartSeries.Straight(
                            Wording.Percent(share),
                            SeriesRole.Bar,
                            new(place, 0),
                            new(place, Math.Min(top, 100 * share))
                        )
                ),
                ChartSeries.Straight(limit, SeriesRole.Limit, new(kinds.Min, 100), new(kinds.Max, 100)),
            ],
        };
    }
}
