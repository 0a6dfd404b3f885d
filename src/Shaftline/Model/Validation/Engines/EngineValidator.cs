namespace Shaftline.Model;

/// <summary>An engine's cylinders, firing and running gear.</summary>
internal static class EngineValidator
{
    public const double HighestOrder = 200;

    public static void Check(Drive drive, Scope root, MassNames masses, SpeedRatios? ratios)
    {
        foreach (
            var (engine, scope) in root.Each("engines", drive.Engines, engine => $"Engine {Phrases.Quote(engine.Name)}")
        )
        {
            bool hasCycle = scope.Require(
                engine.Strokes is 2 or 4,
                "strokes",
                "'strokes' must be 2 or 4.",
                "It counts the strokes in a cycle; the piston's travel is 'stroke'."
            );
            if (
                scope.Require(
                    engine.Cylinders.Count > 0,
                    "cylinders",
                    "it has no cylinders.",
                    "List the mass of each, as [cyl1, cyl2, cyl3]."
                )
            )
            {
                CheckCylinders(engine, scope, masses, ratios);
                CheckFiring(engine, scope, hasCycle);
            }

            CheckRunningGear(engine, scope);
            CheckAddedInertia(engine, scope);
            scope.Positive("power", engine.RatedPower);
            scope.NotNegative("share", engine.Share);
            scope.Finite("phase", engine.Phase, 1e6);
            if (scope.Positive("max-order", engine.MaxOrder, HighestOrder) && hasCycle)
            {
                scope.Require(
                    engine.MaxOrder >= engine.BaseOrder,
                    "max-order",
                    "'max-order' is below the engine's lowest order.",
                    "Raise it, or leave it out."
                );
            }

            scope.Table("cylinder-magnifier", engine.CylinderMagnifier, (key, value) => scope.Positive(key, value));
            if (scope.Positive("scatter", engine.Scatter))
            {
                scope.Require(
                    engine.Scatter < 1,
                    "scatter",
                    "'scatter' must be below 100 %.",
                    "It is a fraction; for per cent write '5 %'."
                );
            }

            GasValidator.Check(engine, scope, hasCycle);
            CycleValidator.Check(engine, scope, drive.Speed is null || drive.Loads.Count + drive.Machines.Count > 0);
        }
    }

    /// <summary>Whether an order of plain numbers names each cylinder once.</summary>
    public static bool HasSoundOrder(Engine engine, Scope scope)
    {
        int count = engine.Cylinders.Count,
            missing = Enumerable.Range(1, count).Except(engine.FiringOrder).FirstOrDefault();
        return scope.Require(
            engine.FiringOrder.Order().SequenceEqual(Enumerable.Range(1, count)),
            "firing-order",
            $"'firing-order' must name each of cylinders 1 to {Phrases.Number(count)} once.",
            missing > 0
                ? $"Cylinder {Phrases.Number(missing)} is missing."
                : "Check it against 'cylinders', where a V engine names each throw twice."
        );
    }

    private static void CheckCylinders(Engine engine, Scope scope, MassNames masses, SpeedRatios? ratios)
    {
        // The second bank may not have been typed, and repeats the first.
        int typed =
            engine.BankOrder.Count > 0 && VeeFiring.IsBankAfterBank(engine)
                ? engine.Cylinders.Count / 2
                : engine.Cylinders.Count;
        string? first = null;
        foreach (var (mass, item) in scope.Each("cylinders", engine.Cylinders.Take(typed)))
        {
            masses.Check(item, "", mass);
            if (
                ratios is { Conflicts.Count: 0 }
                && ratios.Reaches(mass)
                && Math.Abs((ratios[mass] / ratios[first ??= mass]) - 1) > 1e-9
            )
            {
                scope.Error(
                    "cylinders",
                    $"{Phrases.Quote(mass)} and {Phrases.Quote(first)} turn at different speeds.",
                    "All cylinders of an engine must be on one crankshaft, with no gear between."
                );
            }
        }
    }

    private static void CheckFiring(Engine engine, Scope scope, bool hasCycle)
    {
        int count = engine.Cylinders.Count;
        if (engine.BankAngle is not null || engine.BankOrder.Count > 0)
        {
            VeeValidator.Check(engine, scope, hasCycle);
        }
        else if (engine.StatedFiringAngles.Count == 0)
        {
            if (engine.FiringOrder.Count == 0)
            {
                scope.Require(
                    count == 1,
                    "firing-order",
                    "it has no firing order.",
                    "Give 'firing-order', as [1, 3, 4, 2], or 'firing-angles'."
                );
            }
            else
            {
                HasSoundOrder(engine, scope);
            }
        }
        else if (HasSoundAngles(engine, scope) && FiresWithinOneTurn(engine))
        {
            scope.Warning(
                "firing-angles",
                "all cylinders of this four-stroke fire within one turn.",
                "Firing angles run over 720°; are these the angles of the crank throws?"
            );
        }
    }

    private static bool HasSoundAngles(Engine engine, Scope scope)
    {
        int count = engine.Cylinders.Count;
        IReadOnlyList<double> angles = engine.StatedFiringAngles;
        return scope.Require(
                engine.FiringOrder.Count == 0,
                "firing-angles",
                "it has both 'firing-order' and 'firing-angles'.",
                "Remove one; an order means even spacing."
            )
            && scope.Require(
                angles.Count == count,
                "firing-angles",
                $"it has {Phrases.Number(count)} cylinders but {Phrases.Number(angles.Count)} firing angles.",
                "Give one angle for each, cylinder 1 first."
            )
            && scope.Each("firing-angles", angles).All(each => each.Scope.Finite("", each.Item, 1e6));
    }

    private static bool FiresWithinOneTurn(Engine engine) =>
        engine is { Strokes: 4, Cylinders.Count: > 2 }
        && engine.StatedFiringAngles.Max() - engine.StatedFiringAngles.Min() < 0.999 * Math.Tau;

    private static bool HasSoundRod(Engine engine, Scope scope, bool hasStroke) =>
        scope.Positive("rod", engine.Rod)
        && hasStroke
        && scope.Require(
            engine.Rod > engine.Stroke / 2,
            "rod",
            "'rod' must be longer than the crank radius, which is half the stroke.",
            "Give its length between centres, not the rod ratio; a bare length is in mm."
        );

    private static void CheckAddedInertia(Engine engine, Scope scope)
    {
        scope.Require(
            engine is not { AddsInertia: true, ReciprocatingMass: null or 0 },
            "add-inertia",
            "the pistons' inertia cannot be added without their mass.",
            "Give 'reciprocating-mass', or add the inertia to the masses yourself."
        );
        if (!scope.NotNegative("rotating-mass", engine.RotatingMass))
        {
            return;
        }

        // Most makers' mass-elastic data holds the running gear already, and it must not count twice.
        scope.Require(
            engine.AddsInertia is not null,
            "rotating-mass",
            "it does not say whether its masses hold the rods and pistons already.",
            "Write 'add-inertia: true' if they are bare throws, or else 'add-inertia: false'."
        );
        if (engine.ReciprocatingMass > 0 && engine.RotatingMass > 3 * engine.ReciprocatingMass)
        {
            scope.Warning(
                "rotating-mass",
                "the rotating mass is improbably large beside the reciprocating mass.",
                "Give it for one connecting rod, without the crank; a bare mass is in kg."
            );
        }
    }

    private static void CheckRunningGear(Engine engine, Scope scope)
    {
        bool hasBore = ShaftValidator.CheckLength(scope, "bore", engine.Bore, 0.02, 1.5);
        bool hasStroke = ShaftValidator.CheckLength(scope, "stroke", engine.Stroke, 0.02, 5);
        if (engine.Rod is null)
        {
            bool needsRod =
                engine.ReciprocatingMass > 0
                || engine.CompressionRatio is not null
                || engine.Gas.Concat(engine.Motored).Any(gas => gas is GasPressure.Trace);
            scope.Require(
                !needsRod || engine.Cycle is not null,
                "rod",
                "a pressure trace, a compression ratio or a reciprocating mass needs the connecting rod's length.",
                "Add 'rod', measured between centres."
            );
        }
        else if (HasSoundRod(engine, scope, hasStroke) && engine.Rod < 0.9 * engine.Stroke)
        {
            scope.Warning(
                "rod",
                "the connecting rod is improbably short for this stroke.",
                "Give its length between centres, usually 1 to 2.5 times the stroke."
            );
        }

        // A piston with its share of the rod weighs about as much as a cube of water one bore wide, or up to twenty in
        // a crosshead engine.
        bool isImprobablyHeavy =
            scope.NotNegative("reciprocating-mass", engine.ReciprocatingMass)
            && hasBore
            && engine.Bore >= 0.02
            && engine.ReciprocatingMass > 200e3 * Math.Pow(engine.Bore, 3);
        if (isImprobablyHeavy)
        {
            scope.Warning(
                "reciprocating-mass",
                "the reciprocating mass is improbably large for this bore.",
                "Give it for one cylinder; a bare mass is in kg."
            );
        }
    }
}
