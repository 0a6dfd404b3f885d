using System.Numerics;
using Shaftline.Checks;
using Shaftline.Formats.Units;

namespace Shaftline.Views.Charts;

/// <summary>A governor's open loop against frequency, and its limiting gain against speed.</summary>
internal static class GovernorCharts
{
    private const double LowestHz = 0.1;
    private const double HighestHz = 30;
    private const int MostStates = 4;

    public static IEnumerable<Chart> Of(GovernorResult result, UnitSystem units)
    {
        var shown = result
            .Loop.Select(sample => (Hz: sample.Frequency / Math.Tau, sample.Gain))
            .Where(sample => sample.Hz is >= LowestHz and <= HighestHz)
            .ToList();
        string at = result.Gain is null ? " at the limiting gain" : "";
        List<ChartPoint> gains =
            [.. shown.Select(sample => new ChartPoint(sample.Hz, 20 * Math.Log10(sample.Gain.Magnitude)))],
            phases = [.. Unwrapped(shown)];
        yield return Bode(
            $"Gain of the open loop{at}",
            Fitted("Gain, dB", gains, 20, (-20, 20), (-100, 60)),
            ("Unity gain", 0),
            gains
        );
        yield return Bode(
            "Phase of the open loop",
            Fitted("Phase, degrees", phases, 90, (-270, -90), (-630, 180)),
            ("Half a turn", -180),
            phases
        );
        if (
            result.Limits.DistinctBy(limit => limit.SpeedRpm).Count() > 2
            && result.Limits.All(limit => double.IsFinite(limit.LimitingGain))
        )
        {
            yield return BySpeed(result, units);
        }
    }

    // In whole steps about the points, and no wider than keeps the crossings readable.
    private static ChartAxis Fitted(
        string title,
        List<ChartPoint> points,
        double step,
        (double Min, double Max) least,
        (double Min, double Max) most
    )
    {
        double[] values = [least.Min, least.Max, .. points.Select(point => point.Y).Where(double.IsFinite)];
        return new(
            title,
            Math.Max(most.Min, step * Math.Floor(values.Min() / step)),
            Math.Min(most.Max, step * Math.Ceiling(values.Max() / step))
        )
        {
            Step = step,
        };
    }

    private static Chart Bode(
        string title,
        ChartAxis up,
        (string Label, double Value) level,
        IEnumerable<ChartPoint> points
    )
    {
        List<List<ChartPoint>> runs =
        [
            [],
        ];
        foreach (ChartPoint point in points)
        {
            if (point.Y >= up.Min && point.Y <= up.Max)
            {
                runs[^1].Add(point);
            }
            else if (runs[^1].Count > 0)
            {
                runs.Add([]);
            }
        }

        return new(title, new("Frequency, Hz", LowestHz, HighestHz) { IsLogarithmic = true }, up)
        {
            Size = ChartSize.Half,
            Series =
            [
                ChartSeries.Straight(
                    level.Label,
                    SeriesRole.Envelope,
                    new(LowestHz, level.Value),
                    new(HighestHz, level.Value)
                ),
                new("", SeriesRole.Total, [.. runs.Where(run => run.Count > 1)]),
            ],
        };
    }

    private static IEnumerable<ChartPoint> Unwrapped(IEnumerable<(double Hz, Complex Gain)> samples)
    {
        // The integral and the inertia lag by about half a turn at the start.
        double degrees = -180;
        foreach (var (hertz, gain) in samples)
        {
            degrees += Math.IEEERemainder(double.RadiansToDegrees(gain.Phase) - degrees, 360);
            yield return new(hertz, degrees);
        }
    }

    private static Chart BySpeed(GovernorResult result, UnitSystem units)
    {
        var states = result
            .Limits.GroupBy(limit => limit.Case)
            .OrderBy(state => state.Min(limit => limit.LimitingGain))
            .Take(MostStates)
            .ToList();
        var (from, to) = (result.Limits.Min(limit => limit.SpeedRpm), result.Limits.Max(limit => limit.SpeedRpm));
        double top =
            SpeedChart.Headroom
            * Math.Max(result.Gain ?? 1, states.SelectMany(state => state).Max(limit => limit.LimitingGain));
        return new("Limiting gain against speed", new("Speed, rpm", from, to), new("Limiting gain", 0, top))
        {
            Series =
            [
                .. states.Select(
                    (state, index) =>
                        new ChartSeries(
                            Wording.Capitalised(Wording.Case(state.Key, units)),
                            SeriesRole.Rival,
                            [
                                [.. state.Select(limit => new ChartPoint(limit.SpeedRpm, limit.LimitingGain))],
                            ]
                        )
                        {
                            Variant = index,
                        }
                ),
                .. result.Gain is { } gain
                    ?
                    [
                        ChartSeries.Straight(
                            $"Gain as set, {Wording.Number(gain)}: stable where the limiting gain lies above it",
                            SeriesRole.Limit,
                            new(from, gain),
                            new(to, gain)
                        ),
                    ]
                    : Array.Empty<ChartSeries>(),
            ],
        };
    }
}
