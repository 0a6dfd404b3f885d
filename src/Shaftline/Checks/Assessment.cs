using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>Everything known about a drive in steady running: modes, response, checks and verdict.</summary>
internal sealed record Assessment
{
    public required Drive Drive { get; init; }

    public required ModalResult Modal { get; init; }

    /// <summary>The nominal case comes first.</summary>
    public required IReadOnlyList<CaseResult> Cases { get; init; }

    /// <summary>The worst of each rule on each element: failures, then those not judged, then passes, each by utilisation.</summary>
    public required IReadOnlyList<Check> Checks { get; init; }

    public IReadOnlyList<BarredRange> BarredRanges { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];

    /// <summary>What to look at next, most useful first.</summary>
    public IReadOnlyList<string> Advice { get; init; } = [];

    public Verdict Verdict => Verdicts.Of(Checks);

    /// <summary>The check that decides the verdict; null when no limit applies.</summary>
    public Check? Governing => Checks.Count > 0 ? Checks[0] : null;
}

/// <summary>Speeds that may be passed through but not held, and why.</summary>
internal sealed record BarredRange(double FromRpm, double ToRpm, string Reason);
