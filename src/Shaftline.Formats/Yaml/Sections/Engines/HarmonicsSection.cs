using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An engine's <c>harmonics</c>: one list of terms, several by speed and load, or a maker's table.</summary>
internal static class HarmonicsSection
{
    public static ValueKind<IReadOnlyList<GasPressure>> Kind { get; } = Describe(new("a set of harmonics"));

    private static ValueKind<IReadOnlyList<GasPressure>> Describe(KeySet keys)
    {
        var point = new RunningPointKeys(keys);
        var list = List(DescribeTerm(new("a harmonic")));
        var terms = keys.Required("terms", list, "The harmonics at this speed and load.", "harmonics", "orders");
        var sets = List(keys.Build(fields => point.Apply(fields, new GasPressure.Harmonics(fields.Get(terms)))));

        // A plain list is read as the terms of set 0, so that both forms have the same key paths.
        var plain = new ValueKind<IReadOnlyList<GasPressure>>(list.Shape, (node, at) =>
            [new GasPressure.Harmonics(list.Read(node, at.Item(0).Under(terms.Name) with { Key = at.Key }))]
        );
        return plain.Or(IsListOfSets, sets).Or(node => node is Node.Mapping, HarmonicTableSection.Kind);
    }

    private static bool IsListOfSets(Node node) =>
        node is Node.Sequence { Items: [Node.Mapping first, ..] }
        && first.Entries.Any(entry => entry.Value is Node.Sequence)
        && first.Find("order") is null;

    private static ValueKind<GasHarmonic> DescribeTerm(KeySet keys)
    {
        var order = keys.Required("order", Order, "The cycles in one turn of the crank; 0 for the mean.");
        var cos = keys.Optional(
            "cos",
            Number(Quantity.Pressure),
            "The coefficient of cos(order·a), a being the angle from firing top dead centre."
        );
        var sin = keys.Optional("sin", Number(Quantity.Pressure), "The coefficient of sin(order·a).");
        var amplitude = keys.Optional(
            "amplitude",
            Number(Quantity.Pressure),
            "The amplitude in amplitude·sin(order·a + phase)."
        );
        var phase = keys.Optional(
            "phase",
            Number(Quantity.Angle),
            "The phase in amplitude·sin(order·a + phase); by default that of a modelled cycle."
        );
        return keys.Build(fields =>
        {
            if (fields.Has(cos) || fields.Has(sin))
            {
                fields.AtMostOne(fields.Has(cos) ? cos : sin, fields.Has(amplitude) ? amplitude : phase);
                return new GasHarmonic(fields.Get(order), fields.Get(cos) ?? 0, fields.Get(sin) ?? 0);
            }

            if (!fields.Has(amplitude))
            {
                fields.Fail(
                    amplitude,
                    "A harmonic is incomplete.",
                    "Give 'cos' and 'sin', or 'amplitude' and, if it is known, 'phase'."
                );
            }

            // Stand-ins are zero here, since 'cos' and 'sin' were not typed and must not be blamed.
            double size = fields.Get(amplitude) is { } stated and not double.NaN ? stated : 0;
            double angle = fields.Get(phase) is { } typed and not double.NaN ? typed : 0;
            return fields.Has(phase)
                ? GasHarmonic.FromAmplitude(fields.Get(order), size, angle)
                : GasHarmonic.WithoutPhase(fields.Get(order), size);
        });
    }
}
