using Shaftline.Formats.Import;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>Applies overrides, in their order, to the model or to the table that holds what they name.</summary>
internal static class Overriding
{
    /// <summary>
    /// <paramref name="driveWith"/> reads the model with so many of the overrides. Throws <see cref="InputException"/>.
    /// </summary>
    public static StatedModel Apply(Node.Mapping root, ReadLog log, string fileName, Func<int, Drive?> driveWith)
    {
        var model = new StatedModel(root, null);

        // Which table there is must be settled before anything in it is changed.
        foreach (var (number, each) in log.Options.Overrides.Index().OrderBy(each => !IsOfTheTablesFile(each.Item)))
        {
            if (model.Table is null && !IsOfTheTablesFile(each))
            {
                model = model with { Table = IncludedTable.TreeOf(model.Root, log, fileName) };
                if (model.Table is null && model.Root.Has(MassElasticSection.Key))
                {
                    // The table's own fault is the one to report, since without it every name looks wrong.
                    break;
                }
            }

            model = model with
            {
                Root = QuestionKeys.WithImpliedEvent(model.Root, each.Path, number, () => driveWith(number)),
            };
            IEnumerable<string> paths =
                each.Path == QuestionKeys.Steel ? QuestionKeys.OfSteel(driveWith(number)) : [each.Path];
            Node? value = each.ToNode(number);
            model = paths.Aggregate(model, (changed, path) => Write(changed, path, value, number, log));
        }

        return model;
    }

    private static bool IsOfTheTablesFile(Override each) =>
        each.Path.StartsWith(MassElasticSection.Key, StringComparison.OrdinalIgnoreCase);

    private static StatedModel Write(StatedModel model, string path, Node? value, int number, ReadLog log)
    {
        var writer = new PathWriter(value, number, log);
        string[] parts = path.Split('.', 2);
        string? list = model
            .Table?.Entries.Select(entry => entry.Key.Text)
            .FirstOrDefault(key => key.Equals(parts[0], StringComparison.OrdinalIgnoreCase));
        if (
            model.Table is not { } table
            || list is null
            || table.ItemsOf(list).Count == 0
            || parts is not [_, var named]
        )
        {
            return model with { Root = writer.Write(model.Root, path) };
        }

        List<StatedItem> items = model.Items(list);
        List<string?> names = items.ConvertAll(item => item.Name);
        string? name = ItemNames.Leading(named, names);
        if (name is null || items.Find(item => item.Name == name) is not { InTable: { } inTable } item)
        {
            return name is not null || writer.Adds(named)
                ? model with
                {
                    Root = writer.Write(model.Root, path),
                }
                : throw ItemNames.Unknown(list, named, names);
        }

        string rest = named[name.Length..];
        bool isOfSpring =
            rest.Length == 0
            || StatedModel.SpringKeys.Contains(rest[1..].Split('.', '[')[0], StringComparer.OrdinalIgnoreCase);
        if (item.InModel is { } inModel && (value is null || !isOfSpring))
        {
            model = model with { Root = writer.Write(model.Root, list + ItemNames.Place(inModel) + rest) };
            if (value is not null)
            {
                return model;
            }
        }

        // A bare number means what it does in the model, whatever the unit of the table's column.
        var (own, tabled) = (StatedModel.UnitsOf(model.Root), StatedModel.UnitsOf(table));
        string Spell(double si, Quantity quantity) => ModelDraft.Spell(tabled[quantity].FromSi(si));
        var restating = new PathWriter(value, number, log)
        {
            Restate = (shape, node) => shape.Respelt(node, own, Spell),
        };
        return model with { Table = restating.Write(table, list + ItemNames.Place(inTable) + rest) };
    }
}
