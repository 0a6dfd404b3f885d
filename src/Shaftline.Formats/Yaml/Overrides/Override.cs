using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>
/// A value that stands in for the model file's own, as <c>couplings.main.stiffness=48kNm/rad</c>.
/// <paramref name="Option"/> is what messages call its origin.
/// </summary>
internal sealed record Override(string Path, string Value, string Option = "--set")
{
    /// <summary>Throws <see cref="InputException"/>.</summary>
    public static Override Parse(string text, string option = "--set") =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) switch
        {
            [{ Length: > 0 } path, { Length: > 0 } value] => new(path, value, option),
            [{ Length: > 0 } path, _] => throw new InputException(
                $"{option} gives {Phrases.Quote(path)} no value.",
                "Write one after the '=', with no space; 'null' removes the key."
            ),
            _ => throw new InputException(
                $"{option} needs KEY=VALUE, not {Phrases.Quote(text)}.",
                "Write it as 'couplings.main.stiffness=48kNm/rad'."
            ),
        };

    /// <summary>Which override wrote a node; null for the file. They stand at columns that no file has.</summary>
    public static int? NumberAt(int column) => column < 0 ? ~column : null;

    public static Node.Scalar Word(string text, int number) => new(1, ~number, text);

    /// <summary>Null if the key is to be removed. Throws <see cref="InputException"/>.</summary>
    public Node? ToNode(int number)
    {
        // Anything else is one value whatever it holds, so a title needs no quotes round a colon or a '#'.
        if (Value[0] is not ('[' or '{' or '"' or '\''))
        {
            return Value is "null" or "~" ? null : Word(Value, number);
        }

        try
        {
            return Marked(YamlTree.Parse(Value), number);
        }
        catch (InputException)
        {
            throw new InputException(
                "The value cannot be read.",
                "Write a list as [1, 2] and keys as {min: 600, max: 1800}, and close each bracket and quote."
            );
        }
    }

    public override string ToString() => Phrases.Printable($"{Path}={Value}");

    private static Node Marked(Node node, int number) =>
        node switch
        {
            Node.Scalar scalar => Word(scalar.Text, number),
            Node.Sequence list => new Node.Sequence(1, ~number, [.. list.Items.Select(item => Marked(item, number))]),
            Node.Mapping mapping => new Node.Mapping(
                1,
                ~number,
                [.. mapping.Entries.Select(entry => (Word(entry.Key.Text, number), Marked(entry.Value, number)))]
            ),
            _ => node with { Line = 1, Column = ~number },
        };
}
