using System.Globalization;
using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Selection;

namespace Shaftline.Formats.Yaml;

/// <summary>A value that an edit changed, as YAML. Null stands for a key that is not there.</summary>
internal sealed record ValueChange(string Path, string? Old, string? New);

/// <summary>
/// Writes a chosen part into a model's text, so that the model describes the drive in which the part was tried.
/// </summary>
internal sealed class PartChoice
{
    /// <summary>These say how a coupling is built in. Every other key describes the one being replaced.</summary>
    public static readonly string[] KeptKeys =
    [
        "name",
        "from",
        "to",
        "part",
        "mounting",
        "flip",
        "severe-duty",
        "allow-barring",
        "misalignment",
        "bore",
        "max-diameter",
        "oil",
        "bell-housing",
    ];

    private static readonly YamlSpelling Spelling = new(isJson: false);

    private readonly List<ValueChange> changes = [];
    private readonly UnitSystem units;

    /// <summary>
    /// <paramref name="stated"/> is the drive that the text describes now. Throws <see cref="InputException"/>.
    /// </summary>
    public PartChoice(YamlEditor model, Drive stated, Coupling chosen, double? ambientCelsius, UnitSystem units)
    {
        (Edited, this.units) = (model, units);
        var (index, old) = stated.Couplings.Index().Single(each => each.Item.Name == chosen.Name);
        string at = string.Create(CultureInfo.InvariantCulture, $"couplings[{index}]");
        var written =
            model.Find(at) as YamlValue.Mapping
            ?? throw new InputException(
                "Only a YAML or JSON model can take a part.",
                "Convert this file to a model first."
            );
        Set($"{at}.part", old.Part?.Name, chosen.Part?.Name, name => name, after: "to");
        Set($"{at}.mounting", old.Mounting, chosen.Mounting, name => name, after: "part");
        foreach (var (key, _) in written.Entries.Where(entry => !IsKept(entry.Key, chosen)))
        {
            Record($"{at}.{key}", Edited.Remove($"{at}.{key}"));
        }

        var (was, now) = (old.Installation, chosen.Installation);
        Set($"{at}.bore", was.Bores, was.Bores.SequenceEqual(now.Bores) ? null : now.Bores, bores =>
            bores is [var one] ? Length(one) : new YamlValue.Sequence([.. bores.Select(bore => Length(bore))])
        );
        Set($"{at}.max-diameter", was.MaxDiameter, now.MaxDiameter, Length);
        Set($"{at}.misalignment.axial", was.Axial, now.Axial, Length);
        Set($"{at}.misalignment.radial", was.Radial, now.Radial, Length);
        Set($"{at}.misalignment.angular", was.Angular, now.Angular, angle => Amount(angle * 180 / Math.PI, "deg"));
        Set($"{at}.oil", was.Oil, now.Oil, oil => oil ? "true" : "false");
        Set(
            "ambient",
            stated.StatedAmbientCelsius,
            ambientCelsius,
            celsius => Round(celsius, "degC", (1.8 * celsius) + 32, "degF"),
            after: "speed"
        );
    }

    public YamlEditor Edited { get; private set; }

    public IReadOnlyList<ValueChange> Changes => changes;

    /// <summary>
    /// Throws <see cref="InputException"/> unless the drive read back from the new text gets the verdict that the part
    /// had in the search.
    /// </summary>
    public static void Confirm(Drive edited, Candidate chosen, Effort effort)
    {
        if (DriveAssessor.Assess(edited, effort).Verdict != chosen.Status)
        {
            throw new InputException(
                $"With {chosen.Name} written in, the model gets another verdict than in the search, "
                    + "so it was left as it is.",
                "Please report this with your model."
            );
        }
    }

    private static bool IsKept(string key, Coupling chosen) =>
        KeptKeys.Contains(key, StringComparer.OrdinalIgnoreCase)
        || (chosen.InertiaIncluded && key.Equals("inertia", StringComparison.OrdinalIgnoreCase))
        || (chosen.StartFactor is not null && key.Equals("start-factor", StringComparison.OrdinalIgnoreCase));

    // Always with a unit, since the file's `units` may give bare numbers another meaning.
    private static YamlValue Amount(double? value, string unit) =>
        string.Create(CultureInfo.InvariantCulture, $"{value:0.##########} {unit}");

    private static bool IsRound(double? value) =>
        value is { } number && Math.Abs(number - Math.Round(number, 6)) < 1e-10;

    private static string? Spelt(YamlValue? value) => value is null ? null : Spelling.Of(value, inFlow: false);

    // A value that is round in one system only was typed in that one.
    private YamlValue Round(double? metric, string metricUnit, double? inchPound, string inchPoundUnit) =>
        IsRound(inchPound) && (units == UnitSystem.Us || !IsRound(metric))
            ? Amount(inchPound, inchPoundUnit)
            : Amount(metric, metricUnit);

    private YamlValue Length(double? metres) => Round(metres * 1000, "mm", metres / UnitFactors.Inch, "in");

    private void Set<T>(string path, T? old, T? value, Func<T, YamlValue> spell, string? after = null)
    {
        if (value is not null && !value.Equals(old))
        {
            Record(path, Edited.Set(path, spell(value), after));
        }
    }

    private void Record(string path, YamlEditor next)
    {
        changes.Add(new(path, Spelt(Edited.Find(path)), Spelt(next.Find(path))));
        Edited = next;
    }
}
