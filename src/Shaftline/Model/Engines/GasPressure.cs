namespace Shaftline.Model;

/// <summary>The gas pressure in one cylinder at one running point of an engine.</summary>
internal abstract record GasPressure
{
    private GasPressure() { }

    /// <summary>The engine's own speed; null if it holds at every speed.</summary>
    public double? SpeedRpm { get; init; }

    /// <summary>Engine torque as a fraction of its rated torque; null if it holds at every load.</summary>
    public double? Load { get; init; }

    /// <summary>In Pa, in place of <see cref="Load"/>.</summary>
    public double? MeanIndicated { get; init; }

    /// <summary>In Pa, in place of <see cref="Load"/>.</summary>
    public double? MeanEffective { get; init; }

    /// <summary>The whole engine's power in W at <see cref="SpeedRpm"/>, in place of <see cref="Load"/>.</summary>
    public double? Power { get; init; }

    /// <summary>Whichever figure tells its load.</summary>
    public double? LoadFigure => Load ?? MeanIndicated ?? MeanEffective ?? Power;

    public bool StatesLoad => LoadFigure is not null;

    /// <summary>Harmonics of tangential pressure.</summary>
    public sealed record Harmonics(IReadOnlyList<GasHarmonic> Terms) : GasPressure;

    /// <summary>
    /// Pressure difference across the piston in Pa over one cycle. Angles ascend, in radians from firing top dead
    /// centre; they may start anywhere and be unevenly spaced. <paramref name="Source"/> names the file for the report.
    /// </summary>
    public sealed record Trace(IReadOnlyList<(double Angle, double Pressure)> Points, string Source) : GasPressure
    {
        /// <summary>Neither the file nor the model names the unit of its pressures.</summary>
        public bool IsUnitAssumed { get; init; }

        /// <summary>The model does not say where firing top dead centre is.</summary>
        public bool IsTopAssumed { get; init; }
    }
}

/// <summary>
/// The tangential pressure Cos·cos(Order·a) + Sin·sin(Order·a) in Pa, a being the angle from firing top dead centre.
/// </summary>
internal readonly record struct GasHarmonic(double Order, double Cos, double Sin)
{
    /// <summary>Only its amplitude was given. That stands as <see cref="Sin"/> until a phase is filled in.</summary>
    public bool LacksPhase { get; init; }

    public double Amplitude => double.Hypot(Cos, Sin);

    public double Phase => Math.Atan2(Cos, Sin);

    public static GasHarmonic WithoutPhase(double order, double amplitude) =>
        FromAmplitude(order, amplitude, 0) with
        {
            LacksPhase = order != 0 && amplitude != 0,
        };

    /// <summary>The term amplitude·sin(order·a + phase). The mean needs no phase.</summary>
    public static GasHarmonic FromAmplitude(double order, double amplitude, double phase) =>
        order == 0
            ? new(0, phase == 0 ? amplitude : amplitude * Math.Sin(phase), 0)
            : new(order, amplitude * Math.Sin(phase), amplitude * Math.Cos(phase));
}
