using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>
/// No maker's rules: each rating that is given is checked as it stands. A catalogue part needs them all.
/// </summary>
internal sealed class DataSheetRules(RuleContext context, int index) : CouplingRules(context, index)
{
    public override string? MissingData => IsPart ? base.MissingData : null;

    public override bool IsRatedForTransients => IsPart || (Ratings.MaxTorque ?? Ratings.AbnormalTorque) is not null;

    protected override string Source => IsPart ? Part.Source : FittedCoupling.DataSheetSource;

    private bool IsPart => Fitted.Coupling.Part is not null;

    protected override IEnumerable<SweptLimit> Limits() =>
        [
            .. Required(Ratings.RatedTorque, [Limit(Measure.MeanTorque, Ratings.RatedTorque, "rated-torque")]),
            .. Required(
                Ratings.VibratoryTorque,
                [Limit(Measure.VibratoryTorque, Ratings.VibratoryTorque, "vibratory-torque")]
            ),
            .. StandInForVibration(),
            .. Given(Ratings.MaxTorque, PeakLimits()),
            .. Given(Ratings.PowerLoss, [Heat()]),
        ];

    protected override void Find(CouplingFindings findings, double meanTorque) =>
        findings.Checks.AddRange(Given(Ratings.MaxSpeedRpm, [SpeedCheck(Ratings.MaxSpeedRpm)]));

    /// <summary>
    /// No kind of coupling is rated for a vibratory torque above its rated torque.
    /// </summary>
    private IEnumerable<SweptLimit> StandInForVibration()
    {
        bool isWanted =
            !IsPart
            && !Context.IsClassed
            && !Context.Drive.Waives(HazardKind.NoLimit, Fitted.Name)
            && Context.LacksExcitation is null;
        if (isWanted && Ratings is { VibratoryTorque: null, RatedTorque: { } rated })
        {
            yield return Context.Limit(
                Fitted.Name,
                Measure.VibratoryTorque,
                rated,
                "its rated torque, for want of a vibratory rating",
                Basis.Assumed
            ) with
            {
                IsStandIn = true,
                OnExceedance = Exceedance.LeavesOpen,
                Remark = $"'{Fitted.Name}' has no rating for this vibration. Add its maker's 'vibratory-torque'.",
                RemarkIfMet = reading =>
                    $"It has no vibratory rating, and needs at least {Phrases.TorqueAtLeast(reading.Value)}.",
            };
        }
    }

    /// <summary>Without damping a coupling makes no heat on paper, which says nothing of the real one.</summary>
    private SweptLimit Heat()
    {
        SweptLimit heat = Limit(Measure.PowerLoss, Ratings.PowerLoss, "power-loss");
        return Fitted.Behaviour.HasDamping ? heat : heat with { Doubt = base.MissingData };
    }

    private IEnumerable<T> Given<T>(double? rating, IEnumerable<T> items) => rating is null && !IsPart ? [] : items;

    /// <summary>Class rules want every coupling judged.</summary>
    private IEnumerable<T> Required<T>(double? rating, IEnumerable<T> items) =>
        Context.IsClassed && !Context.Drive.Waives(HazardKind.NoLimit, Fitted.Name) ? items : Given(rating, items);
}
