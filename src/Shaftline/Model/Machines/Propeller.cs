namespace Shaftline.Model;

/// <summary>
/// A marine propeller on a mass that holds its inertia in air. <paramref name="Power"/> is absorbed at rated speed and
/// design pitch.
/// </summary>
internal sealed record Propeller(string Name, string At, int Blades, double Power) : Machine(Name)
{
    private const string MeanTorque = "mean torque";

    public override IReadOnlyList<string> Masses => [At];

    public override MachineRole Role => MachineRole.Load;

    public bool IsControllable { get; init; }

    /// <summary>The fraction of design pitch that an operating case sets; negative astern.</summary>
    public double Pitch { get; init; } = 1;

    /// <summary>An operating case has set it, so it is not searched.</summary>
    public bool IsPitchSet { get; init; }

    /// <summary>
    /// The fraction of design pitch against its own speed; null for <see cref="Pitch"/> at every speed.
    /// </summary>
    public Curve? Combinator { get; init; }

    public Curve? StatedArcher { get; init; }

    public Curve? StatedWater { get; init; }

    public Curve? StatedBladeOrder { get; init; }

    public Curve? StatedTwiceBladeOrder { get; init; }

    public Curve? StatedDamagedBlade { get; init; }

    public Curve? StatedZeroPitchTorque { get; init; }

    public Setting Archer => new("archer", "Archer's damping factor", StatedArcher, 30, Basis.Customary);

    public Setting Water =>
        new("entrained-water", "Entrained water", StatedWater, 0.25, Basis.Customary) { Of = "the inertia in air" };

    public Setting BladeOrder =>
        new("blade-order", "Excitation at blade order", StatedBladeOrder, 0.06, Basis.Customary) { Of = MeanTorque };

    public Setting TwiceBladeOrder =>
        new("twice-blade-order", "Excitation at twice blade order", StatedTwiceBladeOrder, 0.02, Basis.Customary)
        {
            Of = MeanTorque,
        };

    public Setting DamagedBlade =>
        new("damaged-blade", "First order with a damaged blade", StatedDamagedBlade, 0.05, Basis.Assumed)
        {
            Of = MeanTorque,
        };

    public Setting ZeroPitchTorque =>
        new("zero-pitch-torque", "Torque at zero pitch", StatedZeroPitchTorque, 0.15, Basis.Assumed)
        {
            Of = "that at design pitch",
        };

    public override IEnumerable<Setting> Settings =>
        [
            Archer,
            Water,
            BladeOrder,
            TwiceBladeOrder,
            DamagedBlade,
            .. IsControllable ? [ZeroPitchTorque] : Array.Empty<Setting>(),
        ];
}
