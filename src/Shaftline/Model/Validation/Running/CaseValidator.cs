namespace Shaftline.Model;

/// <summary>The operating cases, and the names in them.</summary>
internal static class CaseValidator
{
    public static void Check(Drive drive, Scope root)
    {
        HashSet<string> taken = ["nominal"];
        string[] clutches = [.. drive.Clutches.Select(clutch => clutch.Name)];
        string[] drivers =
        [
            .. drive.Engines.Select(engine => engine.Name),
            .. drive.Drivers.Select(driver => driver.Label),
            .. Named(drive, MachineRole.Driver),
        ];
        string[] loads = [.. drive.Loads.Select(load => load.Label), .. Named(drive, MachineRole.Load)];
        foreach (
            var (operatingCase, scope) in root.Each("cases", drive.Cases, operatingCase =>
                $"Case {Phrases.Quote(operatingCase.Name)}"
            )
        )
        {
            scope.Require(
                taken.Add(operatingCase.Name),
                "name",
                "its name is taken.",
                "Give each case a name of its own; 'nominal' is the drive as stated."
            );
            Known(scope, "open", operatingCase.OpenClutches, "clutch", clutches);
            Known(scope, "stopped", operatingCase.Stopped, "engine or driver", drivers);
            Known(scope, "loads", operatingCase.Loads.Select(load => load.Name), "load", loads);
            scope.Require(
                drivers.Length == 0
                    || drivers
                        .Except(operatingCase.Stopped.Concat(operatingCase.Generating.Select(motor => motor.Name)))
                        .Any(),
                operatingCase.Stopped.Count > 0 ? "stopped" : "generating",
                "nothing is left running.",
                "Leave one engine or driver out of 'stopped' and 'generating'."
            );
            scope.Require(
                !drive.Engines.Any(engine => operatingCase.Stopped.Contains(engine.Name))
                    || operatingCase.OpenClutches.Count > 0,
                "stopped",
                "an engine that is stopped must be cut off from the rest.",
                "Name its clutch under 'open'."
            );
            Known(
                scope,
                "generating",
                operatingCase.Generating.Select(motor => motor.Name),
                "motor",
                Named(drive, MachineRole.Driver).ToArray()
            );
            foreach (var (name, fraction) in operatingCase.Generating)
            {
                _ =
                    scope.Under("generating").Fraction(name, fraction, 3)
                    && scope.Require(
                        !operatingCase.Stopped.Contains(name),
                        "generating",
                        $"{Phrases.Quote(name)} is stopped too.",
                        "Keep one of the two."
                    );
            }

            foreach (var (name, fraction) in operatingCase.Loads)
            {
                scope
                    .Under("loads")
                    .Require(
                        !(fraction is < 0 or > 3),
                        name,
                        "a load's fraction must lie between 0 and 300 %.",
                        "For per cent write '50 %'."
                    );
            }

            Scope speed = scope.Under("speed");
            speed.Positive("min", operatingCase.MinRpm, 1e7);
            speed.Positive("max", operatingCase.MaxRpm, 1e7);
            speed.Require(!(operatingCase.MinRpm > operatingCase.MaxRpm), "min", "'min' is above 'max'.", "Swap them.");
            speed.Require(
                !(Math.Max(operatingCase.MinRpm ?? 0, operatingCase.MaxRpm ?? 0) > 1.2 * drive.Speed?.MaxRpm),
                "",
                "it runs more than 20 % above the drive's top speed.",
                "Raise 'max' under the model's 'speed'."
            );
        }
    }

    private static IEnumerable<string> Named(Drive drive, MachineRole role) =>
        drive.Machines.Where(machine => machine.Role == role).Select(machine => machine.Name);

    private static void Known(Scope scope, string key, IEnumerable<string> names, string kind, string[] known)
    {
        foreach (string name in names.Except(known))
        {
            scope.Error(
                key,
                $"there is no {kind} called {Phrases.Quote(name)}.",
                known.Length > 0
                    ? NearMiss.Suggest(name, known)
                    : $"The model has no {kind}; add it, or remove '{key}'."
            );
        }
    }
}
