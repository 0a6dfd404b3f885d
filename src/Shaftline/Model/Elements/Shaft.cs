namespace Shaftline.Model;

/// <summary>A shaft given by its stiffness, or by its length and diameter, in which case it has inertia too.</summary>
internal sealed record Shaft(string Name, string From, string To) : Connection(Name, From, To)
{
    public const double SteelShearModulus = 80e9;
    public const double SteelDensity = 7850;

    /// <summary>That of a plain steel bar, with no joints or bearings: a damping ratio of 0.1 %.</summary>
    public const double LeastLossFactor = 0.002;

    /// <summary>N·m/rad; null for a shaft given by <see cref="Length"/>.</summary>
    public double? StatedStiffness { get; init; }

    public double? Length { get; init; }

    /// <summary>Outside diameter; without it there is no stress.</summary>
    public double? Diameter { get; init; }

    public double Bore { get; init; }

    public double ShearModulus { get; init; } = SteelShearModulus;

    public double Density { get; init; } = SteelDensity;

    public StatedShaftLimit? Limit { get; init; }

    public FatigueCurve? Fatigue { get; init; }

    public IReadOnlyList<CardanJoint> Joints { get; init; } = [];

    /// <summary>
    /// The steps of a stepped shaft, from its <c>From</c> end. An expanded drive has a shaft for each.
    /// </summary>
    public IReadOnlyList<ShaftStep> Sections { get; init; } = [];

    /// <summary>In an expanded drive, the stepped shaft that this is a section of.</summary>
    public Shaft? Whole { get; init; }

    /// <summary>In an expanded drive, the electrical machine whose field this stands for.</summary>
    public AirGapLink? AirGap { get; init; }

    public double? PolarMoment => Diameter is { } d ? Math.PI * (Math.Pow(d, 4) - Math.Pow(Bore, 4)) / 32 : null;

    /// <summary>Torque per unit of nominal shear stress, m³.</summary>
    public double? SectionModulus => 2 * PolarMoment / Diameter;

    public double Stiffness => StatedStiffness ?? (ShearModulus * PolarMoment / Length) ?? double.NaN;

    public double Inertia => (Density * PolarMoment * Length) ?? 0;

    /// <summary>The mass without inertia that follows a section, counted from 1.</summary>
    public string StepName(int section) => FormattableString.Invariant($"{Name} step {section}");

    public string SectionName(int section) => FormattableString.Invariant($"{Name} section {section}");
}

/// <summary>One plain length of a stepped shaft.</summary>
internal sealed record ShaftStep(double Length, double Diameter, double Bore)
{
    public double SectionModulus => Math.PI * (Math.Pow(Diameter, 4) - Math.Pow(Bore, 4)) / (16 * Diameter);
}

/// <summary>
/// A cardan joint at one end of a shaft, bent by <paramref name="Angle"/>. The shaft leads the mass beside it by
/// tan²(angle/2)·sin 2(θ + <paramref name="Phase"/>).
/// </summary>
internal sealed record CardanJoint(bool IsAtTo, double Angle, double Phase);
