namespace Shaftline.Model.Validation;

/// <summary>Finds everything that makes a drive impossible (errors) or improbable (warnings).</summary>
internal static class DriveValidator
{
    /// <summary>Never throws, whatever the drive holds. A key gets one problem at most, an error before a warning.</summary>
    public static IReadOnlyList<Problem> Validate(Drive drive)
    {
        var root = new Scope([]);
        var masses = new MassNames(drive);
        NameRules.Check(drive, root);
        MassRules.Check(drive, root);
        ConnectionRules.Check(drive, root, masses);
        SpeedRatios? ratios = LayoutRules.Check(drive, root, masses);
        RunningRules.Check(drive, root, masses);
        LoadRules.Check(drive, root, masses);
        EngineRules.Check(drive, root, masses, ratios);
        return [.. root.Problems.OrderBy(problem => problem.Severity).DistinctBy(problem => problem.Path)];
    }

    /// <summary>Shafts, gears and couplings, each with its scope.</summary>
    public static IEnumerable<(Connection Item, Scope Scope)> EachConnection(this Scope root, Drive drive) =>
    [
        .. root.Each<Connection>("shafts", drive.Shafts, shaft => $"Shaft {Wording.Quote(shaft.Name)}"),
        .. root.Each<Connection>("gears", drive.Gears, gear => $"Gear {Wording.Quote(gear.Name)}"),
        .. root.Each<Connection>("couplings", drive.Couplings, coupling => $"Coupling {Wording.Quote(coupling.Name)}"),
    ];
}
