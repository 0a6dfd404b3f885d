using System.Globalization;
using System.Text.RegularExpressions;
using Shaftline.Formats;
using Shaftline.Formats.Yaml.Editing;
using Shaftline.Model;

namespace Shaftline.Workbench.Results;

/// <summary>Writes a what-if into the model's text by scaling the numbers that stand there, in the units they are written in.</summary>
internal static partial class WhatIfWriter
{
    private const double Rounding = 1e-6;

    /// <summary>False for a catalogue part's own figures, and for tables.</summary>
    public static bool CanHold(Drive drive, Knob knob) => knob.Property switch
    {
        TolerancedProperty.Inertia => true,
        TolerancedProperty.Stiffness => knob.CouplingIn(drive).Coupling.Stiffness is not null,
        _ => knob.CouplingIn(drive) is { Coupling.Damping.Value.IsConstant: true, Part.Friction: null },
    };

    /// <summary>Null unless the new text, when <paramref name="read"/>, is the drive that was tried. A value that others share by an anchor is not.</summary>
    public static string? Write(string text, Drive drive, WhatIf whatIf, Func<string, Drive?> read)
    {
        try
        {
            text = whatIf.Knobs.Aggregate(new YamlEditor(text), (editor, knob) => Scale(editor, drive, knob, whatIf[knob])).Text;
        }
        catch (InputException)
        {
            return null;
        }

        Drive tried = whatIf.Apply(drive);
        return read(text) is { } written && Knob.All(tried).All(knob => Math.Abs(knob.ValueIn(written) - knob.ValueIn(tried)) <= Rounding * knob.ValueIn(tried)) ? text : null;
    }

    private static YamlEditor Scale(YamlEditor editor, Drive drive, Knob knob, double factor)
    {
        (string List, string[] Direct, string[] Inverse) keys = knob.Property switch
        {
            TolerancedProperty.Inertia => ("masses", ["inertia", "j"], []),
            TolerancedProperty.Stiffness => ("couplings", ["stiffness", "k"], ["flexibility"]),
            _ => ("couplings", ["psi", "loss-factor", "damping"], ["magnifier"]),
        };
        foreach (string key in keys.Direct.Concat(keys.Inverse))
        {
            string path = string.Create(CultureInfo.InvariantCulture, $"{keys.List}[{knob.IndexIn(drive)}].{key}");
            if (editor.Find(path) is YamlValue.Scalar { Text: { } stated } && LeadingNumber().Match(stated) is { Success: true } number)
            {
                double value = double.Parse(number.Value, CultureInfo.InvariantCulture) * (keys.Inverse.Contains(key) ? 1 / factor : factor);
                return editor.Set(path, Views.Wording.Number(value, 8) + stated[number.Length..]);
            }
        }

        return editor;
    }

    [GeneratedRegex(@"^[0-9]*\.?[0-9]+([eE][+-]?[0-9]+)?")]
    private static partial Regex LeadingNumber();
}
