using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>Turns a solver's referred harmonics into actual torques, stresses, heat and amplitudes.</summary>
internal sealed class ResponseReader(
    DriveNetwork network,
    ExcitationSet excitation,
    HarmonicSolver solver,
    NetworkState state,
    ImposedTwists twists,
    Focus focus
)
{
    private readonly LaneArray waveform = new(1, solver.Lanes.Count);
    private readonly Vector512<double>[] magnitudes = new Vector512<double>[solver.Angles.Blocks];
    private readonly Vector512<double>[] largestSquares = new Vector512<double>[solver.Angles.Blocks];
    private readonly Vector256<float>[] singles = new Vector256<float>[solver.Angles.Blocks];
    private readonly Vector512<double>[] heats = new Vector512<double>[solver.Angles.Blocks];
    private readonly double[] sectionModuli =
    [
        .. network.Elements.Select(element => (element.Connection as Shaft)?.SectionModulus ?? double.NaN),
    ];
    private readonly Synthesis[] groups = [.. excitation.Groups.Select(plan => new Synthesis(plan))];
    private readonly bool[] hasIrregularity =
    [
        .. network.Masses.Select(mass => HasIrregularity(network.Drive, mass.Name, focus)),
    ];
    private readonly bool arithmetic = network.Drive.Synthesis == SynthesisMethod.Arithmetic;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SpeedPoint Read(double speedRpm, ReadOnlySpan<double> meanTorques)
    {
        var point = new SpeedPoint(speedRpm, network.Elements.Length, network.Masses.Length, solver.Lanes.Count);
        foreach (int element in focus.Elements)
        {
            point.Elements[element] = ReadElement(element, meanTorques[element], point.OrderTorques(element));
        }

        ReadOnlySpan<Vector512<double>> frequencies = solver.Lanes.AngularVectors;
        Span<ComplexVector> velocities = waveform.Vectors;
        foreach (int mass in focus.Masses)
        {
            ReadOnlySpan<ComplexVector> angles = solver.Angles.Row(mass);
            for (int block = 0; block < angles.Length && hasIrregularity[mass]; block++)
            {
                velocities[block] =
                    new ComplexVector(-angles[block].Imaginary, angles[block].Real) * frequencies[block];
            }

            var (leastAngle, mostAngle) = Extremes(angles);
            var (slowest, fastest) = hasIrregularity[mass] ? Extremes(velocities) : (double.NaN, double.NaN);
            point.Masses[mass] = new MassResponse
            {
                Amplitude = (mostAngle - leastAngle) / 2 * network.Masses[mass].SpeedRatio,
                CyclicIrregularity = (fastest - slowest) / Rpm.ToRadiansPerSecond(speedRpm),
            };
        }

        return point;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ElementResponse ReadElement(int element, double meanTorque, Span<float> orderTorques)
    {
        var (_, _, ratio, segments) = network.Elements[element];
        int first = network.FirstLink(element);
        bool hasInertia = network.Network.Links[first].SharedInertia > 0;
        double toActual = 1 / ratio,
            least = 0,
            most = 0,
            range = 0,
            heat = 0;

        // Along a shaft with inertia the torque varies: the worst of the ends of its pieces counts.
        for (int station = 0; station < (hasInertia ? segments + 1 : 1); station++)
        {
            ReadOnlySpan<ComplexVector> torques = hasInertia
                ? TorquesAtStation(first, station)
                : solver.Torques.Row(first);
            var (min, max) = Extremes(torques);
            (least, most, range) = (
                double.MinNative(least, min),
                double.MaxNative(most, max),
                double.MaxNative(range, max - min)
            );
            for (int block = 0; block < torques.Length; block++)
            {
                largestSquares[block] =
                    station == 0
                        ? torques[block].MagnitudeSquared
                        : Vector512.MaxNative(largestSquares[block], torques[block].MagnitudeSquared);
            }
        }

        for (int block = 0; block < largestSquares.Length; block++)
        {
            Vector512<double> amplitudes = Vector512.Sqrt(largestSquares[block]) * toActual;
            singles[block] = Vector256.Narrow(amplitudes.GetLower(), amplitudes.GetUpper());
        }

        MemoryMarshal.Cast<Vector256<float>, float>(singles.AsSpan())[..orderTorques.Length].CopyTo(orderTorques);
        for (int link = first; link < first + segments; link++)
        {
            heat += Heat(link);
        }

        (least, most) = meanTorque < 0 ? (-most, -least) : (least, most);
        double mean = Math.Abs(meanTorque),
            vibratory = range / 2 * toActual;
        return new ElementResponse
        {
            MeanTorque = mean,
            VibratoryTorque = vibratory,
            MaxTorque = mean + (most * toActual),
            MinTorque = mean + (least * toActual),
            Stress = vibratory / sectionModuli[element],
            PowerLoss = heat,
            Stiffness = network.StiffnessIn(state, element),
            Temperature = double.NaN,
        };
    }

    /// <summary>
    /// A link's torque acts between the lumped halves of its inertia; at a true end the half there counts too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<ComplexVector> TorquesAtStation(int firstLink, int station)
    {
        int index = firstLink + Math.Max(0, station - 1);
        Link link = network.Network.Links[index];
        var (node, halfInertia) =
            station == 0 ? (link.From, -6 * link.SharedInertia) : (link.To, 6 * link.SharedInertia);
        if (node == Link.Ground)
        {
            return solver.Torques.Row(index);
        }

        ReadOnlySpan<Vector512<double>> frequencies = solver.Lanes.AngularVectors;
        ReadOnlySpan<ComplexVector> inner = solver.Torques.Row(index),
            angles = solver.Angles.Row(node);
        Span<ComplexVector> torques = waveform.Vectors;
        for (int block = 0; block < torques.Length; block++)
        {
            torques[block] = inner[block] + (angles[block] * (frequencies[block] * frequencies[block] * halfInertia));
        }

        twists.CorrectEnd(index, isAtTo: station > 0, solver.Lanes, waveform);
        return torques;
    }

    /// <summary>Σ ½·ω·Im(z)·|twist|², the twist being the torque over z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Heat(int link)
    {
        if (
            state.Stiffness[link] == double.PositiveInfinity
            || (state.Stiffness[link] * state.LossFactor[link]) + state.Viscous[link] == 0
        )
        {
            return 0;
        }

        ReadOnlySpan<Vector512<double>> frequencies = solver.Lanes.AngularVectors;
        ReadOnlySpan<ComplexVector> torques = solver.Torques.Row(link);
        var spring = new LinkStiffness(network.Network, state, link);
        for (int block = 0; block < torques.Length; block++)
        {
            ComplexVector stiffness = spring.At(frequencies[block], Vector512<double>.Zero);
            heats[block] =
                frequencies[block]
                * stiffness.Imaginary
                * torques[block].MagnitudeSquared
                / stiffness.MagnitudeSquared
                * 0.5;
        }

        return excitation.TotalHeat(heats);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Min, double Max) Extremes(ReadOnlySpan<ComplexVector> row)
    {
        double least = 0,
            most = 0;
        if (arithmetic)
        {
            foreach (double amplitude in Magnitudes(row))
            {
                most += amplitude;
            }

            return (-most, most);
        }

        foreach (Synthesis group in groups)
        {
            var (min, max) = group.Extremes(row);
            (least, most) = (least + min, most + max);
        }

        return (least, most);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Magnitudes(ReadOnlySpan<ComplexVector> row)
    {
        for (int block = 0; block < row.Length; block++)
        {
            magnitudes[block] = Vector512.Sqrt(row[block].MagnitudeSquared);
        }

        return MemoryMarshal.Cast<Vector512<double>, double>(magnitudes.AsSpan());
    }

    private static bool HasIrregularity(Drive drive, string mass, Focus focus)
    {
        bool isShown = !focus.IsLean && (mass == drive.ReferenceMass || drive.Loads.Any(load => load.At == mass));
        return isShown || drive.Masses.Any(each => each.Name == mass && each.Limit?.CyclicIrregularity is not null);
    }
}
