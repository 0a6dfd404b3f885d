using Shaftline.Analysis;
using Shaftline.Model;

namespace Shaftline.Checks.Couplings;

/// <summary>Rubber tyre couplings. The chart gives torque, stiffness and speed; the rest must come from the user.</summary>
internal sealed class TyreRules(RuleContext context, int index) : CouplingRules(context, index)
{
    protected override string Source => "tyre coupling chart";

    protected override IEnumerable<SpeedLimit> Limits() =>
    [
        Limit(Measure.MeanTorque, Ratings.RatedTorque, "rated-torque"),
        Limit(Measure.VibratoryTorque, Ratings.VibratoryTorque, "vibratory-torque"),
        .. PeakLimits(Ratings.MaxTorque ?? Ratings.RatedTorque, Ratings.MaxTorque is null ? Basis.Assumed : null)
            .Select(limit => Ratings.MaxTorque is null ? limit with { OnExceedance = Exceedance.LeavesOpen, Remark = NotRated("max-torque") } : limit),
        .. Ratings.PowerLoss is null ? Array.Empty<SpeedLimit>() : [Limit(Measure.PowerLoss, Ratings.PowerLoss, "power-loss")],
    ];

    protected override void Find(CouplingFindings findings, double meanTorque)
    {
        base.Find(findings, meanTorque);
        if (Ratings.MaxTorque is null)
        {
            Assume(findings, Basis.Assumed, $"With no transient rating, peaks within the chart's torque pass, and higher ones cannot be judged.");
        }

        if (Ratings.PowerLoss is null)
        {
            findings.NotAssessed.Add("heat");
        }
    }
}
