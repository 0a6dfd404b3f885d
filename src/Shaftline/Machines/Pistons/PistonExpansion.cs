using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>The mean torque of a reciprocating compressor or pump, as a fixed load on each throw.</summary>
internal static class PistonExpansion
{
    public static PistonMachine In(OperatingCase? operatingCase, PistonMachine machine) =>
        machine with
        {
            Step = machine.Steps.FirstOrDefault(step =>
                operatingCase?.Steps.Contains((machine.Name, step.Name)) == true
            ),
        };

    public static Drive Add(Drive drive, PistonMachine machine)
    {
        var load = new Load(machine.Masses[0])
        {
            Name = machine.Name,
            Machine = machine.Words ?? WordsFor(machine),
            Law = LoadLaw.ConstantTorque,
            Fixed = true,
            LeastFraction = machine.Steps.Count == 0 ? 0 : null,
        };
        IEnumerable<Load> loads = (machine.Step?.Effort ?? machine.Effort) is { } effort
            ? [load with { Torque = effort.Torque, Power = effort.Power }]
            : machine
                .Cylinders.Index()
                .GroupBy(
                    cylinder => cylinder.Item.At,
                    cylinder => -new PistonCycle(machine, cylinder.Index).Loaded().Mean
                )
                .Select(onThrow =>
                    load with
                    {
                        At = onThrow.Key,
                        Torque = Math.Max(0, Math.Round(onThrow.Sum(), 9)) / machine.Efficiency.Constant,
                    }
                );
        return drive with { Loads = [.. drive.Loads, .. loads] };
    }

    public static IEnumerable<Assumption> Notes(PistonMachine machine)
    {
        if (machine.Effort is not null)
        {
            yield return new(
                machine.Name,
                Basis.Assumed,
                "The maker's harmonics include the reciprocating masses. "
                    + "They act in full in the run-up and at a lighter load, "
                    + "and change with speed only as their tables say."
            );
            yield break;
        }

        string cycle = machine.IsPump
            ? "The liquid does not compress"
            : "The gas is compressed and re-expands polytropically";
        yield return new(
            machine.Name,
            Basis.Method,
            FormattableString.Invariant($"{cycle}, between absolute pressures. ")
                + "Mean torque follows from the indicated work. "
                + FormattableString.Invariant($"Orders 1 to {machine.MaxOrder ?? PistonMachine.DefaultMaxOrder} ")
                + "include the reciprocating masses."
        );
        yield return new(
            machine.Name,
            Basis.Assumed,
            "Valves lose nothing, the pipes do not pulsate, and the pressures are the same at every speed and step. "
                + "An unloaded end stays at suction pressure, and every end is unloaded in the run-up. "
                + "The inertia of each throw is constant over a turn."
        );
    }

    private static string WordsFor(PistonMachine machine) =>
        machine switch
        {
            { Cylinders.Count: 0 } => $"reciprocating {machine.Kind}",
            { IsPump: false } => machine.Cylinders.Count > 1
                ? "reciprocating compressor, multi-cylinder"
                : "reciprocating compressor, single-cylinder",
            _ when machine.Cylinders.All(cylinder => cylinder.Ends == WorkingEnds.Both) =>
                "reciprocating pump, double acting",
            { Cylinders.Count: > 2 } => "reciprocating pump, single acting, 3 or more cylinders",
            _ => "reciprocating pump, single acting, 1 or 2 cylinders",
        };
}
