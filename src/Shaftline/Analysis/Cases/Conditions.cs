using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>The state of a drive that one sweep is made for. By default it is the drive as stated.</summary>
internal sealed record Conditions
{
    /// <summary>In words, each part of what sets it apart from the nominal case.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>The name of the model's operating case; null for the drive as stated.</summary>
    public string? OperatingCase { get; init; }

    /// <summary>The name of the set of tolerances that the drive was changed by; null for none.</summary>
    public string? ToleranceSet { get; init; }

    /// <summary>One for each coupling; empty if all are nominal.</summary>
    public IReadOnlyList<CouplingState> CouplingStates { get; init; } = [];

    public Loading Loading { get; init; } = Loading.AsStated;

    public Regime Regime { get; init; } = Regime.Continuous;

    /// <summary>The speeds to sweep; null for the continuous range.</summary>
    public SpeedRange? Speeds { get; init; }

    /// <summary>
    /// Tabled parts that warm are held at this temperature, on their way up; null for a heat balance.
    /// </summary>
    public double? TabledCelsius { get; init; }

    /// <summary>In a passage, the drive is coasting to rest.</summary>
    public bool IsStopping { get; init; }

    /// <summary>Each is calculated beside healthy running, on the same factorisation.</summary>
    public IReadOnlyList<Fault> Faults { get; init; } = [];

    public bool IsScreen => CouplingStates.Any(state => state.IsScreen);

    public bool IsBetweenStates => TabledCelsius is not null || CouplingStates.Any(state => state.IsBetween);

    public CouplingState StateOf(int coupling) =>
        CouplingStates.Count == 0 ? CouplingState.Nominal : CouplingStates[coupling];
}

/// <summary>How the drive is at a speed.</summary>
internal enum Regime
{
    Continuous,

    /// <summary>Below the running range, on the way up or down.</summary>
    Passage,

    /// <summary>Outside the running range, where a class rule still sets a steady limit.</summary>
    Margin,
}

/// <summary>
/// One result of a sweep: its conditions, healthy or with a fault, at the coolest heat balance or the hottest.
/// </summary>
internal sealed record CalculatedCase(Conditions Conditions, Fault? Fault = null, bool IsHot = false)
{
    public string Name =>
        string.Join(
            ", ",
            Conditions
                .Labels.Append(Fault?.Name)
                .Append(IsHot ? "hot equilibrium" : null)
                .Append(Conditions.ToleranceSet)
                .OfType<string>()
                .DefaultIfEmpty(CaseResult.NominalName)
        );
}
