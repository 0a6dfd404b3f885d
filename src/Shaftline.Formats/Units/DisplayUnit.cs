namespace Shaftline.Formats.Units;

/// <summary>
/// A unit and its conversion: held value = (shown value − <paramref name="Zero"/>)·<paramref name="Size"/>.
/// "SI" means as the model holds it, so rpm for speeds and °C for temperatures.
/// </summary>
internal sealed record DisplayUnit(string Symbol, double Size, double Zero = 0)
{
    public static DisplayUnit Fahrenheit { get; } = new("°F", 5.0 / 9, 32);

    public double FromSi(double value) => (value / Size) + Zero;

    public double ToSi(double value) => (value - Zero) * Size;
}
