using System.Globalization;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>
/// Puts the value of one override at its path in a tree, or with none removes what is there. The reader judges the
/// value afterwards; a mistaken path throws <see cref="InputException"/>.
/// </summary>
internal sealed class PathWriter(Node? value, int number, ReadLog log)
{
    /// <summary>Restates the value for its place, in a tree whose bare numbers mean something else.</summary>
    public Func<ValueShape, Node, Node> Restate { get; init; } = (_, node) => node;

    public Node.Mapping Write(Node.Mapping root, string path) =>
        (Node.Mapping)InSection(root, ModelSection.Kind.Shape, "", "." + path)!;

    // 'owner' is the key whose value, or whose item, the node is. 'path' is what is left, with its dot or bracket.
    private Node? Write(Node? node, ValueShape shape, string owner, string path)
    {
        if (path.Length == 0)
        {
            return value is null ? null : Restate(shape, value);
        }

        bool hasKeys = shape.Forms().Any(form => form is ValueShape.Section or ValueShape.ByName);
        bool isList = shape.Item() is not null && (path[0] == '[' || node is Node.Sequence || !hasKeys);
        return path is "." or ['.', '.', ..] ? throw new InputException("The key has a dot too many.", "Remove it.")
            : isList && (path[0] == '[' || shape.Item().Sections(null).Count > 0) ? InList(node, shape, owner, path)
            : !hasKeys || path[0] != '.'
                ? throw new InputException(
                    $"'{owner}' has no {Phrases.Quote(path.TrimStart('.'))}.",
                    isList ? $"Set it as a whole, or one item as '{owner}[0]'."
                        : hasKeys ? "Name one of its keys after a dot."
                        : $"End the key at '{owner}'."
                )
            : shape.Sections(node).Count > 0 ? InSection(node, shape, owner, path)
            : InNames(node, shape, path[1..]);
    }

    private Node? InSection(Node? node, ValueShape shape, string owner, string path)
    {
        int end = path.IndexOfAny(['.', '['], 1) is >= 0 and var next ? next : path.Length;
        string key = KeyMeant(shape, node, path[1..end]);
        Node.Mapping mapping = ShortForms.Opened(node, owner, shape, key, number);
        Node? written = Write(mapping.Find(key), shape.Under(mapping, key)!, key, path[end..]);
        if (written is null)
        {
            return node is Node.Mapping || mapping.Has(key) ? mapping.With(key, null) : node;
        }

        if ((owner, key, written) is ("couplings", "part", Node.Scalar part))
        {
            mapping = WithoutOldCoupling(mapping, part);
        }

        return mapping.Without(DisplacedKeys.Rivals(owner, key)).With(key, written);
    }

    private Node.Mapping WithoutOldCoupling(Node.Mapping coupling, Node.Scalar part)
    {
        string[] gone = DisplacedKeys.ByPart(coupling, part.Text, log.Options.Parts);
        if (gone.Length > 0)
        {
            log.Report(
                Severity.Warning,
                "",
                $"The part replaces what the model gives for {Phrases.List(gone, "and")}.",
                "To keep a figure, set it too.",
                part
            );
        }

        return coupling.Without(gone);
    }

    private Node? InNames(Node? node, ValueShape shape, string name)
    {
        Node? written = Write(null, shape.Under(node, name)!, name, "");
        return node is Node.Mapping || written is not null
            ? (node as Node.Mapping ?? new(1, ~number, [])).With(name, written, StringComparison.Ordinal)
            : node;
    }

    private Node.Sequence InList(Node? node, ValueShape shape, string list, string path)
    {
        // One value may stand for a list of one.
        List<Node> items = node switch
        {
            Node.Sequence sequence => [.. sequence.Items],
            null or Node.Empty => [],
            _ => [node],
        };
        var (index, rest) = path[0] == '[' ? ByPlace(items.Count, list, path) : ByName(items, list, path[1..]);
        Node? old = items.ElementAtOrDefault(index);
        Node? written = Write(old, shape.Item(index)!, list, rest);

        // An item that is given whole keeps the name that it was called by.
        string? name = old is null && path[0] == '.' ? path[1..] : old.TextOf("name");
        if (rest.Length == 0 && name is not null && written is Node.Mapping whole && !whole.Has("name"))
        {
            bool takesName = shape.Item().Under(whole, "name") is not null;
            written = takesName ? whole.With("name", Override.Word(name, number)) : whole;
        }

        items.RemoveRange(index, old is null ? 0 : 1);
        items.InsertRange(index, written is null ? [] : [written]);
        return new(node?.Line ?? 1, node?.Column ?? ~number, items);
    }

    private (int Index, string After) ByName(List<Node> items, string list, string path)
    {
        List<string?> names = items.ConvertAll(item => ItemNames.Of(list, item));
        if (ItemNames.Leading(path, names) is not { } name)
        {
            return Adds(path) ? (items.Count, "") : throw ItemNames.Unknown(list, path, names);
        }

        int[] places = [.. names.Index().Where(each => each.Item == name).Select(each => each.Index)];
        return places is [var only]
            ? (only, path[name.Length..])
            : throw new InputException(
                $"{Phrases.Number(places.Length)} items of '{list}' are called {Phrases.Quote(name)}.",
                $"Name one by its place: {Phrases.List(places.Select(each => list + ItemNames.Place(each)), "or")}."
            );
    }

    /// <summary>Whether a name that no item has is meant for a new one.</summary>
    public bool Adds(string path) => value is Node.Mapping && path.IndexOfAny(['.', '[']) < 0;

    private static (int Index, string After) ByPlace(int count, string list, string path) =>
        path[1..].Split(']', 2) is [var digits, var rest and ("" or ['.' or '[', ..])]
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
            ? index < count
                ? (index, rest)
                : throw new InputException(
                    $"'{list}' has no item {ItemNames.Place(index)}.",
                    count == 0
                        ? "It is empty: set it as a whole."
                        : $"Its items are [0] to {ItemNames.Place(count - 1)}."
                )
            : throw new InputException(
                $"{Phrases.Quote(list + path)} names no item.",
                $"Write '{list}.NAME', or '{list}[0]' for the first."
            );

    private static string KeyMeant(ValueShape shape, Node? node, string typed)
    {
        Key[] keys = [.. shape.Keys(node)];
        return keys.FirstOrDefault(key => key.Name.Equals(typed, StringComparison.OrdinalIgnoreCase))?.Name
            ?? throw new InputException(
                $"Unknown key {Phrases.Quote(typed)} in {shape.Sections(node)[0].Subject}.",
                keys.FirstOrDefault(key => key.MistakenAs.Contains(typed, StringComparer.OrdinalIgnoreCase))
                    is { } meant
                    ? NearMiss.DidYouMean(meant.Name)
                    : NearMiss.Suggest(typed, [.. keys.Select(key => key.Name).Distinct()])
            );
    }
}
