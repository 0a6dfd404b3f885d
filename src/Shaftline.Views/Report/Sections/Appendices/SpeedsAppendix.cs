using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>Each limited value against speed, in healthy running and with the worst fault.</summary>
internal static class SpeedsAppendix
{
    private const int Steps = 12;
    private const int Across = 3;

    public static IEnumerable<Block> Blocks(Assessment assessment, UnitSystem units)
    {
        string[] order = [.. assessment.Drive.Connections.Select(element => element.Name)];
        Track[] tracks =
        [
            .. assessment
                .Checks.Where(check =>
                    check.Calculated is { Conditions.Regime: not Regime.Passage } && check.Measure != Measure.MeanTorque
                )
                .OrderBy(check => check.Rule == "passing-stress")
                .DistinctBy(check => (check.Element, check.Measure, check.Measure is null ? check.Rule : ""))
                .OrderBy(check => (uint)Array.IndexOf(order, check.Element))
                .ThenBy(check => check.Measure)
                .Select(check => new Track(
                    check,
                    new(assessment, check, hasFault: false),
                    new(assessment, check, hasFault: true)
                ))
                .Where(track => (track.Healthy.Worst ?? track.Faulty.Worst) is not null),
        ];
        return tracks.Length == 0
            ? []
            :
            [
                new Paragraph(
                    $"Speeds are those of {assessment.Drive.ReferenceMass}. Each figure is that of "
                        + $"the listed case which is nearest to its limit at that speed. "
                        + "The worst of a column is in bold, and its case is named below the "
                        + "table. Some rules also hold beyond the running range."
                ),
                .. tracks.Chunk(Across).SelectMany(some => Table(some, Rows(some, assessment), units)),
            ];
    }

    /// <summary>Speeds that are printed alike share a row.</summary>
    private static double[][] Rows(Track[] tracks, Assessment assessment)
    {
        SpeedRange range = assessment.Drive.Speed!;
        List<double> steps = [.. SpeedGrid.Steps(range with { StepRpm = null })];
        int stride = Math.Max(1, 5 * (int)Math.Round(steps.Count / (5.0 * Steps)));
        double[] speeds =
        [
            .. tracks
                .SelectMany(track =>
                    new[] { track.Healthy.Worst?.SpeedRpm, track.Faulty.Worst?.SpeedRpm, track.Check.SpeedRpm }
                )
                .OfType<double>(),
            .. assessment.BarredRanges.SelectMany(barred => new[] { barred.FromRpm, barred.ToRpm }),
            .. assessment.Restrictions.Select(restriction => restriction.ShownRpm),
            range.RatedRpm,
            range.MaxRpm,
            .. steps.Where((_, index) => index % stride == 0),
        ];
        return [.. speeds.GroupBy(Wording.SpeedNumber, (_, same) => same.ToArray()).OrderBy(same => same[0])];
    }

    private static IEnumerable<Block> Table(Track[] tracks, double[][] rows, UnitSystem units)
    {
        var table = new TableBuilder<double[]>(rows, units).Figures("Speed", row => Wording.SpeedNumber(row[0]), "rpm");
        foreach (var (check, healthy, faulty) in tracks)
        {
            DisplayUnit unit = Wording.UnitFor(
                check.Quantity,
                units,
                [check.Limit ?? (healthy.Worst ?? faulty.Worst)!.Value]
            );
            string Shown(double? value) =>
                value is { } si && !double.IsNaN(si) ? Wording.Number(unit.FromSi(si), 3) : "";
            bool IsWorst(WorstBySpeed cases, double[] row) => cases.Worst is { } worst && row.Contains(worst.SpeedRpm);
            CaseReading? At(WorstBySpeed cases, double[] row) => IsWorst(cases, row) ? cases.Worst : cases.At(row[0]);
            Cell Value(WorstBySpeed cases, double[] row) =>
                new(Shown(At(cases, row)?.Value)) { IsKey = IsWorst(cases, row) };
            string Limit(WorstBySpeed cases, double[] row) => Shown(At(cases, row)?.Limit);

            bool differ = rows.Any(row =>
                Shown(healthy.At(row[0])?.Limit) is [_, ..] own
                && Shown(faulty.At(row[0])?.Limit) is [_, ..] other
                && own != other
            );
            string title = check.Measure is { } measure ? Wording.Of(measure) : check.Title;
            table
                .Under($"{check.Element}, {Wording.InSentence(title)}")
                .Figures("Healthy", row => Value(healthy, row), unit.Symbol)
                .Figures("Limit", row => differ ? Limit(healthy, row) : "", unit.Symbol)
                .Figures("Fault", row => Value(faulty, row), unit.Symbol)
                .Figures(
                    "Limit",
                    row =>
                        Limit(faulty, row) is [_, ..] own ? own
                        : differ ? ""
                        : Limit(healthy, row),
                    unit.Symbol
                );
        }

        IEnumerable<string> names = tracks.GroupBy(
            track =>
                string.Join(
                    "; ",
                    new[] { track.Healthy.Worst, track.Faulty.Worst }
                        .OfType<CaseReading>()
                        .Select(worst => Wording.Case(worst.Case, units))
                ),
            track => $"{Wording.InSentence(track.Check.Title)} of {track.Check.Element}",
            (cases, own) => $"{Wording.Capitalised(Wording.List(own))}: {cases}."
        );
        return table.Titled(
            $"Results for {Wording.List(tracks.Select(track => track.Check.Element).Distinct())}",
            string.Join(' ', names)
        );
    }

    private sealed record Track(Check Check, WorstBySpeed Healthy, WorstBySpeed Faulty);
}
