namespace Shaftline.Solvers;

/// <summary>
/// Undamped elastic modes: frequencies by bisection on the count of eigenvalues below a trial value (Wittrick and
/// Williams, 1971), which misses none, and shapes by inverse iteration.
/// </summary>
internal sealed class NaturalModes
{
    private const double Tolerance = 4e-16;
    private const double NearTolerance = 1e-9;
    private const double BracketFactor = 256;
    private const int BracketLimit = 120;
    private const double NearlyStill = 1e-3;

    // Far enough off the eigenvalue that no pivot is lost in rounding, near enough that a few steps converge.
    private const double Shift = 1e-9;
    private const int InverseIterations = 4;
    private const double ClusterWidth = 1e-3;

    private readonly Network network;
    private readonly StarMeshElimination elimination;
    private readonly int rigidCount;

    public NaturalModes(Network network)
    {
        this.network = network;
        elimination = new StarMeshElimination(network);
        rigidCount = CountFreeBodies(network);
        if (Array.Exists(network.Links, link => link.Variation is not null))
        {
            // A spring that fades at low frequency may be too weak there to hold anything.
            rigidCount = Math.Max(rigidCount, elimination.Factor(NearlyStill * NearlyStill));
        }

        Count = elimination.ModeCount - rigidCount;
    }

    /// <summary>How many elastic modes there are.</summary>
    public int Count { get; }

    public int CountBelow(double angularFrequency) =>
        angularFrequency switch
        {
            <= 0 => 0,
            double.PositiveInfinity => Count,
            _ => Math.Clamp(elimination.Factor(angularFrequency * angularFrequency) - rigidCount, 0, Count),
        };

    /// <summary>The angular frequency of an elastic mode, counted from 0.</summary>
    public double Frequency(int mode) => Search(mode, 100, BracketFactor - 1, Tolerance);

    /// <summary>The same to nine digits, and the sooner the closer the <paramref name="guess"/> is.</summary>
    public double FrequencyNear(int mode, double guess) => Search(mode, guess, NearTolerance, NearTolerance);

    /// <summary>
    /// The shapes of the given ascending frequencies, with unit modal inertia and orthogonal where they repeat.
    /// </summary>
    public double[][] Shapes(IReadOnlyList<double> frequencies)
    {
        var shapes = new double[frequencies.Count][];
        var momentum = new double[network.NodeCount];
        var random = new Random(1);
        for (int mode = 0; mode < shapes.Length; mode++)
        {
            elimination.Factor(frequencies[mode] * frequencies[mode] * (1 - Shift));
            double[] shape = shapes[mode] = [
                .. network.Inertias.Select(inertia =>
                    inertia > 0 ? (random.NextDouble() - 0.5) / Math.Sqrt(inertia) : 0
                ),
            ];
            for (int iteration = 0; iteration < InverseIterations; iteration++)
            {
                network.MultiplyByInertia(shape, momentum);
                elimination.Solve(momentum);
                momentum.CopyTo(shape, 0);
                for (
                    int earlier = mode - 1;
                    earlier >= 0 && frequencies[earlier] > frequencies[mode] * (1 - ClusterWidth);
                    earlier--
                )
                {
                    network.MultiplyByInertia(shapes[earlier], momentum);
                    AddScaled(shape, -Dot(shape, momentum), shapes[earlier]);
                }

                network.MultiplyByInertia(shape, momentum);
                double size = Math.Sqrt(Dot(shape, momentum));
                for (int node = 0; node < shape.Length; node++)
                {
                    shape[node] /= size;
                }
            }
        }

        return shapes;
    }

    private static double Widen(double frequency, double factor, int step) =>
        step < BracketLimit && frequency is > 1e-100 and < 1e100
            ? frequency * factor
            : throw new CalculationException(
                "A natural frequency could not be bracketed; look for an extreme inertia or stiffness."
            );

    private static int CountFreeBodies(Network network)
    {
        int ground = network.NodeCount;
        var bodies = new DisjointSets(ground + 1);
        foreach (Link link in network.Links.Where(link => link.Stiffness > 0))
        {
            bodies.Join(link.From == Link.Ground ? ground : link.From, link.To == Link.Ground ? ground : link.To);
        }

        return Enumerable
            .Range(0, ground)
            .Where(node => network.Inertias[node] > 0)
            .Select(bodies.Find)
            .Distinct()
            .Count(body => body != bodies.Find(ground));
    }

    private double Search(int mode, double start, double firstReach, double tolerance)
    {
        // The bracket moves away from the start in ever longer strides, until it holds the mode.
        bool isAbove = CountBelow(start) <= mode;
        double near,
            far = start,
            reach = firstReach;
        int step = 0;
        do
        {
            (near, far) = (far, Widen(far, isAbove ? 1 + reach : 1 / (1 + reach), step++));
            reach = Math.Min(reach * BracketFactor, BracketFactor - 1);
        } while (CountBelow(far) <= mode == isAbove);

        var (low, high) = isAbove ? (near, far) : (far, near);
        while (high - low > tolerance * high)
        {
            double middle = high > 2 * low ? Math.Sqrt(low * high) : (low + high) / 2;
            (low, high) = CountBelow(middle) > mode ? (low, middle) : (middle, high);
        }

        return (low + high) / 2;
    }

    private static double Dot(double[] left, double[] right)
    {
        double sum = 0;
        for (int index = 0; index < left.Length; index++)
        {
            sum += left[index] * right[index];
        }

        return sum;
    }

    private static void AddScaled(double[] target, double factor, double[] source)
    {
        for (int index = 0; index < target.Length; index++)
        {
            target[index] += factor * source[index];
        }
    }
}
