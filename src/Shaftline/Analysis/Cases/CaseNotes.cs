using Shaftline.Couplings;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Analysis;

/// <summary>How the calculated cases were chosen, in words.</summary>
internal static class CaseNotes
{
    public static IEnumerable<Assumption> For(
        SteadyProblem problem,
        IReadOnlyList<CouplingState>[] states,
        bool partLoads,
        bool engineLoads,
        IReadOnlyList<CaseResult> cases
    )
    {
        if (states.Count(own => own.Count > 1) > CasePlan.MostFullyCrossed)
        {
            yield return new(
                "Cases",
                Basis.Assumed,
                "Each coupling takes its maker's cases alone, "
                    + "and all take their softest and their stiffest together; other combinations are not calculated."
            );
        }

        if (partLoads)
        {
            yield return new(
                "Cases",
                Basis.Method,
                "Part load moves the modes, so loads from the least to full are searched for the worst. "
                    + "Mark a load 'fixed' if it is always there."
            );
        }

        if (engineLoads)
        {
            yield return new(
                "Cases",
                Basis.Method,
                "An engine may excite more with less load, so no load is calculated too, and each quarter load "
                    + "at which an order is stronger than at both ends. Mark a load 'fixed' if it is always there."
            );
        }

        if (cases.Any(result => result.Case.Conditions.Regime == Regime.Passage))
        {
            yield return new(
                "Run-up",
                problem.Speed.RunUpTime is null ? Basis.Assumed : Basis.Stated,
                "The drive goes from rest to its lowest speed in "
                    + Invariant($"{RunUpTime.Of(problem.Drive):G3} s, ")
                    + "with couplings at ambient temperature, only the loads that have a curve there, "
                    + "and engines at no load where that is known."
            );
            yield return new(
                "Run-up",
                Basis.Method,
                "A mode of f Hz crossed at h Hz/s magnifies by the lesser of "
                    + Invariant($"its steady magnifier and {Resonances.SweepMagnifier}·f/√h. ")
                    + "This is an upper bound: where it does not settle a check, the start is simulated."
            );
        }

        if (cases.Any(result => result.Case.Conditions.Regime == Regime.Margin))
        {
            yield return new(
                "Cases",
                Basis.Assumed,
                "Overspeed and underspeed are calculated at the stated loads, with each fault. "
                    + "Widen 'speed' to judge part loads there."
            );
        }

        if (
            problem.Network.Couplings.Any(coupling => coupling.Part.Rubber is not null)
            && problem.Drive.StatedAmbientCelsius is null
        )
        {
            yield return new(
                "Ambient",
                Basis.Assumed,
                Invariant($"The air at the couplings is at {Drive.DefaultAmbientCelsius} °C.")
            );
        }
    }
}
