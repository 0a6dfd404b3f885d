using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>
/// Turns a drive's machines into the masses, elements, loads, drivers and sources that the analysis works on.
/// </summary>
internal static class MachineExpansion
{
    /// <summary>
    /// The drive with all that its machines add, as they are in an operating case or else as stated. An expanded drive
    /// is returned as it is.
    /// </summary>
    public static Drive Expand(Drive drive, OperatingCase? operatingCase = null)
    {
        if (drive.IsExpanded)
        {
            return drive;
        }

        drive = SteppedShafts.Expand(drive);
        Drive expanded = RunningGear.Add(drive.Machines.Count == 0 ? drive : WithMachines(drive, operatingCase));
        return expanded with
        {
            IsExpanded = true,
            Governors = [.. drive.Governors.Select(governor => GovernorExpansion.In(expanded, governor))],
            Loads =
            [
                .. expanded.Loads.Select(load =>
                    load with
                    {
                        IsPartLoadWaived = drive.Waives(HazardKind.PartLoad, load.Label),

                        // A case that sets a machine's load means that load.
                        LeastFraction =
                            operatingCase?.Loads.Any(set => set.Name == load.Label) == true ? null : load.LeastFraction,
                    }
                ),
            ],
        };
    }

    private static Drive WithMachines(Drive drive, OperatingCase? operatingCase)
    {
        var ratios = new SpeedRatios(drive);
        Machine[] machines =
        [
            .. drive.Machines.Select(machine =>
                machine switch
                {
                    Propeller propeller => PropellerExpansion.In(operatingCase, propeller),
                    PistonMachine pistons => PistonExpansion.In(operatingCase, pistons),
                    ElectricalMachine electrical => ElectricalExpansion.WithSupply(
                        ElectricalExpansion.In(operatingCase, electrical),
                        drive.LineFrequencyHz,
                        drive.Speed?.RatedRpm * ratios[electrical.At]
                    ),
                    _ => machine,
                }
            ),
        ];
        return machines.Aggregate(drive with { Machines = machines, IsExpanded = true }, (expanded, machine) =>
            machine switch
            {
                Propeller propeller => PropellerExpansion.Add(
                    expanded,
                    propeller,
                    drive.Speed?.RatedRpm * ratios[propeller.At]
                ),
                PistonMachine pistons => PistonExpansion.Add(expanded, pistons),
                ElectricalMachine electrical => ElectricalExpansion.Add(expanded, electrical),
                Damper damper => DamperExpansion.Add(expanded, damper),
                _ => expanded,
            }
        );
    }

    /// <summary>An operating case for each load step of a compressor or a pump.</summary>
    public static IEnumerable<OperatingCase> StepCases(Drive drive) =>
        drive
            .Machines.OfType<PistonMachine>()
            .SelectMany(machine =>
                machine.Steps.Select(step => new OperatingCase($"{machine.Name} step {step.Name}")
                {
                    Steps = [(machine.Name, step.Name)],
                })
            );

    /// <summary>The excitation of an expanded drive's machines.</summary>
    public static IEnumerable<ITorqueSource> Sources(Drive drive) =>
        drive
            .Machines.Select<Machine, ITorqueSource?>(machine =>
                machine switch
                {
                    Propeller propeller => new PropellerExcitation(
                        propeller,
                        drive.Faults.Contains(FaultKind.DamagedBlade)
                    ),
                    PistonMachine { Effort: { } effort } pistons => new EffortExcitation(
                        pistons,
                        pistons.Step?.Effort ?? effort,
                        ScaleOf(drive, pistons)
                    ),
                    PistonMachine pistons => new PistonExcitation(pistons, ScaleOf(drive, pistons)),
                    Motor { Duty: not MotorDuty.Off } motor => new MotorExcitation(motor),
                    _ => null,
                }
            )
            .OfType<ITorqueSource>()
            .Concat(drive.Shafts.Where(shaft => shaft.Joints.Count > 0).Select(shaft => new JointExcitation(shaft)))
            .Where(source => source.Orders.Count > 0);

    /// <summary>What the results rest on for an expanded drive's machines, with each default that is in use.</summary>
    public static IEnumerable<Assumption> Assumptions(Drive drive) =>
        drive.Machines.SelectMany(machine =>
            (
                machine switch
                {
                    Propeller propeller => PropellerExpansion.Notes(propeller),
                    PistonMachine pistons => PistonExpansion.Notes(pistons),
                    ElectricalMachine electrical => ElectricalExpansion.Notes(electrical),
                    Damper damper => DamperExpansion.Notes(damper),
                    _ => [],
                }
            ).Concat(
                SettingsInUse(drive, machine)
                    .Where(setting => setting is { Stated: null, IsZero: false })
                    .Select(setting => new Assumption(machine.Name, setting.Basis, DefaultInUse(setting)))
            )
        );

    /// <summary>A machine's settings, without those of faults that are not calculated.</summary>
    public static IEnumerable<Setting> SettingsInUse(Drive drive, Machine machine) =>
        machine.Settings.Where(setting =>
            machine switch
            {
                Propeller propeller when setting == propeller.DamagedBlade => drive.Faults.Contains(
                    FaultKind.DamagedBlade
                ),
                PistonMachine pistons when setting == pistons.Inequality => drive.Faults.Contains(
                    FaultKind.UnequalCylinders
                ),
                _ => true,
            }
        );

    /// <summary>The drive with one of its masses changed.</summary>
    public static Drive WithMass(this Drive drive, string name, Func<Mass, Mass> change) =>
        drive with
        {
            Masses = [.. drive.Masses.Select(mass => mass.Name == name ? change(mass) : mass)],
        };

    private static double ScaleOf(Drive drive, Machine machine) =>
        drive.Loads.First(load => load.Name == machine.Name).Scale;

    private static string DefaultInUse(Setting setting) =>
        $"{setting.Title} is {setting.Describe(setting.Default)}; '{setting.Key.Split('.')[^1]}' changes it.";
}
