namespace Shaftline.Model;

/// <summary>The speed of each mass over that of the reference mass, found by walking the connections.</summary>
internal sealed class SpeedRatios
{
    // Typed ratios are rounded, so the two ways round a loop agree only this well.
    private const double LoopTolerance = 1e-3;

    private readonly Dictionary<string, double> ratios = [];
    private readonly List<Connection> conflicts = [];

    public SpeedRatios(Drive drive)
    {
        var connectionsAt = drive
            .Connections.Where(connection => connection.From != Drive.Ground && connection.To != Drive.Ground)
            .SelectMany(connection => new[] { (End: connection.From, connection), (End: connection.To, connection) })
            .ToLookup(pair => pair.End, pair => pair.connection);
        var walked = new HashSet<Connection>(ReferenceEqualityComparer.Instance);
        var pending = new Queue<string>([drive.ReferenceMass]);
        ratios[drive.ReferenceMass] = drive.ReferenceRatio;
        while (pending.TryDequeue(out string? mass))
        {
            foreach (Connection connection in connectionsAt[mass].Where(walked.Add))
            {
                double step = connection switch
                {
                    Gear gear => gear.Ratio,
                    FluidCoupling fluid => 1 / (1 - fluid.Slip),
                    _ => 1,
                };
                var (other, ratio) =
                    connection.From == mass
                        ? (connection.To, ratios[mass] / step)
                        : (connection.From, ratios[mass] * step);
                if (ratios.TryAdd(other, ratio))
                {
                    pending.Enqueue(other);
                }
                else if (Math.Abs((ratios[other] / ratio) - 1) > LoopTolerance)
                {
                    conflicts.Add(connection);
                }
            }
        }
    }

    /// <summary>Connections that close a loop whose gear ratios disagree.</summary>
    public IReadOnlyList<Connection> Conflicts => conflicts;

    public double this[string mass] => ratios[mass];

    public bool Reaches(string mass) => ratios.ContainsKey(mass);
}
