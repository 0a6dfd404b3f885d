using Shaftline.Checks.Couplings;
using Shaftline.Couplings;
using Shaftline.Model.Parts;

namespace Shaftline.Selection.Sizing;

/// <summary>What follows from a duty, whichever maker's procedure is used.</summary>
internal static class DutyTraits
{
    public static bool HasEngine(SizingDuty duty) => duty.Cylinders is not null || duty.Driver.IsVee || Mentions(duty.Driver, "engine", "diesel", "petrol", "gasoline");

    public static bool HasCrusher(SizingDuty duty) => Mentions(duty.Driven, "crusher");

    /// <summary>At the running torque; above the last published load it is extrapolated.</summary>
    public static double StiffnessOf(Part part, SizingDuty duty) => part.Stiffness.Points is [.., var before, var last] && duty.Torque > last.X
        ? double.Lerp(before.Y, last.Y, (duty.Torque - before.X) / (last.X - before.X))
        : part.Stiffness.At(duty.Torque);

    /// <summary>What the duty holds that can excite a resonance, which no sizing procedure looks for.</summary>
    public static IEnumerable<string> AnalysisReasons(SizingDuty duty)
    {
        if (!HasEngine(duty) && (duty.Driver.Words ?? duty.Driven.Words) is null)
        {
            yield return "the machines are not named";
            yield break;
        }

        if (HasEngine(duty))
        {
            yield return "an engine excites torsional resonances";
        }
        else if (duty.Driver.Words is null)
        {
            yield return "the driver is not named";
        }
        else if (Mentions(duty.Driver, "synchronous", "converter", "inverter", "variable", "lci", "pwm", "vfd", "vsd", "cyclo", "cycloconverter", "cascade", "kramer", "scherbius"))
        {
            yield return "synchronous motors and converters pulsate";
        }

        if (duty.Driven.Words is null)
        {
            yield return "the driven machine is not named";
        }
        else if (Mentions(duty.Driven, "reciprocating", "piston", "plunger", "ram", "propeller", "mill", "crusher", "generator", "alternator"))
        {
            yield return "the driven machine pulsates or gives shocks";
        }
    }

    private static bool Mentions(MachineName name, params string[] keys) => MachineWords.Keys(name.Words ?? "").Intersect(keys).Any();
}
