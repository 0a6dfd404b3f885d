using Shaftline.Model;
using Shaftline.Model.Validation;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml.Sections;

/// <summary>A maker's table of <c>harmonics</c>: a row for each order, with two figures for each mean pressure.</summary>
internal static class HarmonicTableSection
{
    public static ValueKind<IReadOnlyList<GasPressure>> Kind { get; } = AllOrNothing(Describe(new("a table of harmonics")));

    private enum Form
    {
        CosSin,
        SinCos,
        AmplitudePhase,
    }

    private static ValueKind<IReadOnlyList<GasPressure>> Describe(KeySet keys)
    {
        var indicated = keys.Optional("mean-indicated-pressure", List(Number(Quantity.Pressure)), "The mean indicated pressure of each pair of columns.", "imep", "mip", "pmi");
        var effective = keys.Optional("mean-effective-pressure", List(Number(Quantity.Pressure)), "The mean effective pressure of each pair of columns.", "bmep", "mep", "pme");
        var columns = keys.Required("columns", Word(("cos-sin", Form.CosSin), ("sin-cos", Form.SinCos), ("amplitude-phase", Form.AmplitudePhase)), "What each pair is: cos-sin, sin-cos or amplitude-phase.");

        // What a cell measures depends on its column, so cells are read once the columns are known.
        var rows = keys.Required("rows", List(List(new ValueKind<Node>(new ValueShape.Number(Quantity.Number), (node, _) => node))), "For each order, [order, then a pair for each mean pressure].", "terms");
        return keys.Build<IReadOnlyList<GasPressure>>(fields =>
        {
            fields.AtMostOne(indicated, effective);
            if ((fields.Get(indicated) ?? fields.Get(effective)) is not { Count: > 0 } pressures)
            {
                fields.Fail(indicated, "A table of harmonics has no mean pressures.", "List them under 'mean-indicated-pressure' or 'mean-effective-pressure'.");
                return [];
            }

            return [.. pressures.Select((pressure, set) =>
            {
                var gas = new GasPressure.Harmonics([.. fields.Get(rows).Select((cells, row) =>
                {
                    Place at = fields.At.Under(rows.Name).Item(row);
                    at.Log.LocateLike(fields.At.Item(set).Under("terms").Item(row).Path, at.Path);
                    return Term(cells, set, pressures.Count, fields.Get(columns), at);
                })]);
                return fields.Has(indicated) ? gas with { MeanIndicated = pressure } : gas with { MeanEffective = pressure };
            })];
        });
    }

    private static GasHarmonic Term(IReadOnlyList<Node> cells, int set, int sets, Form form, Place at)
    {
        if (cells.Count != 1 + (2 * sets))
        {
            at.Fail($"This row has {Wording.Number(cells.Count)} figures, not {Wording.Number(1 + (2 * sets))}.", "Give the order, then two figures for each mean pressure, with decimal points.");
            return default;
        }

        double Cell(int index, Quantity quantity) => Number(quantity).Read(cells[index], at.Item(index));
        double order = Cell(0, Quantity.Number), first = Cell(1 + (2 * set), Quantity.Pressure);
        double second = Cell(2 + (2 * set), form == Form.AmplitudePhase ? Quantity.Angle : Quantity.Pressure);
        return form switch
        {
            Form.CosSin => new(order, first, second),
            Form.SinCos => new(order, second, first),
            _ => GasHarmonic.FromAmplitude(order, first, second),
        };
    }
}
