using System.Numerics;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The exciting torques that went into the solution, whatever data they came from.</summary>
internal static class HarmonicsAppendix
{
    private const int Speeds = 5;

    public static IEnumerable<Block> Blocks(Assessment assessment, UnitSystem units)
    {
        if (assessment.Drive.Speed is not { } range || assessment.Modal.Harmonics.Count == 0)
        {
            return [];
        }

        // In a narrow range the torques hardly change.
        int steps = range.MinRpm < 0.8 * range.MaxRpm ? Speeds - 1 : 1;
        double[] speeds =
        [
            .. Enumerable
                .Range(1, steps - 1)
                .Select(step => Math.Round(double.Lerp(range.MinRpm, range.MaxRpm, (double)step / steps)))
                .Concat([range.MinRpm, range.RatedRpm, range.MaxRpm])
                .Where(range.Contains)
                .DistinctBy(Wording.SpeedNumber)
                .Order(),
        ];
        bool misfires = assessment.Cases.Any(result => result.Case.Fault?.Kind == FaultKind.Misfire);
        return
        [
            new Paragraph(
                "Each term is amplitude·sin(order·a + phase), for the angle a of the machine's "
                    + "own shaft. These are actual torques under the stated loads, "
                    + $"at speeds of {assessment.Drive.ReferenceMass}. Those with no phase are added at their worst."
            ),
            .. TorquesInUse.Of(assessment.Drive, speeds, misfires).SelectMany(source => Table(source, speeds, units)),
        ];
    }

    private static IEnumerable<Block> Table(SourceTorques source, double[] speeds, UnitSystem units)
    {
        var table = new TableBuilder<OrderTorques>(source.Orders, units).Figures("Own order", row => new Cell(
            row.Line.Label(Wording.Order(row.Line.Order))
        )
        {
            IsKey = true,
        });
        foreach (var (column, speed) in speeds.Index())
        {
            table
                .Under(Wording.Speed(speed))
                .Number("Amplitude", Quantity.Torque, row => row.BySpeed[column].Magnitude)
                .Figures(
                    "Phase",
                    row => source.HasPhases && row.Line.OffsetHz == 0 ? PhaseOf(row.BySpeed[column]) : "",
                    "degrees"
                );
        }

        return source.IsCylinder
            ? table.Titled(
                $"Torque of cylinder 1 of {source.Source}{(source.IsMisfiring ? ", misfiring" : "")}",
                source.IsMisfiring
                    ? ""
                    : "Gas and reciprocating mass together. Each other cylinder lags "
                        + "by the difference of their firing angles."
            )
            : table.Titled($"Torque of {source.Source} on {source.Mass}");
    }

    private static string PhaseOf(Complex torque) =>
        (Math.Round(double.RadiansToDegrees((Complex.ImaginaryOne * torque).Phase), 1) + 0.0).ToString(
            "0.0",
            System.Globalization.CultureInfo.InvariantCulture
        );
}
