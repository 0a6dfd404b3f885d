using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>Engine makers list a viscous damper as half of its ring's inertia, fixed to its casing.</summary>
internal static class HalfRingModes
{
    private const int Most = 6;

    /// <summary>In hertz; empty without a viscous damper.</summary>
    public static double[] Of(DriveNetwork drive, Network frozen, int listed)
    {
        Damper[] dampers = [.. drive.Drive.Machines.OfType<Damper>().Where(damper => damper.IsViscous)];
        if (dampers.Length == 0)
        {
            return [];
        }

        var (inertias, links) = (frozen.Inertias.ToArray(), frozen.Links.ToArray());
        foreach (Damper damper in dampers)
        {
            int link = drive.FirstLink(
                Array.FindIndex(drive.Elements, element => element.Connection.Name == damper.Name)
            );
            inertias[drive.NodeOf(damper.Ring)] /= 2;
            links[link] = links[link] with { Stiffness = double.PositiveInfinity, Variation = null };
        }

        var modes = new NaturalModes(new(inertias, links));
        return
        [
            .. Enumerable
                .Range(0, Math.Min(modes.Count, Math.Min(listed, Most)))
                .Select(mode => modes.Frequency(mode) / Math.Tau),
        ];
    }
}
