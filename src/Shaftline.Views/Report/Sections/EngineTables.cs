using Shaftline.Formats.Units;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>An engine's geometry, firing data and gas pressure.</summary>
internal static class EngineTables
{
    private const int HarmonicsAcross = 3;

    public static IEnumerable<Block> Blocks(Engine engine, Drive drive, UnitSystem units)
    {
        double? meanPressure = EngineRating.MeanPressureOf(engine, drive, new SpeedRatios(drive));
        return Blocks(HarmonicPhases.Fill(engine, meanPressure), meanPressure * (1 + engine.Friction), units);
    }

    private static IEnumerable<Block> Blocks(Engine engine, double? meanIndicated, UnitSystem units) =>
        [
            new Heading($"Engine: {engine.Name}"),
            .. new TableBuilder<Engine>([engine], units)
                .Text("Cycle", _ => engine.Strokes == 2 ? "two-stroke" : "four-stroke")
                .Number("Bore", Quantity.Length, _ => engine.Bore)
                .Number("Stroke", Quantity.Length, _ => engine.Stroke)
                .Number(Customary("Rod", engine.Rod), Quantity.Length, _ =>
                    engine.Cycle is null ? engine.Rod : engine.RodLength
                )
                .Number("Reciprocating mass", Quantity.Mass, _ => engine.ReciprocatingMass)
                .Number("Rated power", Quantity.Power, _ => engine.RatedPower)
                .Number("Highest order", Quantity.Number, _ => engine.MaxOrder)
                .Number("Share of load", Quantity.Number, _ => engine.Share == 1 ? null : engine.Share)
                .Figures(
                    "Phase",
                    _ => engine.Phase == 0 ? "" : Wording.Plain(double.RadiansToDegrees(engine.Phase)),
                    "degrees"
                )
                .Figures(
                    "Bank angle",
                    _ => engine.BankAngle is { } angle ? Wording.Plain(double.RadiansToDegrees(angle)) : "",
                    "degrees"
                )
                .Text("Firing order", _ =>
                    string.Join(
                        '-',
                        engine
                            .FiringOrder.Select(Wording.Count)
                            .Concat(engine.BankOrder.Select(each => each.ToString()))
                    )
                )
                .Titled("Main data"),
            .. AddedInertia(engine, units),
            .. Cylinder(engine, meanIndicated, units),
            .. ByLoad("Charge pressure", engine.ChargePressure, units),
            .. ByLoad("Peak pressure", engine.Cycle?.PeakPressure, units),
            .. new TableBuilder<(int Index, double Angle)>(engine.FiringAngles().Index(), units)
                .Figures("Cylinder", row => engine.CylinderName(row.Index))
                .Text("Acts on", row => engine.Cylinders[row.Index])
                .Figures("Fires at", row => Wording.Plain(double.RadiansToDegrees(row.Angle)), "degrees of crank angle")
                .Titled("Firing angles"),
            .. Sets(engine.Gas, "one cylinder", units),
            .. Sets(engine.Motored, "a cylinder with no fuel", units),
        ];

    private static IEnumerable<Block> AddedInertia(Engine engine, UnitSystem units) =>
        new TableBuilder<Engine>(engine.AddsInertia == true ? [engine] : [], units)
            .Number(Customary("Rotating mass", engine.RotatingMass), Quantity.Mass, _ =>
                RunningGear.RotatingMass(engine)
            )
            .Number("Rotating inertia", Quantity.Inertia, _ => RunningGear.RotatingInertia(engine))
            .Number("Mean reciprocating inertia", Quantity.Inertia, _ => RunningGear.ReciprocatingInertia(engine))
            .Number("Added", Quantity.Inertia, _ => RunningGear.Inertia(engine))
            .Titled("Rod and piston of one cylinder", "The table of masses includes this, once for each cylinder.");

    private static string Customary(string heading, object? stated) =>
        stated is null ? $"{heading}, customary" : heading;

    private static IEnumerable<Block> Cylinder(Engine engine, double? meanIndicated, UnitSystem units)
    {
        double? charge = AtFullLoad(engine.ChargePressure),
            peak = AtFullLoad(engine.Cycle?.PeakPressure);
        if (engine.Cycle is { } cycle && meanIndicated is { } indicated)
        {
            double usualCharge = CustomaryEngine.ChargePressure(
                engine,
                indicated,
                CustomaryEngine.WorkPerCharge(engine)
            );
            charge = engine.ChargePressure is null ? usualCharge : charge;
            peak = cycle.PeakPressure is null ? CustomaryEngine.PeakPressure(engine, indicated) : peak;
        }

        bool any =
            (engine.CompressionRatioInUse ?? charge ?? engine.RatedMeanPressure) is not null
            || engine.CylinderMagnifier is not null;
        return new TableBuilder<Engine>(any ? [engine] : [], units)
            .Number(Customary("Compression ratio", engine.CompressionRatio), Quantity.Number, _ =>
                engine.CompressionRatioInUse
            )
            .Number(Customary("Charge pressure", engine.ChargePressure), Quantity.Pressure, _ => charge)
            .Number(Customary("Peak pressure", engine.Cycle?.PeakPressure), Quantity.Pressure, _ => peak)
            .Number("Mean effective pressure", Quantity.Pressure, _ => engine.RatedMeanPressure)
            .Text("Cylinder magnifier", _ =>
                string.Join(
                    ", ",
                    (engine.CylinderMagnifier?.Points ?? []).Select(point =>
                        Wording.Plain(point.Y)
                        + (engine.CylinderMagnifier is { IsConstant: false } ? $" at {Wording.Speed(point.X)}" : "")
                    )
                )
            )
            .Titled(
                "Cylinder data, at full load",
                engine.CylinderMagnifier is null
                    ? ""
                    : "With a magnifier M, each throw of inertia J is damped to ground by J·ω/M."
            );
    }

    private static double? AtFullLoad(Curve? curve) => curve?.Points is [(1, var value)] ? value : null;

    private static IEnumerable<Block> ByLoad(string name, Curve? curve, UnitSystem units) =>
        new TableBuilder<(double Load, double Pressure)>(AtFullLoad(curve) is null ? curve?.Points ?? [] : [], units)
            .Figures("Load", row => Wording.Percent(row.Load))
            .Number(name, Quantity.Pressure, row => row.Pressure)
            .Titled($"{name} against load");

    private static IEnumerable<Block> Sets(IReadOnlyList<GasPressure> sets, string cylinder, UnitSystem units) =>
        [
            .. sets.OfType<GasPressure.Harmonics>().SelectMany(gas => Harmonics(gas, cylinder, units)),
            .. new TableBuilder<GasPressure.Trace>(sets.OfType<GasPressure.Trace>(), units)
                .Text("Source", trace => trace.Source)
                .Text("Holds at", trace => RunningPoint(trace, units))
                .Figures("Points", trace => Wording.Count(trace.Points.Count))
                .Number("Peak pressure", Quantity.Pressure, trace => trace.Points.Max(point => point.Pressure))
                .Titled($"Pressure traces of {cylinder}"),
        ];

    private static IEnumerable<Block> Harmonics(GasPressure.Harmonics gas, string cylinder, UnitSystem units)
    {
        DisplayUnit unit = Wording.UnitFor(Quantity.Pressure, units, gas.Terms.Select(term => term.Sin));
        int rows = (gas.Terms.Count + HarmonicsAcross - 1) / HarmonicsAcross;
        var table = new TableBuilder<int>(Enumerable.Range(0, rows), units);
        bool lacksPhases = gas.Terms.Any(term => term.LacksPhase);
        foreach (GasHarmonic[] terms in gas.Terms.Chunk(Math.Max(1, rows)))
        {
            void Column(string heading, Func<GasHarmonic, string> text, string symbol) =>
                table.Figures(heading, row => row < terms.Length ? text(terms[row]) : "", symbol);

            table.Figures("Order", row => new Cell(row < terms.Length ? Wording.Order(terms[row].Order) : "")
            {
                IsKey = true,
            });
            if (lacksPhases)
            {
                Column("Amplitude", term => Wording.Number(unit.FromSi(term.Amplitude)), unit.Symbol);
                Column("Phase", Phase, "degrees");
            }
            else
            {
                Column("Cosine", term => Wording.Number(unit.FromSi(term.Cos)), unit.Symbol);
                Column("Sine", term => Wording.Number(unit.FromSi(term.Sin)), unit.Symbol);
            }
        }

        string title = $"Tangential gas pressure of {cylinder}, at {RunningPoint(gas, units)}";
        return lacksPhases
            ? table.Titled(title, "Phases in brackets are assumed: those of a modelled cycle.")
            : table.Titled(title);
    }

    private static string Phase(GasHarmonic term)
    {
        string degrees = Wording.Plain(Math.Round(double.RadiansToDegrees(term.Phase), term.LacksPhase ? 0 : 1) + 0.0);
        return term.LacksPhase ? $"({degrees})" : degrees;
    }

    private static string RunningPoint(GasPressure gas, UnitSystem units)
    {
        string speed = gas.SpeedRpm is { } rpm ? Wording.Speed(rpm) : "every speed";
        if (gas.Power is { } power)
        {
            return $"{speed} and {Wording.Value(power, Quantity.Power, units)}";
        }

        if ((gas.MeanIndicated ?? gas.MeanEffective) is not { } mean)
        {
            return $"{speed} and {(gas.Load is { } load ? Wording.Percent(load) : "every")} load";
        }

        DisplayUnit unit = Wording.UnitFor(Quantity.Pressure, units, [mean]);
        return $"{speed} and a mean {(gas.MeanIndicated is null ? "effective" : "indicated")} pressure of "
            + $"{Wording.Number(unit.FromSi(mean))} {unit.Symbol}";
    }
}
