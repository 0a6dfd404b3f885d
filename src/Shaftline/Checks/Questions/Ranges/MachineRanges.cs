using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>The excitation and damping that a model leaves to the defaults of its machines.</summary>
internal static class MachineRanges
{
    public static IEnumerable<AssumedFigure> Of(Drive drive) =>
        drive
            .Machines.SelectMany(machine =>
                machine switch
                {
                    Motor motor => Of(motor),
                    Propeller propeller => Of(propeller, drive),
                    PistonMachine pistons => Of(pistons, drive),
                    _ => [],
                }
            )
            .OfType<AssumedFigure>();

    private static IEnumerable<AssumedFigure?> Of(Motor motor)
    {
        if (motor.LineFrequencyHz is not null)
        {
            yield return Ripple(motor.LineRipple, "the ripple at line frequency", (0, 2), (own, size) =>
                own with
                {
                    StatedLineRipple = size,
                }
            );
            yield return Ripple(motor.TwiceLineRipple, "the ripple at twice line frequency", (0, 2), (own, size) =>
                own with
                {
                    StatedTwiceLineRipple = size,
                }
            );
        }

        if (motor.Converter is not { } converter)
        {
            yield break;
        }

        // A current source's defaults are the tops of the customary ranges.
        (double, double) range = converter.Kind is ConverterKind.Lci or ConverterKind.SlipRecovery
            ? (0.25, 1)
            : (0, 1.5);
        yield return Ripple(converter.Sixth, "the converter's sixth harmonic", range, (own, size) =>
            own with
            {
                Converter = own.Converter! with { StatedSixth = size },
            }
        );
        yield return Ripple(converter.Twelfth, "the converter's twelfth harmonic", range, (own, size) =>
            own with
            {
                Converter = own.Converter! with { StatedTwelfth = size },
            }
        );
        if (converter is not { Kind: ConverterKind.Pwm, SwitchingHz: null })
        {
            yield return Ripple(converter.Others, "each other converter harmonic", range, (own, size) =>
                own with
                {
                    Converter = own.Converter! with { StatedOthers = size },
                }
            );
        }

        AssumedFigure? Ripple(
            Setting setting,
            string title,
            (double Least, double Most) times,
            Func<Motor, double, Motor> set
        ) =>
            Figure(motor, "motors", setting, title, (times.Least * setting.Default, times.Most * setting.Default), set)
                is { } figure
                ? figure with
                {
                    Group = motor.Name,
                }
                : null;
    }

    private static IEnumerable<AssumedFigure?> Of(Propeller propeller, Drive drive)
    {
        const string Designer = "the propeller's designer";
        yield return Own(propeller.BladeOrder, "the excitation at blade order", (0.015, 0.10), (own, size) =>
            own with
            {
                StatedBladeOrder = size,
            }
        );
        yield return Own(propeller.TwiceBladeOrder, "the excitation at twice blade order", (0, 0.04), (own, size) =>
            own with
            {
                StatedTwiceBladeOrder = size,
            }
        );
        yield return Own(propeller.Archer, "Archer's damping factor", (35, 25), (own, size) =>
            own with
            {
                StatedArcher = size,
            }
        )
            is { } archer
            ? archer with
            {
                Group = null,
            }
            : null;
        yield return Own(propeller.Water, "the entrained water", (0.15, 0.35), (own, size) =>
            own with
            {
                StatedWater = size,
            }
        )
            is { } water
            ? water with
            {
                CutsBothWays = true,
            }
            : null;
        if (drive.Faults.Contains(FaultKind.DamagedBlade))
        {
            yield return Own(
                propeller.DamagedBlade,
                "the first order with a damaged blade",
                (0.02, 0.10),
                (own, size) => own with { StatedDamagedBlade = size }
            );
        }

        if (propeller.IsControllable)
        {
            yield return Own(propeller.ZeroPitchTorque, "the torque at zero pitch", (0.25, 0.08), (own, size) =>
                own with
                {
                    StatedZeroPitchTorque = size,
                }
            )
                is { } idle
                ? idle with
                {
                    Group = null,
                }
                : null;
        }

        AssumedFigure? Own(
            Setting setting,
            string title,
            (double Kind, double Harsh) range,
            Func<Propeller, double, Propeller> set
        ) =>
            Figure(propeller, "propellers", setting, title, range, set) is { } figure
                ? figure with
                {
                    Ask = Designer,
                    Group = propeller.Name,
                }
                : null;
    }

    private static IEnumerable<AssumedFigure?> Of(PistonMachine pistons, Drive drive)
    {
        if (pistons.Effort is not null)
        {
            yield break;
        }

        string list = $"{pistons.Kind}s";
        yield return Figure(pistons, list, pistons.Efficiency, "the indicated work", (0.98, 0.90), (own, size) =>
            own with
            {
                StatedEfficiency = size,
            }
        );
        if (drive.Faults.Contains(FaultKind.UnequalCylinders))
        {
            yield return Figure(
                pistons,
                list,
                pistons.Inequality,
                "the error of an unequal cylinder",
                (0.03, 0.15),
                (own, size) => own with { StatedInequality = size }
            );
        }
    }

    /// <summary>Null for a setting that the model states, or that plays no part.</summary>
    private static AssumedFigure? Figure<T>(
        T machine,
        string list,
        Setting setting,
        string title,
        (double Kind, double Harsh) range,
        Func<T, double, T> set
    )
        where T : Machine =>
        setting is not { Stated: null, Default: > 0 }
            ? null
            : new(machine.Name, $"{list}.{machine.Name}.{setting.Key}", title, setting.Default)
            {
                Kind = range.Kind,
                Harsh = range.Harsh,
                ChangesMachines = true,
                Ask = $"the maker of '{machine.Name}'",
                InWords = value =>
                    setting.Of is null
                        ? Phrases.Number(value)
                        : $"{AssumedFigure.PerCent(value)} of {setting.Of.Split(',')[0]}",
                Set = (drive, value) => AssumedFigure.WithMachine(drive, machine, own => set(own, value)),
            };
}
