namespace Shaftline.Model;

/// <summary>
/// What a modelled working cycle is fitted to. <paramref name="PeakPressure"/> is absolute, in Pa against load;
/// null for a customary one.
/// </summary>
internal sealed record EngineCycle(Curve? PeakPressure)
{
    public const double DefaultBurnShape = 1;

    /// <summary>The crank angle in which 99.9 % of the fuel burns at full load.</summary>
    public double? BurnDuration { get; init; }

    /// <summary>Wiebe's m; the smaller it is, the more burns early.</summary>
    public double? BurnShape { get; init; }

    /// <summary>The engine's real gas torque over the modelled one, once its maker has confirmed it.</summary>
    public double? GasFactor { get; init; }

    /// <summary>Where within the cycle's known error it is tried, from −1 (its lowest) to 1 (its highest).</summary>
    public double ErrorTried { get; init; }

    /// <summary>
    /// A figure of ours is being tried over its range, so the peak need only be met as nearly as it can.
    /// </summary>
    public bool IsTrial { get; init; }
}
