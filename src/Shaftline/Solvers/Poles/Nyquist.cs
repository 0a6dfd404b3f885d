using System.Numerics;

namespace Shaftline.Solvers;

/// <summary>
/// The open loop of some controllers round a passive plant, against frequency: a locus for each. Their turns about −1
/// count the poles that grow, dead time included.
/// </summary>
internal sealed class Nyquist
{
    private const double GridRatio = 1.07;
    private const double WidestTurn = 0.3;
    private const double TurnAtCrossing = 0.02;
    private const double Narrowest = 1e-7;
    private const int MostRounds = 24;

    private readonly SortedList<double, Complex[]> samples = [];
    private readonly double negligible;

    /// <param name="lociAt">The loci at each of some angular frequencies, in any order.</param>
    /// <param name="span">The lowest and the highest angular frequency.</param>
    /// <param name="resonances">Those near which a locus may make a loop too narrow to show.</param>
    /// <param name="negligible">A locus within this of zero is not followed closely.</param>
    public Nyquist(
        Func<double[], Complex[][]> lociAt,
        (double From, double To) span,
        IEnumerable<double> resonances,
        double negligible
    )
    {
        this.negligible = negligible;
        int steps = (int)Math.Ceiling(Math.Log(span.To / span.From, GridRatio));
        double[] added =
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(step => span.From * Math.Pow(span.To / span.From, (double)step / steps))
                .Union(
                    resonances
                        .SelectMany(frequency => new[] { 0.99 * frequency, frequency, 1.01 * frequency })
                        .Where(frequency => frequency > span.From && frequency < span.To)
                ),
        ];
        for (int round = 0; round < MostRounds && added.Length > 0; round++)
        {
            foreach (var (frequency, loci) in added.Zip(lociAt(added)))
            {
                samples[frequency] = loci;
            }

            for (int index = 1; index < samples.Count; index++)
            {
                Align(samples.Values[index - 1], samples.Values[index]);
            }

            added = [.. Intervals().Where(IsCoarse).Select(each => Math.Sqrt(each.From * each.To)).Distinct()];
        }
    }

    /// <summary>At each frequency, the locus that comes nearest to −1 anywhere.</summary>
    public IEnumerable<(double Frequency, Complex Gain)> Nearest()
    {
        int locus = Enumerable
            .Range(0, samples.Values[0].Length)
            .MinBy(index => samples.Values.Min(loci => (1 + loci[index]).Magnitude));
        return samples.Select(sample => (sample.Key, sample.Value[locus]));
    }

    /// <summary>
    /// The factor on all gains at which a stable loop first turns unstable, which is above 1; or for an unstable one
    /// the highest factor below 1 that is stable, or else 0.
    /// </summary>
    public double LimitingFactor()
    {
        // A locus that starts beyond half a turn of lag has crossed the axis at infinity.
        int turns = samples.Values[0].Count(gain => gain is { Real: < -1, Imaginary: > 0 });
        double lastStable = 0;
        IEnumerable<(double Factor, int Turns)> crossings =
            from each in Intervals()
            where CrossesAxis(each)
            let real = double.Lerp(
                each.Before.Real,
                each.After.Real,
                each.Before.Imaginary / (each.Before.Imaginary - each.After.Imaginary)
            )
            where real < 0
            select (-1 / real, each.After.Imaginary > 0 ? 1 : -1);
        foreach (var (factor, change) in crossings.Order())
        {
            if (factor > 1)
            {
                return turns > 0 ? lastStable : factor;
            }

            lastStable = turns <= 0 ? factor : lastStable;
            turns += change;
        }

        return turns > 0 ? lastStable : double.PositiveInfinity;
    }

    /// <summary>
    /// The least angle from −1 at which a locus has the size 1; null if none has. An unstable loop has no margin to
    /// lose, and gives the angle at its first such frequency, as a Bode diagram is read.
    /// </summary>
    public double? PhaseMargin(bool isStable) =>
        Intervals()
            .Where(CrossesUnity)
            .Take(isStable ? int.MaxValue : 1)
            .Min(each =>
                (double?)
                    Math.Abs(
                        (
                            -(
                                each.Before
                                + (
                                    (each.After - each.Before)
                                    * (1 - each.Before.Magnitude)
                                    / (each.After.Magnitude - each.Before.Magnitude)
                                )
                            )
                        ).Phase
                    )
            );

    /// <summary>
    /// The frequencies at which a locus passes −1 most closely or crosses the axis beyond it. Poles lie near them.
    /// </summary>
    public IEnumerable<double> Approaches() =>
        Intervals()
            .Where(each => CrossesUnity(each) || (CrossesAxis(each) && each.Before.Real < 0))
            .Select(each => each.From);

    private static bool CrossesAxis(Interval each) => each.Before.Imaginary > 0 != each.After.Imaginary > 0;

    private static bool CrossesUnity(Interval each) => each.Before.Magnitude > 1 != each.After.Magnitude > 1;

    /// <summary>Puts each locus in the place of the nearest at the frequency before.</summary>
    private static void Align(Complex[] before, Complex[] loci)
    {
        for (int first = 0; first < loci.Length; first++)
        {
            for (int second = first + 1; second < loci.Length; second++)
            {
                double kept = Apart(before[first], loci[first]) + Apart(before[second], loci[second]);
                if (Apart(before[first], loci[second]) + Apart(before[second], loci[first]) < kept)
                {
                    (loci[first], loci[second]) = (loci[second], loci[first]);
                }
            }
        }

        static double Apart(Complex one, Complex other) => Complex.Log(other / one).Magnitude;
    }

    private bool IsCoarse(Interval each)
    {
        double width = (each.To / each.From) - 1;
        bool isCrossing = CrossesUnity(each) || (CrossesAxis(each) && each.Before.Real < 0);
        return width > Narrowest
            && Math.Max(each.Before.Magnitude, each.After.Magnitude) > negligible
            && (Complex.Log(each.After / each.Before).Magnitude > (isCrossing ? TurnAtCrossing : WidestTurn));
    }

    private IEnumerable<Interval> Intervals() =>
        from index in Enumerable.Range(1, samples.Count - 1)
        from locus in Enumerable.Range(0, samples.Values[index].Length)
        select new Interval(
            samples.Keys[index - 1],
            samples.Keys[index],
            samples.Values[index - 1][locus],
            samples.Values[index][locus]
        );

    private readonly record struct Interval(double From, double To, Complex Before, Complex After);
}
