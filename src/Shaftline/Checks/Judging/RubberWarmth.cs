using Shaftline.Analysis;
using Shaftline.Couplings;

namespace Shaftline.Checks;

/// <summary>Each coupling's highest temperature in healthy continuous running, as it warms from ambient.</summary>
internal sealed class RubberWarmth(SteadyProblem problem)
{
    private readonly double[] warmest = [.. problem.Network.Couplings.Select(_ => problem.Drive.AmbientCelsius)];

    public bool IsAboveAmbient => warmest.Any(celsius => celsius > problem.Drive.AmbientCelsius);

    /// <summary>The highest of any part that is tabled against temperature and warms.</summary>
    public double OfTabledParts { get; private set; } = problem.Drive.AmbientCelsius;

    public void Observe(CaseResult result)
    {
        if (
            result.Case is not { Fault: null, IsHot: false, Conditions: { Regime: Regime.Continuous, IsScreen: false } }
        )
        {
            return;
        }

        foreach (TabledPart part in problem.Network.Tabled.Where(part => part.Warms))
        {
            OfTabledParts = double.MaxNumber(
                OfTabledParts,
                result.Points.Max(point => point.Elements[part.Element].Temperature)
            );
        }

        for (int coupling = 0; coupling < warmest.Length; coupling++)
        {
            int element = problem.Network.ElementOfCoupling(coupling);
            foreach (SpeedPoint point in result.Points)
            {
                warmest[coupling] = double.MaxNumber(warmest[coupling], point.Elements[element].Temperature);
            }
        }
    }

    /// <summary>Each coupling's states that have a heat balance, held at its highest temperature instead.</summary>
    public IReadOnlyList<CouplingState>[] AtWarmest(IReadOnlyList<CouplingState>[] states) =>
        [
            .. states.Select(
                (own, coupling) =>
                    own.Where(state => state.FixedCelsius is null)
                        .Select(state => state with { FixedCelsius = warmest[coupling] })
                        .ToArray()
            ),
        ];
}
