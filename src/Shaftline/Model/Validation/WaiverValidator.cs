namespace Shaftline.Model;

/// <summary>A waiver must give its reason, and name only what the model has.</summary>
internal static class WaiverValidator
{
    public static void Check(Drive drive, Scope root)
    {
        string[] names =
        [
            .. drive.Connections.Select(connection => connection.Name),
            .. drive.Engines.Select(engine => engine.Name),
            .. drive.Machines.Select(machine => machine.Name),
            .. drive.Governors.Select(governor => governor.Name),
            .. drive.Drivers.Select(driver => driver.Label),
            .. drive.Loads.Select(load => load.Label),
        ];
        foreach (var (waiver, scope) in root.Each("waive", drive.Waivers, _ => "Waiver"))
        {
            scope.Require(
                !string.IsNullOrWhiteSpace(waiver.Reason),
                "reason",
                "it has no 'reason'.",
                "Say why this cannot happen, or who has judged it. The report prints it."
            );
            if (waiver.Element is { } name && !names.Contains(name))
            {
                scope.Error(
                    "element",
                    $"there is no element or machine called {Phrases.Quote(name)}.",
                    NearMiss.Suggest(name, names)
                );
            }
        }
    }
}
