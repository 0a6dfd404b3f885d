using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>
/// A stiffness or a damping that may be tabled against the frequency of vibration and against temperature.
/// </summary>
internal static class VaryingKinds
{
    public static ValueKind<Varying> Stiffness { get; } =
        Kinds
            .Number(Quantity.Stiffness)
            .Select(value => new Varying(value, null))
            .Or(node => node is Node.Mapping, Tables(Quantity.Stiffness, mayBeZero: false));

    /// <summary>A constant, a table against speed, or such tables.</summary>
    public static ValueKind<Damping> Damping(Quantity quantity, Func<Curve, Damping> make) =>
        Kinds
            .BySpeed(quantity)
            .Select(make)
            .Or(
                node => node is Node.Mapping,
                Tables(quantity, mayBeZero: quantity != Quantity.Number)
                    .Select(tabled => make(tabled.Value) with { Variation = tabled.Variation })
            );

    private static ValueKind<Varying> Tables(Quantity quantity, bool mayBeZero)
    {
        var keys = new KeySet("a tabled figure");
        var byFrequency = ByFrequency(keys, quantity, mayBeZero);
        var byTemperature = keys.Optional(
            "by-temperature",
            Kinds.AllOrNothing(Kinds.List(Layer(quantity, mayBeZero))),
            "Its value or its table at each of some temperatures.",
            "temperature",
            "temperatures"
        );
        return Kinds.AllOrNothing(
            keys.Build(fields =>
            {
                fields.AtMostOne(byFrequency, byTemperature);
                (double Celsius, Curve ByHertz)[] layers = fields.Get(byFrequency) is { } only
                    ? [(0, only)]
                    : [.. fields.Get(byTemperature) ?? []];
                if (layers.Length == 0)
                {
                    fields.At.Fail(
                        $"'{fields.At.Key}' has no table.",
                        "Give rows of [Hz, value] under 'by-frequency', or one number."
                    );
                }
                else if (layers.Zip(layers.Skip(1)).Any(pair => pair.Second.Celsius <= pair.First.Celsius))
                {
                    fields.Fail(
                        byTemperature,
                        "The temperatures in 'by-temperature' must rise.",
                        "Sort the rows, with each temperature once."
                    );
                }

                // The first figure stands for the whole, and the tables become factors on it.
                double first = layers
                    .SelectMany(layer => layer.ByHertz.Points)
                    .Select(point => point.Y)
                    .FirstOrDefault(value => value > 0, layers.Length > 0 ? 0 : double.NaN);
                return first > 0
                    ? new Varying(
                        first,
                        new([.. layers.Select(layer => (layer.Celsius, layer.ByHertz.Scaled(1 / first)))])
                    )
                    : new Varying(first, null);
            })
        );
    }

    private static ValueKind<(double Celsius, Curve ByHertz)> Layer(Quantity quantity, bool mayBeZero)
    {
        var keys = new KeySet("a temperature's row");
        ValueKind<double> figure = Figure(quantity, mayBeZero);
        var temperature = keys.Required(
            "temperature",
            Kinds.Number(Quantity.Temperature),
            "The part's own temperature."
        );
        var value = keys.Optional("value", figure, "The value there, at every frequency.");
        var byFrequency = ByFrequency(keys, quantity, mayBeZero);
        return keys.Build(fields =>
            {
                fields.AtMostOne(value, byFrequency);
                if (!fields.Has(value) && !fields.Has(byFrequency))
                {
                    fields.Fail(
                        value,
                        "A temperature's row has no figure.",
                        "Give its 'value', or a table under 'by-frequency'."
                    );
                }

                return (fields.Get(temperature), fields.Get(byFrequency) ?? fields.Get(value) ?? double.NaN);
            })
            .Or(
                node => node is Node.Sequence,
                Kinds
                    .Pair(Kinds.Number(Quantity.Temperature), figure, "[temperature, value]")
                    .Select(row => (row.First, (Curve)row.Second))
            );
    }

    private static ValueKind<double> Figure(Quantity quantity, bool mayBeZero)
    {
        ValueKind<double> number = Kinds.Number(quantity);
        return new(number.Shape, (node, at) =>
        {
            double value = number.Read(node, at);
            if (value < 0 || (value == 0 && !mayBeZero) || value is > 1e20 or (> 0 and < 1e-20))
            {
                at.Fail(
                    $"A figure in '{at.Key}' is "
                        + $"{(value < 0 ? "negative" : value == 0 ? "zero" : "too extreme to calculate with")}.",
                    "Check it against the data sheet."
                );
            }

            return value;
        });
    }

    private static OptionalKey<Curve> ByFrequency(KeySet keys, Quantity quantity, bool mayBeZero)
    {
        var rows = Kinds.AllOrNothing(
            Kinds.List(
                Kinds.Pair(Kinds.Number(Quantity.Frequency), Figure(quantity, mayBeZero: true), "[frequency, value]")
            )
        );
        var table = new ValueKind<Curve>(rows.Shape, (node, at) =>
        {
            var read = rows.Read(node, at);
            if (
                read.Count == 0
                || read[0].First < 0
                || read.Zip(read.Skip(1)).Any(pair => pair.Second.First <= pair.First.First)
            )
            {
                at.Fail(
                    "The frequencies in 'by-frequency' must rise from zero or above.",
                    "Give rows of [Hz, value], sorted, with each frequency once."
                );
            }
            else if (
                !mayBeZero
                && read.Any(row =>
                    row.Second == 0 && (row.First > 0 || quantity != Quantity.Stiffness || read.Count == 1)
                )
            )
            {
                at.Fail(
                    "A figure in 'by-frequency' is zero.",
                    "Only a stiffness may be, and only at 0 Hz. Leave that row out."
                );
            }

            return new(read);
        });
        return keys.Optional(
            "by-frequency",
            table,
            "Rows of the frequency of vibration and the value there.",
            "frequency",
            "frequencies",
            "hz"
        );
    }
}

/// <summary>A figure, and the factors on it if it is tabled.</summary>
internal readonly record struct Varying(double Value, Variation? Variation);
