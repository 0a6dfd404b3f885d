using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>The pulsation of a motor's current, which goes with that of the torque in its air gap.</summary>
internal static class CurrentPulsation
{
    public static IEnumerable<SweptLimit> On(Motor motor, RuleContext context)
    {
        if (!motor.AirGap.Acts || motor.Duty == MotorDuty.Off)
        {
            yield break;
        }

        int gap = context.IndexOf(motor.AirGapName);
        double rated = motor.RatedTorque(motor.RatedRpm!.Value),
            limit = motor.AirGap.Pulsation ?? motor.CustomaryPulsation;
        bool isStated = motor.AirGap.Pulsation is not null;
        yield return context.Limit(
            motor.AirGapName,
            Measure.VibratoryTorque,
            limit,
            isStated ? ShaftLimits.Typed : "common practice for motors",
            isStated ? Basis.Stated : Basis.Customary
        ) with
        {
            Element = motor.Name,
            Rule = "current-pulsation",
            Title = "Current pulsation",
            Quantity = Quantity.Fraction,
            Measure = null,
            Read = point => new(2 * point.Elements[gap].VibratoryTorque / rated, limit),
            IsForDwellOnly = true,
            Remark = "It is peak to peak, over rated current. More inertia beside the driven machine lessens it.",
        };
    }
}
