using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Shaftline.Formats.Export;

/// <summary>
/// The little that is read from a PDF as Chromium writes it, with plain objects and its pages in order.
/// </summary>
internal static partial class PdfPages
{
    // The second line of a PDF is a comment of four bytes above 127, which is the writer's to choose.
    private const int MarkAt = 10;

    private static ReadOnlySpan<byte> Mark => [0xD3, 0xE8, 0xE6, 0xF4];

    public static bool IsWhole(ReadOnlySpan<byte> pdf) =>
        pdf.StartsWith("%PDF-"u8) && pdf.TrimEnd("\r\n"u8).EndsWith("%%EOF"u8);

    /// <summary>The page of each anchor that a link leads to, from 1. Empty for a PDF of another form.</summary>
    public static List<(string Name, int Page)> OfAnchors(byte[] pdf)
    {
        string text = Encoding.Latin1.GetString(pdf);
        List<int> pages = [.. Page().Matches(text).Select(Number).Order()];
        return
        [
            .. Destination()
                .Matches(text)
                .Select(match => (match.Groups["name"].Value, Page: pages.IndexOf(Number(match)) + 1))
                .Where(anchor => anchor.Page > 0),
        ];
    }

    public static byte[] Marked(byte[] pdf)
    {
        if (pdf is [_, _, _, _, _, _, _, _, _, (byte)'%', > 127, > 127, > 127, > 127, ..])
        {
            Mark.CopyTo(pdf.AsSpan(MarkAt));
        }

        return pdf;
    }

    public static bool IsOwn(Stream file)
    {
        Span<byte> start = stackalloc byte[MarkAt + Mark.Length];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return start.EndsWith(Mark);
    }

    private static int Number(Match match) => int.Parse(match.Groups["object"].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\n(?<object>[0-9]{1,9}) 0 obj\s*<<\s*/Type\s*/Page\b")]
    private static partial Regex Page();

    [GeneratedRegex(@"/(?<name>[a-z0-9]+) \[(?<object>[0-9]{1,9}) 0 R /XYZ")]
    private static partial Regex Destination();
}
