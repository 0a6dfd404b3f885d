using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Hazards;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>Everything known about a drive: modes, response, events, checks and verdict.</summary>
internal sealed record Assessment
{
    public required Drive Drive { get; init; }

    public required ModalResult Modal { get; init; }

    /// <summary>
    /// The nominal case comes first. Of the many that faults and part loads give, only those that are worst in
    /// something are kept.
    /// </summary>
    public required IReadOnlyList<CaseResult> Cases { get; init; }

    /// <summary>
    /// Each of <see cref="Cases"/> against each limit that holds in it. A check tells only of its worst case, whose
    /// limit need not be that of another.
    /// </summary>
    public IReadOnlyList<Judgement> Judgements { get; init; } = [];

    /// <summary>How many cases were calculated and judged.</summary>
    public int CasesCalculated { get; init; } = 1;

    /// <summary>Each event with the couplings as published. The checks cover their other states too.</summary>
    public IReadOnlyList<EventResult> Events { get; init; } = [];

    public IReadOnlyList<CouplingSummary> Couplings { get; init; } = [];

    /// <summary>Each stated governor, or without any a usual one for each engine that has a coupling.</summary>
    public IReadOnlyList<GovernorResult> Governors { get; init; } = [];

    /// <summary>The energy-balance estimate of each resonance in the running range, beside the nominal case.</summary>
    public IReadOnlyList<ResonantPeak> Peaks { get; init; } = [];

    /// <summary>
    /// The worst of each rule on each element: failures, then those not judged, then passes, each by utilisation.
    /// </summary>
    public required IReadOnlyList<Check> Checks { get; init; }

    public IReadOnlyList<BarredRange> BarredRanges { get; init; } = [];

    public IReadOnlyList<Restriction> Restrictions { get; init; } = [];

    /// <summary>Each hazard that the drive meets, and what became of it.</summary>
    public IReadOnlyList<Coverage> Coverage { get; init; } = [];

    /// <summary>The assumed figures that decide the verdict.</summary>
    public IReadOnlyList<Question> Questions { get; init; } = [];

    /// <summary>Null for a model without tolerances.</summary>
    public ToleranceStudy? Tolerances { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];

    /// <summary>What to look at next, most useful first.</summary>
    public IReadOnlyList<string> Advice { get; init; } = [];

    public Verdict Verdict => Verdicts.Of(Checks);

    /// <summary>The check that decides the verdict; null when no limit applies.</summary>
    public Check? Governing => Checks.Count > 0 ? Checks[0] : null;
}

/// <summary>
/// A coupling as it was judged: its data, the states it was calculated in, and what was found beside its checks.
/// </summary>
internal sealed record CouplingSummary(
    FittedCoupling Fitted,
    IReadOnlyList<CouplingState> CouplingStates,
    IReadOnlyList<Figure> Figures,
    IReadOnlyList<string> NotAssessed
);

/// <summary>Speeds that may be passed through but not held, and why.</summary>
internal sealed record BarredRange(double FromRpm, double ToRpm, string Reason)
{
    /// <summary>
    /// The operating case or the kind of fault in which alone the range is barred; null if it always is.
    /// </summary>
    public string? OnlyIn { get; init; }

    /// <summary>The steady peak within it over the passing limit, if a shaft under IACS UR M68 bars it.</summary>
    public double? StressRatio { get; init; }

    /// <summary>The longest passage that IACS UR M88 allows.</summary>
    public double? PassageSeconds => StressRatio is { } ratio ? IacsM88.PassageSeconds(ratio) : null;

    public bool NeedsStrainGauges => StressRatio > IacsM88.GaugedAbove;

    public bool Contains(double speedRpm) => speedRpm > FromRpm && speedRpm < ToRpm;
}

/// <summary>The highest speed that may be run with the fault <paramref name="OnlyIn"/>, and why.</summary>
internal sealed record Restriction(double MaxRpm, string OnlyIn, string Reason)
{
    /// <summary>Rounded down, as an upper limit must be.</summary>
    public double ShownRpm => MaxRpm < 200 ? Math.Floor((10 * MaxRpm) + 1e-9) / 10 : Math.Floor(MaxRpm + 1e-9);
}
