namespace Shaftline.Formats.Units;

/// <summary>The SI values of other units, exact by definition.</summary>
internal static class UnitFactors
{
    public const double Gravity = 9.80665;
    public const double Inch = 0.0254;
    public const double Foot = 12 * Inch;
    public const double Pound = 0.45359237;
    public const double PoundForce = Pound * Gravity;
    public const double PoundInch = PoundForce * Inch;
    public const double Psi = PoundForce / (Inch * Inch);
    public const double Horsepower = 550 * PoundForce * Foot;
    public const double MetricHorsepower = 75 * Gravity;
    public const double Degree = Math.PI / 180;
    public const double Bar = 1e5;
}
