using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>
/// How much of each load acts: <paramref name="Variable"/> of those that may be thrown off, and
/// <paramref name="Fixed"/> of those that may not. Those under the propeller law act in full unless it says otherwise.
/// </summary>
internal readonly record struct Loading(double Variable, double Fixed)
{
    public static Loading AsStated => new(1, 1);

    /// <summary>On the way up to the running range, or down from it.</summary>
    public static Loading Passing => new(0, 0) { FollowsOwnCurves = true };

    /// <summary>Of the pumps and fans that are <see cref="Load.IsThrottled"/>.</summary>
    public double Throttled { get; private init; } = 1;

    /// <summary>From the least that a regulated load has, at 0, to its stated size.</summary>
    public double Regulated { get; private init; } = 1;

    /// <summary>Of the other loads under the propeller law; above 1 for a ship that is held back.</summary>
    public double Propeller { get; init; } = 1;

    /// <summary>A load whose table reaches down below the running range acts as that table says.</summary>
    public bool FollowsOwnCurves { get; private init; }

    /// <summary>The labels of the loads that it is for, while the others act in full; null for all.</summary>
    public string[]? Only { get; init; }

    /// <summary>Steady running with a fraction of every load that can be less than stated.</summary>
    public static Loading Part(double fraction) => new(fraction, 1) { Throttled = fraction, Regulated = fraction };

    public static bool IsVariable(Load load) =>
        load
            is { Law: not LoadLaw.Propeller, Fixed: false, IsPartLoadWaived: false }
                or { IsThrottled: true }
                or { IsRegulated: true };

    public bool Covers(Load load) => Only is null || Only.Contains(load.Label);

    public double RegulationOf(Load load) =>
        load.IsRegulated && Covers(load) ? double.Lerp(load.LeastFraction!.Value, 1, Regulated) : 1;

    public double FractionOf(Load load) =>
        RegulationOf(load)
        * load switch
        {
            _ when !Covers(load) => 1,
            { IsThrottled: true } => Throttled,
            { Law: LoadLaw.Propeller } => Propeller,
            { Fixed: true } or { IsPartLoadWaived: true } => Fixed,
            _ => Variable,
        };
}
