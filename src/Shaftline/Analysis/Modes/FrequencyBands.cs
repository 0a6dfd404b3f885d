using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// The span of each natural frequency over a drive's speeds, loads, coupling states and tolerances, and down to where
/// viscous dampers drag it. Where the undamped modes mislead, it is the span of the poles.
/// </summary>
internal static class FrequencyBands
{
    /// <summary>Of the first mode and all that come below <paramref name="topHz"/> in any of the conditions.</summary>
    public static List<FrequencyBand> Of(SteadyProblem problem, IEnumerable<Conditions> conditions, double topHz)
    {
        double top = Math.Tau * topHz;
        var network = new DriveNetwork(problem.Drive, top);
        (DriveNetwork Network, RunningState Running)[] drives =
        [
            .. ToleranceBands
                .Extremes(problem.Drive, top)
                .Prepend(network)
                .Select(each => (each, new RunningState(each, new MeanTorques(each)))),
        ];
        bool varies = network.ModesMove || problem.Drive.FluidCouplings.Count > 0;
        (RunningState Running, DriveNetwork Drive, Conditions Conditions, double SpeedRpm)[] points =
        [
            .. from stated in conditions
            from each in varies ? [stated, stated with { Loading = Loading.Part(0) }] : new[] { stated }
            from speed in varies ? SpeedGrid.Corners(problem) : [problem.Speed.RatedRpm]
            from drive in drives
            select (drive.Running, drive.Network, each, speed),
        ];
        (Network Network, ViscousRings Rings, double[] Viscous)[] states =
        [
            .. points.Select(point =>
            {
                point.Running.Set(point.Conditions, point.SpeedRpm);
                Network frozen = point.Running.State.Frozen();
                return (frozen, new ViscousRings(frozen), point.Running.State.Viscous.ToArray());
            }),
        ];
        NaturalModes[] modes = [.. states.Select(state => new NaturalModes(state.Network))];
        int below = states
            .Select(
                (state, index) => top > 0 && state.Rings.Any ? state.Rings.ModesAt(top, state.Viscous) : modes[index]
            )
            .Max(each => each.CountBelow(top));
        int misleading = DampedModes.CountMisleading(problem.Drive);
        int count = Math.Min(
            modes.Min(each => each.Count),
            Math.Max(1 + network.Tree.Grounded.Length, below) + misleading
        );
        double[][] frequencies = [.. modes.Select(each => Enumerable.Range(0, count).Select(each.Frequency).ToArray())];
        double[][] shapes = modes[0].Shapes(frequencies[0]);
        double?[][] poles = [.. misleading > 0 ? points.Select(ResonancesHz) : []];
        return
        [
            .. from mode in Enumerable.Range(0, count)
            let span = misleading > 0 ? [.. poles.Select(each => each[mode]).OfType<double>()] : FreeToDragged(mode)
            where span.Length > 0
            select new FrequencyBand(
                mode + 1,
                span.Min(),
                span.Max(),
                MostStrained(network, states[0].Network, frequencies[0][mode], shapes[mode])
            ),
        ];

        double[] FreeToDragged(int mode) =>
            [
                .. states.Select(
                    (state, index) => state.Rings.Dragged(mode, frequencies[index][mode], state.Viscous) / Math.Tau
                ),
                frequencies.Max(each => each[mode]) / Math.Tau,
            ];

        double?[] ResonancesHz((RunningState Running, DriveNetwork Drive, Conditions Conditions, double SpeedRpm) point)
        {
            NetworkState state = point.Running.State;
            point.Running.Set(point.Conditions, point.SpeedRpm);
            return DampedModes.ResonancesHz(
                point.Drive,
                state,
                new(state.Frozen(), state, problem.Drive.ModalDamping, 0, count),
                count
            );
        }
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
