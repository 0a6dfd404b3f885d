namespace Shaftline.Model;

/// <summary>An engine's compression, mean pressure and modelled cycle.</summary>
internal static class CycleValidator
{
    private const double Bar = 1e5;

    /// <summary>
    /// <paramref name="hasLoad"/> is false if the drive runs but has nothing from which the engine's power could
    /// follow.
    /// </summary>
    public static void Check(Engine engine, Scope scope, bool hasLoad)
    {
        bool sound =
            engine.CompressionRatio is null
            || Within(
                scope,
                "compression-ratio",
                engine.CompressionRatio,
                2,
                50,
                "It is the volume at the start of compression over that at top dead centre, such as 15."
            );
        sound &= Within(
            scope,
            "polytropic-exponent",
            engine.Exponent,
            1.1,
            1.67,
            "It is about 1.35 for air in a cylinder."
        );
        sound &= engine.ChargePressure is null || ByLoad(scope, "charge-pressure", engine.ChargePressure, 0.2, 15);
        if (sound && engine.ChargePressure?.Points[^1] is (> 0.5, >= 0.2 * Bar and < 0.8 * Bar))
        {
            scope.Warning(
                "charge-pressure",
                "the charge pressure under load is well below atmospheric.",
                "It is absolute: add 1 bar to a boost gauge's reading."
            );
        }

        Within(
            scope,
            "mechanical-efficiency",
            engine.MechanicalEfficiency,
            0.5,
            1,
            "It is a fraction; for per cent write '90 %'."
        );
        if (
            scope.Positive("mean-effective-pressure", engine.RatedMeanPressure)
            && engine.RatedMeanPressure is < 2 * Bar or > 40 * Bar
        )
        {
            scope.Warning(
                "mean-effective-pressure",
                "this mean effective pressure is improbable.",
                "It is usually 5 to 30 bar, and a bare pressure is in bar."
            );
        }

        bool isRated = hasLoad || (engine.RatedPower ?? engine.RatedMeanPressure) is not null;
        scope.Require(
            isRated || !engine.NeedsMeanPressure,
            "power",
            "its gas pressure depends on its mean pressure, which is not known.",
            "Give its 'power' or 'mean-effective-pressure', or add 'loads'."
        );
        if (engine.Cycle is { } cycle)
        {
            CheckCycle(engine, cycle, scope.Under("cycle"), sound);
        }
    }

    private static void CheckCycle(Engine engine, EngineCycle cycle, Scope scope, bool hasCompression)
    {
        Within(
            scope,
            "burn-duration",
            cycle.BurnDuration * 180 / Math.PI,
            10,
            150,
            "It is in degrees of crank angle, usually 50 to 90."
        );
        Within(
            scope,
            "gas-factor",
            cycle.GasFactor,
            0.5,
            2,
            "It is the real gas torque over the modelled one, such as 1.05."
        );
        Within(scope, "burn-shape", cycle.BurnShape, 0, 5, "It is Wiebe's m, usually 0.5 to 1.5 for a diesel.");
        if (
            cycle.PeakPressure is null
            || !ByLoad(scope, "peak-pressure", cycle.PeakPressure, 5, 500)
            || !hasCompression
        )
        {
            return;
        }

        foreach (var (load, peak) in cycle.PeakPressure.Points)
        {
            double compression =
                Engine.ChargeAt(engine.ChargePressure ?? Engine.Atmosphere, load) * engine.CompressionRise;
            scope.Require(
                peak >= compression,
                "peak-pressure",
                $"compression alone reaches {Phrases.Number(Math.Round(compression / Bar))} bar, "
                    + $"above the peak pressure of {Phrases.Number(peak / Bar)} bar.",
                "Check both and 'charge-pressure'. With Miller timing, give the effective 'compression-ratio'."
            );
        }
    }

    private static bool Within(Scope scope, string key, double? value, double least, double most, string advice) =>
        scope.Finite(key, value)
        && scope.Require(
            value >= least && value <= most,
            key,
            $"'{key}' must be from {Phrases.Number(least)} to {Phrases.Number(most)}.",
            advice
        );

    private static bool ByLoad(Scope scope, string key, Curve curve, double leastBar, double mostBar) =>
        scope.Require(curve.Points.Count > 0, key, $"'{key}' is an empty table.", "Give it at least one row.")
        && scope.Require(
            curve.Points.All(point => point.X is >= 0 and <= 2)
                && curve.Points.Zip(curve.Points.Skip(1)).All(pair => pair.Second.X > pair.First.X),
            key,
            $"the loads in '{key}' must rise, between 0 and 200 %.",
            "Write rows of [load, pressure], as [[25 %, 1.4], [100 %, 3.2]]."
        )
        && curve.Points.All(point =>
            Within(
                scope,
                key,
                point.Y / Bar,
                leastBar,
                mostBar,
                "It is an absolute pressure, and those limits are in bar."
            )
        );
}
