using Shaftline.Couplings;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>A coupling's figures as they were used: its part's, with whatever the model types over them.</summary>
internal static class CouplingData
{
    private static readonly (
        string Name,
        Quantity Quantity,
        Func<CouplingRatings, MisalignmentData, double?> Read
    )[] Ratings =
    [
        ("Rated torque", Quantity.Torque, (ratings, _) => ratings.RatedTorque),
        ("Maximum torque", Quantity.Torque, (ratings, _) => ratings.MaxTorque),
        ("Abnormal torque", Quantity.Torque, (ratings, _) => ratings.AbnormalTorque),
        ("Torque range", Quantity.Torque, (ratings, _) => ratings.TorqueRange),
        ("Vibratory torque", Quantity.Torque, (ratings, _) => ratings.VibratoryTorque),
        ("Heat", Quantity.Heat, (ratings, _) => ratings.PowerLoss),
        ("Speed", Quantity.Speed, (ratings, _) => ratings.MaxSpeedRpm),
        ("Axial misalignment", Quantity.Length, (_, allowed) => allowed.Axial),
        ("Radial misalignment", Quantity.Length, (_, allowed) => allowed.Radial),
        ("Angular misalignment", Quantity.Angle, (_, allowed) => allowed.Angular),
    ];

    public static IEnumerable<Block> Blocks(FittedCoupling fitted, UnitSystem units) =>
        [
            new FactList([.. Facts(fitted, units).Where(fact => fact.Value.Length > 0)]),
            .. new TableBuilder<(string Name, Quantity Quantity, double? Value, bool IsTyped)>(
                Ratings
                    .Select(rating =>
                        (
                            rating.Name,
                            rating.Quantity,
                            Value: rating.Read(fitted.Part.Ratings, fitted.Part.Misalignment),
                            IsTyped: rating.Read(fitted.Coupling.Ratings, fitted.Coupling.Misalignment) is not null
                        )
                    )
                    .Where(row => row.Value is not null),
                units
            )
                .Text("Rating", row => row.Name)
                .Figures("Value", row => Wording.Value(row.Value.GetValueOrDefault(), row.Quantity, units))
                .Text("From", row => row.IsTyped ? "the model" : "the catalogue")
                .Titled(
                    $"Ratings of {fitted.Name}",
                    "Before any factor of its rules. The checks show the limits that follow."
                ),
        ];

    public static string DampingOf(FittedCoupling fitted, UnitSystem units) =>
        fitted.Behaviour.HasFriction ? "friction"
        : fitted.Part.Damping is null ? "not known"
        : Wording.Of(fitted.Part.Damping, units);

    private static IEnumerable<Fact> Facts(FittedCoupling fitted, UnitSystem units)
    {
        var (coupling, part) = (fitted.Coupling, fitted.Part);
        string Shown(double si, Quantity quantity) => Wording.Value(si, quantity, units);
        string Typed(bool isTyped) => isTyped && coupling.Part is not null ? ", typed in the model" : "";
        string stiffness =
            coupling.StiffnessVariation is not null ? "Tabled"
            : part.Stiffness.IsConstant ? Shown(part.Stiffness.At(0), Quantity.Stiffness)
            : $"{Shown(part.Stiffness.Points[0].Y, Quantity.Stiffness)} to "
                + $"{Shown(part.Stiffness.Points[^1].Y, Quantity.Stiffness)}, by load";
        string tolerance = part.StiffnessTolerance is > 0 and var fraction
            ? $" ± {Shown(fraction, Quantity.Fraction)}"
            : "";
        string friction = fitted.Behaviour.HasFriction
            ? "; the limit stops are struck at a vibratory torque of "
                + $"{Shown(fitted.Behaviour.BumperTorque, Quantity.Torque)}"
            : "";
        return
        [
            new("Part", coupling.Part?.Name ?? part.Family ?? ""),
            new("Source", Wording.Capitalised(part.Source)),
            new("Judged by", RulesOf(part.Rules)),
            new(
                "Between",
                $"{coupling.From} and {coupling.To}{(coupling.Flip ? $", with its driving half at {coupling.To}" : "")}"
            ),
            new("Mounting", fitted.Mounting?.Name ?? ""),
            new(
                "Inertia added",
                coupling.InertiaIncluded ? "None: the masses include its halves"
                    : fitted.AddedInertia is var (from, to)
                        ? $"{Shown(from, Quantity.Inertia)} to {coupling.From}, "
                            + $"{Shown(to, Quantity.Inertia)} to {coupling.To}{Typed(coupling.Inertia is not null)}"
                    : "None is given"
            ),
            new(
                "Dynamic stiffness",
                stiffness + tolerance + Typed(coupling.Stiffness is not null || coupling.StiffnessByTorque is not null)
            ),
            new(
                "Damping",
                Wording.Capitalised(DampingOf(fitted, units))
                    + friction
                    + Typed(coupling.Damping is not null || coupling.FrictionTorque is not null)
            ),
            new(
                "Rubber",
                part.Rubber is { } rubber
                    ? RubberOf(rubber, units)
                    : part.Material switch
                    {
                        ElementMaterial.NaturalRubber => "Natural rubber",
                        ElementMaterial.Silicone => "Silicone",
                        _ => "",
                    }
            ),
            new("Rows", part.Rows > 1 ? Wording.Count(part.Rows) : ""),
            new("Installation", Wording.Capitalised(InstallationOf(coupling.Installation, units))),
        ];
    }

    private static string RulesOf(CouplingRuleSet rules) =>
        rules switch
        {
            CouplingRuleSet.LoRez => "Lo-Rez's rules",
            CouplingRuleSet.Renold => "Renold's rules",
            CouplingRuleSet.Vulkan => "VULKAN's rules",
            CouplingRuleSet.Tyre => "The rules for tyre couplings",
            CouplingRuleSet.Din740 => "DIN 740-2",
            _ => "Each rating as it stands",
        };

    private static string RubberOf(Rubber rubber, UnitSystem units) =>
        Wording.List(
            rubber.Grade,
            rubber.Compound,
            (rubber.MinCelsius is { } least ? $"from {Wording.Value(least, Quantity.Temperature, units)} " : "")
                + $"up to {Wording.Value(rubber.MaxCelsius, Quantity.Temperature, units)}",
            rubber.ResistsOil switch
            {
                true => "resists oil",
                false => "does not resist oil",
                null => "",
            }
        );

    private static string InstallationOf(Installation stated, UnitSystem units)
    {
        string Named(string name, double? si, Quantity quantity = Quantity.Length) =>
            si is { } value ? $"{name} {Wording.Value(value, quantity, units)}" : "";
        return Wording.List([
            Named("axial", stated.Axial),
            Named("dynamic axial", stated.DynamicAxial),
            Named("radial", stated.Radial),
            Named("momentary radial", stated.MomentaryRadial),
            Named("angular", stated.Angular, Quantity.Angle),
            .. stated.Bores.Select(bore => Named("bore", bore)),
            Named("room for a diameter of", stated.MaxDiameter),
            stated.Oil ? "exposed to oil" : "",
            stated.BellHousing ? "in a bell housing" : "",
        ]);
    }
}
