namespace Shaftline.Formats.Yaml;

/// <summary>
/// Spells out a value that stands for several keys, such as <c>speed: 1500</c>, so that one can be set.
/// </summary>
internal static class ShortForms
{
    /// <summary>
    /// <paramref name="node"/> is the value of <paramref name="key"/>, in which <paramref name="next"/> is to be set.
    /// </summary>
    public static Node.Mapping Opened(Node? node, string key, ValueShape shape, string next, int number)
    {
        var mapping = node as Node.Mapping ?? new(node?.Line ?? 1, node?.Column ?? ~number, []);
        bool hasRated = shape.Under(mapping, "rated") is not null;
        if (node is Node.Scalar)
        {
            string[] meant = key switch
            {
                "speed" => hasRated ? ["rated"] : ["min", "max"],
                "converter" => ["type"],
                MassElasticSection.Key => ["file"],
                _ => [],
            };
            mapping = meant.Aggregate(mapping, (opened, each) => opened.With(each, node));
        }

        // A constant speed is both ends of its range, and one of them stays.
        bool isConstant = key == "speed" && hasRated && !mapping.Has("min") && !mapping.Has("max");
        return isConstant && next is "min" or "max" && mapping.Find("rated") is Node.Scalar rated
            ? mapping.With("min", rated).With("max", rated)
            : mapping;
    }
}
