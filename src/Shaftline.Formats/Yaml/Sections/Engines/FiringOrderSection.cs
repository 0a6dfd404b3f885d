using System.Globalization;
using System.Text.RegularExpressions;
using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>An engine's <c>firing-order</c>: plain numbers, or a V engine's banks and throws.</summary>
internal static partial class FiringOrderSection
{
    /// <summary>The bank of a cylinder that is only numbered.</summary>
    public const char NoBank = ' ';

    /// <summary>A list, or text such as "1-5-3-6-2-4" or "A1-B5-A5-B3", which is read as that list.</summary>
    public static ValueKind<IReadOnlyList<BankCylinder>> Kind { get; } = Describe();

    private static ValueKind<IReadOnlyList<BankCylinder>> Describe()
    {
        var cylinders = List(
            Whole.Select(number => new BankCylinder(NoBank, number)).Or(HasLetter, new(Text.Shape, InBank))
        );
        var list = AllOrNothing<IReadOnlyList<BankCylinder>>(new(cylinders.Shape, (node, at) =>
            {
                int failures = at.Log.Failures;
                IReadOnlyList<BankCylinder> order = cylinders.Read(node, at);
                if (at.Log.Failures == failures && order.DistinctBy(each => each.Bank == NoBank).Count() > 1)
                {
                    at.Fail("Only some cylinders in 'firing-order' have a bank.", "Give each its letter, as A1-B5-A5.");
                }

                return order;
            }));
        return list.Or(node => node is Node.Scalar, new(Text.Shape, (node, at) =>
            {
                string[] names = Text.Read(node, at).Split(['-', '–', ',', ' '], StringSplitOptions.RemoveEmptyEntries);
                return list.Read(
                    new Node.Sequence(
                        node.Line,
                        node.Column,
                        [.. names.Select(name => new Node.Scalar(node.Line, node.Column, name))]
                    ),
                    at
                );
            }));
    }

    private static bool HasLetter(Node node) =>
        node is Node.Scalar { Text: [var first, ..] text } && (char.IsLetter(first) || char.IsLetter(text[^1]));

    private static BankCylinder InBank(Node node, Place at) =>
        BankAndThrow().Match(((Node.Scalar)node).Text.ToUpperInvariant()) is { Success: true, Groups: var parts }
            ? new(parts["bank"].Value[0], int.Parse(parts["throw"].Value, CultureInfo.InvariantCulture))
            : at.Expected(
                node,
                "a whole number, or a bank and a throw",
                "Write 3, or for a V engine A3, B3, L3 or R3.",
                new BankCylinder(NoBank, 0)
            );

    [GeneratedRegex("^(?:(?<bank>[ABLR])(?<throw>[0-9]{1,4})|(?<throw>[0-9]{1,4})(?<bank>[ABLR]))$")]
    private static partial Regex BankAndThrow();
}
