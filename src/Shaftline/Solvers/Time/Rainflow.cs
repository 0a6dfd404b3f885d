namespace Shaftline.Solvers.Time;

/// <summary>Rainflow counting by the four-point rule, as the turning points come, so that no history need be kept (ASTM E1049).</summary>
internal sealed class Rainflow(Action<Cycle> count)
{
    private readonly List<double> residue = [];

    /// <summary>Takes any next value; those that are no turning points are dropped.</summary>
    public void Add(double value)
    {
        if (residue.Count >= 2 && (value - residue[^1]) * (residue[^1] - residue[^2]) >= 0)
        {
            residue[^1] = value;
        }
        else if (residue.Count == 0 || value != residue[^1])
        {
            residue.Add(value);
        }

        while (residue.Count >= 4 && Math.Abs(residue[^2] - residue[^3]) <= Math.Min(Math.Abs(residue[^1] - residue[^2]), Math.Abs(residue[^3] - residue[^4])))
        {
            count(Between(residue[^3], residue[^2], 1));
            residue.RemoveRange(residue.Count - 3, 2);
        }
    }

    /// <summary>Counts what is left as half cycles.</summary>
    public void Finish()
    {
        for (int index = 1; index < residue.Count; index++)
        {
            count(Between(residue[index - 1], residue[index], 0.5) with { IsAtEnd = index == 1 || index == residue.Count - 1 });
        }

        residue.Clear();
    }

    private static Cycle Between(double first, double second, double count) => new(Math.Abs(first - second) / 2, (first + second) / 2, count);
}

/// <summary>A whole or a half cycle.</summary>
internal readonly record struct Cycle(double Amplitude, double Mean, double Count)
{
    /// <summary>It starts or ends the history, and so may be a change of load and no vibration.</summary>
    public bool IsAtEnd { get; init; }
}
