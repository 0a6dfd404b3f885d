namespace Shaftline.Model;

/// <summary>
/// Asks about each table against speed that covers a sliver of the speeds it serves. Its rows are then probably per
/// cent, hertz or another shaft's speeds, and its end value would be held throughout.
/// </summary>
internal static class SpeedTableValidator
{
    private const double Sliver = 0.2;

    // A table that ends within this fraction of the speeds it serves is near enough.
    private const double Near = 0.75;

    /// <summary><paramref name="ratios"/> is null if the layout is unsound.</summary>
    public static void Check(Drive drive, Scope root, SpeedRatios? ratios)
    {
        if (drive.Speed is not { } range || ratios is null)
        {
            return;
        }

        foreach (var (scope, key, table, mass) in Tables(drive, root))
        {
            if (mass is not null && ratios.Reaches(mass))
            {
                string perCent = key == "table" ? ", or as '50 %' of rated speed" : "";
                Ask(scope, key, table, (range.MinRpm * ratios[mass], range.MaxRpm * ratios[mass]), perCent);
            }
        }

        foreach (
            var (stated, scope) in root.Each("events", drive.Events, stated => $"Event {Phrases.Quote(stated.Name)}")
        )
        {
            if (stated.Kind is MotorStart start && start.MachineIn(drive) is { } motor && ratios.Reaches(motor.At))
            {
                const string PerCent = ", or as '50 %' of synchronous speed";
                double top = (120 * (motor.LineFrequencyHz ?? drive.LineFrequencyHz) / motor.Poles)
                    ?? (range.RatedRpm * ratios[motor.At]);
                Ask(scope, "mean-torque", start.MeanTorque, (0, top), PerCent, fallsBeyond: true);
                Ask(scope, "pulsating-torque", start.PulsatingTorque, (0, top), PerCent);
                if (start.MeanTorque is { Points: [_, .., var (last, _)] } && Near * last > top)
                {
                    scope.Question(
                        "mean-torque",
                        $"'mean-torque' goes on to {Text(last)} rpm, but the motor only to {Text(top)}.",
                        "Check its speeds and the motor's 'poles', or remove the rows beyond."
                    );
                }
            }
        }
    }

    private static void Ask(
        Scope scope,
        string key,
        Curve? table,
        (double Low, double High) served,
        string perCent,
        bool fallsBeyond = false
    )
    {
        if (
            table is not { Points: [var (first, value), .., var (last, _)] points }
            || (!fallsBeyond && points.All(point => point.Y == value))
        )
        {
            return;
        }

        var (low, high) = served;
        bool endsEarly = last < Near * high,
            startsLate = Near * first > low;
        bool isSliver = Math.Min(last, high) - Math.Max(first, low) <= Sliver * (high - low);
        bool isLikePerCent = first < 50 && last is >= 90 and <= 110;
        if ((isSliver && (endsEarly || startsLate)) || (isLikePerCent && endsEarly))
        {
            scope.Question(
                key,
                endsEarly
                    ? $"'{key}' ends at {Text(last)} of {Text(high)} rpm."
                    : $"'{key}' starts at {Text(first)} rpm, but is needed from {Text(low)} rpm.",
                $"Give its speeds in rpm of its own shaft{perCent}. If they are right, add a row at "
                    + $"{Text(endsEarly ? high : low)} rpm."
            );
        }
    }

    private static string Text(double rpm) => Phrases.Number(Math.Round(rpm, rpm < 10 ? 2 : 0));

    private static IEnumerable<(Scope Scope, string Key, Curve? Table, string? Mass)> Tables(Drive drive, Scope root)
    {
        foreach (var (mass, scope) in root.Each("masses", drive.Masses, mass => $"Mass {Phrases.Quote(mass.Name)}"))
        {
            yield return (scope, "damping", mass.Damping, mass.Name);
            yield return (scope, "magnifier", mass.Magnifier, mass.Name);
            yield return (scope.Under("limit"), "amplitude", mass.Limit?.Amplitude, mass.Name);
            yield return (scope.Under("limit"), "cyclic-irregularity", mass.Limit?.CyclicIrregularity, mass.Name);
        }

        foreach (var (connection, scope) in root.EachConnection(drive))
        {
            string end = connection.From == Drive.Ground ? connection.To : connection.From;
            StatedShaftLimit? limit = (connection as Shaft)?.Limit;
            yield return (scope.Under("limit"), "torque", limit?.Torque, end);
            yield return (scope.Under("limit"), "stress", limit?.Stress, end);
            yield return (scope.Under("limit"), "passing-stress", limit?.PassingStress, end);
            yield return (scope, "friction-torque", (connection as Coupling)?.FrictionTorque, end);
            if (connection.Damping is { } damping)
            {
                yield return (scope, ConnectionValidator.KeyOf(damping), damping.Value, end);
            }
        }

        foreach (var (load, scope) in root.Each("loads", drive.Loads, load => $"Load {Phrases.Quote(load.Label)}"))
        {
            yield return (scope, "table", load.TorqueTable ?? load.PowerTable, load.At);
        }

        foreach (var (excitation, scope) in root.Each("excitations", drive.Excitations, _ => "Excitation"))
        {
            yield return (scope, "torque", excitation.Torque, excitation.At);
        }

        foreach (
            var (engine, scope) in root.Each("engines", drive.Engines, engine => $"Engine {Phrases.Quote(engine.Name)}")
        )
        {
            yield return (
                scope,
                "cylinder-magnifier",
                engine.CylinderMagnifier,
                engine.Cylinders is [var mass, ..] ? mass : null
            );
        }

        foreach (
            var (machine, scope) in drive
                .Machines.GroupBy(MachineValidator.KindOf)
                .SelectMany(kind => root.Each($"{kind.Key}s", kind, machine => Phrases.Quote(machine.Name)))
        )
        {
            foreach (var (own, key, table) in Tables(machine, scope))
            {
                yield return (own, key, table, machine.Masses is [var mass, ..] ? mass : null);
            }
        }
    }

    private static IEnumerable<(Scope Scope, string Key, Curve? Table)> Tables(Machine machine, Scope scope) =>
        machine
            .Settings.Select(setting => (scope, setting.Key, setting.Stated))
            .Concat(
                machine switch
                {
                    Damper damper => [(scope, ConnectionValidator.KeyOf(damper.Damping), damper.Damping.Value)],
                    Propeller propeller => [(scope, "combinator", propeller.Combinator)],
                    ElectricalMachine electrical => [(scope, "damping", electrical.Damping)],
                    PistonMachine { Effort: { } effort } => scope
                        .Each("harmonics", effort.Harmonics)
                        .Select(term => (term.Scope, "amplitude", (Curve?)term.Item.Amplitude)),
                    _ => [],
                }
            );
}
