using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>Each limited value against speed, in the worst healthy case and with the worst fault.</summary>
internal static class SpeedsAppendix
{
    private const int Steps = 12;
    private const int Across = 3;

    public static IEnumerable<Block> Blocks(Assessment assessment, UnitSystem units)
    {
        if (assessment.Drive.Speed is not { } range)
        {
            return [];
        }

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
                .Select(check => TrackOf(check, assessment))
                .Where(track => (track.Healthy ?? track.Faulty) is not null),
        ];
        return tracks.Length == 0
            ? []
            :
            [
                new Paragraph(
                    $"Speeds are those of {assessment.Drive.ReferenceMass}, at even "
                        + $"steps and at each peak, which is in bold. "
                        + "Each column follows one case, named below its table. A limit is "
                        + "that of the case in which its check is worst."
                ),
                .. tracks.Chunk(Across).SelectMany(some => Table(some, range, units)),
            ];
    }

    private static Track TrackOf(Check check, Assessment assessment)
    {
        if (check.Measure is not { } measure)
        {
            Course? own =
                check.ValueCurve.Count > 0
                    ? new(
                        check.Case,
                        [.. check.ValueCurve.Select(point => new ChartPoint(point.SpeedRpm, point.Value))]
                    )
                    : null;
            return check.Calculated!.Fault is null ? new(check, own, null) : new(check, null, own);
        }

        Course? Worst(bool hasFault) =>
            assessment
                .Cases.Where(result => result.Kind().IsRunning() && result.Case.Fault is not null == hasFault)
                .Select(result => new Course(result.Name, Readings.Along(result, Readings.Of(check.Element, measure))))
                .Where(course => course.Points.Exists(point => !double.IsNaN(point.Y)))
                .MaxBy(course => course.Peak.Y);

        return new(check, Worst(hasFault: false), Worst(hasFault: true));
    }

    private static IEnumerable<Block> Table(Track[] tracks, SpeedRange range, UnitSystem units)
    {
        IEnumerable<double> peaks = tracks
            .SelectMany(track => new[] { track.Healthy, track.Faulty })
            .OfType<Course>()
            .Select(course => course.Peak.X);
        List<double> steps = [.. SpeedGrid.Steps(range with { StepRpm = null })];
        double[][] rows =
        [
            .. peaks
                .Concat([range.MinRpm, range.RatedRpm, range.MaxRpm])
                .Concat(
                    steps.Where(
                        (_, index) => index % Math.Max(1, 5 * (int)Math.Round(steps.Count / (5.0 * Steps))) == 0
                    )
                )
                .GroupBy(Wording.SpeedNumber, (_, same) => same.ToArray())
                .OrderBy(same => same[0]),
        ];
        var table = new TableBuilder<double[]>(rows, units).Figures("Speed", row => Wording.SpeedNumber(row[0]), "rpm");
        foreach (var (check, healthy, faulty) in tracks)
        {
            DisplayUnit unit = Wording.UnitFor(check.Quantity, units, [check.Limit ?? (healthy ?? faulty)!.Peak.Y]);
            var limit = new Course(
                "",
                [.. check.LimitCurve.Select(point => new ChartPoint(point.SpeedRpm, point.Limit))]
            );
            string Shown(double value) => double.IsNaN(value) ? "" : Wording.Number(unit.FromSi(value), 3);
            Cell Value(Course? course, double[] row) =>
                course is null ? ""
                : row.Contains(course.Peak.X) ? new Cell(Shown(course.Peak.Y)) { IsKey = true }
                : Shown(course.At(row[0]));

            string title = check.Measure is { } measure ? Wording.Of(measure) : check.Title;
            table
                .Under($"{check.Element}, {Wording.InSentence(title)}")
                .Figures("Healthy", row => Value(healthy, row), unit.Symbol)
                .Figures("Fault", row => Value(faulty, row), unit.Symbol)
                .Figures("Limit", row => Shown(limit.At(row[0])), unit.Symbol);
        }

        IEnumerable<string> cases = tracks.GroupBy(
            track =>
                string.Join(
                    "; ",
                    new[] { track.Healthy, track.Faulty }
                        .OfType<Course>()
                        .Select(course => Wording.Case(course.Case, units))
                ),
            (names, own) =>
                $"{Wording.Capitalised(Wording.List(own.Select(track => $"{Wording.InSentence(track.Check.Title)} of {track.Check.Element}")))}: "
                + $""
                + $""
                + $"{names}."
        );
        return table.Titled(
            $"Results for {Wording.List(tracks.Select(track => track.Check.Element).Distinct())}",
            string.Join(' ', cases)
        );
    }

    private sealed record Track(Check Check, Course? Healthy, Course? Faulty);

    private sealed record Course(string Case, List<ChartPoint> Points)
    {
        public ChartPoint Peak { get; } =
            Points.Where(point => !double.IsNaN(point.Y)).DefaultIfEmpty().MaxBy(point => point.Y);

        /// <summary>Between the speeds that were calculated it is read linearly, and beyond them it is NaN.</summary>
        public double At(double rpm) =>
            Points.FindIndex(point => point.X >= rpm) switch
            {
                >= 0 and var next when Points[next].X == rpm => Points[next].Y,
                > 0 and var next => double.Lerp(
                    Points[next - 1].Y,
                    Points[next].Y,
                    (rpm - Points[next - 1].X) / (Points[next].X - Points[next - 1].X)
                ),
                _ => double.NaN,
            };
    }
}
