using Shaftline.Checks;

namespace Shaftline.Views.Report;

/// <summary>The text of the warning plate, in whole revolutions a minute.</summary>
internal static class PlateLines
{
    private const double Rounding = 1e-9;

    public static IEnumerable<string> Of(Assessment assessment) =>
        [
            .. assessment.BarredRanges.OrderBy(range => range.OnlyIn is not null).Select(Of),
            .. assessment.Restrictions.Select(each =>
                $"With {each.OnlyIn}: do not exceed {Down(each.MaxRpm)}\u00a0rpm."
            ),
        ];

    private static string Of(BarredRange range) =>
        $"{(range.OnlyIn is null ? "Do" : $"With {range.OnlyIn}: do")} not run "
        + $"continuously between {Down(range.FromRpm)} and "
        + $"{Wording.Plain(Math.Ceiling(range.ToRpm - Rounding))}\u00a0rpm. "
        + (
            range.PassageSeconds is { } seconds
                ? $"Pass through within {Wording.Number(seconds, 3)}\u00a0s."
                : "Pass through quickly."
        );

    private static string Down(double value) => Wording.Plain(Math.Floor(value + Rounding));
}
