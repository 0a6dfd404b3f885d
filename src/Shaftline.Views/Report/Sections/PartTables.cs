using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>What elements have beyond one stiffness and one damping: their tables, and their cardan joints.</summary>
internal static class PartTables
{
    public static IEnumerable<Block> Blocks(Drive drive, UnitSystem units) =>
        [
            .. drive.Connections.SelectMany(element =>
                new TableBuilder<TabledRow>(TabledRow.Of(element), units)
                    .Number("Temperature", Quantity.Temperature, row => row.Celsius)
                    .Number("Frequency", Quantity.Frequency, row => row.Hertz)
                    .Number("Stiffness", Quantity.Stiffness, row => row.Stiffness)
                    .Figures("Damping", row =>
                        row.Damping is { } value ? Wording.Of(element.Damping!, value, units) : ""
                    )
                    .Titled($"Tabled figures of {element.Name}")
            ),
            .. new TableBuilder<(Shaft Shaft, CardanJoint Joint)>(
                drive.Shafts.SelectMany(shaft => shaft.Joints.Select(joint => (shaft, joint))),
                units
            )
                .Text("Shaft", row => row.Shaft.Name)
                .Text("Beside", row => row.Joint.IsAtTo ? row.Shaft.To : row.Shaft.From)
                .Number("Bent by", Quantity.Angle, row => row.Joint.Angle)
                .Number("Yoke turned by", Quantity.Angle, row => row.Joint.Phase)
                .Titled("Cardan joints"),
        ];
}
