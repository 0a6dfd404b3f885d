namespace Shaftline.Formats.Units;

/// <summary>The family of units that results are shown in.</summary>
internal enum UnitSystem
{
    Si,

    /// <summary>Inch-pound units.</summary>
    Us,
}
