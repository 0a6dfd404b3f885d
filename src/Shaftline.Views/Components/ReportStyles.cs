using System.Globalization;
using System.Text;
using Shaftline.Views.Document;
using Shaftline.Views.Drawing;

namespace Shaftline.Views.Components;

/// <summary>The style sheet of a report, with its running title and footer.</summary>
internal static class ReportStyles
{
    public static string For(ReportDocument report)
    {
        using var reader = new StreamReader(typeof(ReportStyles).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd()
            + $"@page {{ size: {report.Paper}; @top-left {{ content: {Quoted(report.Title)}; }} @top-right {{ content: "
            + $"{Quoted(Identity(report))}; }} @bottom-left {{ content: {Quoted(report.Footer)}; }} }}\n"
            + "@page :first { @top-left { content: none; } @top-right { content: none; } }\n";
    }

    private static string Identity(ReportDocument report) =>
        report is { TitleBlock: { Number: [_, ..] number, Revision: var revision }, IsSheet: false }
            ? Wording.List(number, revision.Length > 0 ? $"revision {revision}" : "")
            : report.Kind;

    // Everything but letters and digits is escaped, so that no title can end the string or the style element.
    private static string Quoted(string text) =>
        '"'
        + string.Concat(
            TextMetrics
                .Fit(text, 10, 500)
                .EnumerateRunes()
                .Select(rune =>
                    Rune.IsLetterOrDigit(rune) || rune.Value == ' '
                        ? rune.ToString()
                        : string.Create(CultureInfo.InvariantCulture, $"\\{rune.Value:x6} ")
                )
        )
        + '"';
}
