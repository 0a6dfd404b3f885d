namespace Shaftline.Model;

/// <summary>A whole drive train. Values are SI and actual on their own shaft, unless a name says otherwise.</summary>
internal sealed record Drive
{
    /// <summary>The name that stands for a fixed end in a connection.</summary>
    public const string Ground = "ground";

    public string Title { get; init; } = "";

    public TitleBlock? Document { get; init; }

    /// <summary>The continuous running range. Natural frequencies need none.</summary>
    public SpeedRange? Speed { get; init; }

    /// <summary>The mass whose speed all results refer to; the first mass when null.</summary>
    public string? SpeedAt { get; init; }

    /// <summary>
    /// That mass's speed over the reference speed: 1, except in a part that a clutch has cut off from it.
    /// </summary>
    public double ReferenceRatio { get; init; } = 1;

    /// <summary>Air temperature at the couplings; <see cref="DefaultAmbientCelsius"/> when null.</summary>
    public double? StatedAmbientCelsius { get; init; }

    public required IReadOnlyList<Mass> Masses { get; init; }

    public IReadOnlyList<Shaft> Shafts { get; init; } = [];

    public IReadOnlyList<Gear> Gears { get; init; } = [];

    public IReadOnlyList<Clutch> Clutches { get; init; } = [];

    public IReadOnlyList<FluidCoupling> FluidCouplings { get; init; } = [];

    public IReadOnlyList<Coupling> Couplings { get; init; } = [];

    public IReadOnlyList<Driver> Drivers { get; init; } = [];

    public IReadOnlyList<Load> Loads { get; init; } = [];

    public IReadOnlyList<Excitation> Excitations { get; init; } = [];

    public IReadOnlyList<Engine> Engines { get; init; } = [];

    public IReadOnlyList<Machine> Machines { get; init; } = [];

    public IReadOnlyList<Governor> Governors { get; init; } = [];

    /// <summary>Whether the masses, elements, loads and drivers hold what the <see cref="Machines"/> add.</summary>
    public bool IsExpanded { get; init; }

    /// <summary>Further ways of running, each judged like the stated one.</summary>
    public IReadOnlyList<OperatingCase> Cases { get; init; } = [];

    public IReadOnlyList<DriveEvent> Events { get; init; } = [];

    public IReadOnlyList<DriveRuleSet> Rules { get; init; } = [];

    /// <summary>The frequency of the electrical supply, where no machine states it.</summary>
    public double? LineFrequencyHz { get; init; }

    /// <summary>Fractions of critical damping added to modes 1, 2, …; the last holds for all higher modes.</summary>
    public IReadOnlyList<double> ModalDamping { get; init; } = [];

    public SynthesisMethod Synthesis { get; init; } = SynthesisMethod.Phased;

    /// <summary>Sets of machines or named excitations whose phase to each other is fixed.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Locked { get; init; } = [];

    /// <summary>The faults to calculate, beside those that a coupling's rules ask for.</summary>
    public IReadOnlyList<FaultKind> Faults { get; init; } = [];

    public IReadOnlyList<Tolerance> Tolerances { get; init; } = [];

    public IReadOnlyList<Waiver> Waivers { get; init; } = [];

    public IReadOnlyList<InputQuestion> InputQuestions { get; init; } = [];

    /// <summary>Null to go by its engines and drivers.</summary>
    public PrimeMover? StatedPrimeMover { get; init; }

    public static double DefaultAmbientCelsius => 30;

    public double AmbientCelsius => StatedAmbientCelsius ?? DefaultAmbientCelsius;

    /// <summary>Whether it asks for a class society's rules, for propulsion or for a generator set.</summary>
    public bool IsClassed =>
        Rules.Contains(DriveRuleSet.ClassPropulsion) || Rules.Contains(DriveRuleSet.ClassGenerator);

    public string ReferenceMass => SpeedAt ?? Masses[0].Name;

    /// <summary>
    /// The drivers that are not an engine listed a second time, on a cylinder or, with nothing said of them, on its
    /// shafting.
    /// </summary>
    public IEnumerable<Driver> OtherDrivers => Drivers.Where(driver => !Engines.Any(engine => Repeats(driver, engine)));

    /// <summary>
    /// Shafts, gears, clutches, fluid couplings, then couplings: the order of elements in every result.
    /// </summary>
    public IEnumerable<Connection> Connections => [.. Shafts, .. Gears, .. Clutches, .. FluidCouplings, .. Couplings];

    /// <summary>The sum of the loads at a rated speed, referred to it.</summary>
    public double RatedLoadTorque(SpeedRatios ratios, double ratedRpm) =>
        Loads.Sum(load => ratios[load.At] * load.TorqueAt(ratedRpm * ratios[load.At], ratedRpm * ratios[load.At]));

    /// <summary>Replaces the coupling of the same name, if there is one.</summary>
    public Drive With(Coupling coupling) =>
        this with
        {
            Couplings = [.. Couplings.Select(each => each.Name == coupling.Name ? coupling : each)],
        };

    private bool Repeats(Driver driver, Engine engine)
    {
        bool isBare = driver is { Name: null, Machine: null, Share: 1 };
        return engine.Cylinders.Contains(driver.At) || (isBare && ShaftsJoin(driver.At, engine.Cylinders[0]));
    }

    private bool ShaftsJoin(string first, string second) =>
        new SpeedRatios(
            new Drive
            {
                Masses = Masses,
                Shafts = Shafts,
                SpeedAt = first,
            }
        ).Reaches(second);

    /// <summary>The waiver of a hazard for one element, or with none named, for the whole drive.</summary>
    public Waiver? WaiverOf(HazardKind hazard, string? element = null) =>
        Waivers.FirstOrDefault(waiver =>
            waiver.Hazard == hazard && (waiver.Element is null || waiver.Element == element)
        );

    public bool Waives(HazardKind hazard, string? element = null) => WaiverOf(hazard, element) is not null;
}

/// <summary>How the orders of one machine add up.</summary>
internal enum SynthesisMethod
{
    /// <summary>Half the peak-to-peak value of the sum, with phase.</summary>
    Phased,

    /// <summary>The sum of all amplitudes: an upper bound.</summary>
    Arithmetic,
}
