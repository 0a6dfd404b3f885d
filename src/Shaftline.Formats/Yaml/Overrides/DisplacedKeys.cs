using Shaftline.Couplings;
using Shaftline.Formats.Catalogs;

namespace Shaftline.Formats.Yaml;

/// <summary>The keys of an item that have to go when another is set.</summary>
internal static class DisplacedKeys
{
    public static readonly string[] Dampings = ["damping", "psi", "loss-factor", "magnifier"];

    private static readonly string[] Stiffnesses = ["stiffness", "flexibility", "stiffness-by-torque"];

    /// <summary>Other ways to state the figure that <paramref name="key"/> states in an item of the list.</summary>
    public static IEnumerable<string> Rivals(string list, string key)
    {
        string[][] groups = list switch
        {
            "shafts" or "couplings" or "clutches" => [Stiffnesses, Dampings],
            "gears" => [Stiffnesses, Dampings, ["ratio", "teeth"]],
            "dampers" => [Dampings, ["power-loss", "area"]],
            "loads" =>
            [
                ["torque", "power"],
            ],
            "engines" =>
            [
                ["power", "mean-effective-pressure"],
            ],
            _ => [],
        };
        return groups.Where(group => group.Contains(key)).SelectMany(group => group).Where(other => other != key);
    }

    /// <summary>
    /// What the file says of the coupling that a part replaces. Left in, it would be taken for the new part's figures.
    /// </summary>
    public static string[] ByPart(Node.Mapping coupling, string name, IPartSource parts)
    {
        if (
            parts.Find(name) is not { } part
            || (coupling.TextOf("part") is { } old && parts.Find(old)?.Name == part.Name)
        )
        {
            return [];
        }

        bool Stays(string key, string? text) =>
            key.ToUpperInvariant() switch
            {
                "MOUNTING" => FittedCoupling.FindMounting(part, text) is not null,
                "INERTIA" => "included".Equals(text, StringComparison.OrdinalIgnoreCase),
                "START-FACTOR" => true,
                _ => PartChoice.KeptKeys.Contains(key, StringComparer.OrdinalIgnoreCase),
            };
        return
        [
            .. coupling
                .Entries.Where(entry => Override.NumberAt(entry.Value.Column) is null)
                .Where(entry => !Stays(entry.Key.Text, (entry.Value as Node.Scalar)?.Text))
                .Select(entry => entry.Key.Text),
        ];
    }
}
