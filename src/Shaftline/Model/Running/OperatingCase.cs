namespace Shaftline.Model;

/// <summary>One of a model's <c>cases</c>: a way of running the drive that differs from the one stated.</summary>
internal sealed record OperatingCase(string Name)
{
    /// <summary>Clutches that are out. What they leave without a running driver is at rest.</summary>
    public IReadOnlyList<string> OpenClutches { get; init; } = [];

    /// <summary>Engines that are at rest, and other drivers that are switched off.</summary>
    public IReadOnlyList<string> Stopped { get; init; } = [];

    /// <summary>Fractions of the stated size, by the name of a load or a machine.</summary>
    public IReadOnlyList<(string Name, double Fraction)> Loads { get; init; } = [];

    /// <summary>Fractions of design pitch, by the name of a propeller.</summary>
    public IReadOnlyList<(string Name, double Fraction)> Pitches { get; init; } = [];

    /// <summary>The load step that a compressor runs at, by the compressor's name.</summary>
    public IReadOnlyList<(string Name, string Step)> Steps { get; init; } = [];

    /// <summary>Fractions of rated power, by the name of a motor that generates.</summary>
    public IReadOnlyList<(string Name, double Fraction)> Generating { get; init; } = [];

    /// <summary>
    /// Electrical machines whose air gap acts, or does not, whatever the model states. Only implied cases have any.
    /// </summary>
    public IReadOnlyList<(string Name, bool Acts)> AirGaps { get; init; } = [];

    public double? MinRpm { get; init; }

    public double? MaxRpm { get; init; }
}
