using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>Each governor's figures, the gain that the drive leaves it, and its loop.</summary>
internal static class GovernorReport
{
    public static IEnumerable<Block> Blocks(Assessment assessment, UnitSystem units) =>
        assessment.Governors.Count == 0
            ? []
            :
            [
                new Paragraph(
                    assessment.Drive.Governors.Count > 0
                        ? "A governor is stable while no pole of the closed loop grows. Each figure is "
                            + "that of the worst state of the couplings and the worst speed."
                        : "No governor is stated, so none is judged. This is the gain that the coupling leaves "
                            + "a usual one: have the engine's maker confirm that it is enough."
                ),
                .. new TableBuilder<GovernorResult>(assessment.Governors, units)
                    .Text(assessment.Drive.Governors.Count > 0 ? "Governor" : "Engine", result => result.Name)
                    .Text("Worst in", result => new Cell(
                        Wording.Case(result.Case, units),
                        Wording.Speed(result.SpeedRpm)
                    ))
                    .Number("Gain", Quantity.Number, result => result.Gain)
                    .Number("Limiting gain", Quantity.Number, result => result.LimitingGain)
                    .Number("With a rigid drive", Quantity.Number, result => result.RigidLimitingGain)
                    .Figures(
                        "Gain margin",
                        result => result.GainMarginDb is { } margin ? Wording.Number(margin, 3) : "",
                        "dB"
                    )
                    .Number("Phase margin", Quantity.Angle, result => result.PhaseMargin)
                    .Figures("Least damped pole", result =>
                        result.Pole is { } pole
                            ? new Cell(
                                $"{Wording.Number(pole.FrequencyHz)}\u00a0Hz",
                                $"{Wording.Number(100 * pole.DampingRatio, 3)}\u00a0% of critical"
                            )
                            : ""
                    )
                    .Titled(
                        "Stability",
                        "Gains are per unit of rated torque and speed. Those of several governors rise together."
                    ),
                .. GovernorCharts.Of(assessment.Governors[0], units).Select(chart => new ChartFigure(chart)),
                .. Settings(assessment.Drive.Governors, units),
            ];

    private static IEnumerable<Block> Settings(IEnumerable<Governor> governors, UnitSystem units) =>
        new TableBuilder<Governor>(governors, units)
            .Text("Governor", governor => governor.Name)
            .Text("Pickup", governor => governor.Pickup ?? "where it acts")
            .Number("Integral time", Quantity.Time, governor => governor.IntegralTime)
            .Number("Derivative time", Quantity.Time, governor =>
                governor.DerivativeTime > 0 ? governor.DerivativeTime : null
            )
            .Number("Its lag", Quantity.Time, governor => governor.DerivativeLag)
            .Number("Actuator lag", Quantity.Time, governor => governor.ActuatorLag)
            .Number("Filter lag", Quantity.Time, governor => governor.FilterLag)
            .Number("Dead time", Quantity.Time, governor => governor.DeadTime)
            .Number("Droop", Quantity.Fraction, governor => governor.Droop > 0 ? governor.Droop : null)
            .Number("Fuel stop", Quantity.Fraction, governor => governor.FuelStop)
            .Titled("Settings as stated", "The assumptions give the others.");
}
