namespace Shaftline.Solvers;

/// <summary>A connected network split into a tree of its stiffest links (Kruskal), the links that close loops, and those to ground.</summary>
internal sealed class SpanningTree
{
    private readonly Network network;

    public SpanningTree(Network network, int root = 0)
    {
        this.network = network;
        Root = root;
        Link[] links = network.Links;
        var sets = new DisjointSets(network.NodeCount);
        List<int>[] linksAt = [.. network.Inertias.Select(_ => new List<int>())];
        List<int> chords = [], grounded = [];
        foreach (int index in Enumerable.Range(0, links.Length).OrderByDescending(index => links[index].Stiffness))
        {
            Link link = links[index];
            if (link.IsGrounded)
            {
                grounded.Add(index);
            }
            else if (sets.Join(link.From, link.To))
            {
                linksAt[link.From].Add(index);
                linksAt[link.To].Add(index);
            }
            else
            {
                chords.Add(index);
            }
        }

        var branches = new List<Branch>(network.NodeCount);
        var pending = new Stack<Branch>([new Branch(root, -1, -1, 0)]);
        while (pending.TryPop(out Branch branch))
        {
            branches.Add(branch);
            foreach (int index in linksAt[branch.Child].Where(index => index != branch.Link).Order())
            {
                bool childIsFrom = links[index].To == branch.Child;
                pending.Push(new Branch(childIsFrom ? links[index].From : links[index].To, branch.Child, index, childIsFrom ? 1 : -1));
            }
        }

        if (branches.Count != network.NodeCount)
        {
            throw new ArgumentException("The network is not connected.", nameof(network));
        }

        Branches = [.. branches.Skip(1).Reverse()];
        Chords = [.. chords];
        Grounded = [.. grounded];
    }

    public int Root { get; }

    /// <summary>From the leaves to the root: every node comes before its parent.</summary>
    public Branch[] Branches { get; }

    public int[] Chords { get; }

    public int[] Grounded { get; }

    /// <summary>
    /// Fills in the torques of the tree's links from the balance of each node, which stays exact where a twist is too
    /// small to take from two angles. The other links' torques must be given. Returns what is left over at the root.
    /// </summary>
    public double Balance(ReadOnlySpan<double> nodeTorques, Span<double> linkTorques)
    {
        double[] sums = [.. nodeTorques];
        foreach (int index in Chords.Concat(Grounded))
        {
            network.Links[index].Apply(linkTorques[index], sums);
        }

        foreach (Branch branch in Branches)
        {
            linkTorques[branch.Link] = branch.Sign * sums[branch.Child];
            sums[branch.Parent] += sums[branch.Child];
        }

        return sums[Root];
    }
}

/// <summary>A node's link to its parent. <paramref name="Sign"/> is +1 when the child is the link's <c>From</c> end, else −1.</summary>
internal readonly record struct Branch(int Child, int Parent, int Link, double Sign);
