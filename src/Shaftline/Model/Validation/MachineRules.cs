namespace Shaftline.Model.Validation;

/// <summary>The data of a drive's machines.</summary>
internal static class MachineRules
{
    /// <summary><paramref name="ratios"/> is null if the layout is unsound.</summary>
    public static void Check(Drive drive, Scope root, MassNames masses, SpeedRatios? ratios)
    {
    }
}
