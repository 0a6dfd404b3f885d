using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>The limits that a drive's machines bring.</summary>
internal static class MachineLimits
{
    public static IEnumerable<SweptLimit> On(RuleContext context) =>
        context.Drive.Machines.SelectMany(machine =>
            machine switch
            {
                Generator generator => GeneratorLimits.On(generator, context),
                Motor motor => CurrentPulsation.On(motor, context),
                Damper damper => DamperLimits.On(damper, context).Select(limit => limit with { IsForDwellOnly = true }),
                _ => [],
            }
        );
}
