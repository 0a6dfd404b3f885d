using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>A curve against speed in SI, which may hold NaN and infinity.</summary>
internal sealed record SpeedCurve(string Label, SeriesRole Role, IReadOnlyList<ChartPoint> Points)
{
    /// <summary>Tells limits apart.</summary>
    public int Variant { get; init; }
}

/// <summary>
/// Makes a chart of curves against speed: chooses unit and scale, marks the maximum, and keeps infinity off the axes.
/// </summary>
internal sealed class SpeedChart(Assessment assessment, string axisName, Quantity quantity, UnitSystem units)
{
    public const double Headroom = 1.12;

    /// <summary>
    /// A limit this many times above the curves would flatten them, so it is named at the top instead of drawn.
    /// </summary>
    public const double FarLimit = 6;

    /// <summary>Follows the name of a limit that a curve may cross without failing.</summary>
    public const string OpenCheck = " (check open)";

    // The flanks of an undamped resonance have no height of their own, so this much either side does not set the scale.
    private const double Flank = 0.03;

    // A limit at a single speed is drawn this fraction of the axis to either side.
    private const double Tick = 0.03;

    // A curve that spans less of the axis than this is shown by a dot.
    private const double TooShortToSee = 0.003;

    /// <summary>At least one of them has two speeds.</summary>
    public required IReadOnlyList<SpeedCurve> Curves { get; init; }

    public bool MarksMaximum { get; init; } = true;

    /// <summary>Draws even the limits that flatten the curves.</summary>
    public bool DrawsFarLimits { get; init; }

    /// <summary>Any beside those of the assessment.</summary>
    public IReadOnlyList<Restriction> Restrictions { get; init; } = [];

    public static string AxisTitle(string name, DisplayUnit unit) =>
        unit.Symbol.Length > 0 ? $"{name}, {unit.Symbol}" : name;

    public static IEnumerable<ChartBand> BarredBands(IEnumerable<BarredRange> ranges, ChartAxis axis) =>
        ranges
            .Where(range => range.ToRpm > axis.Min && range.FromRpm < axis.Max)
            .OrderBy(range => range.OnlyIn is null)
            .Select(range =>
                range.OnlyIn is null
                    ? new ChartBand("Barred", BandRole.Barred, range.FromRpm, range.ToRpm)
                    : new ChartBand($"Barred with {range.OnlyIn}", BandRole.SometimesBarred, range.FromRpm, range.ToRpm)
            );

    public Chart Build(string title, ChartSize size)
    {
        List<ChartPoint> results =
        [
            .. Curves.Where(curve => curve.Role != SeriesRole.Limit).SelectMany(curve => curve.Points),
        ];
        var x = new ChartAxis("Speed, rpm", results.Min(point => point.X), results.Max(point => point.X));
        double[] unbounded =
        [
            .. results.Where(point => double.IsInfinity(point.Y)).Select(point => point.X).Distinct().Order(),
        ];
        double highest = ScaleOf(results, unbounded);
        List<SpeedCurve> limits =
        [
            .. Curves
                .Where(curve => curve.Role == SeriesRole.Limit)
                .Select(limit => Within(limit, x))
                .Where(limit => limit.Points.Any(point => double.IsFinite(point.Y))),
        ];
        List<SpeedCurve> far =
            DrawsFarLimits || highest <= 0 || unbounded.Length > 0
                ? []
                : limits.FindAll(limit => !limit.Points.Any(point => point.Y <= FarLimit * highest));
        List<SpeedCurve> near = [.. limits.Except(far)];
        double top =
            Headroom
            * near.SelectMany(limit => limit.Points)
                .Select(point => point.Y)
                .Where(double.IsFinite)
                .Append(highest)
                .Max();
        top = top > 0 ? top : 1;

        DisplayUnit unit = Wording.UnitFor(quantity, units, [top / Headroom]);
        ChartPoint Shown(ChartPoint point) => point with { Y = unit.FromSi(point.Y) };
        double bottom = results.Select(point => point.Y).Where(double.IsFinite).Append(0).Min();
        var y = new ChartAxis(AxisTitle(axisName, unit), unit.FromSi(bottom), unit.FromSi(top)) { Unit = unit };
        List<SpeedCurve> drawn = [.. Curves.Where(curve => curve.Role != SeriesRole.Limit), .. near];
        List<SpeedCurve> parts = drawn.FindAll(curve => curve.Role == SeriesRole.Part);
        List<ChartSeries> series =
        [
            .. drawn.Select(curve => new ChartSeries(
                curve.Label,
                curve.Role,
                Polylines.Runs(curve.Points.Select(Shown), y.Max)
            )
            {
                Variant = Math.Max(curve.Variant, parts.IndexOf(curve)),
            }),
        ];
        return new Chart(title, x, y)
        {
            Size = size,
            Series = series,
            Bands = [.. RunningBand(x), .. RestrictedBands(x), .. BarredBands(assessment.BarredRanges, x)],
            Markers =
            [
                .. unbounded.Select(
                    (rpm, index) =>
                        new ChartMarker(
                            new(rpm, y.Max),
                            MarkerRole.OffScale,
                            index > 0 ? ""
                                : unbounded.Length > 1 ? $"{Wording.Unbounded} at each ▲"
                                : $"{Wording.Unbounded} at {Wording.Speed(rpm)}"
                        )
                ),
                .. far.Select(
                    (limit, index) =>
                        new ChartMarker(
                            new(double.Lerp(x.Min, x.Max, (index + 0.5) / far.Count), y.Max),
                            MarkerRole.OffScale,
                            $"{limit.Label}, above the scale"
                        )
                ),
                .. series
                    .Where(each => each.Role != SeriesRole.Limit)
                    .SelectMany(each => each.Runs)
                    .Where(run => run[^1].X - run[0].X < TooShortToSee * (x.Max - x.Min) && run[0].Y < y.Max)
                    .Select(run => new ChartMarker(run[0], MarkerRole.Dot)),
                .. unbounded.Length > 0 || !MarksMaximum
                    ? []
                    : Maximum()
                        .Select(peak => new ChartMarker(
                            Shown(peak),
                            MarkerRole.Main,
                            $"{Wording.Value(peak.Y, unit)} at {Wording.Speed(peak.X)}"
                        )),
            ],
        };
    }

    private static double ScaleOf(List<ChartPoint> points, double[] unbounded)
    {
        List<ChartPoint> finite = points.FindAll(point => double.IsFinite(point.Y));
        List<ChartPoint> clear = finite.FindAll(point => !unbounded.Any(rpm => Math.Abs(point.X - rpm) < Flank * rpm));
        return (clear.Count > 0 ? clear : finite).Select(point => point.Y).Append(0).Max()
            * (unbounded.Length > 0 ? 1.5 : 1);
    }

    // The part of a limit that lies over the axis.
    private static SpeedCurve Within(SpeedCurve limit, ChartAxis axis)
    {
        List<ChartPoint> points = [.. limit.Points.Where(point => point.X >= axis.Min && point.X <= axis.Max)];
        double tick = Tick * (axis.Max - axis.Min);
        return limit with
        {
            Points = points is [var (rpm, only)]
                ? [new(Math.Max(axis.Min, rpm - tick), only), new(Math.Min(axis.Max, rpm + tick), only)]
                : points,
        };
    }

    private IEnumerable<ChartPoint> Maximum() =>
        Curves
            .Where(curve => CountsForMaximum(curve.Role))
            .SelectMany(curve => curve.Points)
            .Where(point => double.IsFinite(point.Y))
            .OrderByDescending(point => point.Y)
            .Take(1);

    // One order can exceed the synthesis, and run-up the running cases, so such curves count only where they are alone.
    private bool CountsForMaximum(SeriesRole role) =>
        role is SeriesRole.Total or SeriesRole.Envelope or SeriesRole.Fault or SeriesRole.Hot
        || (role != SeriesRole.Limit && Curves.All(other => other.Role == role || other.Role == SeriesRole.Limit));

    private IEnumerable<ChartBand> RestrictedBands(ChartAxis axis) =>
        assessment
            .Restrictions.Concat(Restrictions)
            .Where(restriction => restriction.MaxRpm < axis.Max)
            .GroupBy(restriction => restriction.OnlyIn, restriction => restriction.MaxRpm)
            .Select(fault => new ChartBand(
                $"Not to be run with {fault.Key}",
                BandRole.SometimesBarred,
                fault.Min(),
                axis.Max
            ));

    private IEnumerable<ChartBand> RunningBand(ChartAxis axis) =>
        assessment.Drive.Speed is { } speed && ShowsAnEndOf(speed, axis)
            ? [new ChartBand("Running range", BandRole.Running, speed.MinRpm, speed.MaxRpm)]
            : [];

    private static bool ShowsAnEndOf(SpeedRange speed, ChartAxis axis) =>
        (axis.Min < speed.MinRpm || axis.Max > speed.MaxRpm) && axis.Max > speed.MinRpm;
}
