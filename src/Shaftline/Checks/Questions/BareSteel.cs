using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// In a drive that has its damping elsewhere, a mode may lie in shafts that have none. No steel is that perfect, so a
/// failure that the least real damping lifts is not worth a question.
/// </summary>
internal static class BareSteel
{
    public static string Note { get; } =
        "Shafts without damping are calculated with a loss factor of "
        + Invariant($"{Shaft.LeastLossFactor}, the least that steel has, ")
        + "since a limit is exceeded only with none.";

    /// <summary>
    /// The drive with that damping in those shafts; null unless it fails as it is, and with it does not.
    /// </summary>
    public static PreparedDrive? IfItLiftsFailure(Trials trials)
    {
        Drive drive = trials.Drive.Stated;
        Check[] failed = [.. trials.AsAssumed.Checks().Where(check => check.Status == CheckStatus.Fail)];
        if (failed.Length == 0 || !HasDamping(drive) || DampingRanges.OfSteel(drive) is not { } figure)
        {
            return null;
        }

        TriedValue[] least = [new(figure, Shaft.LeastLossFactor)];
        Func<Check, double?> probe = trials.Probe(least);
        bool isLifted =
            failed.All(check => probe(check) <= 1)
            && trials.Run(least, Depth.FirstFailure).TrueForAll(check => check.Status != CheckStatus.Fail);
        return isLifted ? trials.Drive.With(each => figure.Set(each, Shaft.LeastLossFactor)) : null;
    }

    private static bool HasDamping(Drive drive) =>
        drive.Connections.Any(element => element.Damping is not null)
        || drive.FluidCouplings.Count > 0
        || drive.Couplings.Any(coupling => coupling.Part is not null)
        || drive.Masses.Any(mass => (mass.Damping ?? mass.Magnifier) is not null)
        || drive.Loads.Any(load => load.ArcherFactor is not null);
}
