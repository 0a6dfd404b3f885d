using Shaftline.Formats.Units;

namespace Shaftline.Formats.Yaml;

/// <summary>A model's tree, and that of the <c>mass-elastic</c> table that it names.</summary>
internal sealed record StatedModel(Node.Mapping Root, Node.Mapping? Table)
{
    /// <summary>The keys that make a shaft of the model's more than an addition to the table's.</summary>
    public static readonly string[] SpringKeys = ["stiffness", "flexibility", "length", "sections"];

    public static BareUnits UnitsOf(Node.Mapping tree) => ModelSection.Kind.Shape.UnitsIn(tree, BareUnits.Standard);

    /// <summary>The items of a top-level list, those of the table first.</summary>
    public List<StatedItem> Items(string list)
    {
        IReadOnlyList<Node> tabled = Table.ItemsOf(list);
        List<StatedItem> items =
        [
            .. tabled.Select((item, index) => new StatedItem(ItemNames.Of(list, item), index, null)),
        ];
        foreach (var (index, own) in Root.ItemsOf(list).Index())
        {
            int place =
                list == "shafts" && !SpringKeys.Any(own.Has) && ItemNames.Ends(own) is var (from, to)
                    ? tabled
                        .ToList()
                        .FindIndex(shaft =>
                            ItemNames.Ends(shaft) is { } ends && (ends == (from, to) || ends == (to, from))
                        )
                    : -1;
            if (place >= 0 && items[place].InModel is null)
            {
                items[place] = new(own.TextOf("name") ?? items[place].Name, place, index);
            }
            else
            {
                items.Add(new(ItemNames.Of(list, own), null, index));
            }
        }

        return items;
    }
}

/// <summary>An item by its places in the two trees. A shaft of the table's that the model adds to is in both.</summary>
internal sealed record StatedItem(string? Name, int? InTable, int? InModel);
