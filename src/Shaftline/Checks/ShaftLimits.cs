using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>The plain limits that a model types for a shaft.</summary>
internal static class ShaftLimits
{
    public static IEnumerable<SpeedLimit> On(Shaft shaft, RuleContext context)
    {
        (Measure Measure, double? Limit)[] typed = [(Measure.Stress, shaft.Limit?.Stress), (Measure.VibratoryTorque, shaft.Limit?.Torque), (Measure.PeakTorque, shaft.Limit?.PeakTorque)];
        return typed.Where(entry => entry.Limit is not null).Select(entry => context.Limit(shaft.Name, entry.Measure, entry.Limit, "limit in the model", Basis.Stated));
    }
}
