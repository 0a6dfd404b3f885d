using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>
/// One drive's run of an event. Among several drives it has a label, and keeps the pen of its
/// <paramref name="Variant"/>.
/// </summary>
internal sealed record DriveRun(EventResult Run, IReadOnlyList<Check> Checks, string Label = "", int Variant = 0);

/// <summary>Torque and speed against time, for one drive or for several laid over each other.</summary>
internal sealed class EventCharts(Drive drive, IReadOnlyList<DriveRun> runs, UnitSystem units)
{
    private const int MostElements = 3;
    private const double Margin = 0.1;

    // A history swings both ways, so a rating flattens it sooner than it does a curve against speed.
    private const double FarLimit = 4;

    public string Name => First.Name;

    private EventResult First => runs[0].Run;

    private bool IsOverlay => runs.Count > 1;

    private ChartAxis Time => new("Time, s", 0, runs.Max(each => each.Run.Scenario.Duration));

    /// <summary>
    /// What fails or governs comes first, then couplings, then what is nearest to a rating, then the most loaded. A
    /// crankshaft counts once.
    /// </summary>
    public IReadOnlyList<ElementHistory> Elements =>
        field ??= [
            .. First
                .Elements.Select(element =>
                    (
                        element,
                        Ratings: Places(element)
                            .SelectMany(place =>
                                EventRatings
                                    .Of(place.Drive.Run, place.Drive.Checks)
                                    .Where(rating => rating.Worst.Element == place.Element.Connection.Name)
                            )
                            .ToArray()
                    )
                )
                .OrderByDescending(each =>
                    each.Ratings.Any(rating =>
                        rating.Status == CheckStatus.Fail || ReferenceEquals(rating.Worst, runs[0].Checks[0])
                    )
                )
                .ThenByDescending(each => Places(each.element).Any(place => place.Element.Connection is Coupling))
                .ThenByDescending(each => each.Ratings.Max(rating => rating.Share))
                .ThenByDescending(each => each.element.Connection is Clutch)
                .ThenByDescending(each => each.element.Peak)
                .Select(each => each.element)
                .DistinctBy(element => ChartedElements.TitleOf(drive, element.Connection.Name))
                .Take(MostElements),
        ];

    public List<(DriveRun Drive, ElementHistory Element)> Places(ElementHistory element) =>
        [
            .. from each in runs
            let own = EventComparison.Counterpart(First, element, each.Run)
            where own is not null
            select (each, own),
        ];

    public Chart Torque(ElementHistory element)
    {
        var places = Places(element);
        double peak = places.Max(place => place.Element.Peak);
        DisplayUnit unit = Wording.UnitFor(Quantity.Torque, units, [peak]);
        List<Rating> ratings = Ratings(places, unit),
            far = ratings.FindAll(rating => rating.Limit > FarLimit * peak);
        (Rating Rating, double Level)[] lines =
        [
            .. ratings.Except(far).SelectMany(rating => rating.Levels.Select(level => (rating, unit.FromSi(level)))),
        ];
        ChartAxis x = Time,
            y = Around(
                SpeedChart.AxisTitle("Torque", unit),
                [
                    0,
                    .. lines.Select(line => line.Level),
                    .. places.SelectMany(place =>
                        new[] { unit.FromSi(place.Element.Min), unit.FromSi(place.Element.Max) }
                    ),
                ]
            );
        double extreme = element.Max >= -element.Min ? element.Max : element.Min;
        return new Chart(
            $"Torque in {string.Join(" / ", places.Select(place => place.Element.Connection.Name).Distinct())}",
            x,
            y
        )
        {
            Series =
            [
                // The widest swing lies lowest, so that it hides no other.
                .. places
                    .OrderByDescending(place => place.Element.Max - place.Element.Min)
                    .Select(place =>
                        History(
                            place.Drive.Label,
                            place.Drive.Variant,
                            place.Drive.Run,
                            place.Element.Torque.Select(unit.FromSi)
                        )
                    ),
                .. lines.Select(line =>
                    ChartSeries.Straight(
                        line.Level == unit.FromSi(line.Rating.Levels[0]) ? line.Rating.Label : "",
                        line.Rating.Role,
                        new(x.Min, line.Level),
                        new(x.Max, line.Level)
                    ) with
                    {
                        Variant = line.Rating.Variant,
                    }
                ),
            ],
            Markers =
            [
                .. far.Select(
                    (rating, index) =>
                        new ChartMarker(
                            new(x.Max * (index + 0.5) / far.Count, y.Max),
                            MarkerRole.OffScale,
                            $"{rating.Label}, above the scale"
                        )
                ),
                .. IsOverlay
                    ? []
                    : new[]
                    {
                        new ChartMarker(
                            new(element.TimeOfPeak, unit.FromSi(extreme)),
                            MarkerRole.Main,
                            $"{Wording.Value(extreme, unit)} at {Wording.Number(element.TimeOfPeak, 3)}\u00a0s"
                        ),
                    },
            ],
        };
    }

    /// <summary>Both ends of the leading element; among several drives, its driven end alone.</summary>
    public Chart Speed()
    {
        string[] ends = Elements is [{ Connection: var lead }, ..]
            ? [.. new[] { lead.From, lead.To }.Where(name => name != Drive.Ground)]
            : [First.Masses[0].Name];
        var curves = IsOverlay
            ? runs.Select(each => (each.Label, each.Variant, each.Run, Mass: ends[^1]))
            : ends.Select((name, index) => (Label: name, Variant: index, Run: First, Mass: name));
        ChartSeries[] series =
        [
            .. curves
                .SelectMany(curve =>
                    curve
                        .Run.Masses.Where(mass => mass.Name == curve.Mass)
                        .Select(mass => History(curve.Label, curve.Variant, curve.Run, mass.SpeedRpm))
                )
                .OrderByDescending(each =>
                    each.Runs.Sum(run => run.Zip(run.Skip(1), (from, to) => Math.Abs(to.Y - from.Y)).Sum())
                ),
        ];
        ChartAxis y = Around(
            "Own speed, rpm",
            [.. series.SelectMany(each => each.Runs).SelectMany(run => run).Select(point => point.Y)]
        );
        return new Chart(IsOverlay ? $"Speed of {ends[^1]}" : "Speed", Time, y) { Series = series };
    }

    private static ChartSeries History(string label, int variant, EventResult run, IEnumerable<double> values) =>
        new(
            label,
            SeriesRole.History,
            Polylines.Runs(run.Time.Zip(values, (time, value) => new ChartPoint(time, value)), double.PositiveInfinity)
        )
        {
            Variant = variant,
        };

    // A steady value still needs an axis with some height, and with ticks that differ in six digits.
    private static ChartAxis Around(string title, double[] values)
    {
        double low = values.DefaultIfEmpty().Min(),
            high = values.DefaultIfEmpty().Max();
        double margin = Math.Max(Margin * (high - low), 1e-3 * Math.Max(high, -low));
        return margin > 0 ? new(title, low == 0 ? 0 : low - margin, high + margin) : new(title, 0, 1);
    }

    // A rating holds both ways, and is drawn on each side that the torque goes towards in earnest.
    private static List<Rating> Ratings(List<(DriveRun Drive, ElementHistory Element)> places, DisplayUnit unit) =>
        [
            .. places
                .Select(place =>
                    (
                        place.Drive,
                        place.Element,
                        EventRatings.OfPeak(place.Drive.Run, place.Element, place.Drive.Checks)?.Worst
                    )
                )
                .Where(place => place.Worst?.Limit is not null)
                .GroupBy(place => place.Worst!.Limit.GetValueOrDefault())
                .Select(same =>
                {
                    bool isShared = same.Count() == places.Count;
                    bool Reaches(int sign) =>
                        same.Any(place =>
                            Math.Max(sign * place.Element.Max, sign * place.Element.Min)
                            >= Math.Min(same.Key, place.Element.Peak / 2)
                        );
                    string name = same.All(place => place.Worst!.IsStandIn) ? "stand-in limit" : "rating",
                        whose = Wording.List(same.Select(place => place.Drive.Label)),
                        open = same.All(place => place.Worst!.Status == CheckStatus.Unknown)
                            ? SpeedChart.OpenCheck
                            : "";
                    return new Rating(
                        $"{(isShared ? Wording.Capitalised(name) : $"{whose}: {name}")} "
                            + $"{Wording.Value(same.Key, unit)}{open}",
                        same.Key,
                        [
                            .. Reaches(1) ? [same.Key] : Array.Empty<double>(),
                            .. Reaches(-1) ? [-same.Key] : Array.Empty<double>(),
                        ],
                        isShared ? SeriesRole.Limit : SeriesRole.OwnLimit,
                        isShared ? 0 : same.First().Drive.Variant
                    );
                }),
        ];

    private sealed record Rating(string Label, double Limit, double[] Levels, SeriesRole Role, int Variant);
}
