using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Shaftline.Analysis;
using Shaftline.Formats.Import;
using Shaftline.Model;

namespace Shaftline.Formats.Tors;

/// <summary>The text of a TORS file, and what it could not hold.</summary>
internal sealed record TorsFile(string Json, IReadOnlyList<string> Losses);

/// <summary>
/// Writes a drive with the inertias and stiffnesses that its modes were found with, as one component.
/// </summary>
internal sealed class TorsWriter
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly Dictionary<string, (double Inertia, double Damping)> masses;
    private readonly ILookup<string, ElementProperties> elementsAt;
    private readonly UniqueNames names = new();

    private TorsWriter(ModalResult modal)
    {
        masses = modal
            .Masses.Zip(modal.Drive.Masses)
            .ToDictionary(pair => pair.First.Name, pair => (pair.First.Inertia, Constant(pair.Second.Damping)));
        elementsAt = modal
            .Elements.Where(element => element.Connection is not Shaft { AirGap: not null })
            .SelectMany(element =>
                new[] { (End: element.Connection.From, element), (End: element.Connection.To, element) }
            )
            .ToLookup(pair => pair.End, pair => pair.element);
    }

    /// <summary>Throws <see cref="InputException"/> for a drive that the file would falsify.</summary>
    public static TorsFile Write(ModalResult modal, string title)
    {
        var writer = new TorsWriter(modal);
        if (writer.elementsAt[Drive.Ground].FirstOrDefault() is { } tie)
        {
            throw new InputException(
                $"TORS has no ground, and without {Phrases.Quote(tie.Connection.Name)} the frequencies would change.",
                "Replace the ground by a very large mass, and export again."
            );
        }

        if (modal.Drive.FluidCouplings.FirstOrDefault(fluid => fluid.Damping is null) is { } fluid)
        {
            throw new InputException(
                $"TORS can hold the fluid coupling {Phrases.Quote(fluid.Name)} only as a constant damping.",
                "State its 'damping', and export again."
            );
        }

        // The drive is one piece, so it is a tree unless it has too many connections.
        if (modal.Elements.Count(element => !element.Connection.IsGrounded) >= modal.Masses.Count)
        {
            throw new InputException(
                "The drive has a closed loop, which TORS cannot hold.",
                "Merge parallel shafts into one, or open the loop, and export again."
            );
        }

        JsonArray line = writer.WriteTree(modal.Masses.First(mass => writer.elementsAt[mass.Name].Count() < 2).Name);
        var root = new JsonObject
        {
            ["name"] = title,
            ["components"] = new JsonArray(new JsonObject { ["name"] = "Line", ["elements"] = line }),
            ["structure"] = new JsonArray(),
        };
        return new(root.ToJsonString(Layout) + "\n", [.. TorsLosses.Of(modal.Drive)]);
    }

    private static double Constant(Curve? curve) => curve is { IsConstant: true } ? curve.At(0) : 0;

    // openTorsion lays all components end to end, wherever they are joined. Only a mesh leads back to an earlier node,
    // so each branch starts from a pair of equal gears without inertia.
    private JsonArray WriteTree(string first)
    {
        var line = new JsonArray();
        var branches = new Queue<(string Mass, ElementProperties? Along, string? Fork)>([(first, null, null)]);
        while (branches.TryDequeue(out var branch))
        {
            var (mass, along, fork) = branch;
            if (fork is not null)
            {
                AddEqualGear(line, $"{mass} branch");
                line[^1]?["parent"] = fork;
            }

            do
            {
                mass = along is null ? mass : WriteElement(line, along, mass);
                Add(line, mass, "Disk", ("inertia", masses[mass].Inertia), ("damping", masses[mass].Damping));
                ElementProperties[] onward = [.. elementsAt[mass].Where(element => !ReferenceEquals(element, along))];
                fork = onward.Length > 1 ? AddEqualGear(line, $"{mass} fork") : null;
                foreach (ElementProperties side in onward.Skip(1))
                {
                    branches.Enqueue((mass, side, fork));
                }

                along = onward.FirstOrDefault();
            } while (along is not null);
        }

        return line;
    }

    private string AddEqualGear(JsonArray line, string name) =>
        Add(line, name, "GearElement", ("inertia", 0), ("diameter", 100));

    // Returns the mass at its far end.
    private string WriteElement(JsonArray line, ElementProperties element, string near)
    {
        Connection connection = element.Connection;
        bool isForward = connection.From == near,
            isElastic = double.IsFinite(element.Stiffness);
        bool isMesh = connection is Gear || !isElastic;

        // An elastic gear's spring is on its 'from' side.
        if (isElastic && isForward)
        {
            WriteSpring(line, element);
        }

        if (isMesh)
        {
            var (size, from, to) = connection is Gear { Teeth: var (driving, driven) }
                ? ("teeth", driving, driven)
                : ("diameter", 100.0, 100 * ((connection as Gear)?.Ratio ?? 1));
            string parent = Add(
                line,
                $"{connection.Name} parent",
                "GearElement",
                ("inertia", 0),
                (size, isForward ? from : to)
            );
            Add(
                line,
                isElastic ? $"{connection.Name} mesh" : connection.Name,
                "GearElement",
                ("inertia", 0),
                (size, isForward ? to : from)
            );
            line[^1]?["parent"] = parent;
        }

        if (isElastic && !isForward)
        {
            WriteSpring(line, element);
        }

        return isForward ? connection.To : connection.From;
    }

    private void WriteSpring(JsonArray line, ElementProperties element)
    {
        (string, double) damping = ("damping", Constant((element.Connection.Damping as Damping.Viscous)?.Value));
        if (element.Connection is Shaft { Length: { } length, Diameter: { } diameter } shaft)
        {
            // The format fixes the shear modulus; this length and density keep the stiffness and the inertia.
            double stretch = Shaft.SteelShearModulus / shaft.ShearModulus;
            Add(
                line,
                shaft.Name,
                "ShaftContinuous",
                ("length", 1e3 * length * stretch),
                ("outerDiameter", 1e3 * diameter),
                ("innerDiameter", 1e3 * shaft.Bore),
                ("density", shaft.Density / stretch),
                damping
            );
        }
        else
        {
            Add(line, element.Connection.Name, "ShaftDiscrete", ("stiffness", element.Stiffness), damping);
        }
    }

    // A point parts a component's name from an element's in a joint.
    private string Add(JsonArray line, string wanted, string type, params (string Key, double Value)[] values)
    {
        string name = names.Take(wanted.Replace('.', '_'));
        var element = new JsonObject { ["name"] = name, ["type"] = type };
        Array.ForEach(values, each => element[each.Key] = each.Value);
        line.Add((JsonNode)element);
        return name;
    }
}
