using System.Globalization;

namespace Shaftline.Views.Drawing;

/// <summary>Estimates the width of text, since the reader's fonts are not known when a drawing is made.</summary>
internal static class TextMetrics
{
    public static double Width(string text, TextStyle style) => Width(text, style.Size) * (style.Bold ? 1.07 : 1);

    public static double Width(string text, double size) =>
        size
        * text.Sum(letter =>
            letter switch
            {
                ' ' or '\u00a0' or '.' or ',' or ':' or '·' or 'i' or 'j' or 'l' => 0.28,
                'f' or 'r' or 't' or '-' or '(' or ')' => 0.37,
                'm' or 'w' or 'M' or 'W' or '%' => 0.9,
                >= 'A' and <= 'Z' => 0.69,
                >= '\u2e80' or '…' => 1.0,
                _ => 0.59,
            }
        );

    /// <summary>
    /// The text, with its middle left out if it is too wide: like names tend to differ at their ends.
    /// </summary>
    public static string Fit(string text, double size, double width)
    {
        var letters = new StringInfo(text);
        int count = letters.LengthInTextElements;
        string fitted = text;
        for (int kept = Math.Min(count - 1, (int)(4 * width / size)); kept >= 2 && Width(fitted, size) > width; kept--)
        {
            int tail = Math.Max(1, kept / 3);
            fitted =
                letters.SubstringByTextElements(0, kept - tail) + "…" + letters.SubstringByTextElements(count - tail);
        }

        return fitted;
    }

    /// <summary>The text on one line, or on two where it is too wide and has a place to break.</summary>
    public static string[] Wrap(string text, double size, double width)
    {
        if (Width(text, size) <= width)
        {
            return [text];
        }

        int split = Enumerable
            .Range(1, Math.Min(text.Length - 1, 60))
            .LastOrDefault(index => text[index - 1] is ' ' or '-' or '_' && Width(text[..index], size) <= width);
        return split == 0 ? [Fit(text, size, width)] : [text[..split].TrimEnd(), Fit(text[split..], size, width)];
    }
}
