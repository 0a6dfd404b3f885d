using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Couplings;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Charts;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>What a coupling's maker needs to confirm a selection, and is asked to confirm.</summary>
internal static class EnquirySheet
{
    private const string ToFillIn = "Not in the calculation: ……………………………………";

    /// <summary>The first coupling of each part, since each part has a sheet of its own.</summary>
    public static string[] Subjects(Drive drive) =>
        [
            .. drive
                .Couplings.DistinctBy(coupling =>
                    (coupling.Part?.Name, coupling.Part is null ? coupling.Name : coupling.Mounting)
                )
                .Select(coupling => coupling.Name),
        ];

    /// <summary>For a coupling, and any others of the same part.</summary>
    public static ReportDocument Compose(Assessment assessment, string coupling, ReportContext context)
    {
        CouplingSummary first = assessment.Couplings.First(each => each.Fitted.Name == coupling);
        CouplingSummary[] alike =
        [
            .. assessment.Couplings.Where(each =>
                each == first || (OrderingName(first.Fitted) is { } name && OrderingName(each.Fitted) == name)
            ),
        ];
        UnitSystem units = context.Units;
        Section[] sections =
        [
            new("request", "Request", [.. Request(assessment, alike, units)]),
            new(
                "duty",
                "Duty",
                [new FactList([.. Duty(assessment, first.Fitted, units).Where(fact => fact.Value.Length > 0)])]
            ),
            new("loads", "Calculated loads", [.. alike.SelectMany(each => Loads(assessment, each.Fitted, units))]),
            new(
                "data",
                "The coupling's data as used",
                [
                    .. CouplingData.Blocks(first.Fitted, units),
                    .. new CouplingCharts(assessment, first.Fitted, units)
                        .Properties()
                        .Select(chart => new ChartFigure(chart)),
                ]
            ),
            new(
                "system",
                "Mass-elastic system",
                [
                    .. SystemSection.Blocks(assessment.Modal, units),
                    .. ModesSection.Blocks(assessment.Modal, units).Take(1),
                ]
            ),
            new(
                "excitation",
                "Excitation and loads",
                [.. ExcitationSection.Blocks(assessment.Drive, units), .. HarmonicsAppendix.Blocks(assessment, units)]
            ),
            new("basis", "Record", [BasisSection.Record(assessment.Drive, context)]),
        ];
        return IssuedWording.Of(
            AnalysisReport.Frame("Coupling enquiry", assessment.Drive, context, sections),
            assessment.Drive
        ) with
        {
            IsSheet = true,
        };
    }

    private static string? OrderingName(FittedCoupling fitted) =>
        fitted.Coupling.Part is { } part ? Wording.List(part.Name, fitted.Mounting?.Name ?? "") : null;

    private static IEnumerable<Block> Request(Assessment assessment, CouplingSummary[] alike, UnitSystem units)
    {
        FittedCoupling fitted = alike[0].Fitted;
        HashSet<string> names = [.. alike.Select(each => each.Fitted.Name)];
        Check[] own = [.. assessment.Checks.Where(check => names.Contains(check.Element))];
        string[] asked =
        [
            $"That the coupling suits the duty and the loads "
                + $"below{(assessment.Drive.IsClassed ? ", and which class societies have approved it" : "")}.",
            "Its dynamic stiffness and damping as used here, with their tolerances, warm and cold.",
            "The inertia of each half, with its hub or flange as it will be supplied.",
            "Its ratings as used here, at the ambient temperature below.",
            .. own.Where(check => check is { Status: not CheckStatus.Pass, IsInQuestion: false, Value: not null })
                .DistinctBy(check => check.Title)
                .Select(check =>
                    $"Whether it may carry this. {check.Title}: {VerdictSection.ValueOf(check.Value, check, units)}."
                ),
            .. Question.InWords([.. assessment.Questions.Where(question => names.Contains(question.Figure.Subject))]),
            .. alike[0].NotAssessed.Count > 0
                ? [$"What we could not assess: {Wording.List(alike[0].NotAssessed)}."]
                : Array.Empty<string>(),
        ];
        return
        [
            new FactList([
                new(
                    "Ordering name",
                    OrderingName(fitted)
                        ?? MakeOf(assessment.Drive, fitted.Name)
                        ?? "To be proposed, with the data below"
                ),
                new("Quantity", $"{Wording.Count(alike.Length)} ({Wording.List(names)})"),
                .. fitted.Coupling.Installation.Bores.Count > 0
                    ? []
                    : new[] { new Fact("Flywheel or bores", ToFillIn) },
                .. fitted.Coupling.Installation is { Axial: null, Radial: null, Angular: null }
                    ? new[] { new Fact("Misalignment", ToFillIn) }
                    : [],
                new("Our result", $"{assessment.Verdict}. {VerdictSection.MeaningOf(assessment.Verdict)}"),
            ]),
            new Notice("Please confirm", asked),
            new Notice(
                "We have assumed this of it",
                [
                    .. assessment
                        .Assumptions.Where(each =>
                            each.Subject == fitted.Name
                            && each.Basis is Basis.Assumed or Basis.Customary or Basis.SecondHand
                        )
                        .Select(each => each.Text),
                ],
                IsWarning: true
            ),
        ];
    }

    private static string? MakeOf(Drive drive, string name) =>
        drive.Document?.Machines.FirstOrDefault(machine => machine.Name == name).MakeAndType;

    private static IEnumerable<Fact> Duty(Assessment assessment, FittedCoupling fitted, UnitSystem units)
    {
        Drive drive = assessment.Drive;
        SpeedRange speed = drive.Speed!;
        double ratio = assessment.Modal.Elements.First(element => element.Connection.Name == fitted.Name).SpeedRatio;
        string Named(string name, params string[] details) =>
            $"{name}: {Wording.List([MakeOf(drive, name) ?? "", .. details])}".TrimEnd(' ', ':');
        string Power(double? power) => power is { } watts ? Wording.Value(watts, Quantity.Power, units) : "";
        string KindOf(string? name, string? words) =>
            words
            ?? drive.Machines.FirstOrDefault(machine => machine.Name == name) switch
            {
                Motor motor => $"{(motor.IsSynchronous ? "synchronous" : "induction")} motor "
                    + $"{(motor.Converter is null ? "on the line" : "on a converter")}, {Power(motor.RatedPower)}",
                Propeller propeller => $"{(propeller.IsControllable ? "controllable" : "fixed")} propeller "
                    + $"of {Wording.Count(propeller.Blades)} blades",
                PistonMachine pistons => pistons.IsPump ? "piston pump" : "piston compressor",
                Generator => "generator",
                _ => "",
            };

        return
        [
            .. drive.Engines.Select(engine => new Fact(
                "Driver",
                Named(
                    engine.Name,
                    $"{(engine.Strokes == 2 ? "two" : "four")}-stroke engine of "
                        + $"{Wording.Count(engine.Cylinders.Count)} cylinders",
                    Power(engine.RatedPower)
                )
            )),
            .. drive.OtherDrivers.Select(driver => new Fact(
                "Driver",
                Named(driver.Name ?? driver.At, KindOf(driver.Name, driver.Machine))
            )),
            .. drive.Loads.Select(load => new Fact(
                "Driven",
                Named(load.Name ?? load.At, KindOf(load.Name, load.Machine), Power(load.Power))
            )),
            new(
                "The coupling's speed",
                $"{Wording.Speeds(ratio * speed.MinRpm, ratio * speed.MaxRpm)}, "
                    + $"rated {Wording.Speed(ratio * speed.RatedRpm)}"
            ),
            new(
                "Ambient temperature",
                Wording.Value(drive.AmbientCelsius, Quantity.Temperature, units)
                    + (drive.StatedAmbientCelsius is null ? " (assumed)" : "")
            ),
            .. VerdictSection.Conditions(assessment),
            .. VerdictSection
                .Coverage(assessment, units)
                .Where(fact => fact.Label is "Judged" or "Waived" or "Not examined"),
        ];
    }

    private static IEnumerable<Block> Loads(Assessment assessment, FittedCoupling fitted, UnitSystem units)
    {
        IEnumerable<(string Title, string Value, string Where)> steady =
            from measure in Enum.GetValues<Measure>()
            let peak = Peak.Of(assessment.Cases, Readings.Of(fitted.Name, measure))
            where peak is { Value: not 0 }
            select (Wording.Of(measure), Wording.Value(peak.Value, measure.Quantity(), units), peak.Where(units));
        IEnumerable<(string, string, string)> events =
            from run in assessment.Events
            from element in run.Elements
            where element.Connection.Name == fitted.Name
            select (
                $"Peak torque, {(run.Event.IsAbnormal ? "abnormal" : "normal")} event",
                Wording.Value(element.Peak, Quantity.Torque, units),
                run.Name
            );
        return
        [
            .. new TableBuilder<(string Title, string Value, string Where)>(steady.Concat(events), units)
                .Text("Load", row => row.Title)
                .Figures("Highest", row => row.Value)
                .Text("Where", row => row.Where)
                .Titled(
                    $"Loads on {fitted.Name}",
                    "Over the whole running range, barred speeds included. Vibratory torque is an amplitude."
                ),
            .. VerdictSection.Checks(
                assessment with
                {
                    Checks = [.. assessment.Checks.Where(check => check.Element == fitted.Name)],
                },
                units
            ),
            .. new ResponseCharts(assessment, fitted.Coupling, units).All().Select(chart => new ChartFigure(chart)),
        ];
    }
}
