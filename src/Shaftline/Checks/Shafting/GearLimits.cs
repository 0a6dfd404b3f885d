using Shaftline.Analysis;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>A mesh's peak torque against its <see cref="GearRating"/>, and the parting of its teeth.</summary>
internal static class GearLimits
{
    // A swing this small beside the mesh's rated torque is rounding noise, and a mean this small is no load.
    private const double Noise = 1e-9;
    private const double Unloaded = 5e-3;

    // Any mesh rattles as its load goes, and the warning for no load says so.
    private const double LeastPartLoad = 0.25;

    // A mesh without a rating is only listed up to the least factor that IACS UR M56 gives a diesel's propulsion gear.
    private const double ListedUpTo = 1.3;

    private const string WhereHammerIsJudged =
        "Gear hammer is judged in healthy running at the stated loads. "
        + "On an unloaded mesh, at part load or with a fault it is a warning.";

    public static IEnumerable<SweptLimit> On(Gear gear, RuleContext context)
    {
        var rating = new GearRating(gear, context);
        return [.. rating.IsAsked ? Torques(gear, rating, context) : [], .. Hammer(gear, rating, context)];
    }

    public static IEnumerable<Assumption> Assumptions(Gear gear, RuleContext context) =>
        new GearRating(gear, context) is { IsAsked: true } rating
            ? [.. rating.Assumptions(), new("Gears", Basis.Assumed, WhereHammerIsJudged)]
            : [];

    private static IEnumerable<SweptLimit> Torques(Gear gear, GearRating rating, RuleContext context)
    {
        var (source, basis) = gear.Limit?.Factor is null
            ? ("IACS UR M56", Basis.Published)
            : (ShaftLimits.Typed, Basis.Stated);
        SweptLimit peak = context.Limit(gear.Name, Measure.PeakTorque, rating.Torque * rating.Factor, source, basis);
        yield return rating.Torque is null && context.LacksLoad is null
            ? peak with
            {
                Doubt = $"'{gear.Name}' carries no load as stated, so give its 'rated-torque' under 'limit'.",
            }
        : rating is { IsUnrated: true, Torque: { } carried } ? NeededRating(gear, carried, context)
        : peak;

        if (gear.Limit?.PeakTorque is { } typed)
        {
            yield return context.Limit(gear.Name, Measure.PeakTorque, typed, ShaftLimits.Typed, Basis.Stated);
        }

        // The factor is for vibration, and is no licence for a steady overload.
        double highest = context.Problem.HighestMeanTorque(context.IndexOf(gear.Name)).Torque;
        if (
            gear.Limit is { RatedTorque: { } rated, Factor: null }
            && rating.Factor > 1
            && PlainChecks.Exceeds(highest, rated)
        )
        {
            double ratedRpm = context.Problem.Speed.RatedRpm;
            yield return context.Limit(
                gear.Name,
                Measure.MeanTorque,
                point => point.SpeedRpm <= ratedRpm ? rated : double.NaN,
                ShaftLimits.Typed,
                Basis.Stated
            );
        }
    }

    private static SweptLimit NeededRating(Gear gear, double carried, RuleContext context) =>
        context.Limit(
            gear.Name,
            Measure.PeakTorque,
            ListedUpTo * carried,
            Invariant($"{ListedUpTo} times its mean torque, for want of a rating"),
            Basis.Assumed
        ) with
        {
            Rule = "gear-rating",
            IsStandIn = true,
            OnExceedance = Exceedance.LeavesOpen,
            Remark = $"The vibration adds much to the torque in '{gear.Name}'. Give its 'rated-torque' under 'limit'.",
            RemarkIfMet = reading =>
                $"A rating of at least {Phrases.TorqueAtLeast(reading.Value)} is needed (IACS UR M56, factor 1.00).",
        };

    private static IEnumerable<SweptLimit> Hammer(Gear gear, GearRating rating, RuleContext context)
    {
        int element = context.IndexOf(gear.Name);
        double scale = rating.Torque ?? 1;
        SweptLimit hammer = context.Limit(
            gear.Name,
            Measure.PeakTorque,
            scale,
            KoreanRegister.Source,
            Basis.Published
        ) with
        {
            Rule = "gear-hammer",
            Title = "Torque reversal",
            Measure = null,
            Read = point => Swing(point.Elements[element], scale),
        };
        SweptLimit warning = hammer with
        {
            OnExceedance = Exceedance.Warns,
            Remark = "The teeth part and hammer there.",
        };
        if (context.Problem.Means.LoadsThrough(element).Any(load => load.IsThrottled))
        {
            // No flow is calculated as no torque, to be safe, but a throttled machine never unloads its gear.
            warning = warning with
            {
                AppliesTo = conditions => hammer.AppliesTo(conditions) && conditions.Loading.Throttled > 0,
            };
        }

        if (!rating.IsAsked)
        {
            return context.LacksLoad is null ? [warning] : [];
        }

        // Hammer at a light load is mostly rattle, so a case that spells out a part load cannot fail on it.
        bool isAtPartLoad = context.Problem.Means.LoadsThrough(element).Any(load => load.Scale < 1);
        SweptLimit judged = hammer with
        {
            Read = point => IsLoaded(point) ? Swing(point.Elements[element], scale) : LimitReading.None,
            AppliesTo = conditions => hammer.AppliesTo(conditions) && conditions.Loading == Loading.AsStated,
            Health = Health.Healthy,
            Barring = context.ChatterBarring,
            OnExceedance = isAtPartLoad ? Exceedance.LeavesOpen : Exceedance.Fails,
            Remark = isAtPartLoad
                ? $"The teeth of '{gear.Name}' part at this light load. Ask its maker whether that may go on."
                : "The teeth part and hammer, at speeds that cannot be barred.",
        };
        return
        [
            judged.Reaching(context.ChatterReach),
            warning with
            {
                Read = point => IsLoaded(point) ? LimitReading.None : Swing(point.Elements[element], scale),
                Remark = "The mesh is unloaded there, and its teeth rattle.",
            },
            warning with
            {
                Health = Health.Faulty,
            },
            warning with
            {
                Rule = "gear-hammer-at-part-load",
                AppliesTo = conditions =>
                    hammer.AppliesTo(conditions) && conditions.Loading.Variable is >= LeastPartLoad and < 1,
            },
        ];

        bool IsLoaded(SpeedPoint point) => point.Elements[element].MeanTorque > Unloaded * scale;
    }

    /// <summary>How far the torque falls below its mean, against that mean.</summary>
    private static LimitReading Swing(in ElementResponse response, double scale) =>
        response.MeanTorque - response.MinTorque is var swing && swing > Noise * scale
            ? new(swing, response.MeanTorque)
            : new(0, Math.Max(response.MeanTorque, Noise * scale));
}
