using Shaftline.Formats.Files;
using Shaftline.Formats.Units;
using Shaftline.Formats.Yaml;
using Shaftline.Model;

namespace Shaftline.Formats.Import;

/// <summary>
/// The table that a model names under <c>mass-elastic</c>. It is judged with the model, which may join its pieces.
/// </summary>
internal sealed class IncludedTable
{
    private readonly ModelDraft draft;

    // For each of the drive's shafts that the model writes of, its place in the model's list.
    private readonly Dictionary<int, int> shaftsInModel = [];

    private IncludedTable(ModelDraft draft) => this.draft = draft;

    /// <summary>Null if the table could not be read.</summary>
    public Drive? Part { get; private set; }

    public IReadOnlyList<Diagnostic> Diagnostics => draft.Diagnostics;

    /// <summary>What <see cref="Part"/> was read from.</summary>
    public Node.Mapping? Tree { get; private set; }

    /// <summary>
    /// For overrides to change. Null if there is no table or it has a fault, which its reading will report.
    /// </summary>
    public static Node.Mapping? TreeOf(Node.Mapping model, ReadLog log, string modelFile) =>
        Read(model, new(new(modelFile, new Opening(log)), BareUnits.Standard), modelFile)?.Tree;

    /// <summary>Null if the model names none. <paramref name="changed"/> stands in for the table's own tree.</summary>
    public static IncludedTable? Read(Node.Mapping model, Place top, string modelFile, Node.Mapping? changed = null)
    {
        if (model.Find(MassElasticSection.Key) is not { } node || node is Node.Empty { IsBlank: false })
        {
            return null;
        }

        Place at = top.Under(MassElasticSection.Key);
        try
        {
            TableReference named = MassElasticSection.Kind.Read(node, at);
            if (!at.Log.HasFailed(at.Path))
            {
                var table = new IncludedTable(
                    Importer.Convert(
                        at.Log.Open(named.File),
                        Path.Combine(Path.GetDirectoryName(modelFile) ?? "", named.File),
                        named.Options
                    )
                );
                table.ReadDraft(changed);
                return table;
            }
        }
        catch (InputException error)
        {
            at.Fail(error.Message, error.Suggestion);
        }

        return new(new(modelFile));
    }

    /// <summary>
    /// A shaft of the model's with no stiffness of its own adds to the table's shaft between the same masses.
    /// </summary>
    public Drive AddTo(Drive drive)
    {
        if (Part is null)
        {
            return drive;
        }

        List<Shaft> shafts = [.. Part.Shafts];
        foreach (var (index, own) in drive.Shafts.Index())
        {
            int place = own is { StatedStiffness: null, Length: null }
                ? Part.Shafts.ToList().FindIndex(shaft => HaveSameEnds(shaft, own))
                : -1;
            if (place >= 0 && shaftsInModel.TryAdd(place, index))
            {
                shafts[place] = Amended(shafts[place], own);
            }
            else
            {
                shaftsInModel[shafts.Count] = index;
                shafts.Add(own);
            }
        }

        return drive with
        {
            Masses = [.. Part.Masses, .. drive.Masses],
            Shafts = shafts,
            Gears = [.. Part.Gears, .. drive.Gears],
            Machines = [.. Part.Machines, .. drive.Machines],
        };
    }

    /// <summary>
    /// Keeps a problem that lies in the table, and gives any other back with its paths as the model file counts them.
    /// </summary>
    public Problem? Claim(Problem problem)
    {
        if (InModel(problem.Path) is { } path)
        {
            return problem with { Path = path, RestsOn = [.. problem.RestsOn.Select(InModel).OfType<string>()] };
        }

        Keep(new(problem.Severity, "", 0, 0, problem.Message, problem.Suggestion) { Path = problem.Path });
        return null;
    }

    private static bool HaveSameEnds(Shaft one, Shaft other) =>
        (one.From, one.To) == (other.From, other.To) || (one.From, one.To) == (other.To, other.From);

    private static Shaft Amended(Shaft shaft, Shaft with) =>
        shaft with
        {
            Name = with.Name == $"{with.From}-{with.To}" ? shaft.Name : with.Name,
            Diameter = with.Diameter ?? shaft.Diameter,
            Bore = with.Bore > 0 ? with.Bore : shaft.Bore,
            ShearModulus = with.ShearModulus == Shaft.SteelShearModulus ? shaft.ShearModulus : with.ShearModulus,
            Density = with.Density == Shaft.SteelDensity ? shaft.Density : with.Density,
            Damping = with.Damping ?? shaft.Damping,
            Backlash = with.Backlash,
            Limit = with.Limit,
            Fatigue = with.Fatigue,
        };

    private void Keep(Diagnostic finding) =>
        draft.Diagnostics.Add(draft.Trace(finding) with { Path = MassElasticSection.Key });

    private string? InModel(string path)
    {
        if (Part is null || ItemPath.Parse(path) is not { } item)
        {
            return path;
        }

        if (item.Section == "shafts")
        {
            return shaftsInModel.TryGetValue(item.Index, out int index)
                ? (item with { Index = index }).ToString()
                : null;
        }

        int own =
            item.Index
            - item.Section switch
            {
                "masses" => Part.Masses.Count,

                "gears" => Part.Gears.Count,
                _ => Part.Machines.Count,
            };
        return own < 0 ? null : (item with { Index = own }).ToString();
    }

    private void ReadDraft(Node.Mapping? changed)
    {
        bool IsSound() => draft.Diagnostics.TrueForAll(finding => finding.Severity != Severity.Error);

        if (IsSound())
        {
            var log = new ReadLog(draft.FileName, new NoFiles());
            Tree = changed ?? (Node.Mapping)YamlTree.Parse(draft.ToYaml());
            Drive part = ModelSection.Kind.Read(Tree, new(log, BareUnits.Standard));
            log.Diagnostics.ToList().ForEach(Keep);
            Part = IsSound() ? part : null;
        }
    }

    // Shares the log's files, so that each is read once, and none of its findings.
    private sealed class Opening(ReadLog log) : IModelFiles
    {
        public byte[] Read(string name) => log.Open(name);
    }
}
