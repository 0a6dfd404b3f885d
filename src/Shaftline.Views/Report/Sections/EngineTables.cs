using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report.Sections;

/// <summary>An engine's geometry, firing data and gas pressure.</summary>
internal static class EngineTables
{
    private const int HarmonicsAcross = 3;

    public static IEnumerable<Block> Blocks(Engine engine, UnitSystem units) =>
    [
        new Heading($"Engine: {engine.Name}"),
        .. new TableBuilder<Engine>([engine], units)
            .Text("Cycle", _ => engine.Strokes == 2 ? "two-stroke" : "four-stroke")
            .Number("Bore", Quantity.Length, _ => engine.Bore)
            .Number("Stroke", Quantity.Length, _ => engine.Stroke)
            .Number("Rod", Quantity.Length, _ => engine.Rod)
            .Number("Reciprocating mass", Quantity.Mass, _ => engine.ReciprocatingMass)
            .Number("Rated power", Quantity.Power, _ => engine.RatedPower)
            .Number("Highest order", Quantity.Number, _ => engine.MaxOrder)
            .Number("Share of load", Quantity.Number, _ => engine.Share == 1 ? null : engine.Share)
            .Figures("Phase", _ => engine.Phase == 0 ? "" : Wording.Plain(double.RadiansToDegrees(engine.Phase)), "degrees")
            .Text("Firing order", _ => string.Join('-', engine.FiringOrder.Select(Wording.Count)))
            .Titled("Main data"),
        .. new TableBuilder<(int Index, double Angle)>(engine.FiringAngles().Index(), units)
            .Figures("Cylinder", row => Wording.Count(row.Index + 1))
            .Text("Acts on", row => engine.Cylinders[row.Index])
            .Figures("Fires at", row => Wording.Plain(double.RadiansToDegrees(row.Angle)), "degrees of crank angle")
            .Titled("Firing angles"),
        .. engine.Gas.OfType<GasPressure.Harmonics>().SelectMany(gas => Harmonics(gas, units)),
        .. new TableBuilder<GasPressure.Trace>(engine.Gas.OfType<GasPressure.Trace>(), units)
            .Text("Source", trace => trace.Source)
            .Text("Holds at", trace => RunningPoint(trace))
            .Figures("Points", trace => Wording.Count(trace.Points.Count))
            .Number("Peak pressure", Quantity.Pressure, trace => trace.Points.Max(point => point.Pressure))
            .Titled("Cylinder pressure traces"),
    ];

    private static IEnumerable<Block> Harmonics(GasPressure.Harmonics gas, UnitSystem units)
    {
        DisplayUnit unit = Wording.UnitFor(Quantity.Pressure, units, gas.Terms.Select(term => term.Sin));
        int rows = (gas.Terms.Count + HarmonicsAcross - 1) / HarmonicsAcross;
        var table = new TableBuilder<int>(Enumerable.Range(0, rows), units);
        foreach (GasHarmonic[] terms in gas.Terms.Chunk(Math.Max(1, rows)))
        {
            table.Figures("Order", row => new Cell(row < terms.Length ? Wording.Order(terms[row].Order) : "") { IsKey = true })
                .Figures("Cosine", row => row < terms.Length ? Wording.Number(unit.FromSi(terms[row].Cos)) : "", unit.Symbol)
                .Figures("Sine", row => row < terms.Length ? Wording.Number(unit.FromSi(terms[row].Sin)) : "", unit.Symbol);
        }

        return table.Titled($"Tangential gas pressure of one cylinder, at {RunningPoint(gas)}");
    }

    private static string RunningPoint(GasPressure gas) =>
        $"{(gas.SpeedRpm is { } rpm ? Wording.Speed(rpm) : "every speed")} and {(gas.Load is { } load ? Wording.Percent(load) : "every")} load";
}
