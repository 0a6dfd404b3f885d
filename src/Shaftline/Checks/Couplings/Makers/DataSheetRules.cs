using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>
/// No maker's rules: each rating that is given is checked as it stands. A catalogue part needs them all.
/// </summary>
internal sealed class DataSheetRules(RuleContext context, int index) : CouplingRules(context, index)
{
    // W over √(N·m): 1500 W for a coupling of 10 kN·m.
    private const double MostHeatByRootOfTorque = 15;

    // Steel has less, and rubber more.
    private const double RubberyLossFactor = 0.04;

    public override string? MissingData => IsPart ? base.MissingData : null;

    public override bool IsRatedForTransients => IsPart || (Ratings.MaxTorque ?? Ratings.AbnormalTorque) is not null;

    protected override string Source => IsPart ? Part.Source : FittedCoupling.DataSheetSource;

    private bool IsPart => Fitted.Coupling.Part is not null;

    private bool LacksHeatRating =>
        !IsPart
        && Ratings is { PowerLoss: null, VibratoryTorque: not null }
        && Context.LacksExcitation is null
        && Fitted.Behaviour.LossFactor(TopSpeedRpm) >= RubberyLossFactor;

    protected override IEnumerable<SweptLimit> Limits() =>
        [
            .. Required(Ratings.RatedTorque, [Limit(Measure.MeanTorque, Ratings.RatedTorque, "rated-torque")]),
            .. Required(
                Ratings.VibratoryTorque,
                [Limit(Measure.VibratoryTorque, Ratings.VibratoryTorque, "vibratory-torque")]
            ),
            .. StandInForVibration(),
            .. StandInForHeat(),
            .. Given(Ratings.MaxTorque, PeakLimits()),
            .. Given(Ratings.PowerLoss, [Heat()]),
        ];

    protected override void Find(CouplingFindings findings, double meanTorque)
    {
        findings.Checks.AddRange(Given(Ratings.MaxSpeedRpm, [SpeedCheck(Ratings.MaxSpeedRpm)]));
        findings.NotAssessed.AddRange(LacksHeatRating && !Context.IsClassed ? ["heat (no limit is given)"] : []);
    }

    /// <summary>Class rules want heat judged. Beyond a generous figure for its size, that needs the rating.</summary>
    private IEnumerable<SweptLimit> StandInForHeat()
    {
        if (
            LacksHeatRating
            && Context.IsClassed
            && Ratings.RatedTorque is { } rated
            && !Context.Drive.Waives(HazardKind.NoLimit, Fitted.Name)
        )
        {
            yield return Context.Limit(
                Fitted.Name,
                Measure.PowerLoss,
                MostHeatByRootOfTorque * Math.Sqrt(rated),
                "a generous figure for its size, for want of a rating",
                Basis.Assumed
            ) with
            {
                IsStandIn = true,
                OnExceedance = Exceedance.LeavesOpen,
                Remark = $"'{Fitted.Name}' has no rating for this heat. Add its maker's 'power-loss'.",
                RemarkIfMet = reading =>
                    $"It has no heat rating, and needs at least {Phrases.Number(Math.Ceiling(reading.Value))} W.",
            };
        }
    }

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
