namespace Shaftline.Model;

/// <summary>
/// A speed governor. Its gain is per unit of rated torque and speed, and its times are in seconds, null where the model
/// is silent.
/// </summary>
internal sealed record Governor(string Name, double Gain)
{
    public const double AssumedIntegralTime = 1;
    public const double AssumedActuatorLag = 0.05;
    public const double AssumedFilterLag = 0.02;
    public const double CustomaryGainMarginDb = 6;
    public const double CustomaryPhaseMargin = Math.PI / 6;
    public const double CustomaryFuelStop = 1.1;

    /// <summary>The engine or the mass that it gives torque to; null for the only engine or driver.</summary>
    public string? At { get; init; }

    /// <summary>The mass whose speed it senses; null for those that it acts on.</summary>
    public string? Pickup { get; init; }

    public double? IntegralTime { get; init; }

    public double DerivativeTime { get; init; }

    /// <summary>Null for a tenth of the derivative time.</summary>
    public double? DerivativeLag { get; init; }

    public double? ActuatorLag { get; init; }

    public double? FilterLag { get; init; }

    public double? DeadTime { get; init; }

    /// <summary>Where within its customary range a dead time that is not stated is taken, from 0 to 1.</summary>
    public double DeadTimePosition { get; init; } = 0.5;

    public double Droop { get; init; }

    /// <summary>The most torque that it may call for in an event, over rated torque.</summary>
    public double? FuelStop { get; init; }

    /// <summary>The least gain margin that will do.</summary>
    public double? GainMarginDb { get; init; }

    public double? PhaseMargin { get; init; }

    /// <summary>The rated power that its gain refers to. An expanded drive always has it.</summary>
    public double? Power { get; init; }

    /// <summary>In an expanded drive, the masses that share its torque equally.</summary>
    public IReadOnlyList<string> Masses { get; init; } = [];

    /// <summary>In an expanded drive, its engine's firings in a turn; null if it has no engine.</summary>
    public double? Firings { get; init; }

    /// <summary>The engine that it is for, if any.</summary>
    public Engine? EngineIn(Drive drive) =>
        drive.Engines.FirstOrDefault(engine => engine.Name == At)
        ?? drive.Engines.FirstOrDefault(engine => At is null || engine.Cylinders.Contains(At));
}
