using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary>The top level of a model file. Every other section can be reached from its shape.</summary>
internal static class ModelSection
{
    public static ValueKind<Drive> Kind { get; } = Describe(new("the model"));

    private static ValueKind<Drive> Describe(KeySet keys)
    {
        keys.Optional("format", Whole, "The version of the file format: 1.", "version");
        keys.Optional("units", UnitsSection.Kind, "What bare numbers mean in this file.");
        var title = keys.Optional("title", Text, "The heading of the report.", "name", "description");
        var document = keys.Optional(
            "document",
            DocumentSection.Kind,
            "The title block of the report.",
            "report",
            "title-block"
        );
        var speed = keys.Optional(
            "speed",
            SpeedSection.Kind,
            "The continuous speed range, or one constant speed.",
            "rpm"
        );
        var ambient = keys.Optional(
            "ambient",
            Number(Quantity.Temperature),
            "The air temperature at the couplings.",
            "temperature"
        );
        var table = keys.Optional(
            MassElasticSection.Key,
            MassElasticSection.Kind,
            "A table or TORS file of masses and shafts, to which the model adds.",
            "table",
            "file",
            "include",
            "import"
        );
        var masses = keys.Optional(
            "masses",
            List(MassSection.Kind),
            "The rotating masses.",
            "inertias",
            "disks",
            "discs",
            "nodes"
        );
        var shafts = keys.Optional(
            "shafts",
            List(ShaftSection.Kind),
            "The shafts between masses, or to ground.",
            "springs"
        );
        var gears = keys.Optional("gears", List(GearSection.Kind), "The gear meshes.", "meshes");
        var clutches = keys.Optional(
            "clutches",
            List(ClutchSection.Kind),
            "The clutches, which are in unless a case opens them."
        );
        var couplings = keys.Optional("couplings", List(CouplingSection.Kind), "The flexible couplings.");
        var fluidCouplings = keys.Optional(
            "fluid-couplings",
            List(FluidCouplingSection.Kind),
            "The fluid couplings.",
            "hydraulic-couplings"
        );
        var drivers = keys.Optional("drivers", List(DriverSection.Kind), "Where power enters, other than at engines.");
        var loads = keys.Optional("loads", List(LoadSection.Kind), "The steady loads.");
        var excitations = keys.Optional(
            "excitations",
            List(ExcitationSection.Kind),
            "Harmonic torques at orders of speed."
        );
        var engines = keys.Optional("engines", List(EngineSection.Kind), "The reciprocating engines.");
        var machines = new MachineKeys(keys);
        var governors = keys.Optional("governors", List(GovernorSection.Kind), "The speed governors.");
        var cases = keys.Optional(
            "cases",
            List(CaseSection.Kind),
            "Further ways of running, each judged like the stated one.",
            "operating-cases",
            "conditions"
        );
        var events = keys.Optional(
            "events",
            List(EventSection.Kind),
            "Starts, shocks and faults, followed through time.",
            "transients"
        );
        var tolerances = keys.Optional(
            "tolerances",
            List(ToleranceSection.Kind),
            "How far inertias, stiffnesses and damping may differ from the model.",
            "uncertainty",
            "uncertainties"
        );
        var faultKinds = Word(
            ("misfire", FaultKind.Misfire),
            ("scatter", FaultKind.CylinderScatter),
            ("damaged-blade", FaultKind.DamagedBlade),
            ("unequal-cylinders", FaultKind.UnequalCylinders)
        );
        var faults = keys.Optional("faults", OneOrList(faultKinds), "The faults to calculate beside healthy running.");
        var ruleSets = Word(
            ("class-propulsion", DriveRuleSet.ClassPropulsion),
            ("class-generator", DriveRuleSet.ClassGenerator),
            ("api-617", DriveRuleSet.Api617),
            ("api-618", DriveRuleSet.Api618)
        );
        var rules = keys.Optional("rules", OneOrList(ruleSets), "Sets of rules for the whole drive.", "rule", "class");
        var primeMover = keys.Optional(
            "driven-by",
            Word(
                ("diesel", PrimeMover.Diesel),
                ("electric", PrimeMover.Electric),
                ("turbine", PrimeMover.Turbine),
                ("slip-coupling", PrimeMover.SlipCoupled)
            ),
            "The kind of drive for class rules, where its machines do not tell."
        );
        var waivers = keys.Optional(
            "waive",
            List(WaiverSection.Kind),
            "Hazards that need not be examined, each with its reason.",
            "waivers",
            "waiver"
        );
        var lineFrequency = keys.Optional(
            "line-frequency",
            Number(Quantity.Frequency),
            "The frequency of the electrical supply, where no machine states it."
        );
        var modalDamping = keys.Optional(
            "modal-damping",
            OneOrList(Number(Quantity.Fraction)),
            "A fraction of critical damping for all modes, or a list by mode.",
            "damping"
        );
        var synthesis = keys.Optional(
            "synthesis",
            Word(("phased", SynthesisMethod.Phased), ("arithmetic", SynthesisMethod.Arithmetic)),
            "How the orders of one machine add up."
        );
        var locked = keys.Optional(
            "locked",
            List(List(Name)),
            "Sets of engines and named excitations whose phase to each other is fixed."
        );

        IReadOnlyList<Mass> Masses(Fields fields)
        {
            if (!fields.Has(masses) && !fields.Has(table))
            {
                fields.Fail(
                    masses,
                    "'masses' is missing from the model.",
                    "Add the rotating masses, or name a table of them under 'mass-elastic'."
                );
            }

            return fields.Get(masses) ?? [];
        }

        return keys.Build(fields => new Drive
        {
            Title = fields.Get(title) ?? "",
            Document = fields.Get(document),
            Speed = fields.Get(speed)?.Range,
            SpeedAt = fields.Get(speed)?.At,
            StatedAmbientCelsius = fields.Get(ambient),
            Masses = Masses(fields),
            Shafts = fields.Get(shafts) ?? [],
            Gears = fields.Get(gears) ?? [],
            Couplings = fields.Get(couplings) ?? [],
            Drivers = fields.Get(drivers) ?? [],
            Loads = fields.Get(loads) ?? [],
            Excitations = fields.Get(excitations) ?? [],
            Engines = fields.Get(engines) ?? [],
            Clutches = fields.Get(clutches) ?? [],
            Machines = machines.Read(fields),
            Governors = fields.Get(governors) ?? [],
            FluidCouplings = fields.Get(fluidCouplings) ?? [],
            Cases = fields.Get(cases) ?? [],
            Events = fields.Get(events) ?? [],
            Tolerances = fields.Get(tolerances) ?? [],
            Faults = fields.Get(faults) ?? [],
            Rules = fields.Get(rules) ?? [],
            StatedPrimeMover = fields.Get(primeMover),
            Waivers = fields.Get(waivers) ?? [],
            LineFrequencyHz = fields.Get(lineFrequency),
            ModalDamping = fields.Get(modalDamping) ?? [],
            Synthesis = fields.Get(synthesis) ?? SynthesisMethod.Phased,
            Locked = fields.Get(locked) ?? [],
        });
    }
}
