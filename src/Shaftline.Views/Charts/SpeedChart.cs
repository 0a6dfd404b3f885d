using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>A curve against speed in SI, which may hold NaN and infinity.</summary>
internal sealed record SpeedCurve(string Label, SeriesRole Role, IReadOnlyList<ChartPoint> Points);

/// <summary>Makes a chart of curves against speed: chooses unit and scale, marks the maximum, and keeps infinity off the axes.</summary>
internal sealed class SpeedChart(Assessment assessment, string axisName, Quantity quantity, UnitSystem units)
{
    public const double Headroom = 1.12;

    // A limit this many times above the curves would flatten them, so it is named at the top instead of drawn.
    private const double FarLimit = 6;

    // The flanks of an undamped resonance have no height of their own, so this much either side does not set the scale.
    private const double Flank = 0.03;

    /// <summary>At least one of them has two speeds.</summary>
    public required IReadOnlyList<SpeedCurve> Curves { get; init; }

    public static string AxisTitle(string name, DisplayUnit unit) => unit.Symbol.Length > 0 ? $"{name}, {unit.Symbol}" : name;

    public static IEnumerable<ChartBand> BarredBands(IEnumerable<BarredRange> ranges, ChartAxis axis) => ranges
        .Where(range => range.ToRpm > axis.Min && range.FromRpm < axis.Max)
        .Select(range => new ChartBand("Barred", BandRole.Barred, range.FromRpm, range.ToRpm));

    public Chart Build(string title, ChartSize size)
    {
        List<ChartPoint> results = [.. Curves.Where(curve => curve.Role != SeriesRole.Limit).SelectMany(curve => curve.Points)];
        var x = new ChartAxis("Speed, rpm", results.Min(point => point.X), results.Max(point => point.X));
        double[] unbounded = [.. results.Where(point => double.IsInfinity(point.Y)).Select(point => point.X).Distinct().Order()];
        double highest = ScaleOf(results, unbounded);
        List<SpeedCurve> limits = [.. Curves.Where(curve => curve.Role == SeriesRole.Limit).Select(limit => Within(limit, x)).Where(limit => limit.Points.Count > 0)];
        List<SpeedCurve> far = limits.FindAll(limit => highest > 0 && unbounded.Length == 0 && limit.Points.Min(point => point.Y) > FarLimit * highest);
        List<SpeedCurve> near = [.. limits.Except(far)];
        double top = Headroom * near.SelectMany(limit => limit.Points).Select(point => point.Y).Append(highest).Max();
        top = top > 0 ? top : 1;

        DisplayUnit unit = Wording.UnitFor(quantity, units, [top / Headroom]);
        ChartPoint Shown(ChartPoint point) => point with { Y = unit.FromSi(point.Y) };
        double bottom = results.Select(point => point.Y).Where(double.IsFinite).Append(0).Min();
        var y = new ChartAxis(AxisTitle(axisName, unit), unit.FromSi(bottom), unit.FromSi(top));
        List<SpeedCurve> drawn = [.. Curves.Where(curve => curve.Role != SeriesRole.Limit), .. near];
        List<SpeedCurve> parts = drawn.FindAll(curve => curve.Role == SeriesRole.Part);
        return new Chart(title, x, y)
        {
            Size = size,
            Series = [.. drawn.Select(curve => new ChartSeries(curve.Label, curve.Role, Polylines.Runs(curve.Points.Select(Shown), y.Max)) { Variant = Math.Max(0, parts.IndexOf(curve)) })],
            Bands = [.. RunningBand(x), .. BarredBands(assessment.BarredRanges, x)],
            Markers =
            [
                .. unbounded.Select((rpm, index) => new ChartMarker(new(rpm, y.Max), MarkerRole.OffScale, index > 0 ? "" : unbounded.Length > 1 ? $"{Wording.Unbounded} at each ▲" : $"{Wording.Unbounded} at {Wording.Speed(rpm)}")),
                .. far.Select((limit, index) => new ChartMarker(new(double.Lerp(x.Min, x.Max, (index + 0.5) / far.Count), y.Max), MarkerRole.OffScale, $"{limit.Label}, above the scale")),
                .. drawn.Where(curve => curve.Points is [var only] && double.IsFinite(only.Y)).Select(curve => new ChartMarker(Shown(curve.Points[0]), MarkerRole.Dot)),
                .. unbounded.Length > 0 ? [] : Maximum().Select(peak => new ChartMarker(Shown(peak), MarkerRole.Main, $"{Wording.Value(peak.Y, unit)} at {Wording.Speed(peak.X)}")),
            ],
        };
    }

    private static double ScaleOf(List<ChartPoint> points, double[] unbounded)
    {
        List<ChartPoint> finite = points.FindAll(point => double.IsFinite(point.Y));
        List<ChartPoint> clear = finite.FindAll(point => !unbounded.Any(rpm => Math.Abs(point.X - rpm) < Flank * rpm));
        return (clear.Count > 0 ? clear : finite).Select(point => point.Y).Append(0).Max() * (unbounded.Length > 0 ? 1.5 : 1);
    }

    // The part of a limit that lies over the axis.
    private static SpeedCurve Within(SpeedCurve limit, ChartAxis axis)
    {
        List<ChartPoint> finite = [.. limit.Points.Where(point => double.IsFinite(point.Y))];
        var line = new Curve(finite.Select(point => (point.X, point.Y)));
        IEnumerable<double> ends = new[] { axis.Min, axis.Max }.Where(rpm => finite.Count > 0 && rpm > finite[0].X && rpm < finite[^1].X);
        return limit with
        {
            Points = [.. finite.Where(point => point.X >= axis.Min && point.X <= axis.Max).Concat(ends.Select(rpm => new ChartPoint(rpm, line.At(rpm)))).OrderBy(point => point.X)],
        };
    }

    // One order can exceed the synthesis, so parts count only where there is no total.
    private IEnumerable<ChartPoint> Maximum() => Curves
        .Where(curve => curve.Role is SeriesRole.Total or SeriesRole.Envelope || Curves.All(other => other.Role == SeriesRole.Part))
        .SelectMany(curve => curve.Points)
        .Where(point => double.IsFinite(point.Y))
        .OrderByDescending(point => point.Y)
        .Take(1);

    private IEnumerable<ChartBand> RunningBand(ChartAxis axis) => assessment.Drive.Speed is { } speed && (axis.Min < speed.MinRpm || axis.Max > speed.MaxRpm)
        ? [new ChartBand("Running range", BandRole.Running, speed.MinRpm, speed.MaxRpm)]
        : [];
}
