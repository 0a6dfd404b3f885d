namespace Shaftline.Model;

/// <summary>A constant, or a table read linearly between its points and held beyond its ends.</summary>
internal sealed class Curve
{
    private readonly (double X, double Y)[] points;

    /// <summary>Takes at least one point, with X ascending.</summary>
    public Curve(IEnumerable<(double X, double Y)> points) => this.points = [.. points];

    public IReadOnlyList<(double X, double Y)> Points => points;

    public bool IsConstant => points.Length == 1;

    public static implicit operator Curve(double value) => new([(0, value)]);

    public double At(double x)
    {
        if (x <= points[0].X)
        {
            return points[0].Y;
        }

        for (int i = 1; i < points.Length; i++)
        {
            if (x < points[i].X)
            {
                var (left, right) = (points[i - 1], points[i]);
                return double.Lerp(left.Y, right.Y, (x - left.X) / (right.X - left.X));
            }
        }

        return points[^1].Y;
    }

    public Curve Scaled(double factor) => new(points.Select(point => (point.X, point.Y * factor)));
}
