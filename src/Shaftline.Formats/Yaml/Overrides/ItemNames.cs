using System.Globalization;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>What a path calls the items of a list: the names that the results give them.</summary>
internal static class ItemNames
{
    /// <summary>Null for an item that can go only by its place.</summary>
    public static string? Of(string list, Node item) =>
        item.TextOf("name")
        ?? list switch
        {
            "engines" or "dampers" or "governors" or "compressors" or "pumps" => list[..^1],
            "tolerances" or "fit" => item.TextOf("of"),
            "waive" => item.TextOf("hazard"),
            "shafts" or "couplings" or "gears" or "clutches" or "fluid-couplings" => Ends(item) is var (from, to)
                ? $"{from}-{to}"
                : null,
            _ => item.TextOf("at") ?? item.TextOf("order"),
        };

    public static (string From, string To)? Ends(Node item) =>
        (item.TextOf("from"), item.TextOf("to")) is ({ } from, { } to) ? (End(from), End(to)) : null;

    /// <summary>The longest of the names that a path starts with, since a name may hold dots.</summary>
    public static string? Leading(string path, IEnumerable<string?> names) =>
        names
            .OfType<string>()
            .Where(name =>
                path.StartsWith(name, StringComparison.Ordinal) && path[name.Length..] is "" or ['.' or '[', ..]
            )
            .MaxBy(name => name.Length);

    public static string Place(int index) => string.Create(CultureInfo.InvariantCulture, $"[{index}]");

    /// <summary><paramref name="path"/> is what follows the list, with no dot before it.</summary>
    public static InputException Unknown(string list, string path, IReadOnlyCollection<string?> names)
    {
        string[] known = [.. names.OfType<string>().Distinct()],
            words = path.Split('.');

        // Where the name ends is not known, so each length is tried, the longest that leaves a key first.
        var (typed, meant) = Enumerable
            .Range(1, Math.Max(1, words.Length - 1))
            .Select(count => string.Join('.', words[..count]))
            .Select(each => (each, Meant: NearMiss.Find(each, known)))
            .LastOrDefault(each => each.Meant?.Split('.').Length >= each.each.Split('.').Length, (words[0], null));
        meant ??= NearMiss.Find(typed, known);
        return new(
            $"There is nothing called {Phrases.Quote(typed)} in '{list}'.",
            meant is not null ? NearMiss.DidYouMean(meant)
                : known.Length > 0 ? $"Use {Phrases.List(known, "or")}."
                : names.Count > 0 ? $"Its items have no names: write '{list}[0]' for the first."
                : $"The model has none. Add one with all its keys, as '{list}.{words[0]}={{key: value, …}}'."
        );
    }

    private static string End(string end) =>
        end.Equals(Drive.Ground, StringComparison.OrdinalIgnoreCase) ? Drive.Ground : end;
}
