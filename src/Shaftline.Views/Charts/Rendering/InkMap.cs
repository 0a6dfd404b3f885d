using OxyPlot;

namespace Shaftline.Views.Charts;

/// <summary>Which pixels of a chart are drawn on, and by which series.</summary>
internal sealed class InkMap(int width, int height)
{
    /// <summary>The owner of a marker's pixels, and of those that several series share.</summary>
    public const byte Shared = byte.MaxValue;

    private const byte Nobody = 0;

    private readonly byte[] owners = new byte[width * height];

    public static byte OwnerOf(int series) => (byte)Math.Min(series + 1, Shared);

    /// <summary>Points at most <paramref name="step"/> apart along a line.</summary>
    public static IEnumerable<ScreenPoint> Trace(IReadOnlyList<ScreenPoint> line, double step)
    {
        for (int index = 1; index < line.Count; index++)
        {
            var (from, to) = (line[index - 1], line[index]);
            int steps = 1 + (int)(from.DistanceTo(to) / step);
            for (int taken = 0; taken < steps; taken++)
            {
                yield return from + ((to - from) * ((double)taken / steps));
            }
        }

        yield return line[^1];
    }

    public void Add(ScreenPoint at, double radius, byte owner)
    {
        for (int y = Row(at.Y - radius); y <= Row(at.Y + radius); y++)
        {
            foreach (ref byte pixel in Pixels(y, at.X - radius, at.X + radius))
            {
                pixel = pixel == Nobody || pixel == owner ? owner : Shared;
            }
        }
    }

    /// <summary>Whether the box is empty but for what <paramref name="except"/> alone has drawn.</summary>
    public bool IsClear(OxyRect box, byte except = Nobody)
    {
        except = except == Shared ? Nobody : except;
        for (int y = Row(box.Top); y <= Row(box.Bottom); y++)
        {
            if (Pixels(y, box.Left, box.Right).ContainsAnyExcept(Nobody, except))
            {
                return false;
            }
        }

        return true;
    }

    private int Row(double y) => Math.Clamp((int)y, 0, height - 1);

    private Span<byte> Pixels(int row, double left, double right)
    {
        var (first, last) = (Math.Clamp((int)left, 0, width - 1), Math.Clamp((int)right, 0, width - 1));
        return owners.AsSpan((row * width) + first, last - first + 1);
    }
}
