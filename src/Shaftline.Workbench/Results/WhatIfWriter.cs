using System.Globalization;
using System.Text.RegularExpressions;
using Shaftline.Formats;
using Shaftline.Formats.Yaml;
using Shaftline.Model;

namespace Shaftline.Workbench.Results;

/// <summary>
/// Writes a what-if into the model's text by scaling the numbers that stand there, in the units they are written in.
/// </summary>
internal static partial class WhatIfWriter
{
    private const double Rounding = 1e-6;

    /// <summary>
    /// False for a catalogue part's own figures, and for tables, be they of figures or named under <c>mass-elastic</c>.
    /// </summary>
    public static bool CanHold(ModelDocument model, Knob knob) =>
        knob.Property switch
        {
            TolerancedProperty.Inertia => RowOf(model, knob) >= 0,
            TolerancedProperty.Stiffness => knob.CouplingIn(model.Drive!).Coupling
                is { Stiffness: not null, StiffnessVariation: null },
            _ => knob.CouplingIn(model.Drive!)
                is { Coupling.Damping: { Value.IsConstant: true, Variation: null }, Part.Friction: null },
        };

    /// <summary>
    /// Null unless the new text, when <paramref name="read"/>, is the drive that was tried. A value that others share
    /// by an anchor is not.
    /// </summary>
    public static string? Write(string text, ModelDocument model, WhatIf whatIf, Func<string, Drive?> read)
    {
        try
        {
            text = whatIf
                .Knobs.Aggregate(new YamlEditor(text), (editor, knob) =>
                    Scale(editor, RowOf(model, knob), knob, whatIf[knob])
                )
                .Text;
        }
        catch (InputException)
        {
            return null;
        }

        Drive tried = whatIf.Apply(model.Drive!);
        return
            read(text) is { } written
            && Knob.All(tried)
                .All(knob => Math.Abs(knob.ValueIn(written) - knob.ValueIn(tried)) <= Rounding * knob.ValueIn(tried))
            ? text
            : null;
    }

    // The masses of a named table come first in the drive, and have no row in the text.
    private static int RowOf(ModelDocument model, Knob knob) =>
        knob.IndexIn(model.Drive!)
        - (knob.Property == TolerancedProperty.Inertia ? model.Included?.Masses.Count ?? 0 : 0);

    private static YamlEditor Scale(YamlEditor editor, int row, Knob knob, double factor)
    {
        (string List, string[] Direct, string[] Inverse) keys = knob.Property switch
        {
            TolerancedProperty.Inertia => ("masses", ["inertia", "j"], []),
            TolerancedProperty.Stiffness => ("couplings", ["stiffness", "k"], ["flexibility"]),
            _ => ("couplings", ["psi", "loss-factor", "damping"], ["magnifier"]),
        };
        foreach (string key in keys.Direct.Concat(keys.Inverse))
        {
            string path = string.Create(CultureInfo.InvariantCulture, $"{keys.List}[{row}].{key}");
            if (
                editor.Find(path) is YamlValue.Scalar { Text: { } stated }
                && LeadingNumber().Match(stated) is { Success: true } number
            )
            {
                double value =
                    double.Parse(number.Value, CultureInfo.InvariantCulture)
                    * (keys.Inverse.Contains(key) ? 1 / factor : factor);
                return editor.Set(path, Views.Wording.Number(value, 8) + stated[number.Length..]);
            }
        }

        return editor;
    }

    [GeneratedRegex(@"^[0-9]*\.?[0-9]+([eE][+-]?[0-9]+)?")]
    private static partial Regex LeadingNumber();
}
