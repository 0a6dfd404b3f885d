using System.Numerics;

namespace Shaftline.Solvers;

/// <summary>A free motion e^(s·t) that swings.</summary>
internal readonly record struct Pole(Complex S)
{
    /// <summary>At which it swings as it dies away or grows.</summary>
    public double FrequencyHz => S.Imaginary / Math.Tau;

    /// <summary>Negative if it grows.</summary>
    public double DampingRatio => -S.Real / S.Magnitude;
}

/// <summary>Finds poles by Newton's method on a determinant.</summary>
internal static class PoleSearch
{
    private const int MostIterations = 40;
    private const double Accuracy = 1e-9;
    private const double Offset = 1e-7;
    private const double LongestStep = 0.15;

    // With more damping than this nothing is left of a swing.
    private const double Overdamped = 0.95;

    // A ring locks to its casing within a factor of ten in damping, wherever that lies, so the first steps are short.
    private static readonly double[] Shares =
    [
        0.003,
        0.01,
        0.03,
        0.06,
        0.1,
        0.16,
        0.24,
        0.34,
        0.46,
        0.6,
        0.73,
        0.86,
        1,
    ];

    /// <summary>
    /// Follows each undamped angular frequency as the damping grows from nothing to its size. Null for one that stops
    /// swinging.
    /// </summary>
    public static Pole?[] Follow(DynamicMatrix matrix, IReadOnlyList<double> undamped)
    {
        Pole?[] poles = [.. undamped.Select(frequency => (Pole?)new Pole(new(0, frequency)))];
        foreach (double share in Shares)
        {
            List<Pole> found = [];
            for (int mode = 0; mode < poles.Length; mode++)
            {
                poles[mode] = poles[mode] is { S: var last } ? Apart(matrix, share, found, last) : null;
                found.AddRange(poles[mode] is { } pole ? [pole] : []);
            }
        }

        return poles;
    }

    /// <summary>
    /// A mode may stop swinging as a slipping part takes hold, and swing again once that is nearly locked. Those are
    /// sought from the <paramref name="locked"/> angular frequencies, and take the places that are empty.
    /// </summary>
    public static Pole?[] WithLost(DynamicMatrix matrix, Pole?[] followed, IEnumerable<double> locked)
    {
        List<Pole> known = [.. followed.OfType<Pole>()];
        List<int> places = [.. Enumerable.Range(0, followed.Length).Where(mode => followed[mode] is not null)];
        int before = known.Count;
        foreach (double frequency in locked.TakeWhile(_ => known.Count < followed.Length))
        {
            if (
                Apart(matrix, 1, known, new(0, frequency)) is { } lost
                && Math.Abs(Math.Log(lost.S.Magnitude / frequency)) < Math.Log(2)
            )
            {
                known.Add(lost);
                places.Add(Enumerable.Range(0, followed.Length).Except(places).First());
            }
        }

        if (known.Count == before)
        {
            return followed;
        }

        var poles = new Pole?[followed.Length];
        foreach (var (place, pole) in places.Order().Zip(known.OrderBy(pole => pole.FrequencyHz)))
        {
            poles[place] = pole;
        }

        return poles;
    }

    /// <summary>Null if the search does not end on a pole that swings.</summary>
    public static Pole? Near(Func<Complex, Complex> logDeterminant, Complex s)
    {
        for (
            int iteration = 0;
            iteration < MostIterations
                && new Pole(s) is { FrequencyHz: > 0, DampingRatio: < Overdamped and > -Overdamped };
            iteration++
        )
        {
            // Tables make the determinant no analytic function, so its two slopes are taken apart.
            double offset = Offset * s.Magnitude;
            Complex beside = logDeterminant(s + offset),
                value = Complex.Exp(logDeterminant(s) - beside);
            Complex along = 1 - value,
                across = Complex.Exp(logDeterminant(s + new Complex(0, offset)) - beside) - value;
            Complex step = offset * new Complex(Cross(across, value), Cross(value, along)) / Cross(along, across);
            if (!Complex.IsFinite(step) || step.Magnitude < Accuracy * s.Magnitude)
            {
                return new(Complex.IsFinite(step) ? s + step : s);
            }

            s += step * Math.Min(1, LongestStep * s.Magnitude / step.Magnitude);
        }

        return null;
    }

    /// <summary>Dividing out the poles that are known keeps two modes from ending on the same one.</summary>
    private static Pole? Apart(DynamicMatrix matrix, double share, List<Pole> known, Complex start) =>
        Near(
            s => known.Aggregate(matrix.LogDeterminant(s, share), (sum, pole) => sum - Complex.Log(s - pole.S)),
            start * new Complex(1, 1e-4)
        );

    private static double Cross(Complex first, Complex second) =>
        (first.Real * second.Imaginary) - (first.Imaginary * second.Real);
}
