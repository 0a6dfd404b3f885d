using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>
/// Variants side by side. Every row has one entry for each, null where it has none. In a sweep the variants differ in
/// the last value that is set, whose key is <paramref name="SweptKey"/>.
/// </summary>
internal sealed record VariantComparison(IReadOnlyList<Variant> Variants, string? SweptKey)
{
    /// <summary>The best of those that were judged: whether any will do, as in a selection.</summary>
    public Verdict Verdict =>
        Variants
            .Select(each => each.Verdict)
            .Where(each => each != Verdict.Unchecked)
            .DefaultIfEmpty(Verdict.Unchecked)
            .Min();

    /// <summary>The title that all share, if any.</summary>
    public string? Title =>
        Variants.Select(each => each.Drive.Title).Distinct().ToList() is [{ Length: > 0 } only] ? only : null;

    public IReadOnlyList<InputRow> Differences => field ??= [.. Inputs().Where(row => row.Differs)];

    /// <summary>Each rule on each element, the worst in any variant first.</summary>
    public IReadOnlyList<CheckRow> Checks => field ??= [.. CheckRows()];

    /// <summary>The swept value of each variant; null unless all are numbers.</summary>
    public (IReadOnlyList<double> Values, Quantity Quantity)? SweptNumbers =>
        SweptKey is not null
        && Variants
            .Select(each =>
                each.Input.Values.FirstOrDefault(value =>
                    value.SetBy == each.Input.Set.Count - 1 && value.Number is not null
                )?.Number
            )
            .OfType<(double Value, Quantity Quantity)>()
            .ToList()
            is var numbers
        && numbers.Count == Variants.Count
        && Variants.All(each => !each.Input.Set[^1].EndsWith('}'))
            ? (numbers.ConvertAll(number => number.Value), numbers[0].Quantity)
            : null;

    private IEnumerable<InputRow> Inputs()
    {
        var byKey = Variants.Select(each => each.Input.Values.ToDictionary(value => value.Key)).ToList();

        // A key that only a later variant has stands with the others of its section.
        return Variants
            .SelectMany(each => each.Input.Values.Select(value => value.Key))
            .Distinct()
            .GroupBy(key => key.Split('.', '[')[0])
            .SelectMany(section => section)
            .Select(key => new InputRow(key, byKey.ConvertAll(values => values.GetValueOrDefault(key))));
    }

    private IEnumerable<CheckRow> CheckRows()
    {
        static int Gravity(Check check) =>
            check.Status switch
            {
                CheckStatus.Fail => 2,
                CheckStatus.Unknown => 1,
                _ => 0,
            };
        return Variants
            .SelectMany(each => each.Checks)
            .OrderByDescending(Gravity)
            .ThenBy(check => check.IsBesideBarredRange)
            .ThenByDescending(check => check.Utilisation)
            .DistinctBy(check => (check.Element, check.Rule))
            .Select(worst => new CheckRow(
                worst,
                [
                    .. Variants.Select(each =>
                        each.Checks.FirstOrDefault(check => (check.Element, check.Rule) == (worst.Element, worst.Rule))
                    ),
                ]
            ));
    }
}

internal sealed record InputRow(string Key, IReadOnlyList<StatedValue?> Values)
{
    public bool Differs => Values.DistinctBy(value => value?.Meaning).Skip(1).Any();
}

internal sealed record CheckRow(Check Worst, IReadOnlyList<Check?> Checks);
