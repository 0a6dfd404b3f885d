using Shaftline.Analysis;
using Shaftline.Checks;

namespace Shaftline.Views.Charts;

/// <summary>One limit of an element, over all the speeds at which some cases were held to it.</summary>
internal sealed class LimitLine
{
    // Finer than a drawn line.
    private const double Alike = 0.002;

    private readonly List<List<ChartPoint>> byCase;

    /// <summary><paramref name="checks"/> are those that the judgements are reported in.</summary>
    public LimitLine(IReadOnlyList<Judgement> judgements, IReadOnlyList<Check> checks)
    {
        Judgements = judgements;
        IsOpen = checks.Max(check => check.Status) == CheckStatus.Unknown;
        byCase = [.. judgements.Select(judgement => WithGaps(judgement).ToList())];
        Points = Polylines.Envelope(byCase);
    }

    public IReadOnlyList<Judgement> Judgements { get; }

    public SweptLimit Limit => Judgements[0].Limit;

    /// <summary>Its check is neither passed nor failed, on whichever side of it the curves lie.</summary>
    public bool IsOpen { get; }

    public List<ChartPoint> Points { get; }

    /// <summary>Null unless it is the same at every speed.</summary>
    public double? Figure =>
        Points.Select(point => point.Y).Where(double.IsFinite).Distinct().ToList() is [var only] ? only : null;

    /// <summary>As a coupling's rating does when it follows the frequency of the largest order.</summary>
    public bool DiffersByCase =>
        byCase
            .DistinctBy(own => (own[0].X, own[^1].X))
            .Any(sample => byCase.Exists(other => Departs(other, sample) || Departs(sample, other)));

    public bool Covers(double speedRpm) => !double.IsNaN(Polylines.At(Points, speedRpm));

    public bool IsBelow(ChartPoint point) => point.Y > Polylines.At(Points, point.X);

    private static bool Departs(List<ChartPoint> one, List<ChartPoint> other) =>
        one.Exists(point => LiesOff(other, point));

    // Cases have speeds of their own, and between two of them a limit may bend or step.
    private static bool LiesOff(List<ChartPoint> curve, ChartPoint point)
    {
        var (left, right) = Polylines.About(curve, point.X);
        return point.Y < Math.Min(left.Y, right.Y) * (1 - Alike) || point.Y > Math.Max(left.Y, right.Y) * (1 + Alike);
    }

    // Nothing is known of where between two speeds a rating steps to that of another order.
    private static IEnumerable<ChartPoint> WithGaps(Judgement judgement)
    {
        (ChartPoint At, int Harmonic)? last = null;
        foreach (SpeedPoint point in judgement.Result.Points)
        {
            LimitReading reading = judgement.Limit.Read(point);
            bool applies = Readings.IsOwn(judgement.Result, point) && double.IsFinite(reading.Limit);
            var here = new ChartPoint(point.SpeedRpm, applies ? reading.Limit : double.NaN);
            bool StepsFrom(ChartPoint from) => Math.Abs(Math.Log(here.Y / from.Y)) > Math.Log(here.X / from.X);
            if (last is var (before, harmonic) && harmonic != reading.Harmonic && StepsFrom(before))
            {
                yield return new((before.X + here.X) / 2, double.NaN);
            }

            yield return here;
            last = (here, reading.Harmonic);
        }
    }
}
