using Shaftline.Formats.Import;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>Follows the description of the format down a tree, without reading the tree as a drive.</summary>
internal static class ShapeSteps
{
    public static IEnumerable<ValueShape> Forms(this ValueShape? shape) =>
        shape switch
        {
            null => [],
            ValueShape.Either either => either.First.Forms().Concat(either.Second.Forms()),
            _ => [shape],
        };

    /// <summary>The sets of keys that the node may have. An event's type picks one.</summary>
    public static List<KeySet> Sections(this ValueShape? shape, Node? node)
    {
        List<KeySet> all = [.. shape.Forms().OfType<ValueShape.Section>().Select(section => section.Keys)];
        List<KeySet> ofType = all.FindAll(keys =>
            keys.Keys.Any(key =>
                key is { Name: "type", Shape: ValueShape.Word { Words: [var only] } }
                && only.Equals(node.TextOf("type"), StringComparison.OrdinalIgnoreCase)
            )
        );
        return ofType.Count > 0 ? ofType : all;
    }

    public static IEnumerable<Key> Keys(this ValueShape? shape, Node? node) =>
        shape.Sections(node).SelectMany(keys => keys.Keys);

    /// <summary>Null if there is no such key.</summary>
    public static ValueShape? Under(this ValueShape? shape, Node? node, string key) =>
        Any(
            shape
                .Keys(node)
                .Where(each => each.Name.Equals(key, StringComparison.OrdinalIgnoreCase))
                .Select(each => each.Shape)
                .Concat(shape.Forms().OfType<ValueShape.ByName>().Select(names => names.Value))
        );

    /// <summary>Null if it is never a list.</summary>
    public static ValueShape? Item(this ValueShape? shape, int index = 0) =>
        Any(
            shape
                .Forms()
                .Select(form =>
                    form switch
                    {
                        ValueShape.List list => list.Item,
                        ValueShape.Pair pair => index == 0 ? pair.First : pair.Second,
                        _ => null,
                    }
                )
                .OfType<ValueShape>()
        );

    /// <summary>The value as the model holds it; null if it is no number.</summary>
    public static (double Value, Quantity Quantity)? Number(this ValueShape? shape, Node node, BareUnits units)
    {
        Quantity? quantity = shape.Forms().OfType<ValueShape.Number>().FirstOrDefault()?.Quantity
            ?? (shape.Forms().Any(form => form is ValueShape.Whole) ? Quantity.Number : null);
        try
        {
            return (node, quantity) is (Node.Scalar scalar, { } known)
                ? (QuantityParser.Parse(scalar.Text, known, units), known)
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>What bare numbers mean within the node, which may state units of its own.</summary>
    public static BareUnits UnitsIn(this ValueShape? shape, Node.Mapping node, BareUnits outer) =>
        shape
            .Keys(node)
            .Where(key => (key.Shape is ValueShape.Unit || key.Name == "units") && node.Has(key.Name))
            .Aggregate(outer, (units, key) =>
                key.Read(node.Find(key.Name)!, new(new("", new NoFiles()), units)) as BareUnits ?? units
            );

    /// <summary>The node with each number spelt anew from the value that the model would hold.</summary>
    public static Node Respelt(
        this ValueShape? shape,
        Node node,
        BareUnits units,
        Func<double, Quantity, string> spell
    ) =>
        node switch
        {
            Node.Scalar scalar when shape.Number(node, units) is var (value, quantity) => scalar with
            {
                Text = spell(value, quantity),
            },
            Node.Sequence list => list with
            {
                Items = [.. list.Items.Select((item, index) => shape.Item(index).Respelt(item, units, spell))],
            },
            Node.Mapping mapping when shape.UnitsIn(mapping, units) is var own => mapping with
            {
                Entries =
                [
                    .. mapping.Entries.Select(entry =>
                        (entry.Key, shape.Under(mapping, entry.Key.Text).Respelt(entry.Value, own, spell))
                    ),
                ],
            },
            _ => node,
        };

    private static ValueShape? Any(IEnumerable<ValueShape> shapes) =>
        shapes.Aggregate((ValueShape?)null, (all, next) => all is null ? next : new ValueShape.Either(all, next));
}
