using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The energy-balance estimate of the resonant peaks that matter, beside the full solution.</summary>
internal static class PeakTable
{
    private const double Significant = 0.1;
    private const int MostOfAMode = 6;

    public static IEnumerable<Block> Blocks(Assessment assessment, UnitSystem units)
    {
        static double Size(ResonantPeak peak) => Math.Max(peak.FullTorque, peak.EstimatedTorque);
        List<ResonantPeak> listed =
        [
            .. assessment
                .Peaks.Where(peak => !IsInOtherTwin(peak, assessment.Modal))
                .GroupBy(peak => peak.Critical.Mode)
                .OrderBy(mode => mode.Key)
                .SelectMany(mode =>
                    mode.Where(peak =>
                            Size(peak) > Significant * mode.Select(Size).Where(double.IsFinite).Append(0).Max()
                        )
                        .OrderByDescending(Size)
                        .Take(MostOfAMode)
                        .OrderBy(peak => peak.Critical.SpeedRpm)
                ),
        ];
        string omitted =
            listed.Count < assessment.Peaks.Count
                ? $" Of {Wording.Count(assessment.Peaks.Count)} peaks, the largest of each mode are listed."
                : "";
        return new TableBuilder<ResonantPeak>(listed, units)
            .Figures("Mode", peak => Wording.Count(peak.Critical.Mode))
            .Figures("Order", peak => Wording.OrderOf(peak.Critical.Harmonic, assessment.Modal.Harmonics))
            .Text("Torque in", peak => peak.Element)
            .Figures("Critical speed", peak => Wording.SpeedNumber(peak.Critical.SpeedRpm), "rpm")
            .Number("Energy balance", Quantity.Torque, peak => peak.EstimatedTorque)
            .Number("Full solution", Quantity.Torque, peak => peak.FullTorque)
            .Figures("At", peak => Wording.SpeedNumber(peak.FullSpeedRpm), "rpm")
            .Figures("Estimate ÷ full", peak =>
                peak.EstimatedTorque / peak.FullTorque is var ratio && double.IsFinite(ratio)
                    ? Wording.Percent(ratio)
                    : "–"
            )
            .Titled(
                "Resonant peaks of the nominal case, by energy balance and in full",
                "The estimate takes one mode and one order, and equates the work put in with the work that damping "
                    + "takes. The two part where damping is heavy, "
                    + "other modes carry the order, or the rubber warms. Only the full solution is judged."
                    + omitted
            );
    }

    /// <summary>Twin engines have a mode each at one frequency, and neither excites the other's.</summary>
    private static bool IsInOtherTwin(ResonantPeak peak, ModalResult modal) =>
        peak.FullTorque < Significant * peak.EstimatedTorque
        && modal.Modes.Count(mode => Math.Abs((mode.FrequencyHz / peak.Critical.FrequencyHz) - 1) < 0.01) > 1;
}
