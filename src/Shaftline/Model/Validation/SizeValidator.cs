namespace Shaftline.Model;

/// <summary>
/// How long a model's lists may be. The limits lie far above real use, and keep a slip from running for hours.
/// </summary>
internal static class SizeValidator
{
    public const int MostMasses = 2000;
    public const int MostLoops = 200;
    public const int MostCases = 1000;
    public const int MostEvents = 200;
    public const int MostMachines = 1000;

    /// <summary>False if the model is too large to look at any further.</summary>
    public static bool Check(Drive drive, Scope root)
    {
        int links =
            drive.Shafts.Count(shaft => shaft.From != Drive.Ground && shaft.To != Drive.Ground)
            + drive.Gears.Count
            + drive.Couplings.Count
            + drive.Clutches.Count
            + drive.FluidCouplings.Count;
        int machines =
            drive.Engines.Count
            + drive.Machines.Count
            + drive.Excitations.Count
            + drive.Loads.Count
            + drive.Drivers.Count;
        return AtMost(
                "masses",
                drive.Masses.Count,
                MostMasses,
                "masses",
                "Lump neighbours together. A long shaft needs no masses along it: give its 'length' and 'diameter'."
            )
            && AtMost(
                "shafts",
                links - drive.Masses.Count + 1,
                MostLoops,
                "closed loops",
                "Check the 'from' and 'to' of the shafts, and for rows listed twice."
            )
            && AtMost(
                "",
                machines,
                MostMachines,
                "machines, loads and excitations",
                "Combine those that act at one mass."
            )
            && AtMost("cases", drive.Cases.Count, MostCases, "cases", "Split them over several files.")
            && AtMost("events", drive.Events.Count, MostEvents, "events", "Split them over several files.");

        bool AtMost(string key, int count, int most, string what, string suggestion) =>
            root.Require(
                count <= most,
                key,
                $"the model has {Phrases.Number(count)} {what}, and the limit is {Phrases.Number(most)}.",
                suggestion
            );
    }
}
