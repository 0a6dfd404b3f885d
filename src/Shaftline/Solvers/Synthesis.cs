using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Shaftline.Solvers;

/// <summary>
/// The extremes over a cycle of Σ Re(Aₖ·e^(ikθ)), to 0.1 % of half its range.
/// <para>
/// The sums over cosines and sines of even and odd k at one angle θ give the waveform at θ, −θ, π − θ and π + θ, so only
/// a quarter of the cycle is sampled, in sixteen stretches side by side. A parabola through each sampled extreme and its
/// neighbours then errs by at most h³·max|f‴|/16 for a step h, which sets the number of samples.
/// </para>
/// One instance serves any number of threads.
/// </summary>
internal sealed class Synthesis
{
    private const double Tolerance = 7e-4;

    // Samples in a cycle for each step of a lane: four quarters of sixteen lanes.
    private const int SamplesPerStep = 64;

    // At 24 samples in the shortest period Bernstein's inequality keeps any waveform within the tolerance.
    private const int SamplesPerPeriod = 24;

    private readonly int[] multiples;
    private readonly int[] numberIndices;
    private readonly float[] cubes;
    private readonly int evenCount;
    private readonly Table?[] tables;

    /// <summary>The lanes from <paramref name="firstLane"/> on hold these multiples of the cycle's frequency.</summary>
    public Synthesis(int firstLane, int[] multiples)
    {
        int[] evenFirst = [.. Enumerable.Range(0, multiples.Length).OrderBy(index => multiples[index] % 2)];
        this.multiples = [.. evenFirst.Select(index => multiples[index])];
        numberIndices = [.. evenFirst.Select(index => LaneArray.RealIndex(firstLane + index))];
        cubes = [.. this.multiples.Select(multiple => MathF.Pow(multiple, 3))];
        evenCount = multiples.Count(multiple => multiple % 2 == 0);
        tables = new Table?[((multiples.Max() * SamplesPerPeriod) + SamplesPerStep - 1) / SamplesPerStep];
    }

    /// <summary>Takes a row of a <see cref="LaneArray"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Min, double Max) Extremes(ReadOnlySpan<double> row)
    {
        double sumOfSquares = 0, thirdDerivative = 0;
        for (int term = 0; term < numberIndices.Length; term++)
        {
            double real = row[numberIndices[term]], imaginary = row[numberIndices[term] + ComplexVector.Width];
            double squared = (real * real) + (imaginary * imaginary);
            sumOfSquares += squared;
            thirdDerivative += Math.Sqrt(squared) * cubes[term];
        }

        double size = Math.Sqrt(sumOfSquares);
        if (numberIndices.Length == 1 || !(size > 0))
        {
            return (-size, size);
        }

        // Single precision suffices once the terms are scaled to a size of one.
        Span<float> terms = stackalloc float[2 * numberIndices.Length];
        double scale = 1 / size;
        for (int term = 0; term < numberIndices.Length; term++)
        {
            terms[2 * term] = (float)(row[numberIndices[term]] * scale);
            terms[(2 * term) + 1] = (float)(row[numberIndices[term] + ComplexVector.Width] * -scale);
        }

        // Half the range is at least the root mean square, which is 1/√2 here.
        const double FirstStep = Math.Tau / SamplesPerStep;
        double stepsCubed = thirdDerivative * scale * (FirstStep * FirstStep * FirstStep / 16 / (Tolerance * 0.7071));
        int steps = 1;
        while (steps < tables.Length && (double)steps * steps * steps < stepsCubed)
        {
            steps++;
        }

        var (min, max) = Scan(terms, (tables[steps - 1] ??= new Table(multiples, steps)).Values.Span, 2 * evenCount);
        return (min * size, max * size);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (float Min, float Max) Scan(ReadOnlySpan<float> terms, ReadOnlySpan<Vector512<float>> table, int evenLength)
    {
        Quarter before = default, here = default;
        Vector512<float> low = default, high = default;
        for (int start = 0; start < table.Length; start += terms.Length)
        {
            ReadOnlySpan<Vector512<float>> waves = table.Slice(start, terms.Length);
            var (evenCosines, evenSines) = Sum(terms[..evenLength], waves[..evenLength]);
            var (oddCosines, oddSines) = Sum(terms[evenLength..], waves[evenLength..]);
            Vector512<float> cosines = evenCosines + oddCosines, sines = evenSines + oddSines;
            Vector512<float> oppositeCosines = evenCosines - oddCosines, oppositeSines = evenSines - oddSines;
            var after = new Quarter(cosines + sines, cosines - sines, oppositeCosines + oppositeSines, oppositeCosines - oppositeSines);
            if (start >= 2 * terms.Length)
            {
                Vector512<float> first = Vertex(before.First, here.First, after.First), second = Vertex(before.Second, here.Second, after.Second);
                Vector512<float> third = Vertex(before.Third, here.Third, after.Third), fourth = Vertex(before.Fourth, here.Fourth, after.Fourth);
                high = Vector512.MaxNative(high, Vector512.MaxNative(Vector512.MaxNative(first, second), Vector512.MaxNative(third, fourth)));
                low = Vector512.MinNative(low, Vector512.MinNative(Vector512.MinNative(first, second), Vector512.MinNative(third, fourth)));
            }

            before = here;
            here = after;
        }

        return (-Largest(-low), Largest(high));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector512<float> Cosines, Vector512<float> Sines) Sum(ReadOnlySpan<float> terms, ReadOnlySpan<Vector512<float>> waves)
    {
        Vector512<float> cosines = default, sines = default;
        for (int index = 0; index < terms.Length - 1; index += 2)
        {
            cosines = Vector512.MultiplyAddEstimate(Vector512.Create(terms[index]), waves[index], cosines);
            sines = Vector512.MultiplyAddEstimate(Vector512.Create(terms[index + 1]), waves[index + 1], sines);
        }

        return (cosines, sines);
    }

    /// <summary>The vertex of the parabola through three samples where the middle one is an extreme; elsewhere that sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Vertex(Vector512<float> before, Vector512<float> here, Vector512<float> after)
    {
        Vector512<float> slope = after - before, bend = (here - before) + (here - after);
        Vector512<float> isExtreme = Vector512.LessThan(Vector512.Abs(slope), Vector512.Abs(bend) * 1.05f);
        return here + (isExtreme & (slope * slope / (bend * 8f)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Largest(Vector512<float> values)
    {
        Vector256<float> half = Vector256.MaxNative(values.GetLower(), values.GetUpper());
        Vector128<float> quarter = Vector128.MaxNative(half.GetLower(), half.GetUpper());
        return float.MaxNative(float.MaxNative(quarter[0], quarter[1]), float.MaxNative(quarter[2], quarter[3]));
    }

    /// <summary>The waveform at the same step of all four quarters of the cycle.</summary>
    private readonly record struct Quarter(Vector512<float> First, Vector512<float> Second, Vector512<float> Third, Vector512<float> Fourth);

    /// <summary>The cosine and sine of each multiple at each step, with one more step at both ends as neighbours.</summary>
    private sealed class Table
    {
        public Table(int[] multiples, int steps)
        {
            Values = new((steps + 2) * multiples.Length * 2);
            Span<float> cosines = stackalloc float[Vector512<float>.Count], sines = stackalloc float[Vector512<float>.Count];
            int index = 0;
            for (int step = -1; step <= steps; step++)
            {
                foreach (int multiple in multiples)
                {
                    for (int lane = 0; lane < cosines.Length; lane++)
                    {
                        var (sine, cosine) = Math.SinCos(multiple * ((lane * steps) + step + 0.5) * Math.Tau / (SamplesPerStep * steps));
                        (cosines[lane], sines[lane]) = ((float)cosine, (float)sine);
                    }

                    Values.Span[index++] = Vector512.Create<float>(cosines);
                    Values.Span[index++] = Vector512.Create<float>(sines);
                }
            }
        }

        public AlignedArray<Vector512<float>> Values { get; }
    }
}
