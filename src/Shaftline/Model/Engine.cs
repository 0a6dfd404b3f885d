namespace Shaftline.Model;

/// <summary>A reciprocating engine, in-line or V. Angles are in radians.</summary>
internal sealed record Engine(string Name)
{
    /// <summary>2 or 4.</summary>
    public required int Strokes { get; init; }

    /// <summary>The mass that each cylinder acts on, cylinder 1 first. A V engine names each throw twice.</summary>
    public required IReadOnlyList<string> Cylinders { get; init; }

    /// <summary>Cylinder numbers from 1 in the order they fire, evenly spaced. Empty when angles are stated.</summary>
    public IReadOnlyList<int> FiringOrder { get; init; } = [];

    /// <summary>The crank angle at which each cylinder fires. Empty when an order is stated.</summary>
    public IReadOnlyList<double> StatedFiringAngles { get; init; } = [];

    public required double Bore { get; init; }

    public required double Stroke { get; init; }

    /// <summary>Connecting rod length between centres; needed with pressure traces or a reciprocating mass.</summary>
    public double? Rod { get; init; }

    /// <summary>kg for each cylinder; null when the model does not say, and then left out with a warning.</summary>
    public double? ReciprocatingMass { get; init; }

    /// <summary>Gas pressure of one cylinder, at one running point or several.</summary>
    public IReadOnlyList<GasPressure> Gas { get; init; } = [];

    /// <summary>The highest order; by default 12 (four-stroke) or 20 (two-stroke) for traces, and all listed harmonics.</summary>
    public double? MaxOrder { get; init; }

    /// <summary>W at rated speed; by default the engine's share of the loads there.</summary>
    public double? RatedPower { get; init; }

    /// <summary>Its share of the load beside other engines and drivers.</summary>
    public double Share { get; init; } = 1;

    /// <summary>The crank angle by which this engine fires later than those it is locked to.</summary>
    public double Phase { get; init; }

    /// <summary>Whether every throw carries two cylinders.</summary>
    public bool IsVee => Cylinders.Count > 2 && Cylinders.CountBy(mass => mass).All(throwOf => throwOf.Value == 2);

    public double CycleAngle => Math.PI * Strokes;

    /// <summary>The lowest order, of which all others are multiples.</summary>
    public double BaseOrder => 2.0 / Strokes;

    /// <summary>Piston area times crank radius, m³: torque per unit of tangential pressure.</summary>
    public double AreaTimesRadius => Math.PI / 4 * Bore * Bore * Stroke / 2;

    public double[] FiringAngles()
    {
        if (StatedFiringAngles.Count > 0)
        {
            return [.. StatedFiringAngles];
        }

        var angles = new double[Cylinders.Count];
        for (int turn = 0; turn < FiringOrder.Count; turn++)
        {
            angles[FiringOrder[turn] - 1] = turn * CycleAngle / Cylinders.Count;
        }

        // Angles count from cylinder 1 wherever the stated order starts.
        return [.. angles.Select(angle => (angle - angles[0] + CycleAngle) % CycleAngle)];
    }
}
