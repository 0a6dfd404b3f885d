using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>The steels and the limits that the model gives its shafts and gears.</summary>
internal static class LimitTables
{
    public static IEnumerable<Block> Blocks(Drive drive, UnitSystem units) =>
        [.. Steels(drive, units), .. Stated(drive, units), .. AgainstSpeed(drive, units), .. Gears(drive, units)];

    private static IEnumerable<Block> Steels(Drive drive, UnitSystem units) =>
        new TableBuilder<IGrouping<(ShaftRule? Rule, StatedShaftLimit Limit), string>>(
            drive
                .Shafts.GroupBy(
                    shaft => (Rule: ShaftLimits.KindOf(shaft, drive), Limit: shaft.Limit ?? new()),
                    shaft => shaft.Name
                )
                .Where(same =>
                    same.Key.Rule is not null || (same.Key.Limit.Tensile ?? same.Key.Limit.Yield) is not null
                ),
            units
        )
            .Text("Shaft", same => Wording.List(same))
            .Text("Rule", same => same.Key.Rule switch
                {
                    null => "",
                    ShaftRule.IacsM68 => IacsM68.Source,
                    ShaftRule.GeneratorShaft => $"{KoreanRegister.Source}, generator shaft",
                    _ => $"{KoreanRegister.Source}, crankshaft",
                })
            .Text("Steel", same => InWords(same.Key.Limit.Steel))
            .Number(
                "Tensile strength",
                Quantity.Stress,
                same =>
                    same.Key.Limit.Tensile
                    ?? (same.Key.Rule is null or ShaftRule.IacsM68 ? null : KoreanRegister.BaseTensile),
                same => same.Key.Limit.Tensile is null ? "assumed" : ""
            )
            .Number("Yield strength", Quantity.Stress, same => same.Key.Limit.Yield)
            .Figures("Factor cK", same => same.Key.Limit switch
                {
                    { Feature: { } feature } => new Cell(
                        Wording.Plain(IacsM68.FactorOf(feature, PrimeMovers.Of(drive))),
                        InWords(feature)
                    ),
                    { FeatureFactor: { } factor } => Wording.Plain(factor),
                    _ => "",
                })
            .Titled("Steels");

    private static IEnumerable<Block> Stated(Drive drive, UnitSystem units)
    {
        static double? Constant(Curve? limit) => limit is { IsConstant: true } ? limit.At(0) : null;
        return new TableBuilder<
            IGrouping<
                (double? Stress, double? Passing, double? Torque, double? Peak, double? Abnormal, string? Source),
                string
            >
        >(
            drive
                .Shafts.GroupBy(
                    shaft =>
                        (
                            Constant(shaft.Limit?.Stress),
                            Constant(shaft.Limit?.PassingStress),
                            Constant(shaft.Limit?.Torque),
                            shaft.Limit?.PeakTorque,
                            shaft.Limit?.AbnormalTorque,
                            shaft.Limit?.Source
                        ),
                    shaft => shaft.Name
                )
                .Where(same => same.Key is not (null, null, null, null, null, _)),
            units
        )
            .Text("Shaft", same => Wording.List(same))
            .Number("Vibratory stress", Quantity.Stress, same => same.Key.Stress)
            .Number("In passing", Quantity.Stress, same => same.Key.Passing)
            .Number("Vibratory torque", Quantity.Torque, same => same.Key.Torque)
            .Number("Peak torque", Quantity.Torque, same => same.Key.Peak)
            .Number("Abnormal torque", Quantity.Torque, same => same.Key.Abnormal)
            .Text("Source", same => same.Key.Source)
            .Titled("Stated limits of shafts");
    }

    private static IEnumerable<Block> AgainstSpeed(Drive drive, UnitSystem units) =>
        new TableBuilder<(string Shaft, string Title, double Rpm, string Limit)>(
            from shaft in drive.Shafts
            from limit in new (string Title, Curve? Curve, Quantity Quantity)[]
            {
                ("Vibratory stress", shaft.Limit?.Stress, Quantity.Stress),
                ("Stress in passing", shaft.Limit?.PassingStress, Quantity.Stress),
                ("Vibratory torque", shaft.Limit?.Torque, Quantity.Torque),
            }
            from point in limit.Curve is { IsConstant: false } curve ? curve.Points : []
            select (shaft.Name, limit.Title, point.X, Wording.Value(point.Y, limit.Quantity, units)),
            units
        )
            .Text("Shaft", row => row.Shaft)
            .Text("Limit on", row => row.Title)
            .Figures("Own speed", row => Wording.SpeedNumber(row.Rpm), "rpm")
            .Figures("Limit", row => row.Limit)
            .Titled("Stated limits against speed");

    private static IEnumerable<Block> Gears(Drive drive, UnitSystem units) =>
        new TableBuilder<Gear>(
            drive.Gears.Where(gear => gear.Limit is { } limit && limit != new StatedGearLimit()),
            units
        )
            .Text("Gear", gear => gear.Name)
            .Number("Rated torque", Quantity.Torque, gear => gear.Limit!.RatedTorque)
            .Number("Application factor", Quantity.Number, gear => gear.Limit!.Factor)
            .Number("Peak torque", Quantity.Torque, gear => gear.Limit!.PeakTorque)
            .Number("Abnormal torque", Quantity.Torque, gear => gear.Limit!.AbnormalTorque)
            .Titled("Stated ratings of gears");

    private static string InWords(Enum value) =>
        string.Concat(
                value
                    .ToString()
                    .Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}")
            )
            .Trim();
}
