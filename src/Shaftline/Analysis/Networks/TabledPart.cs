using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>An element whose stiffness or damping is tabled against frequency or temperature.</summary>
internal sealed class TabledPart
{
    private readonly Variation? stiffness;
    private readonly Damping? damping;

    private TabledPart(int element, Connection connection, double? ratedHeat, double ambient)
    {
        (Element, Connection, stiffness, damping) = (
            element,
            connection,
            connection.StiffnessVariation,
            connection.Damping
        );
        Variation[] byTemperature =
        [
            .. new[] { stiffness, damping?.Variation }.OfType<Variation>().Where(each => each.IsByTemperature),
        ];
        FollowsTemperature = byTemperature.Length > 0;
        RatedCelsius = Math.Max(ambient, connection.Warming.RatedCelsius ?? Warming.AssumedRatedCelsius);
        EndCelsius = byTemperature.Select(each => each.Layers[^1].Celsius).Append(ambient).Max();
        KelvinPerWatt =
            FollowsTemperature && connection.Warming.HeldCelsius is null ? (RatedCelsius - ambient) / ratedHeat : null;
        ListedCelsius = connection.Warming.HeldCelsius ?? (Warms ? (ambient + RatedCelsius) / 2 : ambient);
    }

    public int Element { get; }

    public Connection Connection { get; }

    public bool FollowsTemperature { get; }

    /// <summary>What it reaches at its permitted heat.</summary>
    public double RatedCelsius { get; }

    /// <summary>Beyond this its figures change no more.</summary>
    public double EndCelsius { get; }

    /// <summary>Null unless its own heat sets its temperature.</summary>
    public double? KelvinPerWatt { get; }

    public bool Warms => KelvinPerWatt is not null;

    /// <summary>Its temperature in the listed modes: for one that warms, that at half its permitted heat.</summary>
    public double ListedCelsius { get; }

    public static TabledPart[] Of(Drive drive) =>
        [
            .. drive
                .Connections.Index()
                .Where(each => (each.Item.StiffnessVariation ?? each.Item.Damping?.Variation) is not null)
                .Select(each => new TabledPart(
                    each.Index,
                    each.Item,
                    each.Item.Warming.RatedHeat ?? (each.Item as Coupling)?.Ratings.PowerLoss,
                    drive.AmbientCelsius
                )),
        ];

    public LinkVariation At(double celsius) => new AtTemperature(this, celsius);

    private sealed class AtTemperature(TabledPart part, double celsius) : LinkVariation
    {
        public override (double Stiffness, double LossFactor, double Viscous) At(double frequency)
        {
            double hertz = frequency / Math.Tau,
                damping = part.damping?.Variation?.At(hertz, celsius) ?? 1;
            return (
                part.stiffness?.At(hertz, celsius) ?? 1,
                part.damping is Damping.Magnifier ? 1 / damping : damping,
                damping
            );
        }
    }
}

/// <summary>An element whose heat sets its temperature, up to an end beyond which it changes no more.</summary>
internal sealed record WarmingPart(int Element, double KelvinPerWatt, double EndCelsius);
