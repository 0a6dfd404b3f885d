using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>A limit that a value must stay below at every speed of the cases that it applies to.</summary>
internal sealed record SweptLimit
{
    public required string Element { get; init; }

    public required string Rule { get; init; }

    public required string Title { get; init; }

    public required Quantity Quantity { get; init; }

    public required string Source { get; init; }

    public required Basis Basis { get; init; }

    public required Func<SpeedPoint, LimitReading> Read { get; init; }

    /// <summary>
    /// The index of the element that <see cref="Read"/> looks at; −1 if it looks at a machine's masses and the elements
    /// joined to them.
    /// </summary>
    public required int ElementIndex { get; init; }

    /// <summary>The curve that the limit is drawn on.</summary>
    public Measure? Measure { get; init; }

    public Func<Conditions, bool> AppliesTo { get; init; } =
        conditions => conditions is { Regime: Regime.Continuous, IsScreen: false };

    public Health Health { get; init; } = Health.Any;

    /// <summary>Speeds at which its rule holds even outside the running range.</summary>
    public (double FromRpm, double ToRpm)? Reach { get; init; }

    /// <summary>Outside the running range it holds in healthy running only.</summary>
    public bool ReachesHealthyOnly { get; init; }

    /// <summary>
    /// It limits what builds up over minutes, and so does not hold at speeds that another limit bars.
    /// </summary>
    public bool IsForDwellOnly { get; init; }

    /// <summary>It stands in for a rating that the model lacks: see <see cref="Check.IsStandIn"/>.</summary>
    public bool IsStandIn { get; init; }

    /// <summary>Which level it is, if its rule on stress has two.</summary>
    public StressLevel? Level { get; init; }

    /// <summary>Said of its worst reading when the limit is met.</summary>
    public Func<LimitReading, string>? RemarkIfMet { get; init; }

    /// <summary>
    /// IACS UR M68's τ_T against speed, which sets the time allowed for passing the speeds that it bars.
    /// </summary>
    public Func<double, double>? PassingLevel { get; init; }

    /// <summary>
    /// What the model lacks for the value to be whole. It can then be shown to exceed its limit, but not to meet it.
    /// </summary>
    public string? Lacks { get; init; }

    /// <summary>Why the value or the limit cannot be trusted at all.</summary>
    public string? Doubt { get; init; }

    public Exceedance OnExceedance { get; init; } = Exceedance.Fails;

    /// <summary>Said when the limit is exceeded.</summary>
    public string? Remark { get; init; }

    /// <summary>Where exceeding it bars a range of speeds, in place of failing.</summary>
    public Barring? Barring { get; init; }

    /// <summary>Speeds at which the limit jumps or bends, which a sweep must include.</summary>
    public IReadOnlyList<double> Corners { get; init; } = [];

    /// <summary>In a hot equilibrium it is judged under that rule, and not its own.</summary>
    public bool IsOnHeatingCoupling { get; init; }

    /// <summary>NaN where the limit does not apply or is not known.</summary>
    public double Utilisation(SpeedPoint point) => Read(point).Utilisation;

    /// <summary>The same limit, also held over a span of speeds about the rated one.</summary>
    public SweptLimit Reaching((double FromRpm, double ToRpm)? reach) =>
        reach is not var (from, to)
            ? this
            : this with
            {
                Reach = reach,
                Corners = [.. Corners, from, to],
                AppliesTo = conditions =>
                    AppliesTo(
                        conditions.Regime == Regime.Margin ? conditions with { Regime = Regime.Continuous } : conditions
                    ),
            };

    /// <summary>As it holds outside the running range, which is only within its reach.</summary>
    public SweptLimit InMargin()
    {
        const double Rounding = 1e-12;
        var (from, to) = Reach ?? (0, double.PositiveInfinity);
        return this with
        {
            Read = point =>
                point.SpeedRpm >= from * (1 - Rounding) && point.SpeedRpm <= to * (1 + Rounding)
                    ? Read(point)
                    : LimitReading.None,
            Health = ReachesHealthyOnly ? Health.Healthy : Health,
        };
    }

    public bool HoldsIn(CalculatedCase calculated) =>
        Health != (calculated.Fault is null ? Health.Faulty : Health.Healthy);
}

/// <summary>A value and its limit, with the harmonic that it is about if it is about one.</summary>
internal readonly record struct LimitReading(double Value, double Limit, int Harmonic = -1)
{
    public static LimitReading None => new(double.NaN, double.NaN);

    public double Utilisation => Value / Limit;
}

/// <summary>The levels of a <see cref="StressRule"/>: τ_C and τ_T in IACS UR M68.</summary>
internal enum StressLevel
{
    Continuous,
    Passing,
}

/// <summary>Whether a limit holds in healthy running, with a fault, or in both.</summary>
internal enum Health
{
    Any,
    Healthy,
    Faulty,
}

/// <summary>What it means when a limit is exceeded.</summary>
internal enum Exceedance
{
    Fails,

    /// <summary>The value is only an upper bound, so nothing is known.</summary>
    LeavesOpen,

    /// <summary>A warning; the limit is no check.</summary>
    Warns,
}

/// <summary>
/// How a rule bars speeds. <paramref name="Permits"/> says whether a speed may be barred, given whether a fault is
/// present. <paramref name="Around"/> gives the least range about a critical speed.
/// </summary>
internal sealed record Barring(
    Func<double, bool, bool> Permits,
    Func<double, (double FromRpm, double ToRpm)>? Around = null
)
{
    public static Barring Anywhere { get; } = new((_, _) => true);

    /// <summary>The lowest and the rated speed can never be barred.</summary>
    public bool CouldBar(double speedRpm, CalculatedCase calculated, SpeedRange running) =>
        speedRpm != running.MinRpm && speedRpm != running.RatedRpm && Permits(speedRpm, calculated.Fault is not null);
}
