namespace Shaftline.Model;

/// <summary>Results are keyed by name, so each must be unique among its kind.</summary>
internal static class NameValidator
{
    public static void Check(Drive drive, Scope root)
    {
        Unique("masses", root.Each("masses", drive.Masses).Select(each => (each.Item.Name, each.Scope)));
        Unique(
            "shafts, gears or couplings",
            root.EachConnection(drive).Select(each => (each.Item.Name, each.Scope with { Subject = "" }))
        );
        Unique("engines", root.Each("engines", drive.Engines).Select(each => (each.Item.Name, each.Scope)));

        foreach (var (mass, scope) in root.Each("masses", drive.Masses))
        {
            if (mass.Name.Equals(Drive.Ground, StringComparison.OrdinalIgnoreCase))
            {
                scope.Error(
                    "name",
                    "a mass cannot be called 'ground', which stands for a fixed end.",
                    "Rename it; or remove it, and shafts to 'ground' are held fast."
                );
            }
        }

        HashSet<string> engines = [.. drive.Engines.Select(engine => engine.Name)];
        foreach (var (excitation, scope) in root.Each("excitations", drive.Excitations))
        {
            if (excitation.Name is { Length: > 0 } name && engines.Contains(name))
            {
                scope.Error(
                    "name",
                    $"an excitation and an engine are both called {Phrases.Quote(name)}.",
                    "Rename it, and list both under 'locked' if their phase is fixed."
                );
            }
        }

        CheckLocked(
            drive,
            root,
            [
                .. engines,
                .. drive.Machines.Select(machine => machine.Name),
                .. drive.Shafts.Where(shaft => shaft.Joints.Count > 0).Select(shaft => shaft.Name),
                .. drive.Excitations.Select(excitation => excitation.Name).OfType<string>(),
            ]
        );
    }

    private static void Unique(string kind, IEnumerable<(string Name, Scope Scope)> named)
    {
        var seen = new HashSet<string>();
        foreach (var (name, scope) in named)
        {
            if (scope.Require(name.Length > 0, "name", "a name cannot be empty.", "Give it a name.") && !seen.Add(name))
            {
                scope.Error(
                    "name",
                    $"duplicate name: two {kind} are called {Phrases.Quote(name)}.",
                    "Give each a 'name' of its own.",
                    scope.PathOf("from"),
                    scope.PathOf("to")
                );
            }
        }
    }

    private static void CheckLocked(Drive drive, Scope root, HashSet<string> sources)
    {
        var seen = new HashSet<string>();
        foreach (var (set, scope) in root.Each("locked", drive.Locked))
        {
            scope.Require(
                set.Count > 1,
                "",
                "a locked set needs two names or more.",
                "Write it as 'locked: [[port, starboard]]'."
            );
            foreach (var (name, item) in root.Each(scope.Path, set))
            {
                if (!sources.Contains(name))
                {
                    string suggestion =
                        sources.Count > 0 ? NearMiss.Suggest(name, sources) : "Give the excitation that 'name'.";
                    item.Error(
                        "",
                        $"there is no engine or excitation called {Phrases.Quote(name)}.",
                        suggestion,
                        "engines",
                        "excitations"
                    );
                }
                else if (!seen.Add(name))
                {
                    item.Error(
                        "",
                        $"{Phrases.Quote(name)} is locked twice.",
                        "List all that turn in step with it in one set."
                    );
                }
            }
        }
    }
}
