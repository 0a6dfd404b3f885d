using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Selection;

namespace Shaftline.Views;

/// <summary>A selection's advice in words, the same on the terminal, in the report and in the workbench.</summary>
internal static class SelectionWording
{
    public static string Answer(SelectionResult result) =>
        result.Verdict switch
        {
            Verdict.Fail => $"No part suits '{result.Coupling}'.",
            Verdict.Incomplete =>
                $"No part could be shown to suit '{result.Coupling}'; {result.Candidates[0].Name} fails nothing.",
            _ => $"{result.Candidates[0].Name} suits '{result.Coupling}' best.",
        };

    public static string Counts(SelectionResult result)
    {
        IEnumerable<string> counts = result
            .Candidates.CountBy(candidate => candidate.Status)
            .Select(count => $"{Wording.Count(count.Value)} {count.Key.ToString().ToLowerInvariant()}");
        return $"Of {Wording.Count(result.Candidates.Count)} parts: {Wording.List(counts)}.";
    }

    /// <summary>The check that decides a part's status, with its element if that is not the coupling.</summary>
    public static string Governing(Candidate candidate) =>
        candidate.Governing is not { } check ? ""
        : check.Element == candidate.Fitted.Name ? check.Title
        : $"{check.Title} of '{check.Element}'";

    public static string Window(StiffnessMap map, UnitSystem units)
    {
        string ideal = $"with the inertias and torque ratings of {map.Reference}";
        if (map.Windows.Count == 0)
        {
            return $"No stiffness from {Stiffness(map.Stiffnesses[0])} to {Stiffness(map.Stiffnesses[^1])} keeps "
                + $"within the limits at any damping, {ideal}.";
        }

        IEnumerable<string> spans = map.Windows.Select(window =>
            $"from {Stiffness(window.From ?? map.Stiffnesses[0])} to {Stiffness(window.To ?? map.Stiffnesses[^1])}"
        );
        return $"A stiffness {string.Join(", or ", spans)} exceeds no limit at a damping ψ of "
            + $"{NumberText.Significant(Math.Tau * map.WindowLossFactor, 2)}, {ideal}.";

        string Stiffness(double value) =>
            QuantityText.Format(value, DisplayUnits.For(Quantity.Stiffness, units, value), 3);
    }

    public static string Of(Remedy remedy, UnitSystem units)
    {
        string barred = string.Join(
            " and ",
            remedy.BarredRanges.Select(range =>
                $"{NumberText.Significant(range.FromRpm)} to {NumberText.Significant(range.ToRpm)} rpm"
            )
        );
        string change = remedy.Kind switch
        {
            RemedyKind.AddedInertia => $"With {QuantityText.Format(remedy.Amount ?? 0, Quantity.Inertia, units)} more "
                + $"inertia on '{remedy.Mass}'",
            RemedyKind.HigherIdle =>
                $"With a lowest speed of {QuantityText.Format(remedy.Amount ?? 0, Quantity.Speed, units)}",
            _ => "With 'allow-barring'",
        };
        string outcome = remedy.Verdict == Verdict.Incomplete ? "fails nothing, though a limit is left open" : "passes";
        return $"{change}, {remedy.Part} {outcome}{(barred.Length > 0 ? $", barring {barred}" : "")}.";
    }
}
