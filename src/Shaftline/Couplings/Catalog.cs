using Shaftline.Model.Parts;

namespace Shaftline.Couplings;

/// <summary>The parts of all ranges, each range from its smallest part up.</summary>
internal sealed class Catalog(IReadOnlyList<Part> parts)
{
    private readonly ILookup<string, Part> byName = parts
        .SelectMany(part => part.Aliases.Prepend(part.Name).Select(name => (Key: Key(name), part)))
        .ToLookup(entry => entry.Key, entry => entry.part);

    public IReadOnlyList<Part> Parts => parts;

    public IEnumerable<string> Ranges => parts.Select(part => part.Range).Distinct();

    /// <summary>A name as it is compared: case, spacing and hyphens are forgiven.</summary>
    public static string Key(string name) => string.Concat(name.Where(letter => !char.IsWhiteSpace(letter) && letter != '-')).ToUpperInvariant();

    public Part? Find(string name) => byName[Key(name)].FirstOrDefault();

    /// <summary>The parts of a range, or of all ranges that start so, as "Renold" does.</summary>
    public IEnumerable<Part> InRange(string range) => parts.Where(part => Key(part.Range).StartsWith(Key(range), StringComparison.Ordinal));
}
