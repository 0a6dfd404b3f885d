using Shaftline.Checks;
using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Views.Document;

namespace Shaftline.Views.Charts;

/// <summary>
/// The chart of a check whose value is on no element's chart, such as a gear's torque reversal or a rotor's swing.
/// </summary>
internal static class CheckCurve
{
    public static bool Exists(Check check) => check.ValueCurve.Count(point => !double.IsNaN(point.Value)) > 1;

    public static IEnumerable<Block> Blocks(Assessment assessment, Check? check, UnitSystem units)
    {
        if (check is null || !Exists(check))
        {
            return [];
        }

        SpeedCurve[] curves =
        [
            new(
                Wording.Capitalised(Wording.Case(check.Case, units)),
                SeriesRole.Total,
                [.. check.ValueCurve.Select(point => new ChartPoint(point.SpeedRpm, point.Value))]
            ),
            new(
                (check.IsStandIn ? "Stand-in limit" : "Limit")
                    + (check.Status == CheckStatus.Unknown ? SpeedChart.OpenCheck : ""),
                SeriesRole.Limit,
                [.. check.LimitCurve.Select(point => new ChartPoint(point.SpeedRpm, point.Limit))]
            ),
        ];
        Chart chart = new SpeedChart(assessment, check.Title, check.Quantity, units)
        {
            Curves = curves,
            MarksMaximum = false,
        }.Build($"{check.Title} of {check.Element}", ChartSize.Wide);
        string meaning =
            check.Rule == "gear-hammer"
                ? "The curve is how far the torque swings below its mean, and the limit is the mean: "
                    + "beyond it the teeth part. "
                : "";
        return [new ChartFigure(chart, (meaning + Origin(check, units)).TrimEnd())];
    }

    private static string Origin(Check check, UnitSystem units) =>
        $"{Wording.Of(check.Basis)}: {check.Source}. {ProseUnits.In(units, check.Note ?? "")}";
}
