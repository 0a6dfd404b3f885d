using Shaftline.Model;

namespace Shaftline.Machines;

/// <summary>
/// Turns each stepped shaft into a shaft for each section, so that each has its own stress and limit.
/// </summary>
internal static class SteppedShafts
{
    public static Drive Expand(Drive drive)
    {
        Shaft[] stepped = [.. drive.Shafts.Where(shaft => shaft.Sections.Count > 0)];
        return stepped.Length == 0
            ? drive
            : drive with
            {
                Masses =
                [
                    .. drive.Masses,
                    .. stepped.SelectMany(shaft =>
                        Enumerable.Range(1, shaft.Sections.Count - 1).Select(step => new Mass(shaft.StepName(step), 0))
                    ),
                ],
                Shafts = [.. drive.Shafts.SelectMany(shaft => shaft.Sections.Count > 0 ? SectionsOf(shaft) : [shaft])],
                Waivers =
                [
                    .. drive.Waivers.SelectMany(waiver =>
                        stepped.FirstOrDefault(shaft => shaft.Name == waiver.Element) is { } shaft
                            ? SectionsOf(shaft).Select(section => waiver with { Element = section.Name })
                            : [waiver]
                    ),
                ],
            };
    }

    /// <summary>The weakest section keeps the shaft's name.</summary>
    private static Shaft[] SectionsOf(Shaft shaft)
    {
        int weakest = shaft.Sections.Index().MinBy(each => each.Item.SectionModulus).Index,
            last = shaft.Sections.Count - 1;
        Shaft[] sections =
        [
            .. shaft.Sections.Select(
                (section, index) =>
                    shaft with
                    {
                        Name = index == weakest ? shaft.Name : shaft.SectionName(index + 1),
                        From = index == 0 ? shaft.From : shaft.StepName(index),
                        To = index == last ? shaft.To : shaft.StepName(index + 1),
                        Length = section.Length,
                        Diameter = section.Diameter,
                        Bore = section.Bore,
                        Joints = [.. shaft.Joints.Where(joint => index == (joint.IsAtTo ? last : 0))],
                        Sections = [],
                        Whole = shaft,
                    }
            ),
        ];

        // A viscous damping is that across the whole shaft, so each section takes it in step with its stiffness.
        double flexibility = sections.Sum(section => 1 / section.Stiffness);
        return shaft.Damping is Damping.Viscous viscous
            ?
            [
                .. sections.Select(section =>
                    section with
                    {
                        Damping = viscous.Scaled(section.Stiffness * flexibility),
                    }
                ),
            ]
            : sections;
    }
}
