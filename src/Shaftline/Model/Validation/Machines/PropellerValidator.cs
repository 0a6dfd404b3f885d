namespace Shaftline.Model;

/// <summary>Propellers, and the pitches that cases set.</summary>
internal static class PropellerValidator
{
    public static void Check(Propeller propeller, Scope scope, MassNames masses)
    {
        masses.Check(scope, "at", propeller.At);
        scope.Power(propeller.Power);
        scope.Require(
            propeller.Blades is >= 2 and <= 20,
            "blades",
            "'blades' must be from 2 to 20.",
            "Give the number of blades."
        );
        if (scope.Table("combinator", propeller.Combinator, (key, pitch) => scope.Fraction(key, pitch, 1.5)))
        {
            scope.Require(propeller.IsControllable, "combinator", "its pitch is fixed.", "Add 'pitch: controllable'.");
        }

        scope.Require(
            propeller.IsControllable || propeller.StatedZeroPitchTorque is null,
            "zero-pitch-torque",
            "its pitch is fixed.",
            "Add 'pitch: controllable', or remove this key."
        );
    }

    public static void CheckPitches(OperatingCase operatingCase, Drive drive, Scope scope)
    {
        foreach (var (name, fraction) in operatingCase.Pitches)
        {
            if (scope.Find<Propeller>(drive, name, "propeller") is { } propeller)
            {
                scope.Require(
                    propeller.IsControllable,
                    name,
                    $"the pitch of {Phrases.Quote(name)} is fixed.",
                    "Give it 'pitch: controllable', or scale its torque under 'loads'."
                );
                scope.Require(
                    Math.Abs(fraction) <= 1.5,
                    name,
                    "a pitch must lie within 150 % of design pitch, ahead or astern.",
                    "For per cent write '60 %'."
                );
            }
        }
    }
}
