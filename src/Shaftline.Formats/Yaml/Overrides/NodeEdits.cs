namespace Shaftline.Formats.Yaml;

/// <summary>Changed copies of nodes. The original stays as it is for any alias that shares it.</summary>
internal static class NodeEdits
{
    public static string? TextOf(this Node? node, string key) =>
        ((node as Node.Mapping)?.Find(key) as Node.Scalar)?.Text;

    public static bool Has(this Node? node, string key) =>
        (node as Node.Mapping)?.Find(key) is not (null or Node.Empty);

    public static IReadOnlyList<Node> ItemsOf(this Node.Mapping? node, string key) =>
        (node?.Find(key) as Node.Sequence)?.Items ?? [];

    public static Node.Mapping Without(this Node.Mapping node, params IEnumerable<string> keys) =>
        node with
        {
            Entries =
            [
                .. node.Entries.Where(entry => !keys.Contains(entry.Key.Text, StringComparer.OrdinalIgnoreCase)),
            ],
        };

    /// <summary>The key keeps its place among the others. Null removes it.</summary>
    public static Node.Mapping With(
        this Node.Mapping node,
        string key,
        Node? value,
        StringComparison comparison = StringComparison.OrdinalIgnoreCase
    )
    {
        var entries = node.Entries.ToList();
        int index = entries.FindIndex(entry => entry.Key.Text.Equals(key, comparison));
        var name = new Node.Scalar(value?.Line ?? 0, value?.Column ?? 0, key);
        if (index >= 0)
        {
            name = value is null || Override.NumberAt(value.Column) is not null ? name : entries[index].Key;
            entries.RemoveAt(index);
        }

        if (value is not null)
        {
            entries.Insert(index < 0 ? entries.Count : index, (name, value));
        }

        return node with
        {
            Entries = entries,
        };
    }
}
