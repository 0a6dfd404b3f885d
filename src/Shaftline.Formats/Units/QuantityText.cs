using Shaftline.Model;

namespace Shaftline.Formats.Units;

/// <summary>Writes a value with its unit.</summary>
internal static class QuantityText
{
    /// <summary>Gives "12.35 kN·m", in the unit that suits the value.</summary>
    public static string Format(double siValue, Quantity quantity, UnitSystem system) =>
        Format(siValue, DisplayUnits.For(quantity, system, siValue));

    /// <summary>For values that must share a unit, such as a value and its limit.</summary>
    public static string Format(double siValue, DisplayUnit unit, int digits = 4)
    {
        string number = NumberText.Significant(unit.FromSi(siValue), digits);
        return unit.Symbol switch
        {
            _ when !double.IsFinite(siValue) => number,
            "" or "°" => number + unit.Symbol,
            ['1', '0', ..] => $"{number}×{unit.Symbol}",
            _ => $"{number} {unit.Symbol}",
        };
    }
}
