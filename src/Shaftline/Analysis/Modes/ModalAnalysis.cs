using System.Numerics;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>Natural frequencies, mode shapes and critical speeds of a drive.</summary>
internal static class ModalAnalysis
{
    /// <summary>Critical speeds are listed up to this multiple of the top speed.</summary>
    public const double Overspeed = 1.2;

    private const int LeastListedModes = 3;

    // Every mode has a shape as long as the drive, so a whole list would make an analysis grow with the square of the
    // masses.
    private const int MostUnexcitedModes = 100;

    // For the sake of the list alone, no shaft is cut finer than this.
    private const int MaxListingSegments = 100;

    // Frequencies are read to more digits than a response, so shafts are cut this much finer for them.
    private const int Finer = 4;

    // A pole within this of its undamped mode leaves the critical speeds where they are.
    private const double FarMoved = 0.02;

    public static ModalResult Run(Drive drive)
    {
        drive = MachineExpansion.Expand(drive);
        return Run(drive, new ExcitationSet(drive), int.MaxValue);
    }

    /// <summary>
    /// Takes an expanded drive and its excitation. Beyond the lowest <paramref name="mostListed"/>, only modes that it
    /// reaches are listed.
    /// </summary>
    public static ModalResult Run(Drive drive, ExcitationSet excitation, int mostListed = MostUnexcitedModes)
    {
        double topFrequency = TopFrequency(
            drive,
            excitation.TopFrequency(Overspeed * (drive.Speed?.MaxRpm ?? 0)),
            mostListed
        );
        var network = new DriveNetwork(
            drive,
            double.IsFinite(topFrequency) ? Math.Max(topFrequency, Math.Min(Finer * topFrequency, Ceiling(drive))) : 0
        );
        var running = new RunningState(network, new MeanTorques(network));
        running.Set(new Conditions(), drive.Speed?.RatedRpm);
        var set = new ModeSet(running.State.Frozen(), running.State, drive.ModalDamping, topFrequency);
        Mode[] modes =
        [
            .. set.Frequencies.Select(
                (frequency, index) =>
                    ModeDescription.Create(
                        network,
                        set.Network,
                        index + 1,
                        frequency,
                        set.Shapes[index],
                        set.DampingRatio(index, running.State)
                    )
            ),
        ];
        if (DampedModes.CountMisleading(drive) > 0)
        {
            modes =
            [
                .. modes.Zip(DampedModes.ResonancesHz(network, running.State, set, DampedModes.Most), (mode, hz) =>
                    Math.Abs((hz / mode.FrequencyHz) - 1 ?? 1) > FarMoved ? mode with { ResonanceHz = hz } : mode
                ),
            ];
        }

        ElementProperties[] elements =
        [
            .. network.Elements.Select(
                (element, index) => element with { Stiffness = network.StiffnessIn(running.State, index) }
            ),
        ];
        ModeTracks? tracks =
            drive is { Speed: { } range, Loads.Count: > 0 } && network.ModesMove
                ? new ModeTracks(running, range, modes.Length)
                : null;
        var bands = ToleranceBands.Of(drive, double.IsFinite(topFrequency) ? topFrequency : 0, modes.Length);
        var damped = new Lazy<Pole?[]>(() => DampedModes.Of(network, set));
        return new ModalResult
        {
            HalfRingHz = HalfRingModes.Of(network, set.Network, modes.Length),
            Drive = drive,
            Masses = network.Masses,
            Elements = elements,
            Modes =
            [
                .. modes.Select(mode =>
                    mode with
                    {
                        FrequencyBySpeed = tracks?.Of(mode.Number - 1),
                        Band = bands?[mode.Number - 1],
                        Damped = mode.Number <= DampedModes.Most ? new(() => damped.Value[mode.Number - 1]) : null,
                    }
                ),
            ],
            ListedUpToHz = double.IsFinite(topFrequency) ? topFrequency / Math.Tau : null,
            Harmonics = excitation.Harmonics,
            Criticals = drive.Speed is { } speed
                ? [.. Criticals(network, excitation, modes, tracks, speed).OrderBy(critical => critical.SpeedRpm)]
                : [],
            Assumptions = [.. MethodNotes.ForModes(network)],
        };
    }

    /// <summary>
    /// Infinite if a lumped drive is listed whole. Shafts with inertia have endless modes: the list then reaches the
    /// excitation's top frequency, and has as many modes as the drive has elements.
    /// </summary>
    private static double TopFrequency(Drive drive, double excitationTop, int mostListed)
    {
        double ceiling = Ceiling(drive);
        if (double.IsInfinity(ceiling) && drive.Masses.Count <= mostListed)
        {
            return double.PositiveInfinity;
        }

        var modes = new NaturalModes(new DriveNetwork(drive, double.IsFinite(ceiling) ? ceiling : 0).Network);
        int listed = Math.Min(modes.Count, Math.Clamp(drive.Masses.Count - 1, LeastListedModes, mostListed));
        return listed == 0 ? ceiling : Math.Max(excitationTop, Math.Min(ceiling, 1.01 * modes.Frequency(listed - 1)));
    }

    /// <summary>
    /// The frequency for which shafts are cut as finely as they may be; infinite if none has inertia.
    /// </summary>
    private static double Ceiling(Drive drive)
    {
        double[] transitTimes = [0, .. drive.Shafts.Select(DriveNetwork.TransitTime)];
        return DriveNetwork.MaxPhasePerSegment
            * Math.Min(MaxListingSegments / transitTimes.Max(), 10 * MaxListingSegments / transitTimes.Sum());
    }

    private static IEnumerable<CriticalSpeed> Criticals(
        DriveNetwork network,
        ExcitationSet excitation,
        Mode[] modes,
        ModeTracks? tracks,
        SpeedRange range
    )
    {
        foreach (var (lane, harmonic) in excitation.Harmonics.Index())
        {
            var phasors = excitation.Phasors(lane);
            bool isMajor =
                network.Drive.Engines.Any(engine => engine.Name == harmonic.Source)
                && phasors.All(part => (part.Phasor - phasors[0].Phasor).Magnitude < 1e-6);
            foreach (Mode mode in modes.Where(mode => mode.ResonanceHz is not null))
            {
                IEnumerable<double> speeds = (mode.IsDisplaced ? null : tracks)?.Crossings(mode.Number - 1, harmonic)
                    ?? harmonic.SpeedsAt(mode.ResonanceHz!.Value);
                foreach (double speed in speeds.Where(speed => speed <= Overspeed * range.MaxRpm))
                {
                    yield return new CriticalSpeed(mode.Number, harmonic.FrequencyHzAt(speed), harmonic, speed)
                    {
                        VectorSum = phasors
                            .Aggregate(Complex.Zero, (sum, part) =>
                                sum + (part.Phasor * mode.Shape[network.NodeOf(part.Mass)])
                            )
                            .Magnitude,
                        IsMajor = isMajor,
                        InRunningRange = range.Contains(speed),
                    };
                }
            }
        }
    }
}
