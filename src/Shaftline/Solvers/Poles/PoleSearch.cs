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
            List<Complex> found = [];
            for (int mode = 0; mode < poles.Length; mode++)
            {
                // Dividing out the poles that are known keeps two modes from ending on the same one.
                poles[mode] = poles[mode] is { S: var last }
                    ? Near(
                        s =>
                            found.Aggregate(matrix.LogDeterminant(s, share), (sum, known) =>
                                sum - Complex.Log(s - known)
                            ),
                        last * new Complex(1, 1e-4)
                    )
                    : null;
                found.AddRange(poles[mode] is { S: var pole } ? [pole] : []);
            }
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

    private static double Cross(Complex first, Complex second) =>
        (first.Real * second.Imaginary) - (first.Imaginary * second.Real);
}
