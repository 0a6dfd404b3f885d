namespace Shaftline.Model;

/// <summary>A reciprocating engine, in-line or V. Angles are in radians.</summary>
internal sealed record Engine(string Name)
{
    public const double Atmosphere = 1e5;
    public const double DefaultExponent = 1.35;
    public const double DefaultScatter = 0.05;

    /// <summary>2 or 4.</summary>
    public required int Strokes { get; init; }

    /// <summary>The mass that each cylinder acts on, cylinder 1 first. A V engine names each throw twice.</summary>
    public required IReadOnlyList<string> Cylinders { get; init; }

    /// <summary>Cylinder numbers from 1 in the order they fire. Empty when angles are stated.</summary>
    public IReadOnlyList<int> FiringOrder { get; init; } = [];

    /// <summary>A V engine's order by bank and throw, in place of <see cref="FiringOrder"/>.</summary>
    public IReadOnlyList<BankCylinder> BankOrder { get; init; } = [];

    /// <summary>
    /// The angle between the banks of a V engine, which then spaces its order: see <see cref="VeeFiring"/>.
    /// </summary>
    public double? BankAngle { get; init; }

    /// <summary>The crank angle at which each cylinder fires. Empty when an order is stated.</summary>
    public IReadOnlyList<double> StatedFiringAngles { get; init; } = [];

    public required double Bore { get; init; }

    public required double Stroke { get; init; }

    /// <summary>Connecting rod length between centres; calculate with <see cref="RodLength"/>.</summary>
    public double? Rod { get; init; }

    /// <summary>kg for each cylinder; null when the model does not say, and then left out with a warning.</summary>
    public double? ReciprocatingMass { get; init; }

    /// <summary>kg of each connecting rod that turns with the crankpin.</summary>
    public double? RotatingMass { get; init; }

    /// <summary>Whether its masses are bare throws, to which rods and pistons are added; null if not said.</summary>
    public bool? AddsInertia { get; init; }

    /// <summary>Gas pressure of one cylinder, at one running point or several.</summary>
    public IReadOnlyList<GasPressure> Gas { get; init; } = [];

    /// <summary>A modelled cycle, in place of <see cref="Gas"/>.</summary>
    public EngineCycle? Cycle { get; init; }

    /// <summary>Gas pressure of a cylinder that gets no fuel; its load is that of the engine.</summary>
    public IReadOnlyList<GasPressure> Motored { get; init; } = [];

    /// <summary>The volume at the start of compression over that at top dead centre.</summary>
    public double? CompressionRatio { get; init; }

    /// <summary>Absolute, in Pa against load; read it with <see cref="ChargeAt"/>.</summary>
    public Curve? ChargePressure { get; init; }

    public double? PolytropicExponent { get; init; }

    /// <summary>Effective over indicated work at full load.</summary>
    public double? MechanicalEfficiency { get; init; }

    /// <summary>The mean effective pressure at full load in Pa, in place of <see cref="RatedPower"/>.</summary>
    public double? RatedMeanPressure { get; init; }

    /// <summary>M of the damping c = J·ω/M at each throw, against the engine's speed.</summary>
    public Curve? CylinderMagnifier { get; init; }

    /// <summary>The fraction by which a cylinder's gas torque may differ either way.</summary>
    public double? Scatter { get; init; }

    /// <summary>
    /// The highest order; by default 12 (four-stroke) or 20 (two-stroke) for traces and cycles, and all listed
    /// harmonics.
    /// </summary>
    public double? MaxOrder { get; init; }

    /// <summary>W at rated speed; by default the engine's share of the loads there.</summary>
    public double? RatedPower { get; init; }

    /// <summary>Its share of the load beside other engines and drivers.</summary>
    public double Share { get; init; } = 1;

    /// <summary>The crank angle by which this engine fires later than those it is locked to.</summary>
    public double Phase { get; init; }

    /// <summary>Where within their range assumed phases are tried, from −1 (kindest) to 1 (harshest).</summary>
    public double PhasesTried { get; init; }

    /// <summary>Whether every throw carries two cylinders.</summary>
    public bool IsVee => BankAngle is not null || (Cylinders.Count > 2 && NamesEachMassTwice);

    public bool NamesEachMassTwice => Cylinders.CountBy(mass => mass).All(throwOf => throwOf.Value == 2);

    public double CycleAngle => Math.PI * Strokes;

    /// <summary>The lowest order, of which all others are multiples.</summary>
    public double BaseOrder => 2.0 / Strokes;

    /// <summary>Firings in a turn.</summary>
    public double OrderOfFiring => Cylinders.Count * BaseOrder;

    /// <summary>Piston area times crank radius, m³: torque per unit of tangential pressure.</summary>
    public double AreaTimesRadius => Math.PI / 4 * Bore * Bore * Stroke / 2;

    /// <summary>As stated, or else customary.</summary>
    public double RodLength => Rod ?? Stroke / 2 / CustomaryEngine.RodRatio(this);

    /// <summary>As stated, or else customary for a modelled cycle.</summary>
    public double? CompressionRatioInUse =>
        CompressionRatio ?? (Cycle is null ? null : CustomaryEngine.CompressionRatio(this));

    public double Exponent => PolytropicExponent ?? DefaultExponent;

    /// <summary>
    /// The pressure at the end of compression over that at its start; NaN without a compression ratio.
    /// </summary>
    public double CompressionRise => Math.Pow(CompressionRatioInUse ?? double.NaN, Exponent);

    /// <summary>Friction torque as a fraction of rated torque.</summary>
    public double Friction => (1 / (MechanicalEfficiency ?? CustomaryEngine.Efficiency(this))) - 1;

    /// <summary>Whether its gas pressure cannot be found without the mean pressure at full load.</summary>
    public bool NeedsMeanPressure =>
        Cycle is not null
        || Gas.Concat(Motored).Any(gas => (gas.MeanIndicated ?? gas.MeanEffective ?? gas.Power) is not null);

    /// <summary>The orders of which some harmonic was given with no phase.</summary>
    public IEnumerable<double> OrdersWithoutPhase =>
        Gas.Concat(Motored)
            .OfType<GasPressure.Harmonics>()
            .SelectMany(set => set.Terms.Where(term => term.LacksPhase).Select(term => term.Order))
            .Distinct();

    /// <summary>The mean effective pressure at which it gives a power.</summary>
    public double MeanPressureAt(double power, double speedRpm) =>
        power * CycleAngle / (2 * AreaTimesRadius * Cylinders.Count * Rpm.ToRadiansPerSecond(speedRpm));

    /// <summary>A single charge pressure above atmospheric falls linearly to that at no load.</summary>
    public static double ChargeAt(Curve charge, double load) =>
        charge.Points is [(> 0 and var statedLoad, > Atmosphere and var pressure)]
            ? double.Lerp(Atmosphere, pressure, load / statedLoad)
            : charge.At(load);

    /// <summary>As its firing order calls it: "3", or "B3".</summary>
    public string CylinderName(int index) =>
        BankOrder.Count > 0 ? VeeFiring.NamesOf(this)[index].ToString() : Phrases.Number(index + 1);

    /// <summary>For a V engine, the crank angle between the top dead centres on each throw.</summary>
    public IEnumerable<double> BankAngles() =>
        BankAngle is { } stated
            ? [stated]
            : Cylinders
                .Zip(FiringAngles())
                .GroupBy(cylinder => cylinder.First, cylinder => cylinder.Second)
                .Select(pair => Math.Abs(Math.IEEERemainder(pair.First() - pair.Last(), Math.Tau)));

    public double[] FiringAngles()
    {
        if (StatedFiringAngles.Count > 0)
        {
            return [.. StatedFiringAngles];
        }

        double[] angles = BankAngle is null ? EvenAngles() : new VeeFiring(this).Angles();

        // Angles count from cylinder 1 wherever the stated order starts.
        return [.. angles.Select(angle => (angle - angles[0] + CycleAngle) % CycleAngle)];
    }

    private double[] EvenAngles()
    {
        var angles = new double[Cylinders.Count];
        for (int turn = 0; turn < FiringOrder.Count; turn++)
        {
            angles[FiringOrder[turn] - 1] = turn * CycleAngle / Cylinders.Count;
        }

        return angles;
    }
}
