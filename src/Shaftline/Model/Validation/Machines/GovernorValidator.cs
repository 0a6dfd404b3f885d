namespace Shaftline.Model;

/// <summary>Governors, and what they act on.</summary>
internal static class GovernorValidator
{
    private const int MostGovernors = 8;

    public static void Check(Drive drive, Scope root, MassNames masses)
    {
        root.Require(
            drive.Governors.Count <= MostGovernors,
            "governors",
            $"the model has more than {Phrases.Number(MostGovernors)} governors.",
            "Give one for each engine."
        );
        HashSet<string> names = [],
            governed = [];
        string[] drivers =
        [
            .. drive.Engines.Select(engine => engine.Name),
            .. drive.OtherDrivers.Select(driver => driver.Label),
            .. drive.Machines.OfType<Motor>().Select(motor => motor.Name),
        ];
        bool hasLoad =
            drive.Loads.Any(load => load is not { Power: 0 } and not { Torque: 0 })
            || drive.Machines.Any(machine => machine.Role == MachineRole.Load);
        foreach (
            var (governor, scope) in root.Each("governors", drive.Governors, governor =>
                $"Governor {Phrases.Quote(governor.Name)}"
            )
        )
        {
            scope.Require(
                names.Add(governor.Name),
                "name",
                "its name is taken.",
                "Give each governor a 'name' of its own."
            );
            scope.Require(
                drive.Speed is not null,
                "gain",
                "its gain refers to a rated speed, and the model has none.",
                "Add 'speed'."
            );
            if (governor.At is null)
            {
                scope.Require(
                    drivers.Length == 1,
                    "at",
                    "it is not clear what it governs.",
                    "Name its engine, or the mass that it gives torque to, under 'at'."
                );
            }
            else if (!drivers.Contains(governor.At))
            {
                masses.Check(scope, "at", governor.At);
            }

            scope.Require(
                governed.Add(governor.EngineIn(drive)?.Name ?? governor.At ?? ""),
                "at",
                "another governor acts there.",
                "Keep one for each engine."
            );
            if (governor.Pickup is { } pickup)
            {
                masses.Check(scope, "pickup", pickup);
            }

            bool isRated =
                hasLoad
                || governor.Power is not null
                || governor.EngineIn(drive) is { RatedPower: not null } or { RatedMeanPressure: not null };
            scope.Require(
                isRated,
                "power",
                "its gain refers to a rated torque that is not known.",
                "Give its 'power', or the model's loads."
            );
            scope.Power(governor.Power);
            CheckFigures(governor, scope);
        }
    }

    private static void CheckFigures(Governor governor, Scope scope)
    {
        scope.Positive("gain", governor.Gain, 1e3);
        scope.Positive("integral-time", governor.IntegralTime, 1e9);
        scope.Positive("derivative-lag", governor.DerivativeLag, 100);
        (string Key, double? Time)[] times =
        [
            ("derivative-time", governor.DerivativeTime),
            ("actuator-lag", governor.ActuatorLag),
            ("filter-lag", governor.FilterLag),
            ("dead-time", governor.DeadTime),
        ];
        foreach (var (key, time) in times)
        {
            _ =
                scope.NotNegative(key, time)
                && scope.Require(
                    time <= 5,
                    key,
                    $"a '{key}' above 5 s is no governor's.",
                    "A bare time is in seconds; for milliseconds add 'ms'."
                );
        }

        scope.Fraction("droop", governor.Droop, 0.3);
        _ = scope.Positive("fuel-stop", governor.FuelStop) && scope.Fraction("fuel-stop", governor.FuelStop, 5);
        scope.NotNegative("gain-margin", governor.GainMarginDb, 60);
        scope.NotNegative("phase-margin", governor.PhaseMargin, Math.PI / 2);
    }
}
