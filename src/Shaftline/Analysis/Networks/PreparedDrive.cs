using System.Collections.Concurrent;
using Shaftline.Hazards;
using Shaftline.Machines;
using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>
/// A drive as stated and each train of it that turns in an operating case, with the cases and events that its hazards
/// add, and their excitation worked out. That is the costly part of setting up, and it holds for any change of
/// couplings, inertias, stiffnesses or speed range.
/// </summary>
internal sealed class PreparedDrive
{
    private readonly Drive origin;
    private readonly IReadOnlyList<PreparedTrain> trains;
    private readonly Func<Drive, Drive> changes;

    // Shared by all that are made from one origin, as when part after part is tried.
    private readonly ConcurrentDictionary<string, PreparedDrive> withOtherMachines;

    public PreparedDrive(Drive drive)
        : this(drive, TrainsOf(drive), unchanged => unchanged, []) { }

    private PreparedDrive(
        Drive origin,
        IReadOnlyList<PreparedTrain> trains,
        Func<Drive, Drive> changes,
        ConcurrentDictionary<string, PreparedDrive> withOtherMachines
    ) =>
        (this.origin, this.trains, this.changes, this.withOtherMachines) = (origin, trains, changes, withOtherMachines);

    /// <summary>The drive as stated comes first.</summary>
    public IReadOnlyList<PreparedTrain> Trains =>
        field ??= [.. trains.Where(train => AirGapSpring.IsNeeded(train.Drive))];

    /// <summary>Its events include those that are implied.</summary>
    public Drive Stated => Trains[0].Drive;

    /// <summary>The change is made to each train, and so must allow for what it looks for not being there.</summary>
    public PreparedDrive With(Func<Drive, Drive> change) =>
        new(
            origin,
            [.. trains.Select(train => train with { Drive = change(train.Drive) })],
            drive => change(changes(drive)),
            withOtherMachines
        );

    /// <summary>Replaces the coupling of the same name.</summary>
    public PreparedDrive With(Coupling coupling) => With(drive => drive.With(coupling));

    /// <summary>
    /// Prepares the drive anew after a change to its machines, and repeats the changes made since. Calls with one
    /// <paramref name="key"/> must make the same change.
    /// </summary>
    public PreparedDrive WithMachines(string key, Func<Drive, Drive> change) =>
        withOtherMachines.GetOrAdd(key, _ => new PreparedDrive(change(origin))).With(changes);

    private static PreparedTrain[] TrainsOf(Drive drive)
    {
        if (drive.Speed is null)
        {
            Drive expanded = MachineExpansion.Expand(drive);
            return [new(null, expanded, new ExcitationSet(expanded))];
        }

        drive = Hazard.MarkLoads(drive);
        var nominal = new SteadyProblem(drive);
        Workload.RequireModel(nominal, drive.Cases.Count + 1);
        IEnumerable<OperatingCase> cases =
        [
            .. drive.Cases,
            .. MachineExpansion.StepCases(drive),
            .. Hazard.ImpliedCases(nominal.Drive),
        ];
        cases = [.. cases, .. AirGapSpring.Repeat(nominal.Drive, cases)];
        PreparedTrain[] trains =
        [
            new(null, nominal.Drive, nominal.Excitation),
            .. cases.SelectMany(operatingCase =>
                RunningTrains
                    .Of(drive, nominal, operatingCase)
                    .Select(train => new PreparedTrain(operatingCase.Name, train, new ExcitationSet(train)))
            ),
        ];
        DriveEvent[] events =
        [
            .. drive.Events,
            .. Hazard.ImpliedEvents([.. trains.Select(train => (train.OperatingCase, train.Drive))]),
        ];
        return [.. trains.Select(train => train with { Drive = train.Drive with { Events = events } })];
    }
}

/// <summary>An expanded drive; <paramref name="OperatingCase"/> is null for the one stated.</summary>
internal sealed record PreparedTrain(string? OperatingCase, Drive Drive, ExcitationSet Excitation)
{
    public SteadyProblem NewProblem() => new(Drive, Excitation);
}
