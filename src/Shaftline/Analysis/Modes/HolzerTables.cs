using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>Lays a mode out as Holzer did, working towards the drive's last mass.</summary>
internal static class HolzerTables
{
    // A first row that moves less than this beside the largest would fill the table with huge numbers.
    private const double LeastFirstAmplitude = 1e-6;

    public static HolzerTable Create(DriveNetwork drive, Network network, double frequency, double[] referredShape)
    {
        var tree = new SpanningTree(network, drive.Masses.Length - 1);
        double first = referredShape[tree.Branches.Length > 0 ? tree.Branches[0].Child : tree.Root];
        double[] shape =
        [
            .. referredShape.Select(angle => Math.Abs(first) > LeastFirstAmplitude ? angle / first : angle),
        ];
        double[] torques = ModalTorques.InLinks(network, tree, frequency, shape, out double residual);
        var (nodeNames, linkNames) = Names(drive);
        List<HolzerRow> rows = [];
        foreach (Branch branch in tree.Branches)
        {
            AddSideRows(branch.Child);
            rows.Add(Row(branch.Child, network.Inertias[branch.Child], branch.Link, branch.Sign));
        }

        AddSideRows(tree.Root);
        double inertia = network.Inertias[tree.Root];
        rows.Add(
            new HolzerRow(
                nodeNames[tree.Root],
                inertia,
                shape[tree.Root],
                inertia * frequency * frequency * shape[tree.Root],
                residual,
                null,
                null,
                null
            )
        );
        return new HolzerTable(rows, residual);

        // Torque that leaves a mass for ground or round a loop has a row of its own, without inertia.
        void AddSideRows(int node) =>
            rows.AddRange(
                tree.Grounded.Concat(tree.Chords)
                    .Where(link => network.Links[link].From == node || network.Links[link].To == node)
                    .Select(link => Row(node, 0, link, network.Links[link].From == node ? 1 : -1))
            );

        HolzerRow Row(int node, double inertia, int link, double sign)
        {
            double stiffness =
                network.Links[link].StiffnessAt(frequency)
                + (frequency * frequency * network.Links[link].SharedInertia);
            double torque = sign * torques[link];
            return new HolzerRow(
                nodeNames[node],
                inertia,
                shape[node],
                inertia * frequency * frequency * shape[node],
                torque,
                linkNames[link],
                stiffness,
                stiffness > 0 ? torque / stiffness : null
            );
        }
    }

    /// <summary>With the pieces of each shaft in one row, after that of the mass which leads into it.</summary>
    public static HolzerTable Condensed(HolzerTable table, HashSet<string> masses)
    {
        ILookup<string?, HolzerRow> pieces = table
            .Rows.Where(row => !masses.Contains(row.Mass))
            .ToLookup(row => row.Element);
        return table with
        {
            Rows =
            [
                .. table
                    .Rows.Where(row => masses.Contains(row.Mass))
                    .SelectMany(row => WithPieces(row, [.. pieces[row.Element]])),
            ],
        };
    }

    private static HolzerRow[] WithPieces(HolzerRow lead, HolzerRow[] pieces)
    {
        if (pieces.Length == 0)
        {
            return [lead];
        }

        double torque = pieces.Sum(piece => piece.InertiaTorque);
        return
        [
            lead with
            {
                Stiffness = lead.Stiffness / (pieces.Length + 1),
                Twist = lead.Twist + pieces.Sum(piece => piece.Twist),
            },
            new(
                $"along {lead.Element}",
                pieces.Sum(piece => piece.Inertia),
                pieces.Average(piece => piece.Amplitude),
                torque,
                lead.TotalTorque + torque,
                "",
                null,
                null
            ),
        ];
    }

    private static (string[] Nodes, string[] Links) Names(DriveNetwork drive)
    {
        string[] nodes = new string[drive.Network.NodeCount],
            links = new string[drive.Network.Links.Length];
        drive.Masses.Select(mass => mass.Name).ToArray().CopyTo(nodes, 0);
        foreach (var (element, properties) in drive.Elements.Index())
        {
            foreach (var (segment, link) in drive.LinksOf(element).Index())
            {
                links[link] = properties.Connection.Name;
                if (segment > 0)
                {
                    nodes[drive.Network.Links[link].From] = FormattableString.Invariant(
                        $"{properties.Connection.Name} {segment}/{properties.Segments}"
                    );
                }
            }
        }

        return (nodes, links);
    }
}
