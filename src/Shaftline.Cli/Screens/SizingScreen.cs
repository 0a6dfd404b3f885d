using Shaftline.Checks;
using Shaftline.Checks.Couplings;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Selection.Sizing;
using Spectre.Console;

namespace Shaftline.Cli.Screens;

/// <summary>The screen for <c>size</c>: the answer, its working, the other ranges, and what is left to do.</summary>
internal sealed class SizingScreen(IAnsiConsole console, UnitSystem units) : Screen(console, units)
{
    public void Show(SizingResult result)
    {
        Line((result.Verdict.ToString().ToUpperInvariant(), StyleOf(result.Verdict)), ($"  {Answer(result)}", Strong));
        WriteWorking(result.Working);
        if (result.Candidates is not [var best, ..])
        {
            return;
        }

        Heading(best.Status == Verdict.Fail ? $"Nearest miss: {Named(best)}" : Named(best));
        WriteChecks(best);
        WriteRanges(result.Ranges);
        Line();
        foreach (RangeChoice range in result.Ranges)
        {
            WriteNeighbours(range, isBestShown: ReferenceEquals(range.Best, best));
        }

        Labelled("Warning", result.Warnings, int.MaxValue);
        if (best.Status != Verdict.Fail)
        {
            Labelled("Assumed", [.. best.Findings.Assumptions.Select(assumption => assumption.Text)], int.MaxValue);
            Labelled("Not assessed", [$"{string.Join(", ", best.Findings.NotAssessed.Prepend("vibration"))}."], 1);
            Labelled("Next", [Next(result, best)], 1);
        }
    }

    private static string Named(SizingCandidate candidate) => candidate.Mounting is { } mounting ? $"{candidate.Part.Name}, {mounting.Name}" : candidate.Part.Name;

    private static string Answer(SizingResult result) => result.Verdict switch
    {
        Verdict.Fail => $"None of the {Number(result.Candidates.Count)} parts fits.",
        Verdict.Incomplete => $"{result.Candidates[0].Part.Name} may fit, but a limit could not be judged.",
        _ => $"{result.Candidates[0].Part.Name} fits; {Number(result.Candidates.Count(candidate => candidate.Status == Verdict.Pass))} of {Number(result.Candidates.Count)} parts do.",
    };

    private static string Next(SizingResult result, SizingCandidate best) => result.AnalysisReasons.Count > 0
        ? $"a full analysis is still needed, since {string.Join(" and ", result.AnalysisReasons)}. Put 'part: {best.Part.Name}' in a model and run 'shaftline analyze'."
        : "these machines run smoothly as a rule. If the speed varies, or there are gears or heavy starts, check the part in a model with 'shaftline analyze'.";

    private static Text Status(Verdict verdict, string? word = null) => Cell(word ?? verdict.ToString().ToLowerInvariant(), StyleOf(verdict));

    private void WriteWorking(IReadOnlyList<Working> workings)
    {
        WorkingLine[] all = [.. workings.SelectMany(working => working.Lines)];
        int titleWidth = all.Max(line => line.Title.Length), formulaWidth = all.Max(line => line.Formula.Length);
        foreach (Working working in workings)
        {
            Heading(working.Title);
            foreach (WorkingLine line in working.Lines)
            {
                Line(($"  {line.Title.PadRight(titleWidth)}  ", Style.Plain), (line.Formula.PadRight(formulaWidth), Faint), ($"  {Amount(line.Value, line.Quantity)}", Style.Plain));
            }

            working.Notes.ForEach(note => Line($"  {note}", Faint));
        }
    }

    private void WriteChecks(SizingCandidate candidate)
    {
        Table table = NewTable("", "Check", ">Value", ">Limit", ">Used");
        foreach (Check check in candidate.Findings.Checks)
        {
            var (value, limit) = Amounts(check);
            table.AddRow(Status(Verdicts.Of([check]), check.Status.ToString().ToLowerInvariant()), Cell(check.Title), Cell(value), Cell(limit), Cell(Percent(check.Utilisation)));
        }

        foreach (Figure figure in candidate.Findings.Figures)
        {
            AddRow(table, "", figure.Title, Amount(figure.Value, figure.Quantity), "", "");
        }

        Write(table);
        foreach (string note in candidate.Findings.Checks.Where(check => check.Rule != ServiceFactorRule.Rule).Select(check => check.Note).OfType<string>().Distinct())
        {
            Line(note, Faint);
        }
    }

    private void WriteRanges(IReadOnlyList<RangeChoice> ranges)
    {
        Alternative[] rows = [.. ranges.SelectMany(range => range.Alternatives.Prepend(new(range.Best, range.Best.Status == Verdict.Fail ? "nearest miss" : "best of its range")))];
        DisplayUnit torque = DisplayUnits.For(Quantity.Torque, Units, rows[0].Candidate.Part.Ratings.RatedTorque ?? 0);
        DisplayUnit stiffness = DisplayUnits.For(Quantity.Stiffness, Units, rows.Min(row => row.Candidate.Stiffness));
        DisplayUnit length = DisplayUnits.For(Quantity.Length, Units), mass = DisplayUnits.For(Quantity.Mass, Units);
        static string In(DisplayUnit unit, double? value, int digits = 4) => Number(value is { } known ? unit.FromSi(known) : null, digits);

        Heading("Each range");
        Table table = NewTable("", "Part", $">Rated {torque.Symbol}", $">{stiffness.Symbol}", $">Ø {length.Symbol}", $">{mass.Symbol}", "");
        foreach (var (candidate, remark) in rows)
        {
            table.AddRow(
                Status(candidate.Status),
                Cell(candidate.Part.Name, ranges.Any(range => ReferenceEquals(range.Best, candidate)) ? Strong : Style.Plain),
                Cell(In(torque, candidate.Part.Ratings.RatedTorque)),
                Cell(In(stiffness, candidate.Stiffness)),
                Cell(In(length, candidate.Mounting?.OutsideDiameter, 3)),
                Cell(In(mass, candidate.Mounting?.Weight, 2)),
                Cell(remark, Faint));
        }

        Write(table);
    }

    private void WriteNeighbours(RangeChoice range, bool isBestShown)
    {
        if (range.Best.Status != Verdict.Pass)
        {
            Labelled(range.Best.Status == Verdict.Fail ? "Nearest miss" : "Open", isBestShown ? [] : [Outcome(range.Best)], 1);
            return;
        }

        Labelled("Next smaller", range.NextSmaller is { } smaller ? [Outcome(smaller)] : [], 1);
        Labelled("Next stiffer", range.NextStiffer is { } stiffer ? [Outcome(stiffer)] : [], 1);
    }

    private string Outcome(SizingCandidate candidate)
    {
        Check check = candidate.Governing;
        var (value, limit) = Amounts(check);
        string subject = char.ToLowerInvariant(check.Title[0]) + check.Title[1..];
        string reason = check is { Value: not null, Limit: not null } ? $"{subject} is {value} against {limit}." : check.Note ?? subject;
        return candidate.Status switch
        {
            Verdict.Fail => $"{candidate.Part.Name} fails: {reason}",
            _ when check.Rule == ServiceFactorRule.Rule => $"{candidate.Part.Name} cannot be judged until the service factors are settled.",
            _ => $"{candidate.Part.Name} cannot be judged. {check.Note}",
        };
    }
}
