namespace Shaftline.Model;

/// <summary>The ends, stiffness and damping of shafts, gears and couplings.</summary>
internal static class ConnectionValidator
{
    public static void Check(Drive drive, Scope root, MassNames masses)
    {
        double totalInertia = drive.Masses.Sum(mass => mass.Inertia > 0 ? mass.Inertia : 0);
        foreach (var (connection, scope) in root.EachConnection(drive))
        {
            CheckEnds(connection, scope, masses);
            CheckDamping(connection.Damping, scope);
            WarmingValidator.Check(connection, scope);
            double? stiffness = null;
            switch (connection)
            {
                case Shaft shaft:
                    ShaftValidator.Check(shaft, scope);
                    ShaftPartsValidator.Check(shaft, drive, scope);
                    stiffness = shaft.StatedStiffness;
                    break;
                case FluidCoupling fluid:
                    CheckFluid(fluid, drive, scope);
                    break;
                case Gear gear:
                    CheckGear(gear, scope);
                    stiffness = gear.Stiffness;
                    break;
                case Clutch clutch:
                    stiffness = clutch.Stiffness;
                    scope.Require(
                        stiffness is not null || clutch.Damping is null,
                        "stiffness",
                        "a rigid clutch does not twist, so it has no damping.",
                        "Give it a 'stiffness'."
                    );
                    break;
                case Coupling coupling:
                    CouplingValidator.Check(coupling, scope);
                    stiffness = coupling.Stiffness;
                    break;
            }

            if (
                scope.Positive("stiffness", stiffness)
                && stiffness is { } value
                && IsImprobablySoft(value, connection, masses, totalInertia)
            )
            {
                scope.Warning(
                    "stiffness",
                    $"a stiffness of {Phrases.Number(value)} N·m/rad is improbably low beside these inertias.",
                    "If it is in MN·m/rad or kN·m/rad, write the unit, or set 'units: {stiffness: MNm/rad}'."
                );
            }
        }
    }

    // Softer than any small coupling in a drive of real size, or swinging its lighter end once in five seconds.
    private static bool IsImprobablySoft(double stiffness, Connection connection, MassNames masses, double totalInertia)
    {
        double lighterEnd = Math.Min(
            masses.Find(connection.From)?.Inertia ?? 0,
            masses.Find(connection.To)?.Inertia ?? 0
        );
        return (stiffness < 50 && totalInertia > stiffness / 40) || Math.Sqrt(stiffness / lighterEnd) < Math.Tau / 5;
    }

    private static void CheckEnds(Connection connection, Scope scope, MassNames masses)
    {
        foreach (var (key, end) in new[] { ("from", connection.From), ("to", connection.To) })
        {
            if (connection is not Shaft || end != Drive.Ground)
            {
                masses.Check(scope, key, end);
            }
        }

        scope.Require(
            connection.From != connection.To,
            "to",
            $"it joins {Phrases.Quote(connection.To)} to itself.",
            "Name a different mass at each end."
        );
    }

    private static void CheckGear(Gear gear, Scope scope)
    {
        bool hasRatio =
            scope.Require(
                !(gear.Ratio < 0),
                "ratio",
                "'ratio' cannot be negative.",
                "Leave out the sign: each mass turns forwards in its own sense."
            ) && scope.Positive("ratio", gear.Ratio);
        if (hasRatio && gear.Ratio is > 500 or < 1.0 / 500)
        {
            scope.Warning(
                "ratio",
                $"a ratio of {Phrases.Number(gear.Ratio)} is improbable for one mesh.",
                "Check its decimal point: it is the speed of 'from' over that of 'to'."
            );
        }

        scope.Under("limit").Positive("rated-torque", gear.Limit?.RatedTorque);
        scope.Under("limit").Positive("peak-torque", gear.Limit?.PeakTorque);
        scope.Under("limit").Positive("abnormal-torque", gear.Limit?.AbnormalTorque);
        scope
            .Under("limit")
            .Require(
                !(gear.Limit?.Factor is < 1 or > 10),
                "factor",
                "'factor' must lie between 1 and 10.",
                "Give peak torque over rated torque, such as 1.3."
            );
        if (gear is { Stiffness: null, Damping: { } damping })
        {
            scope.Error(
                KeyOf(damping),
                "a rigid mesh does not twist, so it has no damping.",
                "Give the gear a 'stiffness', or put the damping on one of its masses."
            );
        }
    }

    private static void CheckFluid(FluidCoupling fluid, Drive drive, Scope scope)
    {
        _ = scope.Positive("slip", fluid.Slip) && scope.Fraction("slip", fluid.Slip, 0.5);
        scope.Require(
            fluid.Damping is not null
                || drive.Speed is null
                || drive.Loads.Count + drive.Machines.Count(machine => machine.Role == MachineRole.Load) > 0,
            "damping",
            "its damping follows from a load, and the model has none.",
            "Add 'loads', or its 'damping'."
        );
        Drive parted = drive with
        {
            SpeedAt = fluid.From,
            FluidCouplings = [.. drive.FluidCouplings.Where(each => each.Name != fluid.Name)],
        };
        var drivingSide = new SpeedRatios(parted);
        string[] drivers =
        [
            .. drive.Drivers.Select(driver => driver.At),
            .. drive.Engines.SelectMany(engine => engine.Cylinders),
            .. drive.Machines.OfType<Motor>().Select(motor => motor.At),
        ];
        scope.Require(
            fluid.From == fluid.To || !drivingSide.Reaches(fluid.To),
            "to",
            "something else joins its two sides, so it cannot slip.",
            "Remove one of the two."
        );
        scope.Require(
            drivers.Length == 0 || drivers.Any(drivingSide.Reaches),
            "from",
            "nothing drives its 'from' side.",
            "Swap 'from' and 'to'."
        );
    }

    private static void CheckDamping(Damping? damping, Scope scope)
    {
        if (
            damping is null
            || !scope.Table(KeyOf(damping), damping.Value, (key, value) =>
                damping is Damping.Magnifier ? scope.Positive(key, value) : scope.NotNegative(key, value)
            )
        )
        {
            return;
        }

        double[] values = [.. damping.Value.Points.Select(point => point.Y)];
        var (odd, cause) = damping switch
        {
            Damping.LossFactor when values.Max() > 0.6 => (
                values.Max(),
                "If this is the relative damping ψ, write it as 'psi'; if the dynamic magnifier, as 'magnifier'."
            ),
            Damping.Psi when values.Max() > 4 => (
                values.Max(),
                "If this is the dynamic magnifier, write it as 'magnifier'; if in per cent, add '%'."
            ),
            Damping.Magnifier when values.Min() < 1.5 => (
                values.Min(),
                "If this is the relative damping ψ, write it as 'psi'; if the loss factor, as 'loss-factor'."
            ),
            _ => (0, null),
        };
        if (cause is not null)
        {
            scope.Warning(
                KeyOf(damping),
                $"a '{KeyOf(damping)}' of {Phrases.Number(odd)} is more damping than rubber gives.",
                cause
            );
        }
    }

    public static string KeyOf(Damping damping) =>
        damping switch
        {
            Damping.Psi => "psi",
            Damping.LossFactor => "loss-factor",
            Damping.Magnifier => "magnifier",
            _ => "damping",
        };
}
