namespace Shaftline.Solvers;

/// <summary>A damped spring with a twist and a rate of twist added to its own, as they are when it is asked.</summary>
internal sealed class OffsetLaw(double stiffness, double damping, Func<(double Twist, double Rate)> offset) : LinkLaw
{
    public override LinkResponse At(double time, double twist, double rate)
    {
        var added = offset();
        return new((stiffness * (twist + added.Twist)) + (damping * (rate + added.Rate)), stiffness, damping);
    }
}
