using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// A part that is tabled against temperature passes through every temperature from ambient to the highest that it
/// settles at.
/// </summary>
internal static class WarmingUp
{
    private const double WidestStep = 15;

    public static void Examine(TrainJudge judge)
    {
        foreach (Conditions conditions in Of(judge).TakeWhile(_ => !judge.Ledger.IsDecided))
        {
            judge.Sweep(conditions);
        }
    }

    /// <summary>The running range must have been swept.</summary>
    public static IEnumerable<Conditions> Of(TrainJudge judge)
    {
        Drive drive = judge.Problem.Drive;
        TabledPart[] parts =
        [
            .. judge.Problem.Network.Tabled.Where(part =>
                part.Warms && !drive.Waives(HazardKind.StiffnessBand, part.Connection.Name)
            ),
        ];
        if (parts.Length == 0)
        {
            return [];
        }

        double warmest = Math.Min(judge.Warmth.OfTabledParts, parts.Max(part => part.EndCelsius));
        int steps = (int)Math.Ceiling((warmest - drive.AmbientCelsius) / WidestStep);
        return from step in Enumerable.Range(0, steps + 1)
            let celsius = double.Lerp(drive.AmbientCelsius, warmest, (double)step / Math.Max(1, steps))
            select judge.Stated with
            {
                TabledCelsius = celsius,
                Faults = [],
                Labels =
                [
                    .. judge.Stated.Labels,
                    Invariant($"{string.Join(" and ", parts.Select(part => part.Connection.Name))} at {celsius:0} °C"),
                ],
            };
    }
}
