using System.Globalization;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The Campbell diagram and the table of critical speeds.</summary>
internal static class CriticalsSection
{
    private const int ShortList = 24;
    private const int LongestList = 120;

    public static IEnumerable<Block> Blocks(Assessment assessment, UnitSystem units)
    {
        ModalResult modal = assessment.Modal;
        if (modal.Drive.Speed is not { } speed || LacksModesOrOrders(modal))
        {
            return [];
        }

        return
        [
            .. Campbell(modal, assessment.BarredRanges),
            .. modal.Criticals.Count == 0
                ? [new Paragraph("No order meets a natural frequency in or near the running range.")]
                : Table(modal, speed, units),
            .. PeakTable.Blocks(assessment, units),
        ];
    }

    public static IEnumerable<Block> Campbell(ModalResult modal, IReadOnlyList<BarredRange> barred) =>
        modal.Drive.Speed is not { } speed || LacksModesOrOrders(modal)
            ? []
            : CampbellChart
                .Of(modal, speed, barred)
                .Select((chart, index) => new ChartFigure(chart, index > 0 ? "" : CampbellNote(modal)));

    private static string CampbellNote(ModalResult modal)
    {
        const string Marks =
            "Sloping lines are orders of excitation. Where one meets a natural frequency, "
            + "a ring marks a critical speed outside the running range, a dot one inside it";
        string majors = modal.Criticals.Any(critical => critical.IsMajor)
            ? ", and a diamond a major order inside it. "
                + "Major orders, at which all cylinders act in phase, are drawn heavier."
            : ".";
        string moving = modal.Modes.Any(mode => mode.FrequencyBySpeed is not null)
            ? " Modes move with the load on the couplings, which may step where the running range begins."
            : "";
        string blades = modal.Harmonics.Any(harmonic => harmonic.BladeMultiple > 0)
            ? " Blade orders, like all others, count cycles in a turn of the reference mass."
            : "";
        return Marks + majors + blades + moving;
    }

    private static bool LacksModesOrOrders(ModalResult modal) => modal.Modes.Count == 0 || modal.Harmonics.Count == 0;

    private static IEnumerable<Block> Table(ModalResult modal, SpeedRange speed, UnitSystem units)
    {
        // A long list keeps what matters most: the running range, then the major orders, then the nearest.
        int kept = Math.Clamp(
            modal.Criticals.Count(critical => critical.InRunningRange || critical.IsMajor),
            ShortList,
            LongestList
        );
        var listed = modal
            .Criticals.OrderByDescending(critical => critical.InRunningRange)
            .ThenByDescending(critical => critical.IsMajor)
            .ThenBy(critical => Math.Abs(critical.SpeedRpm - Math.Clamp(critical.SpeedRpm, speed.MinRpm, speed.MaxRpm)))
            .Take(kept)
            .OrderBy(critical => critical.Mode)
            .ThenBy(critical => critical.SpeedRpm);
        string omitted =
            kept < modal.Criticals.Count
                ? $" Of {Wording.Count(modal.Criticals.Count)} critical speeds, {Wording.Count(kept)} are listed: "
                    + "first those in the running range, then major orders, then the nearest."
                : "";
        return new TableBuilder<CriticalSpeed>(listed, units)
            .Figures("Mode", critical => Wording.Count(critical.Mode))
            .Figures("Frequency", critical => Wording.Number(critical.FrequencyHz), "Hz")
            .Figures("Order", critical => Wording.Order(critical.Harmonic))
            .Text("Source", critical =>
                Wording.List(
                    critical.Harmonic.Source,
                    Wording.BladeOrder(critical.Harmonic),
                    critical.IsMajor ? "major" : ""
                )
            )
            .Figures("Speed", critical => Wording.SpeedNumber(critical.SpeedRpm), "rpm")
            .Figures("Vector sum", critical => critical.VectorSum.ToString("0.000", CultureInfo.InvariantCulture))
            .Text("Running range", critical => Whereabouts(critical, speed))
            .Titled(
                "Critical speeds",
                "The vector sum adds the mode's amplitudes where the order acts, with their phases; "
                    + "the largest amplitude is 1."
                    + omitted
            );
    }

    private static string Whereabouts(CriticalSpeed critical, SpeedRange speed) =>
        critical.InRunningRange ? "inside"
        : critical.SpeedRpm < speed.MinRpm ? "below"
        : "above";
}
