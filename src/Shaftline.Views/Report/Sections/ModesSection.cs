using System.Globalization;
using Shaftline.Analysis;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Charts;
using Shaftline.Views.Diagrams;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>Natural frequencies and mode shapes.</summary>
internal static class ModesSection
{
    private const int FewestListed = 12;
    private const int FewestDrawn = 4;
    private const int MostDrawn = 10;
    private const int MostNamed = 3;
    private const double NotableShare = 0.1;
    private const string Damped =
        "The first columns are those of the undamped drive, with its damping by energy. "
        + "The damped ones are its true poles at rated speed.";

    public static IEnumerable<Block> Blocks(ModalResult modal, UnitSystem units)
    {
        if (modal.Modes.Count == 0)
        {
            return [new Paragraph("The drive has no elastic mode: it turns as one rigid body.")];
        }

        int highestExcited = modal.Criticals.Select(critical => critical.Mode).DefaultIfEmpty().Max();
        List<Mode> listed = [.. modal.Modes.Take(Math.Max(FewestListed, highestExcited))];

        // Shapes stand in pairs, so an even number fills the rows.
        int drawn = Math.Clamp(highestExcited + (highestExcited % 2), FewestDrawn, MostDrawn);
        var layout = new DriveLayout(modal.Drive);
        return
        [
            .. new TableBuilder<Mode>(listed, units)
                .Figures("Mode", mode => Wording.Count(mode.Number))
                .Figures("Frequency", mode => Wording.Number(mode.FrequencyHz, 5), "Hz")
                .Figures("Frequency", mode => Wording.Number(mode.CyclesPerMinute, 5), "cycles/min")
                .Figures("Damping", mode => DampingOf(mode.DampingRatio), "% of critical")
                .Figures(
                    "Damped",
                    mode =>
                        mode.Damped is { Value: var pole }
                            ? pole is null
                                ? "no swing"
                                : Wording.Number(pole.Value.FrequencyHz, 5)
                            : "",
                    "Hz"
                )
                .Figures(
                    "Its damping",
                    mode => mode.Damped?.Value is { } pole ? DampingOf(Math.Round(pole.DampingRatio, 8)) : "",
                    "% of critical"
                )
                .Text("Nodes in", NodesOf)
                .Text("Strain energy mainly in", mode => EnergyOf(mode, modal))
                .Titled("Natural frequencies", $"{Damped}{HalfRings(modal)} {Coverage(modal, listed.Count)}".TrimEnd()),
            new Heading("Mode shapes"),
            new Paragraph(
                "Amplitudes are relative to the largest, against the numbers of the masses. Rings mark the nodes."
                    + (
                        modal.Drive.Gears.Count > 0
                            ? " Angles are referred to one speed, so the wheels of a rigid mesh move alike."
                            : ""
                    )
            ),
            .. modal
                .Modes.Take(drawn)
                .Select(mode => new ChartFigure(ModeShapeChart.Of(mode, layout))
                {
                    Name = $"shape {Wording.Count(mode.Number)}",
                }),
        ];
    }

    private static string HalfRings(ModalResult modal) =>
        modal.HalfRingHz.Count == 0
            ? ""
            : " With half of each viscous ring fixed to its casing, as engine makers list them: "
                + $"{Wording.List(modal.HalfRingHz.Select(hz => Wording.Number(hz)))}\u00a0Hz.";

    private static string Coverage(ModalResult modal, int listed) =>
        listed < modal.Modes.Count
            ? $"The lowest {Wording.Count(listed)} of {Wording.Count(modal.Modes.Count)} modes. "
                + "The others have no critical speed in or near the running range."
        : modal.ListedUpToHz is { } top ? $"Every mode up to {Wording.Value(top, Quantity.Frequency, UnitSystem.Si)}."
        : "";

    private static string DampingOf(double ratio) =>
        ratio switch
        {
            0 => "none",
            > 0 and < 1e-4 => "< 0.01",
            _ => (100 * ratio).ToString("0.00", CultureInfo.InvariantCulture),
        };

    private static Cell NodesOf(Mode mode) =>
        mode.Nodes.Count switch
        {
            0 => "–",
            <= MostNamed => string.Join(", ", mode.Nodes.Select(node => node.Element)),
            _ => $"{Wording.Count(mode.Nodes.Count)} places",
        };

    private static string EnergyOf(Mode mode, ModalResult modal) =>
        string.Join(
            ", ",
            mode.StrainEnergyShares.Index()
                .OrderByDescending(share => share.Item)
                .TakeWhile((share, rank) => rank == 0 || (rank < MostNamed && share.Item >= NotableShare))
                .Select(share =>
                    $"{modal.Elements[share.Index].Connection.Name}\u00a0({Wording.Percent(Math.Round(share.Item, 2))})"
                )
        );
}
