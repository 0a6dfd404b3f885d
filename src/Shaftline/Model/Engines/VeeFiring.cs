using static System.FormattableString;

namespace Shaftline.Model;

/// <summary>A cylinder as a V engine's maker names it: its bank's letter and its throw, counted from 1.</summary>
internal readonly record struct BankCylinder(char Bank, int Throw)
{
    public override string ToString() => Invariant($"{Bank}{Throw}");
}

/// <summary>
/// The firing of a V engine with two rods on each crankpin. Its crank is the one that would fire the order evenly, at
/// some bank angle. The real bank angle moves all of one bank from there, so the intervals may be uneven.
/// </summary>
internal sealed class VeeFiring
{
    private readonly Engine engine;

    // The place of each cylinder in the firing order.
    private readonly int[] places;

    /// <summary>Takes an engine whose order names each of its <see cref="NamesOf"/> once.</summary>
    public VeeFiring(Engine engine)
    {
        this.engine = engine;
        Names = NamesOf(engine);
        List<BankCylinder> order =
            engine.BankOrder.Count > 0
                ? [.. engine.BankOrder]
                : [.. engine.FiringOrder.Select(each => Names[each - 1])];
        places = [.. Names.Select(name => order.IndexOf(name))];
        int inTurn = 2 * Names.Length / engine.Strokes;
        Pins =
        [
            .. Enumerable
                .Range(0, Names.Length)
                .GroupBy(index => Names[index].Throw)
                .Select(pin =>
                    (pin.First(), pin.Last(), (places[pin.Last()] - places[pin.First()] + Names.Length) % inTurn)
                ),
        ];
    }

    public BankCylinder[] Names { get; }

    /// <summary>The cylinders on each pin, and how many places the second fires later, less any whole turn.</summary>
    public (int First, int Second, int Lag)[] Pins { get; }

    /// <summary>The crank angle between firings, if they were even.</summary>
    public double Interval => engine.CycleAngle / Names.Length;

    /// <summary>The bank angle at which the order fires evenly.</summary>
    public double EvenBankAngle => Math.Abs(Math.IEEERemainder(Pins[0].Lag * Interval, Math.Tau));

    /// <summary>
    /// How much later than evenly the second bank fires. Where either bank could lead, the first does: the other
    /// choice only swaps their names.
    /// </summary>
    public double Shift =>
        new[] { engine.BankAngle ?? 0, -engine.BankAngle ?? 0 }
            .Select(lag => Math.IEEERemainder(lag - (Pins[0].Lag * Interval), Math.Tau))
            .MinBy(shift => Math.Round(Math.Abs(shift), 9));

    /// <summary>
    /// Each item of <see cref="Engine.Cylinders"/> by bank and throw, whether they are listed bank after bank or throw
    /// after throw. Empty if they do not pair off.
    /// </summary>
    public static BankCylinder[] NamesOf(Engine engine)
    {
        IReadOnlyList<string> masses = engine.Cylinders;
        string banks = engine.BankOrder.Any(cylinder => cylinder.Bank == 'L') ? "LR" : "AB";
        int half = masses.Count / 2;
        if (IsBankAfterBank(engine))
        {
            return [.. masses.Select((_, index) => new BankCylinder(banks[index / half], (index % half) + 1))];
        }

        Dictionary<string, int> unpaired = [];
        List<BankCylinder> names = [];
        int throws = 0;
        foreach (string mass in masses)
        {
            bool isSecond = unpaired.Remove(mass, out int pin);
            names.Add(isSecond ? new(banks[1], pin) : new(banks[0], unpaired[mass] = ++throws));
        }

        return unpaired.Count == 0 ? [.. names] : [];
    }

    public static bool IsBankAfterBank(Engine engine) =>
        engine
            .Cylinders.Take(engine.Cylinders.Count / 2)
            .SequenceEqual(engine.Cylinders.Skip(engine.Cylinders.Count / 2));

    /// <summary>From the start of the order.</summary>
    public double[] Angles()
    {
        double shift = Shift;
        return
        [
            .. places.Select((place, index) => (place * Interval) + (Names[index].Bank == Names[0].Bank ? 0 : shift)),
        ];
    }
}
