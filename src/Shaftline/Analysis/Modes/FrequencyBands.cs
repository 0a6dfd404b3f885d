using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// The span of each natural frequency over a drive's speeds, loads, coupling states and tolerances, and down to where
/// viscous dampers drag it.
/// </summary>
internal static class FrequencyBands
{
    /// <summary>Of the first mode and all that come below <paramref name="topHz"/> in any of the conditions.</summary>
    public static List<FrequencyBand> Of(SteadyProblem problem, IEnumerable<Conditions> conditions, double topHz)
    {
        double top = Math.Tau * topHz;
        var network = new DriveNetwork(problem.Drive, top);
        RunningState[] drives =
        [
            .. ToleranceBands
                .Extremes(problem.Drive, top)
                .Prepend(network)
                .Select(each => new RunningState(each, new MeanTorques(each))),
        ];
        bool varies = network.ModesMove;
        (Network Network, ViscousRings Rings, double[] Viscous)[] states =
        [
            .. conditions
                .SelectMany(each => varies ? [each, each with { Loading = Loading.Part(0) }] : new[] { each })
                .SelectMany(each =>
                    (varies ? SpeedGrid.Corners(problem) : [problem.Speed.RatedRpm]).SelectMany(speed =>
                        drives.Select(running =>
                        {
                            running.Set(each, speed);
                            Network frozen = running.State.Frozen();
                            return (frozen, new ViscousRings(frozen), running.State.Viscous.ToArray());
                        })
                    )
                ),
        ];
        NaturalModes[] modes = [.. states.Select(state => new NaturalModes(state.Network))];
        int below = states
            .Select(
                (state, index) => top > 0 && state.Rings.Any ? state.Rings.ModesAt(top, state.Viscous) : modes[index]
            )
            .Max(each => each.CountBelow(top));
        int count = Math.Min(modes.Min(each => each.Count), Math.Max(1 + network.Tree.Grounded.Length, below));
        double[][] frequencies = [.. modes.Select(each => Enumerable.Range(0, count).Select(each.Frequency).ToArray())];
        double[][] shapes = modes[0].Shapes(frequencies[0]);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(mode => new FrequencyBand(
                    mode + 1,
                    states
                        .Select((state, index) => state.Rings.Dragged(mode, frequencies[index][mode], state.Viscous))
                        .Min() / Math.Tau,
                    frequencies.Max(each => each[mode]) / Math.Tau,
                    MostStrained(network, states[0].Network, frequencies[0][mode], shapes[mode])
                )),
        ];
    }

    private static string MostStrained(DriveNetwork network, Network state, double frequency, double[] shape) =>
        network
            .Elements.Index()
            .MaxBy(element =>
                network
                    .LinksOf(element.Index)
                    .Select(link => state.Links[link])
                    .Sum(link => link.IsRigid ? 0 : link.StiffnessAt(frequency) * Math.Pow(link.Twist(shape), 2))
            )
            .Item.Connection.Name;
}

/// <summary>A mode's lowest and highest frequency, and the element that holds most of its strain energy.</summary>
internal sealed record FrequencyBand(int Mode, double LowHz, double HighHz, string Element);
