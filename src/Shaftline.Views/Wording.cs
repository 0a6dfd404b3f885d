using System.Globalization;
using Shaftline.Analysis;
using Shaftline.Formats.Export;
using Shaftline.Formats.Units;
using Shaftline.Model;

namespace Shaftline.Views;

/// <summary>How views put values and terms into words.</summary>
internal static class Wording
{
    public const string Unbounded = "unbounded";

    public static string Number(double value, int digits = 4) =>
        double.IsInfinity(value) ? Unbounded : NumberText.Significant(value, digits);

    public static string Count(int count) => count.ToString(CultureInfo.InvariantCulture);

    /// <summary>A number without trailing zeros, such as an order or a ratio.</summary>
    public static string Plain(double value) => value.ToString("0.####", CultureInfo.InvariantCulture);

    public static string Order(double order) =>
        order.ToString(order < 0.1 ? "0.####" : "0.##", CultureInfo.InvariantCulture);

    public static string Order(Harmonic harmonic) => harmonic.Label(Order(harmonic.Order));

    /// <summary>Whole per cent, except just beside 100, where rounding would hide which side a value is on.</summary>
    public static string Percent(double fraction) =>
        double.IsInfinity(fraction)
            ? Unbounded
            : (100 * fraction).ToString(Math.Abs(fraction - 1) < 0.005 ? "0.##" : "0", CultureInfo.InvariantCulture)
                + "\u00a0%";

    public static string SpeedNumber(double speedRpm) =>
        speedRpm.ToString(speedRpm < 200 ? "0.#" : "0", CultureInfo.InvariantCulture);

    public static string Speed(double speedRpm) => SpeedNumber(speedRpm) + "\u00a0rpm";

    public static string Speeds(double fromRpm, double toRpm) =>
        SpeedNumber(fromRpm) == SpeedNumber(toRpm) ? Speed(toRpm) : $"{SpeedNumber(fromRpm)} to {Speed(toRpm)}";

    public static string Value(double si, Quantity quantity, UnitSystem units) =>
        Value(si, UnitFor(quantity, units, [si]));

    public static string Value(double si, DisplayUnit unit) =>
        double.IsInfinity(si) ? Unbounded : $"{Number(unit.FromSi(si))}{Joiner(unit)}{unit.Symbol}".TrimEnd();

    private static char Joiner(DisplayUnit unit) =>
        unit.Symbol.StartsWith("10", StringComparison.Ordinal) ? '×' : '\u00a0';

    /// <summary>The unit that suits the middle one of the values.</summary>
    public static DisplayUnit UnitFor(Quantity quantity, UnitSystem units, IEnumerable<double> values)
    {
        double[] sizes = [.. values.Where(value => double.IsFinite(value) && value != 0).Select(Math.Abs).Order()];
        DisplayUnit unit = DisplayUnits.For(quantity, units, sizes.Length > 0 ? sizes[sizes.Length / 2] : 1);

        // A degree sign alone is lost in a table head or an axis title.
        return unit.Symbol == "°" ? unit with { Symbol = "degrees" } : unit;
    }

    /// <summary>The order, with its source where the drive has several, and its name if it is a blade order.</summary>
    public static string OrderOf(Harmonic harmonic, IReadOnlyList<Harmonic> all) =>
        List(all.All(other => other.Source == harmonic.Source) ? "" : harmonic.Source, BladeOrder(harmonic))
            is { Length: > 0 } remark
            ? $"{Order(harmonic)} ({remark})"
            : Order(harmonic);

    /// <summary>
    /// Empty for any other order. Behind a gear a blade order is an odd figure that nobody would know.
    /// </summary>
    public static string BladeOrder(Harmonic harmonic) =>
        harmonic.BladeMultiple switch
        {
            0 => "",
            1 => "blade order",
            _ => "twice blade order",
        };

    public static string Case(string name, UnitSystem units) => ProseUnits.Case(units, name);

    public static string Capitalised(string text) =>
        text is [var first, ..] && char.IsAsciiLetterLower(first) ? char.ToUpperInvariant(first) + text[1..] : text;

    public static string InSentence(string title) =>
        title is [var first, var second, ..] && char.IsLower(second)
            ? char.ToLowerInvariant(first) + title[1..]
            : title;

    /// <summary>The items that are not empty, between commas.</summary>
    public static string List(params IEnumerable<string> items) =>
        string.Join(", ", items.Where(item => item.Length > 0));

    public static string Of(Damping? damping, UnitSystem units) =>
        damping is null ? ""
        : damping.Variation is not null ? "tabled"
        : damping.Value.IsConstant ? Of(damping, damping.Value.At(0), units)
        : "by speed";

    public static string Of(Damping damping, double value, UnitSystem units) =>
        damping switch
        {
            Damping.Psi => $"ψ {Plain(value)}",
            Damping.LossFactor => $"loss factor {Plain(value)}",
            Damping.Magnifier => $"magnifier {Plain(value)}",
            _ => Value(value, Quantity.Damping, units),
        };

    public static string Of(Basis basis) =>
        basis switch
        {
            Basis.Method => "Method",
            Basis.Stated => "Stated",
            Basis.Published => "Published",
            Basis.SecondHand => "Second-hand",
            Basis.Customary => "Customary",
            _ => "Assumed",
        };

    public static string Of(Measure measure) =>
        measure switch
        {
            Measure.MeanTorque => "Mean torque",
            Measure.VibratoryTorque => "Vibratory torque",
            Measure.PeakTorque => "Peak torque",
            Measure.Stress => "Vibratory stress",
            Measure.PowerLoss => "Heat",
            _ => "Temperature",
        };
}
