using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>Describes a network's mode in terms of the drive's masses and elements.</summary>
internal static class ModeDescription
{
    // An angle this far below its neighbour's stands still; one this far below the mode's largest is rounding noise.
    private const double Still = 1e-9;
    private const double Noise = 1e-14;

    public static Mode Create(
        DriveNetwork network,
        Network frozen,
        int number,
        double frequency,
        double[] nodeAngles,
        double dampingRatio
    )
    {
        double[] actual = [.. network.Masses.Select((mass, node) => nodeAngles[node] * mass.SpeedRatio)];
        double largest = actual.Max(Math.Abs),
            largestNode = nodeAngles.Max(Math.Abs);

        // Of equal extremes the first is made positive, so that rounding cannot flip a symmetric shape.
        double leading = actual.First(angle => Math.Abs(angle) >= largest * (1 - Still));
        double[] referred = [.. nodeAngles.Select(angle => angle / double.CopySign(largestNode, leading))];
        double[] torques = ModalTorques.InLinks(frozen, network.Tree, frequency, referred);
        double[] energies =
        [
            .. network.Elements.Select(
                (_, element) =>
                    network.LinksOf(element).Sum(link => StrainEnergy(frozen.Links[link], torques[link], frequency))
            ),
        ];
        double totalEnergy = energies.Sum();
        double[][] elementShapes =
        [
            .. network.Elements.Select(
                (_, element) =>
                    NodesAlong(network, element).Select(node => node == Link.Ground ? 0 : referred[node]).ToArray()
            ),
        ];
        return new Mode
        {
            Number = number,
            FrequencyHz = frequency / Math.Tau,
            ResonanceHz = frequency / Math.Tau,
            DampingRatio = dampingRatio,
            Shape =
            [
                .. actual.Select(angle =>
                    largest > Still * largestNode ? angle / double.CopySign(largest, leading) : 0
                ),
            ],
            ReferredShape = referred[..network.Masses.Length],
            ElementShapes = elementShapes,
            StrainEnergyShares = [.. energies.Select(energy => energy / totalEnergy)],
            Nodes = [.. FindNodes(network, elementShapes)],
            Holzer = () => HolzerTables.Create(network, frozen, frequency, referred),
        };
    }

    private static double StrainEnergy(Link link, double torque, double frequency) =>
        link.IsRigid || link.Stiffness == 0
            ? 0
            : link.StiffnessAt(frequency)
                * Math.Pow(torque / (link.StiffnessAt(frequency) + (frequency * frequency * link.SharedInertia)), 2)
                / 2;

    private static IEnumerable<int> NodesAlong(DriveNetwork network, int element) =>
        network
            .LinksOf(element)
            .Select(link => network.Network.Links[link].To)
            .Prepend(network.Network.Links[network.FirstLink(element)].From);

    private static IEnumerable<ModeNode> FindNodes(DriveNetwork network, double[][] elementShapes)
    {
        HashSet<int> reported = [Link.Ground];
        foreach (
            var (element, angles) in elementShapes.Index().Where(shape => network.Elements[shape.Index].Stiffness > 0)
        )
        {
            for (int segment = 0; segment < angles.Length - 1; segment++)
            {
                Link link = network.Network.Links[network.FirstLink(element) + segment];
                if (NodeWithin(link, angles[segment], angles[segment + 1], reported) is { } within)
                {
                    yield return new ModeNode(
                        network.Elements[element].Connection.Name,
                        (segment + within) / (angles.Length - 1)
                    );
                }
            }
        }
    }

    /// <summary>Where along a link the angle is zero, from 0 to 1. An end that stands still is reported once.</summary>
    private static double? NodeWithin(Link link, double from, double to, HashSet<int> reported)
    {
        double size = Math.Max(Math.Abs(from), Math.Abs(to));
        if (size < Noise)
        {
            return null;
        }

        if (Math.Abs(from) < Still * size)
        {
            return reported.Add(link.From) ? 0 : null;
        }

        if (Math.Abs(to) < Still * size)
        {
            return reported.Add(link.To) ? 1 : null;
        }

        return from * to < 0 ? from / (from - to) : null;
    }
}
