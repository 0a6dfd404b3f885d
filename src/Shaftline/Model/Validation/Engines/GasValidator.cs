namespace Shaftline.Model;

/// <summary>An engine's harmonics and pressure traces.</summary>
internal static class GasValidator
{
    public const int FewestPoints = 12;

    private const double Bar = 1e5;

    public static void Check(Engine engine, Scope scope, bool hasCycle)
    {
        if (engine.Gas.Count == 0 && engine.Cycle is null)
        {
            scope.Error(
                "harmonics",
                "it has no gas pressure.",
                "Give 'harmonics', a 'pressure' trace or a modelled 'cycle', which may be as little as 'cycle: {}'.",
                scope.PathOf("pressure")
            );
        }

        CheckSets(engine, engine.Gas, scope, hasCycle);
        CheckSets(engine, engine.Motored, scope.Under("motored"), hasCycle);
        double[] missing =
        [
            .. OrdersIn(engine.Gas)
                .Except(OrdersIn(engine.Motored))
                .Where(order => order > 0 && !(order > engine.MaxOrder)),
        ];
        if (engine.Motored is [GasPressure.Harmonics, ..] && missing.Length > 0)
        {
            scope
                .Under("motored")
                .Warning(
                    "harmonics",
                    $"the motored harmonics lack order {Phrases.Number(missing[0])}, "
                        + "so a misfiring cylinder has no compression there.",
                    "List the same orders as for firing."
                );
        }
    }

    /// <summary><paramref name="cycle"/> is null if the engine's is unsound.</summary>
    public static void CheckTrace(GasPressure.Trace trace, double? cycle, Scope set)
    {
        if (HasSoundPoints(trace.Points, set) && cycle is { } angle && CoversCycle(trace.Points, angle, set))
        {
            CheckPressures(trace, angle, set);
        }
    }

    /// <summary>
    /// The gap from the last point round to the first may be as wide as any other, up to a quarter turn.
    /// </summary>
    public static bool FallsShort(IReadOnlyList<(double Angle, double Pressure)> points, double cycle) =>
        cycle - (points[^1].Angle - points[0].Angle)
        > Math.Clamp(1.5 * Steps(points).Max(), double.DegreesToRadians(5), Math.PI / 2);

    private static IEnumerable<double> OrdersIn(IEnumerable<GasPressure> sets) =>
        sets.OfType<GasPressure.Harmonics>().SelectMany(set => set.Terms).Select(term => term.Order);

    private static void CheckSets(Engine engine, IReadOnlyList<GasPressure> sets, Scope scope, bool hasCycle)
    {
        var runningPoints = new HashSet<(double?, double?)>();
        foreach (var (gas, set) in scope.Each(sets is [GasPressure.Trace, ..] ? "pressure" : "harmonics", sets))
        {
            if (HasRunningPoint(gas, set, sets) && !runningPoints.Add((gas.SpeedRpm, gas.LoadFigure)))
            {
                set.Error(
                    "speed",
                    "two sets of gas pressure hold at the same speed and load.",
                    "Give each its own 'speed', 'load', 'power' or mean pressure."
                );
            }

            CheckPower(engine, gas, set, hasCycle);
            if (gas is GasPressure.Harmonics harmonics)
            {
                CheckHarmonics(harmonics.Terms, hasCycle ? engine.BaseOrder : 0.5, set);
            }
            else if (gas is GasPressure.Trace trace)
            {
                CheckTrace(trace, hasCycle ? engine.CycleAngle : null, set);
            }
        }
    }

    private static void CheckPower(Engine engine, GasPressure gas, Scope set, bool hasCycle)
    {
        bool isSound =
            set.NotNegative("power", gas.Power)
            && set.Require(
                gas.SpeedRpm is not null,
                "power",
                "a running point's 'power' needs its 'speed'.",
                "Add the engine's speed at that power, or give its 'load' instead."
            );
        double mean = isSound && hasCycle ? engine.MeanPressureAt(gas.Power ?? 0, gas.SpeedRpm ?? 0) : 0;
        if (mean is > 40 * Bar and < double.PositiveInfinity)
        {
            set.Warning(
                "power",
                "this power needs an improbable mean effective pressure of "
                    + $"{Phrases.Number(Math.Round(mean / Bar))} bar.",
                "Check it and its 'speed'; a bare power is in kW."
            );
        }
    }

    private static bool HasRunningPoint(GasPressure gas, Scope set, IReadOnlyList<GasPressure> sets)
    {
        bool Stated(string key, Func<GasPressure, double?> value) =>
            set.Require(
                value(gas) is not null || sets.All(other => value(other) is null),
                key,
                $"only some sets of gas pressure state a '{key}'.",
                "State it for all of them or for none."
            );

        bool sound =
            Stated("speed", each => each.SpeedRpm)
            & Stated("load", each => each.Load)
            & Stated("mean-indicated-pressure", each => each.MeanIndicated)
            & Stated("mean-effective-pressure", each => each.MeanEffective)
            & Stated("power", each => each.Power);
        set.NotNegative("mean-indicated-pressure", gas.MeanIndicated);
        set.NotNegative("mean-effective-pressure", gas.MeanEffective);
        set.Positive("speed", gas.SpeedRpm);
        if (set.NotNegative("load", gas.Load) && gas.Load is { } load and > 2)
        {
            set.Error(
                "load",
                $"a 'load' of {Phrases.Number(load)} times the rated torque is impossible.",
                $"It is a fraction; for per cent write '{Phrases.Number(load)} %'."
            );
        }

        return sound;
    }

    public static void CheckHarmonics(IReadOnlyList<GasHarmonic> terms, double baseOrder, Scope set)
    {
        set.Require(
            terms.Count > 0,
            "terms",
            "its list of harmonics is empty.",
            "Give at least one, as {order: 3, cos: -1.1, sin: 5.6}."
        );
        var orders = new HashSet<double>();
        foreach (var (term, scope) in set.Each("terms", terms))
        {
            string order = Phrases.Number(term.Order);
            string multiples =
                baseOrder < 1
                    ? "A four-stroke has orders 0.5, 1, 1.5 and so on."
                    : "A two-stroke has whole orders only; check 'strokes'.";
            if (
                scope.NotNegative("order", term.Order, EngineValidator.HighestOrder)
                && scope.Require(
                    double.IsInteger(term.Order / baseOrder),
                    "order",
                    $"order {order} is no multiple of {Phrases.Number(baseOrder)}.",
                    multiples
                )
            )
            {
                scope.Require(
                    orders.Add(term.Order),
                    "order",
                    $"order {order} is listed twice.",
                    "List each order once."
                );
            }

            bool isSound =
                scope.Finite("cos", term.Cos) & scope.Finite("sin", term.Sin)
                && scope.Require(
                    term.Order != 0 || term.Sin == 0,
                    "sin",
                    "order 0 is the mean, which has no 'sin'.",
                    "Give the mean as 'cos'."
                );
            scope.Require(
                term is not { LacksPhase: true, Sin: < 0 },
                "amplitude",
                $"the amplitude of order {order} is negative, but has no phase.",
                "Give its size alone, or give 'cos' and 'sin'."
            );
            if (isSound && term.Amplitude > 60 * Bar)
            {
                set.Warning(
                    "terms",
                    "a tangential pressure above 60 bar is improbable.",
                    "Harmonics are pressures, not torques, and bare ones are in bar."
                );
            }
        }
    }

    private static bool HasSoundPoints(IReadOnlyList<(double Angle, double Pressure)> points, Scope set) =>
        set.Require(
            points.Count >= FewestPoints,
            "points",
            "the trace has too few points to describe a cycle.",
            $"Give at least {Phrases.Number(FewestPoints)}, and far more round the peak."
        )
        && points.All(point => set.Finite("points", point.Angle) && set.Finite("points", point.Pressure))
        && set.Require(
            Steps(points).All(step => step > 0),
            "points",
            "the trace's angles must rise.",
            "Sort the points by angle, with each angle once."
        );

    private static bool CoversCycle(IReadOnlyList<(double Angle, double Pressure)> points, double cycle, Scope set)
    {
        double span = points[^1].Angle - points[0].Angle;
        string covers =
            $"the trace covers {Degrees(span)}, "
            + $"but a {(cycle > Math.Tau ? "four" : "two")}-stroke cycle is {Degrees(cycle)}.";
        return set.Require(
                !FallsShort(points, cycle),
                "points",
                covers,
                "Give one whole cycle, or at least 80° each side of 'tdc', and check 'strokes'. "
                    + "If it is not in degrees, give its 'angle-unit', 'time-column' or 'step'."
            ) && set.Require(cycle - span >= -1e-9, "points", covers, "Cut it to one cycle, and check 'strokes'.");
    }

    private static void CheckPressures(GasPressure.Trace trace, double cycle, Scope set)
    {
        // An improbable figure that rests on a default has probably been misread.
        Action<string, string, string> Doubt(bool isAssumed) => isAssumed ? set.Question : set.Warning;

        IReadOnlyList<(double Angle, double Pressure)> points = trace.Points;
        var (angle, peak) = points.MaxBy(point => point.Pressure);
        double afterTop = Math.IEEERemainder(angle, cycle);
        if (double.RadiansToDegrees(afterTop) is < -20 or > 50)
        {
            Doubt(trace.IsTopAssumed)(
                "tdc",
                $"the trace peaks {Degrees(Math.Abs(afterTop))} {(afterTop < 0 ? "before" : "after")} firing "
                    + "top dead centre.",
                "Set 'tdc' to the trace's angle of firing top dead centre, usually 5° to 15° before the peak."
            );
        }

        if (peak is < 25 * Bar or > 400 * Bar)
        {
            Doubt(trace.IsUnitAssumed)(
                "unit",
                $"a peak pressure of {Phrases.Number(peak / Bar)} bar is improbable.",
                "State the trace's 'unit'; without one it is read in bar."
            );
        }

        if (points.Min(point => point.Pressure) < -3 * Bar)
        {
            set.Warning(
                "crankcase",
                "the cylinder pressure falls more than 3 bar below that in the crankcase.",
                "Check 'crankcase' and the trace's zero level."
            );
        }
    }

    private static IEnumerable<double> Steps(IReadOnlyList<(double Angle, double Pressure)> points) =>
        points.Zip(points.Skip(1), (left, right) => right.Angle - left.Angle);

    private static string Degrees(double angle) => Phrases.Number(Math.Round(double.RadiansToDegrees(angle), 2)) + "°";
}
