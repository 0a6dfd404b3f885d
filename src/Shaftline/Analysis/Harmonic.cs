namespace Shaftline.Analysis;

/// <summary>One line of excitation. <paramref name="Order"/> counts cycles in a turn of the reference mass.</summary>
internal sealed record Harmonic(string Source, double Order)
{
    /// <summary>The order on the source's own shaft.</summary>
    public required double OwnOrder { get; init; }

    /// <summary>Harmonics of one group add with phase; groups add arithmetically.</summary>
    public required int Group { get; init; }

    public double FrequencyHzAt(double speedRpm) => Order * speedRpm / 60;

    /// <summary>The speeds at which the line has this frequency.</summary>
    public IEnumerable<double> SpeedsAt(double frequencyHz) => [60 * frequencyHz / Order];
}
