using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Model;

namespace Shaftline.Views.Charts;

/// <summary>Natural frequencies and orders of excitation against speed.</summary>
internal static class CampbellChart
{
    private const double SpeedMargin = 1.2;
    private const double FrequencyMargin = 1.2;

    // Modes below this fraction of the scale get a second chart of their own.
    private const double Crowded = 0.1;

    public static IEnumerable<Chart> Of(ModalResult modal, SpeedRange speed, IReadOnlyList<BarredRange> barred)
    {
        double top =
            FrequencyMargin
            * modal.Criticals.Select(critical => critical.FrequencyHz).Append(modal.Modes[0].FrequencyHz).Max();
        yield return UpTo(top, "Campbell diagram", modal, speed, barred);
        if (modal.Modes.LastOrDefault(mode => mode.FrequencyHz < Crowded * top) is { } low)
        {
            yield return UpTo(2 * low.FrequencyHz, "Campbell diagram, lowest frequencies", modal, speed, barred) with
            {
                Size = ChartSize.Wide,
            };
        }
    }

    private static Chart UpTo(
        double topHz,
        string title,
        ModalResult modal,
        SpeedRange speed,
        IReadOnlyList<BarredRange> barred
    )
    {
        var x = new ChartAxis("Speed, rpm", 0, SpeedMargin * speed.MaxRpm);
        HashSet<double> majors =
        [
            .. modal.Criticals.Where(critical => critical.IsMajor).Select(critical => critical.Harmonic.Order),
        ];
        ChartSeries Line(Harmonic harmonic)
        {
            // A line with a negative offset falls to zero and rises again, so it may enter the chart from above.
            ChartPoint[] corners =
            [
                .. harmonic
                    .SpeedsAt(topHz)
                    .Concat(harmonic.SpeedsAt(0))
                    .Where(rpm => rpm < x.Max)
                    .Append(0)
                    .Append(x.Max)
                    .Distinct()
                    .Order()
                    .Select(rpm => new ChartPoint(rpm, Math.Abs((harmonic.Order * rpm / 60) + harmonic.OffsetHz)))
                    .Where(point => point.Y <= topHz * (1 + 1e-9))
                    .Select(point => point with { Y = Math.Min(point.Y, topHz) }),
            ];
            bool isMajor = harmonic.OffsetHz == 0 && majors.Contains(harmonic.Order),
                isBlade = harmonic.BladeMultiple > 0;
            bool isStrong = isMajor || isBlade || modal.Harmonics.Count <= 3;
            return new(Wording.OrderOf(harmonic, []), isStrong ? SeriesRole.StrongGuide : SeriesRole.Guide, [corners])
            {
                Variant = isBlade && !isMajor ? 1 : 0,
            };
        }

        return new Chart(title, x, new("Frequency, Hz", 0, topHz))
        {
            Size = ChartSize.Tall,
            Bands =
            [
                new(
                    speed.MinRpm < speed.MaxRpm ? "Running range" : "Running speed",
                    BandRole.Running,
                    speed.MinRpm,
                    speed.MaxRpm
                ),
                .. SpeedChart.BarredBands(barred, x),
            ],
            Series =
            [
                .. modal
                    .Harmonics.OrderByDescending(harmonic => harmonic.BladeMultiple)
                    .DistinctBy(harmonic => (harmonic.Order, harmonic.OffsetHz))
                    .OrderByDescending(harmonic => harmonic.Order)
                    .Select(Line)
                    .Where(line => line.Runs[0].Count > 1)
                    .OrderBy(line => line.Role),
                .. modal.Modes.Reverse().SelectMany(mode => ModeLines.Of(mode, x, topHz)),
            ],
            Markers =
            [
                .. modal
                    .Criticals.Where(critical => critical.FrequencyHz < topHz && critical.SpeedRpm <= x.Max)
                    .Select(critical => new ChartMarker(
                        new(critical.SpeedRpm, critical.FrequencyHz),
                        !critical.InRunningRange ? MarkerRole.Ring
                            : critical.IsMajor ? MarkerRole.Main
                            : MarkerRole.Dot
                    )),
            ],
        };
    }
}
