namespace Shaftline.Analysis;

/// <summary>One line of excitation. <paramref name="Order"/> counts cycles in a turn of the reference mass.</summary>
internal sealed record Harmonic(string Source, double Order)
{
    /// <summary>The order on the source's own shaft.</summary>
    public required double OwnOrder { get; init; }

    /// <summary>Harmonics of one group add with phase; groups add arithmetically.</summary>
    public required int Group { get; init; }

    /// <summary>1 for a propeller's blade order, 2 for twice that, and 0 for any other line.</summary>
    public int BladeMultiple { get; init; }

    /// <summary>What an electrical supply adds to the frequency; it may be negative.</summary>
    public double OffsetHz { get; init; }

    /// <summary>
    /// A line that passes through zero is held at this, below which a free drive's angle grows without meaning.
    /// </summary>
    public static double LeastOffsetLineHz => 0.5;

    public double FrequencyHzAt(double speedRpm) =>
        OffsetHz == 0
            ? Order * speedRpm / 60
            : Math.Max(LeastOffsetLineHz, Math.Abs((Order * speedRpm / 60) + OffsetHz));

    /// <summary>The line in words, given its order as text: "6", "50 Hz" or "12× − 300 Hz".</summary>
    public string Label(string order) =>
        OffsetHz == 0
            ? order
            : FormattableString.Invariant(
                $"{(Order == 0 ? "" : $"{order}× {(OffsetHz < 0 ? '−' : '+')} ")}{Math.Abs(OffsetHz):0.##} Hz"
            );

    /// <summary>The speeds at which the line has this frequency.</summary>
    public IEnumerable<double> SpeedsAt(double frequencyHz) =>
        new[] { -frequencyHz, frequencyHz }
            .Select(signed => 60 * (signed - OffsetHz) / Order)
            .Where(speed => speed is > 0 and < double.PositiveInfinity);
}
