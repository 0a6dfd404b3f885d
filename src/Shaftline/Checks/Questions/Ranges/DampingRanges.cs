using Shaftline.Analysis;
using Shaftline.Couplings;
using Shaftline.Model;

namespace Shaftline.Checks;

/// <summary>The damping of parts for which the model gives none.</summary>
internal static class DampingRanges
{
    // Steel shafting with its joints and bearings: a damping ratio of 1 %.
    private const double SteelLossFactor = 0.02;
    private const double LeastRubberPsi = 0.4;
    private const double MostRubberPsi = 1.5;

    public static IEnumerable<AssumedFigure> Of(RuleContext context)
    {
        foreach (FittedCoupling fitted in context.Problem.Network.Couplings)
        {
            if (fitted.IsDampingAssumed)
            {
                yield return Psi(fitted, FittedCoupling.AssumedPsi, MostRubberPsi, LeastRubberPsi) with
                {
                    CutsBothWays = true,
                };
            }
            else if (!fitted.Behaviour.HasDamping)
            {
                yield return Psi(
                    fitted,
                    0,
                    fitted.IsHighlyElastic(context.RatedTorqueOf(fitted.Name))
                        ? MostRubberPsi
                        : Math.Tau * SteelLossFactor,
                    0
                );
            }
        }

        foreach (FluidCoupling fluid in context.Drive.FluidCouplings.Where(fluid => fluid.Damping is null))
        {
            yield return OfFluid(fluid, context);
        }

        foreach (
            TabledPart part in context.Problem.Network.Tabled.Where(part =>
                part is { Warms: true, Connection.Warming.RatedCelsius: null }
            )
        )
        {
            yield return OfWarming(part.Connection);
        }

        if (OfSteel(context.Drive) is { } steel)
        {
            yield return steel;
        }
    }

    /// <summary>Null if no shaft lacks its damping.</summary>
    public static AssumedFigure? OfSteel(Drive drive)
    {
        // Modal damping and an engine's magnifier stand for all that is lost in the steel.
        HashSet<string> undamped =
        [
            .. drive
                .Shafts.Where(shaft =>
                    shaft is { Damping: null, IsGrounded: false }
                    && drive.ModalDamping.Count == 0
                    && !IsDampedCrank(shaft, drive)
                )
                .Select(shaft => shaft.Name),
        ];
        return undamped.Count == 0
            ? null
            : new(
                undamped.Count > 1 ? "shafts" : undamped.First(),
                undamped.Count > 1 ? "loss-factor" : $"shafts.{undamped.First()}.loss-factor",
                "the loss factor of the shafts that have none",
                0
            )
            {
                Kind = SteelLossFactor,
                Harsh = 0,
                Ask = "the machines' makers",
                Set = (each, loss) =>
                    each with
                    {
                        Shafts = AssumedFigure.Changed(
                            each.Shafts,
                            shaft => undamped.Contains(shaft.Name),
                            shaft => shaft with { Damping = new Damping.LossFactor(loss) }
                        ),
                    },
            };
    }

    private static AssumedFigure OfFluid(FluidCoupling fluid, RuleContext context) =>
        new(fluid.Name, $"fluid-couplings.{fluid.Name}.damping", $"the damping of '{fluid.Name}'", 1)
        {
            Kind = 0.5,
            Harsh = 2,
            CutsBothWays = true,
            Ask = "its maker",
            AsStated = (factor, _) =>
                factor
                * context.RatedTorqueOf(fluid.Name)
                / (
                    fluid.Slip
                    * Rpm.ToRadiansPerSecond(
                        context.Problem.Speed.RatedRpm * context.Problem.Network.Ratios[fluid.From]
                    )
                ),
            InWords = damping => $"{Phrases.Number(damping)} N·m·s/rad",
            Set = (drive, factor) =>
                drive with
                {
                    FluidCouplings = AssumedFigure.Changed(
                        drive.FluidCouplings,
                        each => each.Name == fluid.Name,
                        each => each with { DampingFactor = each.DampingFactor * factor }
                    ),
                },
        };

    private static AssumedFigure OfWarming(Connection part)
    {
        return new(
            part.Name,
            $"{(part is Coupling ? "couplings" : "dampers")}.{part.Name}.rated-temperature",
            $"the temperature of '{part.Name}' at its permitted heat",
            Warming.AssumedRatedCelsius
        )
        {
            Kind = 80,
            Harsh = 120,
            CutsBothWays = true,
            Ask = "its maker",
            InWords = celsius => $"{Phrases.Number(celsius)} °C",
            Set = (drive, celsius) =>
                drive with
                {
                    Shafts = Set(drive.Shafts, celsius),
                    Couplings = Set(drive.Couplings, celsius),
                },
        };

        IReadOnlyList<T> Set<T>(IEnumerable<T> elements, double celsius)
            where T : Connection =>
            AssumedFigure.Changed(
                elements,
                each => each.Name == part.Name,
                each => each with { Warming = each.Warming with { RatedCelsius = celsius } }
            );
    }

    private static bool IsDampedCrank(Shaft shaft, Drive drive) =>
        drive.Engines.Any(engine =>
            engine.CylinderMagnifier is not null
            && (engine.Cylinders.Contains(shaft.From) || engine.Cylinders.Contains(shaft.To))
        );

    private static AssumedFigure Psi(FittedCoupling fitted, double assumed, double kind, double harsh) =>
        new(fitted.Name, $"couplings.{fitted.Name}.psi", $"the relative damping ψ of '{fitted.Name}'", assumed)
        {
            Kind = kind,
            Harsh = harsh,
            Ask = "its maker",
            Set = (drive, psi) =>
                AssumedFigure.WithCoupling(drive, fitted.Name, coupling =>
                    coupling with
                    {
                        Damping = new Damping.Psi(psi),
                    }
                ),
        };
}
