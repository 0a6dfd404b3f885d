namespace Shaftline.Model;

/// <summary>The drive must be one piece, and its closed loops must be able to turn.</summary>
internal static class LayoutValidator
{
    private const double LargestSpeedRatio = 1e9;

    /// <summary>Returns the speed ratios as far as sound connections reach; null without masses.</summary>
    public static SpeedRatios? Check(Drive drive, Scope root, MassNames masses)
    {
        if (drive.Masses.Count == 0)
        {
            return null;
        }

        CheckConnected(drive, root, masses);

        bool IsSound(Connection connection) =>
            connection.From != connection.To
            && masses.Find(connection.From) is not null
            && masses.Find(connection.To) is not null
            && connection is not Gear { Ratio: not (>= 1e-30 and <= 1e30) };

        var ratios = new SpeedRatios(
            drive with
            {
                SpeedAt = null,
                Shafts = [.. drive.Shafts.Where(IsSound)],
                Gears = [.. drive.Gears.Where(IsSound)],
                Clutches = [.. drive.Clutches.Where(IsSound)],
                FluidCouplings = [.. drive.FluidCouplings.Where(fluid => IsSound(fluid) && fluid.Slip is > 0 and < 1)],
                Couplings = [.. drive.Couplings.Where(IsSound)],
            }
        );
        var conflicts = new HashSet<Connection>(ratios.Conflicts, ReferenceEqualityComparer.Instance);
        var rigid = new Groups();
        bool InRange(string mass) =>
            !ratios.Reaches(mass) || ratios[mass] is <= LargestSpeedRatio and >= 1 / LargestSpeedRatio;
        foreach (var (connection, scope) in root.EachConnection(drive).Where(each => IsSound(each.Item)))
        {
            if (conflicts.Contains(connection))
            {
                scope.Error(
                    "to",
                    "it closes a loop whose gear ratios disagree, so the drive could not turn.",
                    "Check each 'ratio' round the loop: it is the speed of 'from' over that of 'to'."
                );
            }

            if (
                connection is Gear { Stiffness: null } or Clutch { Stiffness: null }
                && !rigid.Join(connection.From, connection.To)
            )
            {
                scope.Error(
                    "to",
                    "it closes a loop of rigid meshes, whose torques cannot be found.",
                    "Give at least one gear in the loop a 'stiffness'."
                );
            }

            if (InRange(connection.From) != InRange(connection.To))
            {
                scope.Error(
                    "ratio",
                    "the overall speed ratio here is too extreme to calculate with.",
                    "Check the 'ratio' of each gear."
                );
            }
        }

        return ratios;
    }

    private static void CheckConnected(Drive drive, Scope root, MassNames masses)
    {
        // Mistyped ends are joined as they were meant, so that one slip gives one error.
        var groups = new Groups();
        var touched = new HashSet<string?>();
        foreach (Connection connection in drive.Connections)
        {
            string? from = connection.From == Drive.Ground ? Drive.Ground : masses.Meant(connection.From);
            string? to = connection.To == Drive.Ground ? Drive.Ground : masses.Meant(connection.To);
            if (connection.From.Length == 0 || connection.To.Length == 0)
            {
                return;
            }

            touched.UnionWith([from, to]);
            if (from is not (null or Drive.Ground) && to is not (null or Drive.Ground))
            {
                groups.Join(from, to);
            }
        }

        var pieces = root.Each("masses", drive.Masses)
            .Where(each =>
                each.Item.Name.Length > 0 && !each.Item.Name.Equals(Drive.Ground, StringComparison.OrdinalIgnoreCase)
            )
            .DistinctBy(each => each.Item.Name)
            .GroupBy(each => groups.Leader(each.Item.Name))
            .OrderByDescending(piece => piece.Count())
            .ToList();
        bool hasLooseEnd = touched.Contains(null);
        foreach (var piece in pieces.Skip(1).Where(piece => !hasLooseEnd || !touched.Contains(piece.Key)))
        {
            string names = Phrases.List(piece.Select(each => each.Item.Name), "and", 4);
            string subject = piece.Count() > 1 ? $"masses {names} are" : $"mass {names} is";
            piece
                .First()
                .Scope.Error(
                    "",
                    $"{subject} not connected to {Phrases.Quote(pieces[0].First().Item.Name)}.",
                    "Join them with a shaft, a gear or a coupling"
                        + (touched.Contains(Drive.Ground) ? "; a tie through 'ground' does not connect." : "."),
                    "shafts",
                    "gears",
                    "couplings"
                );
        }
    }

    /// <summary>Disjoint sets of names (union-find with path halving).</summary>
    private sealed class Groups
    {
        private readonly Dictionary<string, string> parents = [];

        public string Leader(string name)
        {
            while (parents.TryGetValue(name, out string? parent))
            {
                name = parents[name] = parents.GetValueOrDefault(parent, parent);
            }

            return name;
        }

        /// <summary>False if the two were joined already.</summary>
        public bool Join(string first, string second)
        {
            var (one, other) = (Leader(first), Leader(second));
            return one != other && parents.TryAdd(other, one);
        }
    }
}
