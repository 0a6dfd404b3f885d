using System.Globalization;
using Shaftline.Formats.Tables;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>The kinds of value that keys are described with.</summary>
internal static class Kinds
{
    public static ValueKind<string> Text { get; } =
        new(new ValueShape.Text(), (node, at) =>
            node is Node.Scalar scalar
                ? Phrases.Printable(scalar.Text)
                : at.Expected(node, "text", "Put text that holds brackets or colons in quotes.", "")
        );

    public static ValueKind<string> Name { get; } =
        new(new ValueShape.Text(), (node, at) =>
            node is Node.Scalar { Text.Length: > 0 } scalar && !scalar.Text.Any(char.IsControl)
                ? scalar.Text
                : at.Expected(node, "a name", "Write one name, on one line.", "")
        );

    public static ValueKind<bool> Flag { get; } =
        new(new ValueShape.Flag(), (node, at) => (node as Node.Scalar)?.Text.ToUpperInvariant() switch
            {
                "TRUE" or "YES" => true,
                "FALSE" or "NO" => false,
                _ => at.Expected(node, "true or false", "Write 'true' or 'false'.", false),
            });

    public static ValueKind<int> Whole { get; } =
        new(new ValueShape.Whole(), (node, at) =>
            int.TryParse((node as Node.Scalar)?.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out int value)
                ? value
                : at.Expected(node, "a whole number", "Write digits only.", 0)
        );

    public static ValueKind<double> Number(Quantity quantity) =>
        new(new ValueShape.Number(quantity), (node, at) =>
            Parse(node, at, "a number", text => QuantityParser.Parse(text, quantity, at.Units), double.NaN)
        );

    /// <summary>
    /// A unit for bare numbers. It holds for the keys described after it in the same section, and all within them.
    /// </summary>
    public static ValueKind<BareUnits> Unit(Quantity quantity) =>
        new(new ValueShape.Unit(quantity), (node, at) =>
            at.Units.With(
                quantity,
                Parse(node, at, "a unit", text => UnitParser.Parse(text, quantity), at.Units[quantity])
            )
        );

    /// <summary>An order, which may be written as makers print it: ½, 1½ or 3/2.</summary>
    public static ValueKind<double> Order { get; } =
        new(new ValueShape.Number(Quantity.Number), (node, at) =>
            OrderText.Fraction((node as Node.Scalar)?.Text ?? "") ?? Number(Quantity.Number).Read(node, at)
        );

    public static ValueKind<T> Word<T>(params (string Word, T Value)[] choices)
    {
        string[] words = [.. choices.Select(choice => choice.Word)];
        return new(new ValueShape.Word(words), (node, at) =>
        {
            string text = (node as Node.Scalar)?.Text ?? "";
            int index = Array.FindIndex(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase));
            return index >= 0
                ? choices[index].Value
                : at.Expected(node, Phrases.List(words, "or"), NearMiss.Suggest(text, words), choices[0].Value);
        });
    }

    public static ValueKind<IReadOnlyList<T>> List<T>(ValueKind<T> item) =>
        new(new ValueShape.List(item.Shape), (node, at) =>
            node is Node.Sequence list
                ? [.. list.Items.Select((each, index) => ReadItem(item, each, at.Item(index)))]
                : at.Expected<IReadOnlyList<T>>(
                    node,
                    "a list",
                    "Write [first, second], or start each item on its own line with '- '.",
                    []
                )
        );

    /// <summary>A list, or one item that stands for a list of one.</summary>
    public static ValueKind<IReadOnlyList<T>> OneOrList<T>(ValueKind<T> item) =>
        List(item).Or(node => node is not Node.Sequence, new(item.Shape, (node, at) => [item.Read(node, at.Item(0))]));

    /// <summary>A value for each of some names, as {propeller: 50 %}.</summary>
    public static ValueKind<IReadOnlyList<(string Name, T Value)>> ByName<T>(ValueKind<T> value) =>
        new(new ValueShape.ByName(value.Shape), (node, at) =>
            node is Node.Mapping mapping
            && mapping.Entries.CountBy(entry => entry.Key.Text).All(name => name.Value == 1)
                ?
                [
                    .. mapping.Entries.Select(entry =>
                        (entry.Key.Text, ReadItem(value, entry.Value, at.Under(entry.Key.Text)))
                    ),
                ]
                : at.Expected<IReadOnlyList<(string, T)>>(
                    node,
                    "a value for each name",
                    "Write {name: value, …}, with each name once.",
                    []
                )
        );

    /// <summary>A list of exactly two, which <paramref name="form"/> shows, as "[speed, value]".</summary>
    public static ValueKind<(T First, T Second)> Pair<T>(ValueKind<T> first, ValueKind<T> second, string form) =>
        new(new ValueShape.Pair(first.Shape, second.Shape), (node, at) =>
        {
            IReadOnlyList<Node> items = node is Node.Sequence { Items.Count: 2 } list
                ? list.Items
                : at.Expected<IReadOnlyList<Node>>(
                    node,
                    "two values",
                    $"Write {form}, with decimal points.",
                    [node, node]
                );
            return (ReadItem(first, items[0], at.Item(0)), ReadItem(second, items[1], at.Item(1)));
        });

    /// <summary>A constant, or a table against speed with rows as {speed, value} or [speed, value].</summary>
    public static ValueKind<Curve> BySpeed(Quantity quantity)
    {
        var keys = new KeySet("a row of a table");
        var speed = keys.Required("speed", Number(Quantity.Speed), "The element's own speed.");
        var value = keys.Required("value", Number(quantity), "The value at that speed.");
        var row = Pair(Number(Quantity.Speed), Number(quantity), "[speed, value]")
            .Or(node => node is Node.Mapping, keys.Build(fields => (fields.Get(speed), fields.Get(value))));
        var table = AskingAboutHertz(AllOrNothing(List(row))).Select(rows => new Curve(rows));
        return Number(quantity).Select(constant => (Curve)constant).Or(node => node is Node.Sequence, table);
    }

    /// <summary>
    /// For a table against speed. Data sheets give rows in Hz for the frequency of vibration, which is another thing.
    /// </summary>
    public static ValueKind<T> AskingAboutHertz<T>(ValueKind<T> table) => new(table.Shape, (node, at) =>
        {
            static Node? SpeedOf(Node row) =>
                row is Node.Sequence { Items: [var first, ..] } ? first : (row as Node.Mapping)?.Find("speed");
            static bool IsInHertz(Node? speed) =>
                speed is Node.Scalar { Text: var text }
                && (
                    text.EndsWith("Hz", StringComparison.OrdinalIgnoreCase)
                    || text.EndsWith("cps", StringComparison.OrdinalIgnoreCase)
                );

            T value = table.Read(node, at);
            if (node is Node.Sequence { Items: [_, _, ..] rows } && rows.Select(SpeedOf).Any(IsInHertz))
            {
                string message =
                    $"The rows of '{at.Key}' are in Hz, and were read as the shaft's speed, 1 Hz being 60 rpm.";
                const string Answer =
                    "If that is meant, write them in rpm. For the frequency of vibration, "
                    + "write a stiffness or a damping as {by-frequency: [[Hz, value], …]}.";
                at.Log.Report(new Problem(Severity.Warning, at.Path, message, Answer) { IsQuestion = true });
            }

            return value;
        });

    /// <summary>
    /// For a list that is judged as a whole: after an error in one item, nothing more is said about it.
    /// </summary>
    public static ValueKind<T> AllOrNothing<T>(ValueKind<T> kind) => new(kind.Shape, (node, at) =>
        {
            int failures = at.Log.Failures;
            T value = kind.Read(node, at);
            if (at.Log.Failures > failures)
            {
                at.Log.MarkFailed(at.Path);
            }

            return value;
        });

    private static T ReadItem<T>(ValueKind<T> kind, Node node, Place at)
    {
        at.Log.Locate(at.Path, node);
        return kind.Read(node, at);
    }

    private static T Parse<T>(Node node, Place at, string form, Func<string, T> parse, T standIn)
    {
        if (node is not Node.Scalar { Text.Length: > 0 } scalar)
        {
            return at.Expected(node, form, "Write one value after the colon.", standIn);
        }

        try
        {
            return parse(scalar.Text);
        }
        catch (InputException error)
        {
            at.Fail($"In '{at.Key}': {error.Message}", error.Suggestion);
            return standIn;
        }
    }
}
