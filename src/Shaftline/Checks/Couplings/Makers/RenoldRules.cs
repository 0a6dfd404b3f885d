using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// Renold's rubber-in-compression couplings: stiffness by load and temperature, a heat balance, and a vibratory rating
/// that falls with frequency.
/// </summary>
internal sealed class RenoldRules(RuleContext context, int index) : CouplingRules(context, index)
{
    private const double RatingHz = 10;

    public override IReadOnlyList<CouplingState> CouplingStates =>
        Part.Rubber is { } rubber
            ?
            [
                .. base.CouplingStates,
                new(Invariant($"rubber at {Rubber.ReferenceCelsius} °C")) { FixedCelsius = Rubber.ReferenceCelsius },
                new(Invariant($"rubber at {rubber.MaxCelsius:G4} °C"))
                {
                    FixedCelsius = rubber.MaxCelsius,
                    IsScreen = true,
                },
            ]
            : base.CouplingStates;

    protected override string Source => "Renold";

    /// <summary>A range without service factors is held to its rated torque whatever drives it.</summary>
    private bool IsHeldToRatedTorque =>
        Part.ServiceFactors is null || (Part.IsEngineRated && Machines.Driving.Any(machine => machine.IsEngine));

    private bool IsEngineRatedHere => Part.IsEngineRated && Machines.Engines.Count > 0;

    private bool HasAbnormalRating =>
        (IsEngineRatedHere || Fitted.Coupling.Ratings.AbnormalTorque is not null) && Ratings.AbnormalTorque is not null;

    private bool IsSizedByServiceFactors =>
        Part.ServiceFactors is not null && (!IsEngineRatedHere || Machines.OtherDrivers.Count > 0);

    private DriveMachines Machines => field ??= new(Context.Problem, Fitted.Coupling, Element);

    /// <summary>
    /// Only an RB behind an engine has more in hand for a short circuit; the others stop at their maximum torque.
    /// </summary>
    public override TransientRating PeakRating(bool isAbnormal) =>
        isAbnormal && HasAbnormalRating
            ? Rating(Ratings.AbnormalTorque, "abnormal-torque")
            : Rating(Ratings.MaxTorque, "max-torque");

    protected override IEnumerable<SweptLimit> Limits()
    {
        SweptLimit mean = Limit(Measure.MeanTorque, Ratings.RatedTorque, "rated-torque");
        yield return IsHeldToRatedTorque
            ? mean
            : mean with
            {
                OnExceedance = Exceedance.Warns,
                Remark = "Renold sizes this drive by service factors, so this does not fail it.",
            };
        foreach (SweptLimit limit in PeakLimits().Concat(VibratoryLimits()).Concat(HeatLimits()))
        {
            yield return limit;
        }
    }

    protected override void Find(CouplingFindings findings, double meanTorque)
    {
        base.Find(findings, meanTorque);
        if (IsSizedByServiceFactors && Context.LacksLoad is null)
        {
            ServiceFactorRule.Assess(Fitted, meanTorque, Machines.Driving, Machines.Driven, findings);
        }

        AddAssumptions(findings);
    }

    private void AddAssumptions(CouplingFindings findings)
    {
        Assume(findings, Basis.Published, $"Each order is held to the vibratory rating times √({RatingHz} Hz/f).");
        Assume(
            findings,
            Basis.Assumed,
            $"The synthesis is held to the vibratory rating at the frequency of its largest order."
        );
        if (Part.Rubber is { } rubber)
        {
            Assume(
                findings,
                rubber.IsRiseAssumed ? Basis.Assumed : Fitted.Basis,
                $"The rubber runs {rubber.RiseAtRatedHeat:G4} K above ambient at its rated heat, ",
                $"and is found by warming from ambient at each speed. Any hotter balance is judged too."
            );
            if (rubber.IsFactorAssumed && Fitted.Coupling.Rubber is not null)
            {
                var (celsius, factor) = rubber.TemperatureFactor.Points[^1];
                Assume(
                    findings,
                    Basis.Assumed,
                    $"Its stiffness and damping fall in a straight line from their published values ",
                    $"at {Rubber.ReferenceCelsius} °C to {factor:G3} of them at {celsius:G4} °C, ",
                    $"and are held beyond both."
                );
            }
        }
    }

    private IEnumerable<SweptLimit> VibratoryLimits()
    {
        SweptLimit synthesis = Limit(Measure.VibratoryTorque, Ratings.VibratoryTorque, "vibratory-torque");
        if (Ratings.VibratoryTorque is not { } rating || Context.LacksExcitation is not null)
        {
            return [synthesis];
        }

        Harmonic[] harmonics = Context.Problem.Excitation.Harmonics;
        return
        [
            synthesis with
            {
                Basis = Basis.Assumed,
                Read = ReadSynthesis,
            },
            synthesis with
            {
                Rule = "order-torque",
                Title = "Torque of one order",
                Measure = null,
                Read = ReadWorstOrder,
            },
        ];

        LimitReading ReadSynthesis(SpeedPoint point)
        {
            int largest = point.LargestHarmonic(Element);
            return new LimitReading(point.Elements[Element].VibratoryTorque, RatingAt(largest, point), largest);
        }

        LimitReading ReadWorstOrder(SpeedPoint point)
        {
            ReadOnlySpan<float> torques = point.OrderTorques(Element);
            var (worst, highest) = (0, 0.0);
            for (int harmonic = 0; harmonic < torques.Length; harmonic++)
            {
                double severity =
                    (double)torques[harmonic] * torques[harmonic] * harmonics[harmonic].FrequencyHzAt(point.SpeedRpm);
                (worst, highest) = severity > highest ? (harmonic, severity) : (worst, highest);
            }

            return new LimitReading(torques[worst], RatingAt(worst, point), worst);
        }

        double RatingAt(int harmonic, SpeedPoint point) =>
            rating * Math.Sqrt(RatingHz / harmonics[harmonic].FrequencyHzAt(point.SpeedRpm));
    }

    private IEnumerable<SweptLimit> HeatLimits()
    {
        SweptLimit temperature = Limit(Measure.Temperature, Part.Rubber?.MaxCelsius, "rubber");
        if (Part is not { Rubber: { } rubber, Ratings.PowerLoss: { } ratedHeat })
        {
            return [Ratings.PowerLoss is null ? temperature with { Doubt = NotRated("power-loss") } : temperature];
        }

        double allowedHeat =
            ratedHeat * Math.Max(0, rubber.MaxCelsius - Context.Drive.AmbientCelsius) / rubber.RiseAtRatedHeat;
        return
        [
            temperature with
            {
                AppliesTo = conditions =>
                    temperature.AppliesTo(conditions) && conditions.StateOf(Index).FixedCelsius is null,
            },
            Limit(Measure.PowerLoss, allowedHeat, "power-loss") with
            {
                AppliesTo = conditions => conditions.IsScreen,
                OnExceedance = Exceedance.Warns,
                Remark = "This case is the maker's screen; the heat balance decides the verdict.",
            },
        ];
    }
}
