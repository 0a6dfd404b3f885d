using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>Two kinds of key that questions name are no path in the file. These make them into such.</summary>
internal static class QuestionKeys
{
    /// <summary>Stands alone for all the shafts that the question about undamped steel means.</summary>
    public const string Steel = "loss-factor";

    private const string Events = "events";

    /// <summary>Throws <see cref="InputException"/>.</summary>
    public static IEnumerable<string> OfSteel(Drive? drive) =>
        drive is null ? throw new InputException("The model has an error without it.", "Mend that first.")
        : DampingRanges.OfSteel(drive) is { } steel
            ? drive
                .Shafts.Zip(steel.Set(drive, steel.Kind).Shafts)
                .Where(pair => pair.First.Damping != pair.Second.Damping)
                .Select(pair => $"shafts.{pair.First.Name}.{Steel}")
        : throw new InputException("No shaft lacks its damping.", $"Name one, as 'shafts.NAME.{Steel}'.");

    /// <summary>
    /// The model with the start or engagement that the path names written out, if only a hazard implies it so far.
    /// Throws <see cref="InputException"/>.
    /// </summary>
    public static Node.Mapping WithImpliedEvent(Node.Mapping root, string path, int number, Func<Drive?> read)
    {
        IReadOnlyList<Node> stated = root.ItemsOf(Events);
        if (
            path.Split('.', 2) is not [Events, var named]
            || ItemNames.Leading(named, stated.Select(item => item.TextOf("name"))) is not null
            || read() is not { } drive
        )
        {
            return root;
        }

        // Which events are implied does not depend on a coupling that is yet to be chosen.
        drive = drive with
        {
            Couplings =
            [
                .. drive.Couplings.Select(each =>
                    each is { Part: null, Stiffness: null, StiffnessByTorque: null }
                        ? each with
                        {
                            Stiffness = 1e6,
                        }
                        : each
                ),
            ],
        };
        IReadOnlyList<DriveEvent> all = new PreparedDrive(drive).Stated.Events;
        string? name = ItemNames.Leading(named, all.Select(run => run.Name));
        DriveEvent? implied = all.FirstOrDefault(run => run.Name == name && name != named);
        (string Key, string? Text)[] keys = implied?.Kind switch
        {
            MotorStart { StandIn: not null } => throw new InputException(
                "This start is of a motor that the model only names.",
                "Describe it under 'motors' first."
            ),
            MotorStart start => [("type", "motor-start"), ("machine", start.MachineIn(drive)?.Name)],
            ClutchEngagement engagement =>
            [
                ("type", "clutch-engagement"),
                ("clutch", engagement.Clutch),
                ("case", drive.Cases.FirstOrDefault(each => each.Name == implied.Case)?.Name),
            ],
            _ => [],
        };
        Node.Mapping item = keys.Prepend((Key: "name", Text: name))
            .Aggregate(new Node.Mapping(1, ~number, []), (own, each) =>
                own.With(each.Key, each.Text is null ? null : Override.Word(each.Text, number))
            );
        return keys.Length == 0 ? root : root.With(Events, new Node.Sequence(1, ~number, [.. stated, item]));
    }
}
