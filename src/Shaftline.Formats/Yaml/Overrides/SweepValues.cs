using System.Globalization;
using System.Text.RegularExpressions;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>The values of a sweep, from a range such as <c>30..90kNm/rad</c> or a list with commas.</summary>
internal static partial class SweepValues
{
    public const int UsualSteps = 7;
    public const int Most = 50;

    private const int FewestDigits = 4;
    private const int MostDigits = 15;

    /// <summary>Throws <see cref="InputException"/>.</summary>
    public static IReadOnlyList<string> Of(string text, int? steps)
    {
        if (steps is < 2 or > Most)
        {
            throw new InputException(
                "The number of steps is out of range.",
                $"Give --steps from 2 to {Phrases.Number(Most)}."
            );
        }

        List<string> items = Items(text);
        if (items is [_] && text.Split("..", StringSplitOptions.TrimEntries) is [var from, var to])
        {
            return Range(from, to, steps ?? UsualSteps);
        }

        return items.Count is < 2 or > Most || items.Contains("")
                ? throw new InputException(
                    $"A sweep needs from 2 to {Phrases.Number(Most)} values.",
                    "Give a range, as '30..90kNm/rad', or a list, as '30,48,90kNm/rad'."
                )
            : steps is not null
                ? throw new InputException("--steps divides a range, but this is a list.", "Leave it out.")
            : WithLastUnit(items);
    }

    private static List<string> Range(string from, string to, int steps)
    {
        if ((Split(from), Split(to)) is not (var (low, lowUnit), var (high, unit)) || low == high)
        {
            throw new InputException("A range needs two different numbers.", "Write it as '30..90kNm/rad'.");
        }

        if (lowUnit.Length > 0 && lowUnit != unit)
        {
            throw new InputException("The ends of the range have different units.", "Write the unit once, at the end.");
        }

        // Each value is the one that its name says, so it has no more digits than keep the steps even to the eye.
        double largest = Math.Max(Math.Abs(low), Math.Abs(high));
        int digits = (int)
            Math.Clamp(
                Math.Ceiling(Math.Log10(largest / Math.Abs(high - low) * (steps - 1))) + 2,
                FewestDigits,
                MostDigits
            );
        string Spelt(int step)
        {
            double exact = double.Lerp(low, high, (double)step / (steps - 1));
            bool isEnd = step == 0 || step == steps - 1;
            string format = string.Create(CultureInfo.InvariantCulture, $"G{(isEnd ? MostDigits : digits)}");
            exact = !isEnd && Math.Abs(exact) < 1e-14 * largest ? 0 : exact;
            double rounded = double.Parse(
                exact.ToString(format, CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            );
            return string.Create(CultureInfo.InvariantCulture, $"{rounded} {unit}").TrimEnd();
        }

        return [.. Enumerable.Range(0, steps).Select(Spelt)];
    }

    // As in a range, a unit at the end holds for the bare numbers before it.
    private static List<string> WithLastUnit(List<string> items) =>
        Split(items[^1]) is (var _, { Length: > 0 } unit) && items[..^1].TrueForAll(item => Split(item) is (_, ""))
            ? items.ConvertAll(item => $"{Amount().Match(item).Groups[1].Value} {unit}")
            : items;

    private static (double Number, string Unit)? Split(string text) =>
        Amount().Match(text) is { Success: true, Groups: var parts }
        && double.Parse(parts[1].Value, CultureInfo.InvariantCulture) is var number
        && double.IsFinite(number)
            ? (number, parts[2].Value)
            : null;

    // A comma within brackets belongs to its value.
    private static List<string> Items(string text)
    {
        List<string> items = [];
        var (depth, start) = (0, 0);
        foreach (var (index, letter) in (text + ",").Index())
        {
            depth +=
                letter is '[' or '{' ? 1
                : letter is ']' or '}' ? -1
                : 0;
            if (letter == ',' && (depth == 0 || index == text.Length))
            {
                items.Add(text[start..index].Trim());
                start = index + 1;
            }
        }

        return items;
    }

    [GeneratedRegex(@"^((?>[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?))\s*((?![-.]).*)\z")]
    private static partial Regex Amount();
}
