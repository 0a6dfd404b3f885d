using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>A generator as a load and a motor as a driver, each with its damping.</summary>
internal static class ElectricalExpansion
{
    private const string NoSpeedControl =
        "No speed control resists a line as it passes through 0 Hz, "
        + "so the angles of the masses are overstated at that speed.";

    private const string SwitchingLeftOut =
        "Ripple about the switching frequency lies above every mode that matters and is left out; "
        + "'switching-frequency' adds it.";

    /// <summary>
    /// Fills in the line frequency and the poles where they follow from the drive's supply and the machine's own rated
    /// speed.
    /// </summary>
    public static ElectricalMachine WithSupply(ElectricalMachine machine, double? driveLineHz, double? ratedRpm)
    {
        double? lineHz = machine.LineFrequencyHz
            ?? driveLineHz
            ?? (machine is Generator ? machine.Poles * ratedRpm / 120 : null);
        return machine with
        {
            LineFrequencyHz = lineHz,
            RatedRpm = ratedRpm,
            Poles = machine.Poles ?? ElectricalMachine.PolesFor(lineHz, ratedRpm),
        };
    }

    public static ElectricalMachine In(OperatingCase? operatingCase, ElectricalMachine machine)
    {
        if (operatingCase is null)
        {
            return machine;
        }

        foreach (var (_, acts) in operatingCase.AirGaps.Where(each => each.Name == machine.Name))
        {
            machine = machine with { AirGap = machine.AirGap with { InCase = acts } };
        }

        return machine is not Motor motor ? machine
            : operatingCase.Stopped.Contains(motor.Name) ? motor with { Duty = MotorDuty.Off }
            : operatingCase.Generating.FirstOrDefault(each => each.Name == motor.Name)
                is { Name: not null, Fraction: var fraction }
                ? motor with
                {
                    Duty = MotorDuty.Generating,
                    Generated = fraction,
                }
            : motor;
    }

    public static Drive Add(Drive drive, ElectricalMachine machine)
    {
        if (machine is Motor { Duty: MotorDuty.Off })
        {
            return drive;
        }

        drive = machine.AirGap.Acts
            ? drive with
            {
                Shafts = [.. drive.Shafts, AirGapExpansion.ShaftOf(machine)],
            }
            : drive;
        drive = machine.Damping is { } damping
            ? drive.WithMass(machine.At, mass => mass with { Damping = Sum(mass.Damping ?? 0, damping) })
            : drive;
        if (machine is Motor { Duty: MotorDuty.Driving } motor)
        {
            string words = motor.Words ?? (motor.IsSynchronous ? "synchronous motor" : "induction motor");
            return drive with
            {
                Drivers =
                [
                    .. drive.Drivers,
                    new Driver(motor.At)
                    {
                        Name = motor.Name,
                        Share = motor.Share,
                        Machine = words,
                    },
                ],
            };
        }

        var load = new Load(machine.At)
        {
            Name = machine.Name,
            Machine = (machine as Generator)?.Words ?? "AC generator",
            Power = machine.RatedPower * ((machine as Motor)?.Generated ?? 1),
            Law = (machine as Generator)?.Law,
        };
        return drive with { Loads = [.. drive.Loads, load] };
    }

    public static IEnumerable<Assumption> Notes(ElectricalMachine machine)
    {
        yield return machine.AirGap.Acts
            ? AirGapExpansion.Note(machine)
            : new(
                machine.Name,
                Basis.Assumed,
                $"The magnetic field adds no "
                    + $"stiffness{(machine.Damping is null ? " and no damping" : "")} to the rotor."
            );
        if (machine is not Motor { Converter: { } converter } motor)
        {
            yield break;
        }

        yield return new(machine.Name, Basis.Assumed, WhereItExcites(converter));
        if (converter.Kind != ConverterKind.Pwm)
        {
            yield return new(machine.Name, Basis.Assumed, NoSpeedControl);
        }

        if (converter is { Kind: ConverterKind.Pwm, SwitchingHz: null })
        {
            yield return new(machine.Name, Basis.Assumed, SwitchingLeftOut);
        }

        if (motor is { IsOnLine: false, IsSynchronous: false } && converter.Slip is null)
        {
            yield return new(
                machine.Name,
                Basis.Assumed,
                "The motor's frequency is that of its speed without slip; 'slip' changes it."
            );
        }
    }

    private static Curve Sum(Curve first, Curve second) =>
        first.IsConstant && second.IsConstant
            ? first.At(0) + second.At(0)
            : new Curve(
                new[] { first, second }
                    .Where(curve => !curve.IsConstant)
                    .SelectMany(curve => curve.Points)
                    .Select(point => point.X)
                    .Distinct()
                    .Order()
                    .Select(speed => (speed, first.At(speed) + second.At(speed)))
            );

    private static string WhereItExcites(Converter converter) =>
        $"The {converter.Title} drive excites at {ConverterLines.Formula(converter)}, "
        + "as strongly at every load. The phase between its lines is unknown, so their amplitudes add.";
}
