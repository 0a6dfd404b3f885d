using Shaftline.Formats.Units;
using Shaftline.Formats.Yaml;
using Shaftline.Model;
using Shaftline.Model.Parts;
using Spectre.Console;

namespace Shaftline.Cli.Screens;

/// <summary>The screen of <c>catalog show</c>.</summary>
internal sealed class CatalogPartScreen(IAnsiConsole console, UnitSystem units) : Screen(console, units)
{
    private const string Unpublished = "not published";

    public void Show(Part part)
    {
        Line((part.Name, Strong), (part.IsStandard ? "" : "  not the standard grade or build", Faint));
        Labelled("Source", [part.Source], 1);
        Labelled("Rules", [RuleSetWords.Of(part.Rules)], 1);
        WriteRatings(part.Ratings);
        WriteBehaviour(part);
        WriteMisalignment(part.Misalignment);
        WriteMountings(part.Mountings);
        WriteFacts("Mill motor frames", part.MotorFrames.GroupBy(motor => motor.Series).Select(series =>
            (series.Key, (string?)string.Join(", ", series.Select(motor => $"{motor.Frame} ({Amount(motor.Power, Quantity.Power)} at {Amount(motor.SpeedRpm, Quantity.Speed)})")))));
        WriteRemarks("Corrections and doubts", [.. part.Corrections.Select(correction => correction.IsKept
            ? $"{correction.Field}, kept as printed. {correction.Reason}"
            : $"{correction.Field}: {correction.Used} (printed: {correction.Printed}). {correction.Reason}")]);
        WriteRemarks("Notes", part.Notes);
    }

    private string? Given(double? value, Quantity quantity) => value is null ? null : Amount(value, quantity);

    private string? Points(Curve? curve, Quantity quantity, Quantity along)
    {
        if (curve is null or { IsConstant: true })
        {
            return Given(curve?.At(0), quantity);
        }

        DisplayUnit unit = DisplayUnits.For(quantity, Units, curve.Points[0].Y);
        return string.Join(", ", curve.Points.Select(point => $"{QuantityText.Format(point.Y, unit)} at {Amount(point.X, along)}"));
    }

    private void WriteRatings(CouplingRatings ratings) => WriteFacts(
        "Ratings",
        ("Rated torque", Given(ratings.RatedTorque, Quantity.Torque) ?? Unpublished),
        ("Maximum torque", Given(ratings.MaxTorque, Quantity.Torque) ?? Unpublished),
        ("Abnormal torque", Given(ratings.AbnormalTorque, Quantity.Torque)),
        ("Torque range", Given(ratings.TorqueRange, Quantity.Torque)),
        ("Vibratory torque", Given(ratings.VibratoryTorque, Quantity.Torque) ?? Unpublished),
        ("Heat", Given(ratings.PowerLoss, Quantity.Heat) ?? Unpublished),
        ("Top speed", Given(ratings.MaxSpeedRpm, Quantity.Speed) ?? Unpublished));

    private void WriteBehaviour(Part part)
    {
        WriteFacts(
            "Stiffness and damping",
            ("Torsional stiffness", Points(part.Stiffness, Quantity.Stiffness, Quantity.Torque) + (part.StiffnessTolerance is { } tolerance ? $" ± {Percent(tolerance)}" : "")),
            ("Damping", part.Damping switch
            {
                null => part.Friction is null ? Unpublished : null,
                Damping.Viscous viscous => Amount(viscous.ViscousAt(0), Quantity.Damping),
                var damping => $"magnifier {Number(1 / damping.LossFactorAt(0), 3)}, ψ {Number(Math.Tau * damping.LossFactorAt(0), 3)}",
            }),
            ("Friction torque", Points(part.Friction?.Torque, Quantity.Torque, Quantity.Speed)),
            ("Family", part.Family),
            ("Material", part.Material switch { ElementMaterial.NaturalRubber => "natural rubber", ElementMaterial.Silicone => "silicone", _ => null }),
            ("Rows in series", part.Rows > 1 ? Number(part.Rows) : null));
        if (part.Rubber is { } rubber)
        {
            string rise = Units == UnitSystem.Us ? $"{Number(1.8 * rubber.RiseAtRatedHeat)} °F" : $"{Number(rubber.RiseAtRatedHeat)} K";
            WriteFacts(
                $"Rubber {rubber.Grade}",
                ("Compound", rubber.Compound.Length > 0 ? rubber.Compound : null),
                ("Service temperature", $"{Given(rubber.MinCelsius, Quantity.Temperature) ?? "up"} to {Amount(rubber.MaxCelsius, Quantity.Temperature)}"),
                ("Temperature factor", Points(rubber.TemperatureFactor, Quantity.Number, Quantity.Temperature) + (rubber.IsFactorAssumed ? " (straight line assumed)" : "")),
                ("Rise at rated heat", rise + (rubber.IsRiseAssumed ? " (assumed)" : "")),
                ("Resists oil", rubber.ResistsOil switch { true => "yes", false => "no", null => Unpublished }));
        }
    }

    private void WriteMisalignment(MisalignmentData data) => WriteFacts(
        "Misalignment",
        ("Axial", Given(data.Axial, Quantity.Length)),
        ("Radial", Given(data.Radial, Quantity.Length)),
        ("Angular", Given(data.Angular, Quantity.Angle)),
        ("Axial stiffness", Points(data.AxialStiffness, Quantity.LinearStiffness, Quantity.Torque)),
        ("Radial stiffness", Points(data.RadialStiffness, Quantity.LinearStiffness, Quantity.Torque)),
        ("Angular stiffness", Given(data.AngularStiffness, Quantity.Stiffness)),
        ("Slip force", Given(data.SlipForce, Quantity.Force)));

    private void WriteMountings(IReadOnlyList<Mounting> mountings)
    {
        if (mountings.Count == 0)
        {
            return;
        }

        var (inertia, mass, length) = (DisplayUnits.For(Quantity.Inertia, Units), DisplayUnits.For(Quantity.Mass, Units), DisplayUnits.For(Quantity.Length, Units));
        static string In(DisplayUnit unit, double? value) => Number(unit.FromSi(value ?? double.NaN), 5);
        string Bore(BoreRange? bore) => bore is null ? "–" : $"{(bore.Least > 0 ? Number(length.FromSi(bore.Least)) + "–" : "≤ ")}{Number(length.FromSi(bore.Greatest))}";

        Heading($"Mountings ({inertia.Symbol}, {mass.Symbol}{(mountings.Count > 1 ? "; the first is the default" : "")})");
        Table masses = NewTable("Mounting", ">Inertia from", ">Inertia to", ">Weight", ">Top rpm");
        Table sizes = NewTable("Mounting", ">Diameter", ">Length", ">Bore from", ">Bore to");
        foreach (Mounting mounting in mountings)
        {
            AddRow(masses, mounting.Name, In(inertia, mounting.Inertia?.From), In(inertia, mounting.Inertia?.To), In(mass, mounting.Weight), Number(mounting.MaxSpeedRpm));
            AddRow(sizes, mounting.Name, In(length, mounting.OutsideDiameter), In(length, mounting.Length), Bore(mounting.BoreFrom), Bore(mounting.BoreTo));
        }

        Write(masses);
        Heading($"Dimensions ({length.Symbol})");
        Write(sizes);
        WriteFacts($"On the maker's drawing ({length.Symbol})", mountings.Where(mounting => mounting.Dimensions.Count > 0).Select(mounting =>
            (mounting.Name, (string?)string.Join(", ", mounting.Dimensions.Select(dimension => $"{dimension.Letter} {In(length, dimension.Length)}")))));
    }

    /// <summary>Leaves out the facts that have no value, and the heading if none has.</summary>
    private void WriteFacts(string heading, params IEnumerable<(string Label, string? Value)> facts)
    {
        Table table = NewTable("", "").HideHeaders();
        table.Columns[0].NoWrap = true;
        foreach (var (label, value) in facts.Where(fact => fact.Value is not null))
        {
            AddRow(table, label, value!);
        }

        if (table.Rows.Count > 0)
        {
            Heading(heading);
            Write(table);
        }
    }

    private void WriteRemarks(string heading, IReadOnlyList<string> remarks)
    {
        if (remarks.Count > 0)
        {
            Heading(heading);
        }

        foreach (string remark in remarks)
        {
            Line($"- {remark}");
        }
    }
}
