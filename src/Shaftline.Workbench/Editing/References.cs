using Shaftline.Formats.Yaml;

namespace Shaftline.Workbench.Editing;

/// <summary>Finds where a model refers to a mass or an element by name, so that a new name can follow.</summary>
internal static class References
{
    private static readonly string[] ToMasses = ["from", "to", "at", "pickup", "cylinders", "initial-angles"];
    private static readonly string[] FreeText =
    [
        "name",
        "title",
        "machine",
        "part",
        "mounting",
        "family",
        "file",
        "firing-order",
    ];

    public static bool NamesMass(Field field) => ToMasses.Contains(field.Name) && HoldsNames(field);

    public static bool HoldsNames(Field field) =>
        field.Key is not null
        && !FreeText.Contains(field.Name)
        && field
            .Shape.Choices()
            .Any(shape =>
                shape
                    is ValueShape.Text
                        or ValueShape.ByName
                        or ValueShape.List { Item: ValueShape.Text or ValueShape.List { Item: ValueShape.Text } }
            );

    /// <summary>The name that an item goes by, stated or not.</summary>
    public static string? NameOf(Field item) =>
        item["name"]?.Text
        ?? item["at"]?.Text
        ?? (item["from"]?.Text is { } from ? $"{from}-{item["to"]?.Text}" : null);

    /// <summary>
    /// Makes references follow the names that changed in a list since <paramref name="before"/>. A name that only moved
    /// to another row is left alone, since following it would rewire the drive.
    /// </summary>
    public static YamlEditor Follow(YamlEditor model, Field before)
    {
        Field root = FormEdits.RootOf(model);
        Field after = root.Nearest(before.Path);
        string?[] old = [.. before.Children.Select(NameOf)],
            now = [.. after.Children.Select(NameOf)];
        Dictionary<string, string> renamed = old.Zip(now)
            .Where(pair => pair is (not null, not null) && !now.Contains(pair.First) && !old.Contains(pair.Second))
            .DistinctBy(pair => pair.First)
            .ToDictionary(pair => pair.First!, pair => pair.Second!);
        if (renamed.Count == 0)
        {
            return model;
        }

        Field[] others =
        [
            .. root.Descendants.Where(item => item.Index >= 0 && item.Parent != after && item.Parent!.Path != "cases"),
        ];
        bool ofMasses = before.Path == "masses";

        // A machine or a clutch may share a mass's name. An unnamed one takes its name from its masses, and so changes
        // with them.
        Dictionary<string, string> elsewhere = renamed
            .Where(pair => !ofMasses || !others.Any(item => item["name"]?.Text == pair.Key))
            .ToDictionary();
        foreach (Field item in others.Where(item => ofMasses && item["name"]?.Text is null))
        {
            if ((item["from"]?.Text, item["to"]?.Text) is ({ } from, { } to))
            {
                elsewhere.TryAdd(
                    $"{from}-{to}",
                    $"{renamed.GetValueOrDefault(from, from)}-{renamed.GetValueOrDefault(to, to)}"
                );
            }
        }

        Dictionary<string, string> NamesFor(Field field) =>
            field.Name switch
            {
                _ when (field.Name == "case") != (before.Path == "cases") => [],
                _ when NamesMass(field) => ofMasses ? renamed : [],
                "of" => ofMasses
                    ? elsewhere.UnionBy(renamed, pair => pair.Key).ToDictionary()
                    : renamed.Where(pair => !others.Any(item => NameOf(item) == pair.Key)).ToDictionary(),
                _ => elsewhere,
            };

        return root
            .Descendants.Where(HoldsNames)
            .Aggregate(model, (edited, field) => Rename(edited, field.Path, field.Value!, NamesFor(field)));
    }

    private static YamlEditor Rename(
        YamlEditor model,
        string path,
        YamlValue value,
        Dictionary<string, string> names
    ) =>
        value switch
        {
            YamlValue.Scalar { Text: { } text } when names.TryGetValue(text, out string? name) => model.Apart(
                path,
                edited => edited.Set(path, name)
            ),
            YamlValue.Sequence list => list
                .Items.Index()
                .Where(each => each.Item is not YamlValue.Mapping)
                .Aggregate(model, (edited, each) => Rename(edited, Field.PathAt(path, each.Index), each.Item, names)),
            YamlValue.Mapping mapping => model.Apart(path, edited =>
                edited.Set(
                    path,
                    new YamlValue.Mapping([
                        .. mapping.Entries.Select(entry =>
                            (
                                names.GetValueOrDefault(entry.Key, entry.Key),
                                entry.Value is YamlValue.Scalar { Text: { } step }
                                && names.TryGetValue(step, out string? renamed)
                                    ? renamed
                                    : entry.Value
                            )
                        ),
                    ])
                )
            ),
            _ => model,
        };
}
