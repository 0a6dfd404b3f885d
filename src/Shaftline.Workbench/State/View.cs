namespace Shaftline.Workbench.State;

/// <summary>What fills the window.</summary>
internal enum View
{
    Start,
    Drive,
    Selection,
    Sizing,
    Catalog,
}
