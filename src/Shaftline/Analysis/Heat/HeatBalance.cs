using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// The temperatures at which rubber couplings and dampers shed the heat that they make at one speed. Hot rubber is
/// softer, which can pull a resonance onto the speed and keep it hot, so there may be several. Each is found as the
/// drive finds it: by letting the rubber warm or cool from a start until it stops.
/// </summary>
internal sealed class HeatBalance
{
    // Two kelvin change the stiffness by 5 % at most, which is within the width of any of the coupling's resonances.
    private const double ScanStep = 2;
    private const double Tolerance = 1e-5;
    private const int RootIterations = 60;
    private const double Distinct = 0.5;

    // Several couplings take turns, each by a few kelvin, so that they warm together.
    private const double TurnStep = 4;
    private const int MaxTurns = 300;

    private readonly SteadyProblem problem;
    private readonly RunningState running;
    private readonly CouplingReduction reduction;
    private readonly WarmingPart[] parts;
    private readonly int[] elements;
    private readonly double ambient;

    /// <summary>Beyond these temperatures the couplings change no more.</summary>
    private readonly double[] ends;

    public HeatBalance(SteadyProblem problem, RunningState running, HarmonicSolver solver)
    {
        this.problem = problem;
        this.running = running;
        DriveNetwork network = problem.Network;
        parts = network.Warming;
        elements = [.. parts.Select(part => part.Element)];
        reduction = new CouplingReduction(network.Network, solver, [.. elements.Select(network.FirstLink)]);
        ambient = problem.Drive.AmbientCelsius;
        ends = [.. parts.Select(part => part.EndCelsius)];
    }

    /// <summary>Call once a speed, with the solver factored for the running state.</summary>
    public void Reduce() => reduction.Reduce(running.State);

    /// <summary>The balance reached by warming from ambient, and the hottest stable one if that is another.</summary>
    public (Temperatures Coolest, Temperatures? Hottest) Solve(LaneArray nodeTorques)
    {
        reduction.Excite(nodeTorques);
        double[] coolest = Settle(_ => false),
            hottest = Settle(_ => true);
        for (int hot = 0; hot < parts.Length && parts.Length > 1; hot++)
        {
            double[] other = Settle(index => index == hot);
            hottest = Severity(other, coolest) > Severity(hottest, coolest) ? other : hottest;
        }

        return (
            new(elements, coolest, []),
            Severity(hottest, coolest) > 0 ? new(elements, hottest, [.. AllEquilibria(coolest, hottest)]) : null
        );
    }

    /// <summary>
    /// How near its end the worst coupling is, among those that are hotter than in the coolest balance.
    /// </summary>
    private double Severity(double[] celsius, double[] coolest)
    {
        double worst = 0;
        for (int index = 0; index < celsius.Length; index++)
        {
            worst =
                celsius[index] > coolest[index] + Distinct
                    ? Math.Max(worst, (celsius[index] - ambient) / Math.Max(1, ends[index] - ambient))
                    : worst;
        }

        return worst;
    }

    private double[] Settle(Func<int, bool> startsHot)
    {
        var celsius = new double[parts.Length];
        for (int index = 0; index < celsius.Length; index++)
        {
            celsius[index] =
                !running.Heats(parts[index]) ? running.RestingCelsius(elements[index])
                : startsHot(index) ? ends[index]
                : ambient;
            running.SetTemperature(elements[index], celsius[index]);
        }

        double[] highest = [.. celsius];
        for (int turn = 0; turn < MaxTurns; turn++)
        {
            double moved = 0;
            for (int index = 0; index < celsius.Length; index++)
            {
                if (running.Heats(parts[index]))
                {
                    reduction.Isolate(index, running.State);
                    double next = Drift(
                        index,
                        Math.Min(celsius[index], ends[index]),
                        celsius.Length > 1 ? TurnStep : double.PositiveInfinity
                    );
                    moved = Math.Max(moved, Math.Abs(next - celsius[index]));
                    running.SetTemperature(elements[index], celsius[index] = next);
                    highest[index] = turn <= MaxTurns / 2 ? next : Math.Max(highest[index], next);
                }
            }

            if (celsius.Length == 1 || moved < 100 * Tolerance)
            {
                return celsius;
            }
        }

        // Couplings can pass heat back and forth without ever settling; then the hottest that each gets counts.
        return highest;
    }

    /// <summary>Moves one coupling the way its heat drives it, to the first balance or by the longest move.</summary>
    private double Drift(int index, double start, double longestMove)
    {
        double here = start,
            excess = Excess(index, here),
            direction = Math.Sign(excess);
        while (Math.Abs(excess) > Tolerance && Math.Abs(here - start) < longestMove)
        {
            if (direction > 0 && here >= ends[index])
            {
                return here + excess;
            }

            double next = Math.Clamp(here + (direction * ScanStep), ambient, ends[index]),
                nextExcess = Excess(index, next);
            if (Math.Sign(nextExcess) != direction)
            {
                return Root(index, here, excess, next, nextExcess);
            }

            (here, excess) = (next, nextExcess);
        }

        return here;
    }

    private IEnumerable<HeatEquilibria> AllEquilibria(double[] coolest, double[] hottest)
    {
        for (int index = 0; index < parts.Length; index++)
        {
            running.SetTemperature(elements[index], hottest[index]);
        }

        foreach (
            int index in Enumerable.Range(0, parts.Length).Where(index => hottest[index] > coolest[index] + Distinct)
        )
        {
            reduction.Isolate(index, running.State);
            List<double> roots = [coolest[index]];
            double last = Math.Min(hottest[index] - (Distinct / 4), ends[index]);
            for (double low = coolest[index] + (Distinct / 4); low < last; low += ScanStep)
            {
                double high = Math.Min(low + ScanStep, last),
                    lowExcess = Excess(index, low),
                    highExcess = Excess(index, high);
                if (lowExcess > 0 != highExcess > 0)
                {
                    roots.Add(Root(index, low, lowExcess, high, highExcess));
                }
            }

            running.SetTemperature(elements[index], hottest[index]);
            yield return new HeatEquilibria(elements[index], [.. roots, hottest[index]]);
        }
    }

    /// <summary>Regula falsi in the Illinois form.</summary>
    private double Root(int index, double first, double firstExcess, double second, double secondExcess)
    {
        for (int iteration = 0; iteration < RootIterations && Math.Abs(secondExcess) > Tolerance; iteration++)
        {
            double next = second - (secondExcess * (second - first) / (secondExcess - firstExcess)),
                nextExcess = Excess(index, next);
            (first, firstExcess) =
                nextExcess > 0 == secondExcess > 0 ? (first, firstExcess / 2) : (second, secondExcess);
            (second, secondExcess) = (next, nextExcess);
        }

        return second;
    }

    /// <summary>The temperature that the heat made at a temperature would lead to, less that temperature.</summary>
    private double Excess(int index, double celsius)
    {
        running.SetTemperature(elements[index], celsius);
        return ambient
            + (parts[index].KelvinPerWatt * problem.Excitation.TotalHeat(reduction.Heats(index, running.State)))
            - celsius;
    }
}

/// <summary>
/// The temperature of each of some elements at a heat balance, and for a hot one all their equilibria.
/// </summary>
internal sealed record Temperatures(int[] Elements, double[] Celsius, IReadOnlyList<HeatEquilibria> Equilibria)
{
    public static Temperatures None { get; } = new([], [], []);
}
