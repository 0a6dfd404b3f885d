using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Machines;

/// <summary>What an engine's excitation rests on, in words.</summary>
internal static class EngineNotes
{
    public static IEnumerable<Assumption> For(
        Engine engine,
        EngineGas gas,
        IReadOnlyList<double> orders,
        bool withScatter
    )
    {
        IEnumerable<(Basis Basis, string Text)> notes =
        [
            (
                Basis.Assumed,
                Invariant($"{Reach(engine, gas)}, for orders {orders[0]} to {orders[^1]}. ")
                    + "The inertia of each throw is constant over a turn."
            ),
            .. Banks(engine),
            .. engine.AddsInertia == true ? AddedInertia(engine) : [],
            .. Gaps(engine, orders),
            .. Phases(gas, orders),
            .. Load(engine, gas),
            .. gas.Cycle is { } fit ? Cycle(engine, fit) : [],
            .. gas.Cycle is not null || gas.Origin == CompressionOrigin.Polytrope ? Polytrope(engine, gas) : [],
            .. Misfire(engine, gas.Origin),
            .. withScatter ? Scatter(engine) : [],
        ];
        return notes.Select(note => new Assumption(engine.Name, note.Basis, note.Text));
    }

    public static string LacksCompression(Engine engine) =>
        "A misfiring cylinder keeps its compression, which "
        + (
            engine.Gas[0] is GasPressure.Trace
                ? "could not be found in the pressure traces. "
                : "the harmonics do not tell. "
        )
        + $"Give engine '{engine.Name}' 'motored' harmonics, or its 'compression-ratio' and 'charge-pressure'.";

    public static string LacksOrders(Engine engine, string fault, double[] orders) =>
        $"{fault} excites the lowest orders most, but the harmonics of engine '{engine.Name}' lack "
        + $"{Named(orders)}. List every order, with zeros for one that is truly absent.";

    private static string Named(double[] orders) =>
        (orders.Length > 1 ? "orders " : "order ")
        + string.Join(", ", orders.Take(6).Select(order => Invariant($"{order}")))
        + (orders.Length > 6 ? " and more" : "");

    private static Basis CustomaryUnless(object? stated) => stated is null ? Basis.Customary : Basis.Stated;

    private static string Reach(Engine engine, EngineGas gas) =>
        engine.Gas switch
        {
            [] => "Gas torque comes from a modelled cycle, not from the maker's data; "
                + "it is the same at every speed and read linearly between loads from none to "
                + Invariant($"{100 * gas.HighestLoad:F0} %"),
            [var only] => $"One {(only is GasPressure.Trace ? "pressure trace" : "set of harmonics")} is used at every "
                + $"speed{(gas.ReachesDown ? "" : " and load")}",
            _ => Invariant($"Gas torque is read linearly between {engine.Gas.Count} running points, ")
                + (gas.IsBySpeed ? "by load and then by speed, and held " : "by speed and then by load, and held ")
                + (gas.ReachesDown ? "beyond their speeds and above their loads" : "beyond them"),
        };

    private static IEnumerable<(Basis, string)> Banks(Engine engine)
    {
        if (engine.BankAngle is { } angle)
        {
            yield return (
                Basis.Assumed,
                Invariant($"The firing angles follow from the order and banks {double.RadiansToDegrees(angle):G4}° ")
                    + "apart, with two rods on each crankpin and the crank that would fire evenly at "
                    + Invariant($"{double.RadiansToDegrees(new VeeFiring(engine).EvenBankAngle):0.#}°.")
            );
        }
    }

    private static IEnumerable<(Basis, string)> AddedInertia(Engine engine)
    {
        yield return (
            Basis.Method,
            $"Each cylinder adds {Phrases.Number(RunningGear.Inertia(engine))} kg·m² to its throw: the rod's "
                + "rotating mass at the crank radius, and the mean equivalent of the reciprocating mass."
        );
        if (engine.RotatingMass is null)
        {
            yield return (
                Basis.Customary,
                Invariant($"The rod's rotating mass is {100 * CustomaryEngine.RotatingShare:F0} % of the ")
                    + "reciprocating mass; 'rotating-mass' changes it."
            );
        }
    }

    private static IEnumerable<(Basis, string)> Gaps(Engine engine, IReadOnlyList<double> orders) =>
        EngineOrders.Gaps(engine, orders) is [_, ..] gaps
            ? [(Basis.Assumed, $"The harmonics lack {Named(gaps)}, where gas and reciprocating torque are left out.")]
            : [];

    private static IEnumerable<(Basis, string)> Phases(EngineGas gas, IReadOnlyList<double> orders)
    {
        if (gas.WithoutPhase.Length > 0)
        {
            yield return (
                Basis.Assumed,
                $"The harmonics give no phase for {Named([.. gas.WithoutPhase.Select(index => orders[index])])}, "
                    + "so those of a modelled cycle are used. The amplitudes are taken to be of gas pressure alone."
            );
        }
    }

    private static IEnumerable<(Basis, string)> Load(Engine engine, EngineGas gas)
    {
        if (engine.NeedsMeanPressure)
        {
            bool isStated = (engine.RatedPower ?? engine.RatedMeanPressure) is not null;
            yield return (
                isStated ? Basis.Stated : Basis.Assumed,
                Invariant($"Full load is a mean effective pressure of {gas.RatedMeanPressure / 1e5:G4} bar")
                    + (isStated ? "." : ", from the engine's share of the loads at rated speed.")
            );
        }

        if (gas.ReachesDown)
        {
            yield return (
                Basis.Assumed,
                "Below the lowest load given, gas torque is read linearly down to no load, "
                    + "where it is the compression and enough combustion to overcome friction."
            );
        }

        bool usesFriction =
            gas.ReachesDown || gas.Cycle is not null || engine.Gas.Any(set => set.MeanIndicated is not null);
        if (usesFriction)
        {
            yield return (
                CustomaryUnless(engine.MechanicalEfficiency),
                Invariant($"Mechanical efficiency is {100 / (1 + engine.Friction):G3} % at full load, ")
                    + "and friction torque is the same at every load and speed."
            );
        }
    }

    private static IEnumerable<(Basis, string)> Cycle(Engine engine, CycleFit fit)
    {
        var (_, opens, emptied) = CycleCylinder.ValveDegrees(engine);
        double start = double.RadiansToDegrees(fit.Timing.At(1));
        double duration = engine.Cycle?.BurnDuration is { } stated
            ? double.RadiansToDegrees(stated)
            : CustomaryEngine.BurnDegrees(engine);
        yield return (
            Basis.Method,
            "Heat is fitted to the mean indicated pressure, "
                + Invariant($"and timing to the peak pressure: at full load {fit.MeanIndicated(1) / 1e5:G4} bar and ")
                + Invariant($"{fit.Fired(1).Max() / 1e5:F0} bar, ")
                + Invariant($"burning from {Math.Abs(start):F1}° {(start < 0 ? "before" : "after")} top dead centre.")
        );
        yield return (
            Basis.Assumed,
            engine.Strokes == 4
                ? "The modelled cycle's orders up to 2 lie up to 12 % below those of two measured diesels, "
                    + "so a narrow margin needs the maker's data."
                : "The modelled cycle's orders up to 11 lie within a quarter of those of the one slow-speed two-stroke "
                    + "that it was fitted to, and higher ones further off, so a narrow margin needs the maker's data."
        );
        foreach (string filled in FilledIn(engine, fit))
        {
            yield return (Basis.Customary, filled);
        }

        if (engine.Cycle?.GasFactor is { } factor)
        {
            yield return (Basis.Stated, Invariant($"The modelled gas torque is multiplied by {factor:G3}."));
        }

        yield return (
            CustomaryUnless(engine.Cycle?.BurnDuration + engine.Cycle?.BurnShape),
            "Heat is released by Wiebe's law with m = "
                + Invariant($"{engine.Cycle?.BurnShape ?? EngineCycle.DefaultBurnShape:G3}, ")
                + Invariant($"over {duration:G3}° at full load.")
        );
        yield return (
            Basis.Assumed,
            "Burning takes half as long at no load, "
                + (
                    fit.HoldsPeak
                        ? Invariant(
                            $"is advanced to hold the peak pressure down to {100 * CycleFit.PeakHeldTo:F0} % load, "
                        ) + "and its timing is held below that, "
                        : "and its timing is held beyond the loads with a stated peak pressure, "
                )
                + Invariant($"so the peak falls with load: to {fit.Fired(0).Max() / 1e5:F0} bar at no load. ")
                + Invariant($"The cylinder blows down from {opens}° to {emptied}° after top dead centre.")
        );
    }

    private static IEnumerable<string> FilledIn(Engine engine, CycleFit fit)
    {
        if (engine.Cycle?.PeakPressure is null)
        {
            double peak = CustomaryEngine.PeakPressure(engine, fit.MeanIndicated(1));
            yield return Invariant(
                $"The peak pressure is {peak / 1e5:F0} bar at full load; 'peak-pressure' changes it."
            );
        }

        if (engine.CompressionRatio is null)
        {
            yield return Invariant(
                $"The compression ratio is {engine.CompressionRatioInUse:G3}; 'compression-ratio' changes it."
            );
        }

        if (engine.Rod is null)
        {
            yield return Invariant($"The connecting rod is {1e3 * engine.RodLength:F0} mm long; 'rod' changes it.");
        }
    }

    private static IEnumerable<(Basis, string)> Polytrope(Engine engine, EngineGas gas)
    {
        yield return (
            CustomaryUnless(engine.PolytropicExponent),
            Invariant($"Compression and expansion have a polytropic exponent of {engine.Exponent:G4}, ")
                + Invariant($"from {CycleCylinder.ValveDegrees(engine).Closes}° before top dead centre.")
        );
        if ((gas.Cycle?.Charge ?? engine.ChargePressure) is not { IsConstant: true } charge)
        {
            yield break;
        }

        if (engine.ChargePressure is null)
        {
            yield return (
                Basis.Customary,
                Invariant($"The charge is at {charge.At(1) / 1e5:G3} bar absolute at full load: the mean ")
                    + Invariant($"indicated pressure over {CustomaryEngine.WorkPerCharge(engine)}, ")
                    + Invariant($"but compressed to at most {100 * CustomaryEngine.MostCompression:F0} % of the peak, ")
                    + "and at least atmospheric. State 'charge-pressure' if it is known."
            );
        }

        if (gas.HighestLoad is not null && charge.At(1) > Engine.Atmosphere)
        {
            yield return (Basis.Customary, "The charge pressure falls linearly to atmospheric at no load.");
        }
    }

    private static IEnumerable<(Basis, string)> Misfire(Engine engine, CompressionOrigin origin)
    {
        string? compression = origin switch
        {
            CompressionOrigin.Motored => "the motored data",
            CompressionOrigin.Polytrope => "the compression ratio and the charge pressure",
            CompressionOrigin.Unfuelled => "the gas data at a mean indicated pressure of zero, at every load",
            CompressionOrigin.Traces => "each trace's compression stroke, mirrored about top dead centre, "
                + Invariant($"with a polytrope of exponent {engine.Exponent:G4} over the last ")
                + Invariant($"{EngineCompression.NearDegrees}°"),
            _ => null,
        };
        if (compression is not null)
        {
            string inertia =
                origin == CompressionOrigin.Polytrope && engine.ReciprocatingMass == 0
                    ? " With no reciprocating mass, it loses any inertia torque that the gas data includes."
                    : "";
            yield return (
                Basis.Assumed,
                "Where misfiring is calculated, that cylinder keeps its reciprocating torque and its "
                    + $"compression, taken from {compression}. The others do not make up its work.{inertia}"
            );
        }
    }

    private static IEnumerable<(Basis, string)> Scatter(Engine engine) =>
        [
            (
                CustomaryUnless(engine.Scatter),
                "With scatter, each cylinder's gas torque is "
                    + Invariant($"{100 * (engine.Scatter ?? Engine.DefaultScatter):G3} % above or below ")
                    + "its stated size."
            ),
            (
                Basis.Method,
                "The patterns of scatter are the worst for the three lowest orders in which the cylinders "
                    + "oppose each other, on a rigid crank. "
                    + "This is a search, not a bound: another pattern may be worse for a crankshaft mode."
            ),
        ];
}
