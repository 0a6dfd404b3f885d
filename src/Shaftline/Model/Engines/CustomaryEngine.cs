namespace Shaftline.Model;

/// <summary>Our figures for what an engine's brochure lacks. Pressures are absolute, in Pa.</summary>
internal static class CustomaryEngine
{
    /// <summary>
    /// Our charge, compression ratio and peak keep compression to this much of the peak pressure.
    /// </summary>
    public const double MostCompression = 0.9;

    /// <summary>The rod's rotating mass over the reciprocating mass.</summary>
    public const double RotatingShare = 0.6;

    private const double LeastCompressionRatio = 8;

    /// <summary>A slow engine burns its fuel in fewer degrees.</summary>
    public static double BurnDegrees(Engine engine) => engine.Strokes == 2 ? 50 : 70;

    /// <summary>
    /// A crosshead engine has little friction. The maker's data of one keeps the figure that it was read with.
    /// </summary>
    public static double Efficiency(Engine engine) => engine is { Strokes: 2, Cycle: not null } ? 0.95 : 0.9;

    /// <summary>Crank radius over rod length.</summary>
    public static double RodRatio(Engine engine) => engine.Strokes == 2 ? 0.42 : 0.27;

    /// <summary>The mean indicated pressure over the charge pressure of a supercharged diesel.</summary>
    public static double WorkPerCharge(Engine engine) => engine.Strokes == 4 ? 7.5 : 5;

    public static double CompressionRatio(Engine engine) =>
        Math.Clamp(RatioReaching(engine, MostCompression), LeastCompressionRatio, engine.Strokes == 2 ? 14 : 15);

    /// <summary>
    /// The compression ratio that reaches a fraction of the stated peak pressure; infinite without one.
    /// </summary>
    public static double RatioReaching(Engine engine, double fraction) =>
        (engine.Cycle?.PeakPressure?.Points ?? [])
            .Select(peak => fraction * peak.Y / Engine.ChargeAt(engine.ChargePressure ?? Engine.Atmosphere, peak.X))
            .Select(rise => Math.Pow(rise, 1 / engine.Exponent))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();

    /// <summary>At full load, as the stated charge or else the atmosphere is compressed.</summary>
    public static double CompressionPressure(Engine engine) =>
        Engine.ChargeAt(engine.ChargePressure ?? Engine.Atmosphere, 1) * engine.CompressionRise;

    /// <summary>At full load: a line through the measured diesels that docs/engines.md compares.</summary>
    public static double PeakPressure(Engine engine, double meanIndicated) =>
        Math.Max(30e5 + (6.5 * meanIndicated), CompressionPressure(engine) / MostCompression);

    /// <summary>At full load, for the mean indicated pressure there.</summary>
    public static double ChargePressure(Engine engine, double meanIndicated, double workPerCharge)
    {
        var (load, peak) = engine.Cycle?.PeakPressure?.Points[^1] ?? (1, PeakPressure(engine, meanIndicated));
        double most = MostCompression * peak / engine.CompressionRise;
        double mostAtFullLoad =
            load > 0 ? Engine.Atmosphere + ((most - Engine.Atmosphere) / load) : double.PositiveInfinity;
        return Math.Max(Engine.Atmosphere, Math.Min(meanIndicated / workPerCharge, mostAtFullLoad));
    }
}
