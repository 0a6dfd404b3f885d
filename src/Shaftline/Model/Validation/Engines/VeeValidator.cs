namespace Shaftline.Model;

/// <summary>A V engine's bank angle, and whether its firing order can be had with two rods on each crankpin.</summary>
internal static class VeeValidator
{
    private const string Order = "firing-order";
    private const string Angle = "bank-angle";
    private const double Rounding = 1e-9;

    public static void Check(Engine engine, Scope scope, bool hasCycle)
    {
        if (HasSoundAngle(engine, scope) & HasSoundOrder(engine, scope) && hasCycle)
        {
            var vee = new VeeFiring(engine);
            if (SharesPins(engine, vee, scope))
            {
                CheckShift(vee, scope);
            }
        }
    }

    private static bool HasSoundAngle(Engine engine, Scope scope) =>
        scope.Require(
            engine.BankAngle is not null,
            Angle,
            "a firing order by banks needs the angle between them.",
            "Add 'bank-angle'. With split crankpins, give the crank angle between the top dead centres on one throw."
        )
        && scope.Finite(Angle, engine.BankAngle)
        && scope.Require(
            engine.BankAngle is >= Math.PI / 36 and <= Math.PI + Rounding,
            Angle,
            "'bank-angle' must be from 5° to 180°.",
            "It is the angle between the two banks, in degrees, such as 60."
        );

    private static bool HasSoundOrder(Engine engine, Scope scope) =>
        scope.Require(
            engine.StatedFiringAngles.Count == 0,
            "firing-angles",
            "it has 'firing-angles' beside a bank angle or an order by banks.",
            "Keep either 'firing-angles', or 'bank-angle' and 'firing-order'."
        )
        && scope.Require(
            engine.BankOrder.Count + engine.FiringOrder.Count > 0,
            Order,
            "it has no firing order.",
            "Give 'firing-order', as A1-B1-A3-B3-A4-B4-A2-B2."
        )
        && (engine.BankOrder.Count > 0 ? NamesEachCylinder(engine, scope) : NumbersEachCylinder(engine, scope));

    private static bool NumbersEachCylinder(Engine engine, Scope scope) =>
        scope.Require(
            engine.NamesEachMassTwice,
            Order,
            "plain numbers do not say which cylinders share a throw.",
            "Write the order by bank and throw, as A1-B5-A5-…, or name each throw twice under 'cylinders'."
        ) && EngineValidator.HasSoundOrder(engine, scope);

    private static bool NamesEachCylinder(Engine engine, Scope scope)
    {
        IReadOnlyList<BankCylinder> order = engine.BankOrder;
        BankCylinder[] names = VeeFiring.NamesOf(engine);
        string? fault = order
            .Except(names)
            .Select(each => $"There is no {each}: each bank counts its throws from 1.")
            .FirstOrDefault()
            ?? names.Except(order).Select(each => $"{each} is missing.").FirstOrDefault()
            ?? order
                .CountBy(each => each)
                .Where(each => each.Value > 1)
                .Select(each => $"{each.Key} is repeated.")
                .FirstOrDefault();
        return scope.Require(
                string.Concat(order.Select(each => each.Bank).Distinct().Order()) is "AB" or "LR",
                Order,
                "'firing-order' must name the cylinders of two banks.",
                "Call them A and B, or L and R, as A1-B1-A3-B3-A4-B4-A2-B2."
            )
            && scope.Require(
                names.Length > 0,
                "cylinders",
                $"{Phrases.Number(engine.Cylinders.Count)} items in 'cylinders' do not fit "
                    + $"the {Phrases.Number(order.Count)} in 'firing-order'.",
                "Name the mass of each throw once, throw 1 first, or each of them twice."
            )
            && scope.Require(
                fault is null,
                Order,
                $"'firing-order' must name both cylinders of each of the {Phrases.Number(names.Length / 2)} throws "
                    + "in 'cylinders' once.",
                fault ?? ""
            );
    }

    private static bool SharesPins(Engine engine, VeeFiring vee, Scope scope)
    {
        var usual = vee.Pins.GroupBy(pin => pin.Lag).MaxBy(pins => pins.Count())!.First();
        foreach (var odd in vee.Pins.Where(pin => pin.Lag != usual.Lag).Take(1))
        {
            scope.Error(
                Order,
                $"this order is impossible with two rods on each crankpin: cylinder {engine.CylinderName(odd.Second)} "
                    + $"does not follow {engine.CylinderName(odd.First)} as {engine.CylinderName(usual.Second)} "
                    + $"follows {engine.CylinderName(usual.First)}.",
                "Check the order, and that both banks are numbered from the same end. "
                    + "For any other crank give 'firing-angles'."
            );
        }

        return vee.Pins.All(pin => pin.Lag == usual.Lag);
    }

    // A bank that moved by more than one interval would fire in another order.
    private static void CheckShift(VeeFiring vee, Scope scope)
    {
        double spare = vee.Interval - Math.Abs(vee.Shift);
        if (spare < -Rounding)
        {
            scope.Error(
                Angle,
                $"this firing order needs a bank angle between {Degrees(vee.EvenBankAngle - vee.Interval)} and "
                    + $"{Degrees(vee.EvenBankAngle + vee.Interval)}.",
                "Check both, and that the banks are numbered from the same end."
            );
        }
        else if (spare < Rounding)
        {
            scope.Warning(
                Angle,
                "at this bank angle the order fires two cylinders at once.",
                $"Check both; it would fire evenly at {Degrees(vee.EvenBankAngle)}."
            );
        }
    }

    private static string Degrees(double angle) =>
        Phrases.Number(Math.Round(Math.Clamp(double.RadiansToDegrees(angle), 0, 180), 1)) + "°";
}
