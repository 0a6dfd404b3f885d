using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Formats.Yaml;
using Shaftline.Model;
using Shaftline.Selection;
using Shaftline.Views;
using Spectre.Console;

namespace Shaftline.Cli.Screens;

/// <summary>The ranking of <c>select</c>, and its advice.</summary>
internal sealed class SelectionScreen(IAnsiConsole console, UnitSystem units) : Screen(console, units)
{
    private const int MostLeading = 8;

    /// <summary>What <c>--apply</c> changed, with the old values.</summary>
    public static IEnumerable<string> Applied(string path, Candidate chosen, IReadOnlyList<ValueChange> changes) =>
        changes.Count == 0
            ? [$"{path} already has {chosen.Name}, and was left as it is."]
            : changes
                .Select(change =>
                    change switch
                    {
                        { Old: null } => $"  added   {change.Path}: {change.New}",
                        { New: null } => $"  removed {change.Path}: {change.Old}",
                        _ => $"  changed {change.Path}: {change.New} (was {change.Old})",
                    }
                )
                .Prepend($"Wrote {chosen.Name} into {path}; its verdict is now '{Word(chosen.Status)}'.");

    public void Show(string title, SelectionResult result, bool all, string? reportPath)
    {
        Line(title, Strong);
        IReadOnlyList<Candidate> candidates = result.Candidates;
        Line(
            (result.Verdict.ToString().ToUpperInvariant(), StyleOf(result.Verdict)),
            ($"  {SelectionWording.Answer(result)} {SelectionWording.Counts(result)}", Style.Plain)
        );
        Line();

        // The leaders, the best of each other range, and the nearest failure.
        HashSet<Candidate> shown =
        [
            .. candidates.Take(all ? candidates.Count : MostLeading),
            .. candidates.DistinctBy(candidate => candidate.Fitted.Part.Range),
            .. candidates.DistinctBy(candidate => candidate.Status),
        ];
        WriteCandidates([.. candidates.Index().Where(each => shown.Contains(each.Item))]);
        Line(
            all
                ? "≥ marks a part that was dropped at its first failure."
                : "--all lists every part; ≥ marks one that was dropped at its first failure.",
            Faint
        );
        Line();
        foreach (Candidate best in candidates.Take(1))
        {
            WriteConditions(best.BarredRanges, best.Restrictions, best.Questions, best.Status);
            WriteCoverage(best.Coverage);
        }

        Labelled(
            "Open",
            [
                .. candidates
                    .Take(1)
                    .SelectMany(best => best.Checks)
                    .Where(check => check is { Status: CheckStatus.Unknown, IsInQuestion: false })
                    .Select(check => check.Note)
                    .OfType<string>()
                    .Distinct()
                    .Select(Prose),
            ],
            3
        );
        Labelled("Warning", [.. result.Warnings.Select(Prose)], int.MaxValue);
        Labelled("Window", result.Map is { } map ? [SelectionWording.Window(map, Units)] : [], 1);
        Labelled("Remedy", [.. result.Remedies.Select(remedy => SelectionWording.Of(remedy, Units))], int.MaxValue);
        Labelled("Report", [reportPath ?? "add --report FILE.html to compare the leading parts."], 1);
    }

    private static string Word(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    private void WriteCandidates(IReadOnlyList<(int Index, Candidate Item)> candidates)
    {
        DisplayUnit weight = DisplayUnits.For(Quantity.Mass, Units),
            length = DisplayUnits.For(Quantity.Length, Units);
        Table table = NewTable(
            ">#",
            "",
            "Part",
            ">Used",
            "Governed by",
            ">rpm",
            $">{weight.Symbol}",
            $">Ø {length.Symbol}",
            ">Barred"
        );
        foreach (var (index, candidate) in candidates)
        {
            Check? check = candidate.Governing;
            string[] cells =
            [
                candidate.Name,
                (candidate.StoppedEarly && candidate.Utilisation is not null ? "≥ " : "")
                    + Percent(candidate.Utilisation),
                SelectionWording.Governing(candidate),
                Number(check?.SpeedRpm),
                Number(weight.FromSi(candidate.Weight ?? double.NaN), 3),
                Number(length.FromSi(candidate.OutsideDiameter ?? double.NaN), 3),
                candidate.BarredRanges.Count > 0 ? Number(candidate.BarredRanges.Count) : "",
            ];
            table.AddRow([
                Cell(Number(index + 1), Faint),
                Cell(Word(candidate.Status), StyleOf(candidate.Status)),
                .. cells.Select(cell => Cell(cell)),
            ]);
        }

        Write(table);
    }
}
