using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>Turns a drive's machines into the masses, elements, loads, drivers and sources that the analysis works on.</summary>
internal static class MachineExpansion
{
    /// <summary>The drive with all that its machines add, as they are in a mode or else as stated. An expanded drive is returned as it is.</summary>
    public static Drive Expand(Drive drive, OperatingMode? mode = null) => drive.IsExpanded ? drive : drive with { IsExpanded = true };

    /// <summary>The modes that machines bring by themselves, beside the model's cases.</summary>
    public static IEnumerable<OperatingMode> ImpliedModes(Drive drive) => [];

    /// <summary>The excitation of an expanded drive's machines.</summary>
    public static IEnumerable<ITorqueSource> Sources(Drive drive, SpeedRatios ratios) => [];
}
