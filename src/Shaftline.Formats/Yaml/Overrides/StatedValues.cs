using System.Globalization;
using System.Security.Cryptography;
using Shaftline.Checks;
using Shaftline.Formats.Units;

namespace Shaftline.Formats.Yaml;

/// <summary>Lists all that a model states, each under the key by which <c>--set</c> would change it.</summary>
internal sealed class StatedValues
{
    private const int ShortHash = 8;

    private static readonly YamlSpelling Spelling = new(isJson: false);

    // These change no result, or only by way of the values that are listed.
    private static readonly string[] Unlisted = ["format", "units", "title", "document"];

    private readonly OrderedDictionary<string, StatedValue> values = [];
    private readonly IReadOnlyDictionary<string, byte[]> files;

    private StatedValues(IReadOnlyDictionary<string, byte[]> files) => this.files = files;

    /// <summary><paramref name="files"/> are those that the model names.</summary>
    public static IReadOnlyList<StatedValue> Of(StatedModel model, IReadOnlyDictionary<string, byte[]> files)
    {
        var stated = new StatedValues(files);
        foreach (Key key in ModelSection.Kind.Shape.Keys(null).Where(key => !Unlisted.Contains(key.Name)))
        {
            if (model.Table.ItemsOf(key.Name).Count > 0)
            {
                stated.AddTabled(model, key);
            }
            else if (model.Root.Find(key.Name) is { } node)
            {
                stated.Add(node, key.Shape, key.Name, key.Name, StatedModel.UnitsOf(model.Root));
            }
        }

        return [.. stated.values.Values];
    }

    private static List<string> Steps(IReadOnlyList<string?> names)
    {
        var counts = names.OfType<string>().CountBy(name => name).ToDictionary();
        return
        [
            .. names.Select(
                (name, index) => name is not null && counts[name] == 1 ? $".{name}" : ItemNames.Place(index)
            ),
        ];
    }

    private static string Spelt(Node node) =>
        node is Node.Scalar scalar ? scalar.Text : Spelling.Of(YamlValue.Of(node), inFlow: true);

    private void AddTabled(StatedModel model, Key list)
    {
        List<StatedItem> items = model.Items(list.Name);
        foreach (var (item, step) in items.Zip(Steps(items.ConvertAll(item => item.Name))))
        {
            foreach (var (tree, place) in new[] { (model.Table, item.InTable), (model.Root, item.InModel) })
            {
                if (tree is not null && place is { } index)
                {
                    Add(
                        tree.ItemsOf(list.Name)[index],
                        list.Shape.Item(),
                        list.Name,
                        list.Name + step,
                        StatedModel.UnitsOf(tree)
                    );
                }
            }
        }
    }

    private void Add(Node node, ValueShape? shape, string owner, string path, BareUnits units)
    {
        switch (node)
        {
            case Node.Empty or Node.Sequence { Items: [] }:
                break;
            case Node.Mapping { Entries: [_, ..] } mapping:
                units = shape.UnitsIn(mapping, units);
                foreach (var (name, value) in mapping.Entries)
                {
                    string key = shape
                        .Keys(mapping)
                        .FirstOrDefault(each => each.Name.Equals(name.Text, StringComparison.OrdinalIgnoreCase))
                        ?.Name
                        ?? name.Text;
                    if (key != "name" || path.EndsWith(']'))
                    {
                        Add(value, shape.Under(mapping, key), key, $"{path}.{key}", units);
                    }
                }

                break;
            case Node.Sequence list when list.Items.Any(item => item is not Node.Scalar):
                foreach (var (index, step) in Steps([.. list.Items.Select(item => ItemNames.Of(owner, item))]).Index())
                {
                    Add(list.Items[index], shape.Item(index), owner, path + step, units);
                }

                break;
            default:
                values[path] = Leaf(node, shape, path, units);
                break;
        }
    }

    private StatedValue Leaf(Node node, ValueShape? shape, string path, BareUnits units)
    {
        string text = Spelt(node);

        // Two folders may hold different files of one name.
        if (files.TryGetValue(text, out byte[]? content))
        {
            text += $" (SHA-256 {Convert.ToHexStringLower(SHA256.HashData(content))[..ShortHash]}…)";
            return new(path, text, text);
        }

        // Twelve digits drop the dust of a change of unit, and a list of one means its item.
        Node meant = shape.Respelt(node, units, (value, _) => value.ToString("G12", CultureInfo.InvariantCulture));
        return new(path, text, Spelt(meant is Node.Sequence { Items: [var only] } ? only : meant))
        {
            Number = shape.Number(node, units),
            SetBy = Override.NumberAt(node.Column),
        };
    }
}
