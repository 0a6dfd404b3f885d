namespace Shaftline.Model;

/// <summary>Finds everything that makes a drive impossible (errors) or improbable (warnings).</summary>
internal static class DriveValidator
{
    /// <summary>
    /// Never throws, whatever the drive holds. A key gets one problem at most: an error, a question or a warning.
    /// </summary>
    public static IReadOnlyList<Problem> Validate(Drive drive, bool allowOpenCoupling = false)
    {
        var root = new Scope([]);
        if (!SizeValidator.Check(drive, root))
        {
            return root.Problems;
        }

        var masses = new MassNames(drive);
        NameValidator.Check(drive, root);
        MassValidator.Check(drive, root);
        ConnectionValidator.Check(drive, root, masses);
        foreach (
            var (_, scope) in root.EachConnection(drive)
                .Where(each => !allowOpenCoupling && each.Item is Coupling { IsOpen: true })
        )
        {
            scope.Error(
                "stiffness",
                "it has no stiffness.",
                "Name a catalogue 'part', or give the dynamic torsional 'stiffness' from its data sheet.",
                scope.PathOf("part")
            );
        }

        SpeedRatios? ratios = LayoutValidator.Check(drive, root, masses);
        RunningValidator.Check(drive, root, masses);
        LoadValidator.Check(drive, root, masses);
        EngineValidator.Check(drive, root, masses, ratios);
        MachineValidator.Check(drive, root, masses, ratios);
        GovernorValidator.Check(drive, root, masses);
        CaseValidator.Check(drive, root);
        EventValidator.Check(drive, root, masses);
        FaultValidator.Check(drive, root);
        ToleranceValidator.Check(drive, root);
        WaiverValidator.Check(drive, root);
        SpeedTableValidator.Check(drive, root, ratios);
        return
        [
            .. root
                .Problems.OrderBy(problem => (problem.Severity, !problem.IsQuestion))
                .DistinctBy(problem => problem.Path),
        ];
    }

    /// <summary>All connections, each with its scope.</summary>
    public static IEnumerable<(Connection Item, Scope Scope)> EachConnection(this Scope root, Drive drive) =>
        [
            .. root.Each<Connection>("shafts", drive.Shafts, shaft => $"Shaft {Phrases.Quote(shaft.Name)}"),
            .. root.Each<Connection>("gears", drive.Gears, gear => $"Gear {Phrases.Quote(gear.Name)}"),
            .. root.Each<Connection>("clutches", drive.Clutches, clutch => $"Clutch {Phrases.Quote(clutch.Name)}"),
            .. root.Each<Connection>("fluid-couplings", drive.FluidCouplings, fluid =>
                $"Fluid coupling {Phrases.Quote(fluid.Name)}"
            ),
            .. root.Each<Connection>("couplings", drive.Couplings, coupling =>
                $"Coupling {Phrases.Quote(coupling.Name)}"
            ),
        ];
}
