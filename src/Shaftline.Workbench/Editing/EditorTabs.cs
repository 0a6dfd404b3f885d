using Shaftline.Formats.Yaml;

namespace Shaftline.Workbench.Editing;

/// <summary>
/// Shares the keys of a model out among the tabs. A key that is not named here finds its tab by its shape.
/// </summary>
internal static class EditorTabs
{
    public const string General = "General";
    public const string Machines = "Machines";
    public const string Yaml = "YAML";

    public static IReadOnlyList<string> All { get; } =
    [General, "Masses", "Shafts", "Gears", "Couplings", Machines, "Cases", "Events", Yaml];

    public static string Of(Field field) =>
        field switch
        {
            { Parent.Parent: not null } => Of(field.Parent),
            { Parent: null } => Yaml,
            { Name: "clutches" } => "Cases",
            { Name: "fluid-couplings" } => "Couplings",
            { Name: "tolerances" } => General,
            { Shape: ValueShape.List { Item: var item } } when item.Choices().First() is ValueShape.Section =>
                All.FirstOrDefault(tab => tab.Equals(field.Name, StringComparison.OrdinalIgnoreCase)) ?? Machines,
            _ => General,
        };

    /// <summary>Whether each item of a list has a form of its own, not a row in a table.</summary>
    public static bool HasCards(Field list) =>
        list.Parent is { Parent: null }
        && list.Name != "clutches"
        && Of(list) is "Couplings" or Machines or "Cases" or "Events";
}
