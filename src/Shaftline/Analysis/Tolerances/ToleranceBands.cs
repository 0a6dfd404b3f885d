using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// By Rayleigh's principle no natural frequency falls when a stiffness rises or an inertia falls. So the drive with all
/// soft and heavy, and that with all stiff and light, bound each mode over every combination of tolerances.
/// </summary>
internal static class ToleranceBands
{
    /// <summary>
    /// The softest and the stiffest network of an expanded drive; none if its tolerances move no frequency.
    /// </summary>
    public static DriveNetwork[] Extremes(Drive drive, double topFrequency)
    {
        if (ToleranceSpace.Of(drive) is not { MovesFrequencies: true } space)
        {
            return [];
        }

        // Stiffer shafts would be cut into fewer pieces, and so have fewer modes than the drive as stated.
        double rise = Math.Sqrt((1 + Widest(TolerancedProperty.Stiffness)) / (1 - Widest(TolerancedProperty.Inertia)));
        return
        [
            new(space.Apply(drive, space.OnLine(-1)), topFrequency),
            new(space.Apply(drive, space.OnLine(1)), topFrequency * rise * (1 + 1e-9)),
        ];

        double Widest(TolerancedProperty property) =>
            space
                .Variables.Where(variable => variable.Property == property)
                .Select(variable => variable.Fraction)
                .DefaultIfEmpty()
                .Max();
    }

    /// <summary>
    /// The band of each of the lowest modes at rated speed; null if the tolerances move no frequency.
    /// </summary>
    public static (double LowHz, double HighHz)[]? Of(Drive drive, double topFrequency, int count) =>
        Extremes(drive, topFrequency)
            .Select(network => ModesOf(network, new Conditions(), drive.Speed?.RatedRpm))
            .ToArray()
            is [var soft, var stiff]
            ?
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(mode =>
                        (
                            soft.Frequency(Math.Min(mode, soft.Count - 1)) / Math.Tau,
                            stiff.Frequency(Math.Min(mode, stiff.Count - 1)) / Math.Tau
                        )
                    ),
            ]
            : null;

    public static NaturalModes ModesOf(DriveNetwork network, Conditions conditions, double? speedRpm)
    {
        var running = new RunningState(network, new MeanTorques(network));
        running.Set(conditions, speedRpm);
        return new NaturalModes(running.State.Frozen());
    }
}
