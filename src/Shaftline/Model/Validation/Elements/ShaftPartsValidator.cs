namespace Shaftline.Model;

/// <summary>A shaft's sections and cardan joints.</summary>
internal static class ShaftPartsValidator
{
    private const int MostSections = 50;
    private const double SteepestJoint = Math.PI / 4;

    public static void Check(Shaft shaft, Drive drive, Scope scope)
    {
        scope.Require(
            shaft.Sections.Count <= MostSections,
            "sections",
            $"it has more than {Phrases.Number(MostSections)} sections.",
            "Merge those that are alike."
        );
        foreach (var (section, own) in scope.Each("sections", shaft.Sections))
        {
            ShaftValidator.CheckLength(own, "length", section.Length, 0.002, 100);
            if (
                ShaftValidator.CheckLength(own, "diameter", section.Diameter, 0.002, 5)
                && own.NotNegative("bore", section.Bore)
            )
            {
                own.Require(
                    section.Bore < section.Diameter,
                    "bore",
                    "'bore' must be less than 'diameter'.",
                    "'bore' is the inside diameter; check both and their units."
                );
            }
        }

        bool isTaken = Enumerable
            .Range(1, shaft.Sections.Count)
            .Any(number =>
                drive.Masses.Any(mass => mass.Name == shaft.StepName(number))
                || drive.Connections.Any(element => element.Name == shaft.SectionName(number))
            );
        scope.Require(
            !isTaken,
            "name",
            "a mass or an element has the name that one of its steps or sections gets.",
            "Rename one of them."
        );
        foreach (var (joint, own) in scope.Each("joints", shaft.Joints))
        {
            _ =
                own.NotNegative("angle", joint.Angle)
                && own.Require(
                    joint.Angle <= SteepestJoint,
                    "angle",
                    "a cardan joint bends by 45° at most.",
                    "A bare angle is in degrees."
                );
            own.Finite("phase", joint.Phase, 1e3);
        }

        if (shaft.Joints.Count > 0)
        {
            scope.Require(
                shaft.Joints.CountBy(joint => joint.IsAtTo).All(end => end.Value == 1),
                "joints",
                "two joints are at the same end.",
                "Put one at 'from' and one at 'to'."
            );
            scope.Require(!shaft.IsGrounded, "joints", "a shaft to ground does not turn.", "Remove its 'joints'.");
            scope.Require(
                shaft.Backlash is null,
                "joints",
                "'joints' and 'backlash' cannot both be given.",
                "Put the backlash on a shaft beside it."
            );
        }
    }
}
