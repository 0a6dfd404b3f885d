namespace Shaftline.Model;

/// <summary>
/// How a stiffness or a damping changes, as factors on its stated value: against hertz at each of some temperatures. It
/// is read linearly in both, and held beyond its ends.
/// </summary>
internal sealed class Variation((double Celsius, Curve ByHertz)[] layers)
{
    /// <summary>Temperatures ascend. A single layer holds at every temperature.</summary>
    public IReadOnlyList<(double Celsius, Curve ByHertz)> Layers => layers;

    public bool IsByTemperature => layers.Length > 1;

    public bool IsByFrequency => Array.Exists(layers, layer => !layer.ByHertz.IsConstant);

    public double At(double hertz, double celsius)
    {
        int upper = 0;
        while (upper < layers.Length - 1 && layers[upper].Celsius < celsius)
        {
            upper++;
        }

        var (high, low) = (layers[upper], layers[Math.Max(0, upper - 1)]);
        return upper == 0 || celsius >= high.Celsius
            ? high.ByHertz.At(hertz)
            : double.Lerp(
                low.ByHertz.At(hertz),
                high.ByHertz.At(hertz),
                (celsius - low.Celsius) / (high.Celsius - low.Celsius)
            );
    }
}
