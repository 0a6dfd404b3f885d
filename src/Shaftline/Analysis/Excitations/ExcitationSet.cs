using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>
/// All sources of excitation in a drive, laid out as frequency lanes: one for each order of each phased group.
/// </summary>
internal sealed class ExcitationSet
{
    private const double SameWithin = 1e-9;

    public ExcitationSet(Drive drive)
    {
        var ratios = new SpeedRatios(drive);
        double ratedRpm = drive.Speed?.RatedRpm ?? 0;
        ITorqueSource[] sources =
        [
            .. drive.Engines.Select(engine => EngineExcitation.In(drive, engine, ratios)),
            .. MachineExpansion.Sources(drive),
            .. drive.Excitations.Select(excitation => new PlainExcitation(
                excitation,
                ratedRpm * ratios[excitation.At]
            )),
        ];
        Sources =
        [
            .. sources.Select(source => new PlacedSource(
                source,
                ratios[source.Masses[0]],
                new int[source.Orders.Count]
            )),
        ];
        List<Harmonic> harmonics = [];
        List<SynthesisPlan> groups = [];
        PlacedSource[][] phased = [.. LockedSets(drive).Where(set => set is not [{ Source.HasPhases: false }])];
        HashSet<PlacedSource> inPhase = [.. phased.SelectMany(set => set)];
        foreach (PlacedSource[] locked in phased)
        {
            var lines = Runs(
                locked
                    .SelectMany(placed =>
                        placed.Source.Orders.Select((order, index) => (placed, index, Order: order * placed.SpeedRatio))
                    )
                    .Where(line => line.placed.OffsetHz(line.index) == 0),
                line => line.Order
            );
            foreach (var (members, multiples) in CommonCycles.Partition([.. lines.Select(line => line[0].Order)]))
            {
                groups.Add(new SynthesisPlan(harmonics.Count, multiples));
                foreach (var line in members.Select(member => lines[member]))
                {
                    line.ForEach(part => part.placed.Lanes[part.index] = harmonics.Count);
                    harmonics.Add(
                        new Harmonic(
                            string.Join(" + ", line.Select(part => part.placed.Source.Name).Distinct()),
                            line[0].Order
                        )
                        {
                            OwnOrder = line[0].placed.Source.Orders[line[0].index],
                            BladeMultiple = line.Max(part => BladeMultiple(part.placed.Source, part.index)),
                            Group = groups.Count - 1,
                        }
                    );
                }
            }
        }

        foreach (PlacedSource placed in Sources)
        {
            foreach (
                var (index, order) in placed
                    .Source.Orders.Index()
                    .Where(line => placed.OffsetHz(line.Index) != 0 || !inPhase.Contains(placed))
            )
            {
                placed.Lanes[index] = harmonics.Count;
                groups.Add(new SynthesisPlan(harmonics.Count, [1]));
                harmonics.Add(
                    new Harmonic(placed.Source.Name, order * placed.SpeedRatio)
                    {
                        OwnOrder = order,
                        BladeMultiple = BladeMultiple(placed.Source, index),
                        OffsetHz = placed.OffsetHz(index),
                        Group = groups.Count - 1,
                    }
                );
            }
        }

        Harmonics = [.. harmonics];
        Groups = [.. groups];
        Coincident =
        [
            .. Enumerable
                .Range(0, harmonics.Count)
                .GroupBy(lane => harmonics[lane].OffsetHz)
                .SelectMany(lanes => Runs(lanes, lane => harmonics[lane].Order))
                .Where(lanes => lanes.Count > 1)
                .Select(lanes => lanes.ToArray()),
        ];
    }

    public PlacedSource[] Sources { get; }

    public Harmonic[] Harmonics { get; }

    /// <summary>Neighbouring lanes that repeat together and add with phase.</summary>
    public SynthesisPlan[] Groups { get; }

    /// <summary>Sets of lanes of different groups that always share a frequency.</summary>
    public int[][] Coincident { get; }

    /// <summary>The highest angular frequency of any harmonic up to a speed.</summary>
    public double TopFrequency(double speedRpm) =>
        Harmonics
            .Select(harmonic => Math.Tau * Math.Max(harmonic.FrequencyHzAt(0), harmonic.FrequencyHzAt(speedRpm)))
            .DefaultIfEmpty()
            .Max();

    /// <summary>
    /// Adds the heat of each lane. Groups that share a frequency may fall in phase, so their amplitudes add first.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double TotalHeat(ReadOnlySpan<Vector512<double>> heats)
    {
        Vector512<double> sums = default;
        foreach (Vector512<double> block in heats)
        {
            sums += block;
        }

        double total = Vector512.Sum(sums);
        ReadOnlySpan<double> laneHeats = MemoryMarshal.Cast<Vector512<double>, double>(heats);
        foreach (int[] lanes in Coincident)
        {
            double amplitude = 0;
            foreach (int lane in lanes)
            {
                amplitude += Math.Sqrt(laneHeats[lane]);
                total -= laneHeats[lane];
            }

            total += amplitude * amplitude;
        }

        return total;
    }

    /// <summary>The masses that a lane acts on, each with its phase and its size beside the largest.</summary>
    public (string Mass, Complex Phasor)[] Phasors(int lane)
    {
        (string Mass, Complex Phasor)[] phasors =
        [
            .. Sources.SelectMany(placed =>
                placed
                    .Lanes.Index()
                    .Where(line => line.Item == lane)
                    .SelectMany(line => placed.Source.Masses.Zip(placed.Source.Phasors(line.Index)))
            ),
        ];
        double largest = phasors.Max(part => part.Phasor.Magnitude);
        return [.. phasors.Select(part => (part.Mass, largest > 0 ? part.Phasor / largest : 0))];
    }

    /// <summary>Items in ascending runs of equal key.</summary>
    private static int BladeMultiple(ITorqueSource source, int index) =>
        source.Blades > 0 ? (int)source.Orders[index] / source.Blades : 0;

    private static List<List<T>> Runs<T>(IEnumerable<T> items, Func<T, double> key)
    {
        List<List<T>> runs = [];
        foreach (T item in items.OrderBy(key))
        {
            if (runs.Count == 0 || key(item) > key(runs[^1][0]) * (1 + SameWithin))
            {
                runs.Add([]);
            }

            runs[^1].Add(item);
        }

        return runs;
    }

    private IEnumerable<PlacedSource[]> LockedSets(Drive drive)
    {
        int[] all = [.. Enumerable.Range(0, Sources.Length)];
        IEnumerable<List<int>> plainAtOneSpeed = Runs(
            all.Where(index => Sources[index].Source is PlainExcitation),
            index => Sources[index].SpeedRatio
        );
        IEnumerable<List<int>> stated = drive.Locked.Select(names =>
            all.Where(index => names.Contains(Sources[index].Source.Name)).ToList()
        );
        var sets = new DisjointSets(Sources.Length);
        IEnumerable<List<int>> jointsAtOneSpeed = Runs(
            all.Where(index => Sources[index].Source is JointExcitation),
            index => Sources[index].SpeedRatio
        );
        foreach (List<int> together in plainAtOneSpeed.Concat(jointsAtOneSpeed).Concat(stated))
        {
            together.ForEach(index => sets.Join(together[0], index));
        }

        return all.GroupBy(sets.Find).Select(set => set.Select(index => Sources[index]).ToArray());
    }
}

/// <summary>A source, its speed over the reference speed, and the lane of each of its orders.</summary>
internal sealed record PlacedSource(ITorqueSource Source, double SpeedRatio, int[] Lanes)
{
    public double OffsetHz(int line) => Source.OffsetsHz.Count > 0 ? Source.OffsetsHz[line] : 0;
}
