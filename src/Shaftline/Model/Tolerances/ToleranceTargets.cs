namespace Shaftline.Model;

/// <summary>
/// Finds the figures that the names in a drive's tolerances stand for, whether or not its machines are expanded.
/// </summary>
internal sealed class ToleranceTargets
{
    private readonly ILookup<string, ToleranceTarget> byName;

    public ToleranceTargets(Drive drive)
    {
        HashSet<string> damped =
        [
            .. drive
                .Engines.Where(engine => engine.CylinderMagnifier is not null)
                .SelectMany(engine => engine.Cylinders),
            .. drive
                .Machines.Where(machine => machine is Propeller or ElectricalMachine { Damping: not null })
                .SelectMany(machine => machine.Masses),
            .. drive.Loads.Where(load => load.ArcherFactor is not null).Select(load => load.At),
        ];
        ToleranceTarget[] own =
        [
            .. drive.Masses.SelectMany(mass =>
                Figures(
                    mass.Name,
                    true,
                    mass.Inertia > 0,
                    false,
                    (mass.Damping ?? mass.Magnifier) is not null || damped.Contains(mass.Name)
                )
            ),
            .. drive.Connections.SelectMany(FiguresOf),
        ];
        IEnumerable<(string, ToleranceTarget)> machines = drive
            .Engines.Select(engine => (engine.Name, Masses: engine.Cylinders))
            .Concat(
                drive.Machines.Where(machine => machine is not Damper).Select(machine => (machine.Name, machine.Masses))
            )
            .SelectMany(machine => Within(drive, own, machine.Masses).Select(target => (machine.Name, target)));
        IEnumerable<(string, ToleranceTarget)> dampers = drive
            .Machines.OfType<Damper>()
            .SelectMany(damper =>
                Figures(damper.Ring, true, true, false, false)
                    .Concat(Figures(damper.Name, false, false, damper.Stiffness > 0, true))
                    .Select(target => (damper.Name, target))
            );
        IEnumerable<(string, ToleranceTarget)> sections =
            from shaft in drive.Shafts
            where shaft.Whole is not null
            from target in FiguresOf(shaft)
            select (shaft.Whole!.Name, target);
        IEnumerable<(string, ToleranceTarget)> modal =
            drive.ModalDamping.Count > 0 ? [(Tolerance.ModalDamping, ToleranceTarget.Modal)] : [];
        byName = own.Select(target => (target.Name, target))
            .Concat(machines)
            .Concat(dampers)
            .Concat(sections)
            .Concat(modal)
            .ToLookup(entry => entry.Item1, entry => entry.Item2);
        Names =
        [
            .. drive.Masses.Select(mass => mass.Name),
            .. drive.Connections.Select(connection => connection.Name),
            .. drive.Engines.Select(engine => engine.Name),
            .. drive.Machines.Select(machine => machine.Name),
            Tolerance.ModalDamping,
        ];
    }

    /// <summary>All that may be named, beside 'all' and 'each'.</summary>
    public HashSet<string> Names { get; }

    /// <summary>Whether it says 'all' or 'each'. A thing that has such a name is meant before the word.</summary>
    public bool IsGeneral(Tolerance tolerance) =>
        tolerance.Of is [Tolerance.All or Tolerance.Each] && !Names.Contains(tolerance.Of[0]);

    public IEnumerable<ToleranceTarget> Named(string name, TolerancedProperty property) =>
        byName[name].Where(target => target.Property == property).Distinct();

    public IEnumerable<ToleranceTarget> Every(TolerancedProperty property) =>
        byName.SelectMany(named => named).Where(target => target.Property == property).Distinct();

    /// <summary>A machine is its masses and the shafts between them.</summary>
    private static IEnumerable<ToleranceTarget> Within(Drive drive, ToleranceTarget[] all, IReadOnlyList<string> masses)
    {
        HashSet<string> shafts =
        [
            .. drive
                .Shafts.Where(shaft => masses.Contains(shaft.From) && masses.Contains(shaft.To))
                .Select(shaft => shaft.Name),
        ];
        return all.Where(target => target.IsMass ? masses.Contains(target.Name) : shafts.Contains(target.Name));
    }

    private static IEnumerable<ToleranceTarget> FiguresOf(Connection element) =>
        element switch
        {
            Coupling coupling => Figures(
                element.Name,
                isMass: false,
                inertia: HasOwnInertia(coupling),
                stiffness: true,
                damping: true
            ),
            Shaft shaft => Figures(
                element.Name,
                isMass: false,
                inertia: shaft.Inertia > 0,
                stiffness: shaft.Stiffness > 0,
                damping: element.Damping is not null
            ),
            FluidCoupling => Figures(element.Name, isMass: false, inertia: false, stiffness: false, damping: true),
            _ => Figures(
                element.Name,
                isMass: false,
                inertia: false,
                stiffness: element is Gear { Stiffness: not null } or Clutch { Stiffness: not null },
                damping: element.Damping is not null
            ),
        };

    private static IEnumerable<ToleranceTarget> Figures(
        string name,
        bool isMass,
        bool inertia,
        bool stiffness,
        bool damping
    ) =>
        Enum.GetValues<TolerancedProperty>()
            .Zip([inertia, stiffness, damping])
            .Where(has => has.Second)
            .Select(has => new ToleranceTarget(has.First, name, isMass));

    private static bool HasOwnInertia(Coupling coupling) =>
        !coupling.InertiaIncluded && (coupling.Inertia is not null || coupling.Part is not null || coupling.IsOpen);
}
