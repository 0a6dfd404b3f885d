using Shaftline.Couplings;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// The trains of masses that turn in an operating case, each as a drive of its own with the same reference speed.
/// </summary>
internal static class RunningTrains
{
    /// <summary>
    /// <paramref name="nominal"/> is the whole drive as stated, which sets the speed ratios and each engine's rated
    /// power.
    /// </summary>
    public static IEnumerable<Drive> Of(Drive stated, SteadyProblem nominal, OperatingCase operatingCase)
    {
        Drive drive = MachineExpansion.Expand(stated, operatingCase);
        SpeedRange speed = nominal.Speed;
        drive = drive with
        {
            Speed = speed with
            {
                MinRpm = operatingCase.MinRpm ?? Math.Min(speed.MinRpm, operatingCase.MaxRpm ?? speed.MinRpm),
                MaxRpm = operatingCase.MaxRpm ?? Math.Max(speed.MaxRpm, operatingCase.MinRpm ?? 0),
            },
            Clutches = [.. drive.Clutches.Where(clutch => !operatingCase.OpenClutches.Contains(clutch.Name))],
            Drivers = [.. drive.Drivers.Where(driver => !IsSwitchedOff(driver, operatingCase))],
            Governors =
            [
                .. nominal.Drive.Governors.Where(governor =>
                    !nominal.Drive.OtherDrivers.Any(driver =>
                        driver.At == governor.Masses[0] && IsSwitchedOff(driver, operatingCase)
                    )
                ),
            ],
            Loads =
            [
                .. drive.Loads.Select(load =>
                    operatingCase
                        .Loads.Where(scaled => scaled.Name == load.Label)
                        .Aggregate(load, (each, scaled) => each with { Scale = each.Scale * scaled.Fraction })
                ),
            ],
            Engines =
            [
                .. drive.Engines.Select(engine => engine with { RatedPower = nominal.Means.RatedPowerOf(engine) }),
            ],
        };
        List<string> names = [.. drive.Masses.Select(mass => mass.Name)];
        var sets = new DisjointSets(names.Count);
        foreach (
            Connection connection in drive.Connections.Where(connection =>
                connection.From != Drive.Ground && connection.To != Drive.Ground
            )
        )
        {
            sets.Join(names.IndexOf(connection.From), names.IndexOf(connection.To));
        }

        foreach (
            HashSet<string> masses in names
                .Index()
                .GroupBy(mass => sets.Find(mass.Index), mass => mass.Item)
                .Select(train => train.ToHashSet())
        )
        {
            Drive train = Restrict(drive, masses, nominal.Network.Ratios);
            string[] drivers =
            [
                .. train.Engines.Select(engine => engine.Name),
                .. train.OtherDrivers.Select(driver => driver.Label),
            ];
            bool runs =
                drive.Engines.Count + drive.Drivers.Count == 0
                    ? masses.Contains(drive.ReferenceMass)
                    : drivers.Except(operatingCase.Stopped).Any();
            if (runs && drivers.Intersect(operatingCase.Stopped).FirstOrDefault() is { } dragged)
            {
                throw new CalculationException(
                    $"In the case '{operatingCase.Name}', "
                        + $"'{dragged}' is stopped but still joined to a running driver. Open a clutch between them."
                );
            }

            if (runs)
            {
                // A train that has lost its loads runs idle, which is not the same as a model that states none.
                yield return train.Loads.Count == 0 && drive.Loads.Count > 0
                    ? train with
                    {
                        Loads =
                        [
                            new Load(train.ReferenceMass)
                            {
                                Torque = 0,
                                Fixed = true,
                                Law = LoadLaw.ConstantTorque,
                            },
                        ],
                    }
                    : train;
            }
        }
    }

    /// <summary>An engine cannot be dragged along, but any other driver can.</summary>
    private static bool IsSwitchedOff(Driver driver, OperatingCase operatingCase) =>
        operatingCase.Stopped.Contains(driver.Label) && !new MachineName(driver.Machine).IsEngine;

    private static Drive Restrict(Drive drive, HashSet<string> masses, SpeedRatios ratios)
    {
        Mass[] own = [.. drive.Masses.Where(mass => masses.Contains(mass.Name))];
        string reference = masses.Contains(drive.ReferenceMass) ? drive.ReferenceMass : own[0].Name;
        return drive with
        {
            SpeedAt = reference,
            ReferenceRatio = ratios[reference],
            Masses = own,
            Shafts = Within(drive.Shafts),
            Gears = Within(drive.Gears),
            Clutches = Within(drive.Clutches),
            FluidCouplings = Within(drive.FluidCouplings),
            Governors =
            [
                .. drive.Governors.Where(governor =>
                    masses.Contains(governor.Masses[0]) && masses.Contains(governor.Pickup ?? governor.Masses[0])
                ),
            ],
            Couplings = Within(drive.Couplings),
            Drivers = [.. drive.Drivers.Where(driver => masses.Contains(driver.At))],
            Loads = [.. drive.Loads.Where(load => masses.Contains(load.At))],
            Excitations = [.. drive.Excitations.Where(excitation => masses.Contains(excitation.At))],
            Engines = [.. drive.Engines.Where(engine => masses.Contains(engine.Cylinders[0]))],
            Machines = [.. drive.Machines.Where(machine => masses.Contains(machine.Masses[0]))],
        };

        T[] Within<T>(IEnumerable<T> connections)
            where T : Connection => [.. connections.Where(connection => masses.Contains(connection.OwnMass))];
    }
}
