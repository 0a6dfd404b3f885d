using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>A natural frequency against speed: level, or moving where a coupling stiffens with its load.</summary>
internal static class ModeLines
{
    /// <summary>Nothing if the mode lies above <paramref name="topHz"/> at every speed.</summary>
    public static IEnumerable<ChartSeries> Of(Mode mode, ChartAxis speeds, double topHz)
    {
        if (mode.ResonanceHz is not { } resonance)
        {
            return [];
        }

        Curve curve = (mode.IsDisplaced ? null : mode.FrequencyBySpeed) ?? resonance;
        List<ChartPoint> points =
        [
            .. curve
                .Points.Select(point => point.X)
                .Where(rpm => rpm > speeds.Min && rpm < speeds.Max)
                .Prepend(speeds.Min)
                .Append(speeds.Max)
                .Select(rpm => new ChartPoint(rpm, curve.At(rpm))),
        ];
        var (lowest, highest) = (points.Min(point => point.Y), points.Max(point => point.Y));
        string span = string.Join(" to ", new[] { Wording.Number(lowest), Wording.Number(highest) }.Distinct());
        return lowest < topHz
            ?
            [
                new ChartSeries(
                    $"Mode {Wording.Count(mode.Number)}, {span} Hz{(mode.IsDisplaced ? " damped" : "")}",
                    SeriesRole.Level,
                    Polylines.Runs(points, topHz)
                ),
            ]
            : [];
    }
}
