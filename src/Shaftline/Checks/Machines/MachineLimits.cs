namespace Shaftline.Checks.Machines;

/// <summary>The limits that a drive's machines bring.</summary>
internal static class MachineLimits
{
    public static IEnumerable<SpeedLimit> On(RuleContext context) => [];
}
