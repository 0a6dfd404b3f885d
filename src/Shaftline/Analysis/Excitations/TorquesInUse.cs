using System.Numerics;
using Shaftline.Machines;
using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>The harmonic torques that each source puts on a mass, at a few speeds under the stated loads.</summary>
internal static class TorquesInUse
{
    /// <summary>An engine is given by its first cylinder, firing and, if asked, misfiring.</summary>
    public static IEnumerable<SourceTorques> Of(Drive drive, IReadOnlyList<double> speedsRpm, bool withMisfire)
    {
        var problem = new SteadyProblem(drive);
        foreach (SourceInDrive each in problem.Sources)
        {
            ITorqueSource source = each.Placed.Source;
            bool isEngine = source is EngineExcitation;
            for (int mass = 0; mass < (isEngine ? 1 : source.Masses.Count); mass++)
            {
                yield return On(problem, each, mass, null, speedsRpm);
            }

            if (
                withMisfire
                && source.Faults.FirstOrDefault(fault => fault is { Kind: FaultKind.Misfire, Index: 0, Lacks: null })
                    is { } misfire
            )
            {
                yield return On(problem, each, 0, misfire, speedsRpm);
            }
        }
    }

    private static SourceTorques On(
        SteadyProblem problem,
        SourceInDrive each,
        int mass,
        Fault? fault,
        IReadOnlyList<double> speedsRpm
    )
    {
        ITorqueSource source = each.Placed.Source;
        int count = source.Orders.Count;
        Complex[][] bySpeed =
        [
            .. speedsRpm.Select(speed =>
            {
                var all = new Complex[count * source.Masses.Count];
                source.Torques(each.RunningAt(new(), speed, problem.StateAt(new(), speed).TotalLoad, fault), all);
                return all[(mass * count)..((mass + 1) * count)];
            }),
        ];
        return new(
            source.Name,
            source.Masses[mass],
            [
                .. source
                    .Orders.Select(
                        (order, line) =>
                            new OrderTorques(
                                new(source.Name, order)
                                {
                                    OwnOrder = order,
                                    Group = 0,
                                    OffsetHz = each.Placed.OffsetHz(line),
                                },
                                [.. bySpeed.Select(torques => torques[line])]
                            )
                    )
                    .Where(line => line.BySpeed.Any(torque => torque != 0)),
            ]
        )
        {
            IsCylinder = source is EngineExcitation,
            IsMisfiring = fault is not null,
            HasPhases = source.HasPhases,
        };
    }
}

/// <summary>What one source puts on one mass.</summary>
internal sealed record SourceTorques(string Source, string Mass, IReadOnlyList<OrderTorques> Orders)
{
    public bool IsCylinder { get; init; }

    public bool IsMisfiring { get; init; }

    public bool HasPhases { get; init; }
}

/// <summary>A line on its own shaft, and its actual torque T at each speed, meaning Re(T·e^(i·order·θ)).</summary>
internal sealed record OrderTorques(Harmonic Line, IReadOnlyList<Complex> BySpeed);
