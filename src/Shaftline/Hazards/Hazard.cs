using Shaftline.Model;

namespace Shaftline.Hazards;

/// <summary>
/// Something that can happen to a drive because of what it contains. A hazard adds the cases and events in which it is
/// judged, unless it is waived, and says afterwards whether it was.
/// </summary>
internal abstract class Hazard(HazardKind kind, string title)
{
    protected const string NothingLimited = "No limit applies to the drive.";
    protected const string NoPeakRating = "No part has a rating for peaks, such as a coupling's 'max-torque'.";

    private static readonly Hazard[] All =
    [
        new SteadyRunning(),
        new OwnOrders(),
        new Idling(),
        new Overspeed(),
        new PartLoad(),
        new Throttling(),
        new RunningUnloaded(),
        new ZeroPitch(),
        new Neutral(),
        new Engagement(),
        new Starting(),
        new Misfiring(),
        new StiffnessBand(),
        new AirGapSpring(),
        new IslandRunning(),
        new Governing(),
        new GeneratorShortCircuit(),
        new Ice(),
        new NoLimit(),
    ];

    /// <summary>The drive with the loads marked that hazards vary.</summary>
    public static Drive MarkLoads(Drive drive) => Throttling.Mark(drive);

    /// <summary>Takes the expanded drive as stated, which has a speed range.</summary>
    public static IEnumerable<OperatingCase> ImpliedCases(Drive drive) =>
        All.SelectMany(hazard => hazard.Cases(drive))
            .Select(implied => implied with { Name = Unused(implied.Name, drive.Cases.Select(stated => stated.Name)) });

    /// <summary>Takes the drive as stated, and then each train with its operating case.</summary>
    public static IEnumerable<DriveEvent> ImpliedEvents(IReadOnlyList<(string? Case, Drive Train)> trains) =>
        All.SelectMany(hazard => hazard.Events(trains[0].Train, trains))
            .Select(implied => Implied(implied, trains[0].Train));

    /// <summary>Marks an event as implied, under a name that none of the drive's has.</summary>
    public static DriveEvent Implied(DriveEvent implied, Drive drive) =>
        implied with
        {
            Name = Unused(implied.Name, drive.Events.Select(stated => stated.Name)),
            IsImplied = true,
        };

    public static List<Coverage> CoverageOf(Drive drive, Examined examined) =>
        [.. All.SelectMany(hazard => hazard.Cover(drive, examined))];

    protected virtual IEnumerable<OperatingCase> Cases(Drive drive) => [];

    protected virtual IEnumerable<DriveEvent> Events(Drive drive, IReadOnlyList<(string? Case, Drive Train)> trains) =>
        [];

    /// <summary>One entry for each element or machine that meets the hazard.</summary>
    protected abstract IEnumerable<Coverage> Cover(Drive drive, Examined examined);

    protected bool IsWaived(Drive drive, string? element = null) => drive.Waives(kind, element);

    /// <summary>
    /// Waived if the model says so; else judged as <paramref name="how"/> says, unless there is a reason why not.
    /// </summary>
    protected Coverage Entry(Drive drive, string element, string how, string? whyNot) =>
        drive.WaiverOf(kind, element) is { } waiver ? Waived(element, waiver)
        : whyNot is null ? new(kind, title, element, CoverageState.Judged, how)
        : new(kind, title, element, CoverageState.NotExamined, whyNot);

    private Coverage Waived(string element, Waiver waiver) =>
        new(kind, title, element, CoverageState.Waived, waiver.Reason);

    /// <summary>For a hazard of steady running, which every limit is held in.</summary>
    protected Coverage Steady(Drive drive, Examined examined, string element, string how) =>
        Entry(drive, element, how, examined.HasLimits ? null : NothingLimited);

    /// <summary>For a hazard that is judged in an event.</summary>
    protected Coverage InEvent(Drive drive, Examined examined, string element, DriveEvent run)
    {
        string how = run.IsImplied
            ? $"In the event '{run.Name}', with assumed figures."
            : $"In the event '{run.Name}'.";
        return Entry(drive, element, how, examined.Events.GetValueOrDefault(run.Name, NoPeakRating));
    }

    private static string Unused(string name, IEnumerable<string> taken) =>
        taken.Contains(name) ? Unused($"{name} (implied)", taken) : name;
}
