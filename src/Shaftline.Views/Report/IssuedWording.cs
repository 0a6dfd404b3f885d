using System.Text.RegularExpressions;
using Shaftline.Formats.Yaml;
using Shaftline.Model;
using Shaftline.Views.Document;

namespace Shaftline.Views.Report;

/// <summary>
/// A finding also tells its user which key of the model to change. A report goes to readers who have no model, so it
/// keeps the finding and drops that advice.
/// </summary>
internal sealed partial class IssuedWording(Drive drive)
{
    private static readonly HashSet<string> Keys = [.. WordsOf(ModelSection.Kind.Shape, [])];

    private readonly HashSet<string> names =
    [
        .. drive.Masses.Select(mass => mass.Name),
        .. drive.Connections.Select(element => element.Name),
        .. drive.Engines.Select(engine => engine.Name),
        .. drive.Machines.Select(machine => machine.Name),
        .. drive.Governors.Select(governor => governor.Name),
        .. drive.Events.Select(run => run.Name),
        .. drive.Cases.Select(each => each.Name),
        .. drive.Loads.Select(load => load.Name).Concat(drive.Drivers.Select(driver => driver.Name)).OfType<string>(),
    ];

    public static ReportDocument Of(ReportDocument report, Drive drive)
    {
        var wording = new IssuedWording(drive);
        return report with
        {
            Sections =
            [
                .. report.Sections.Select(section =>
                    section with
                    {
                        Blocks =
                        [
                            .. section.Blocks.Select(wording.Of).Where(block => block is not Notice { Items: [] }),
                        ],
                    }
                ),
            ],
        };
    }

    public string Of(string text)
    {
        text = PlaceInFile().Replace(text, "");
        if (!NamesKey(text) && !Aside().Matches(text).Any(aside => aside.Groups["path"].Success))
        {
            return text;
        }

        string[] sentences = SentenceEnd()
            .Split(
                Aside()
                    .Replace(text, aside =>
                        aside.Groups["bracket"].Success && !NamesKey(aside.Value) ? aside.Value : ""
                    )
            );
        IEnumerable<string> kept = sentences
            .Select(sentence =>
                Advice().Match(sentence) is { Success: true } advice && NamesKey(sentence)
                    ? (
                        advice.Groups["subject"].Success
                            ? $"{advice.Groups["subject"].Value}Its data is not given."
                            : ""
                    )
                    : sentence
            )
            .Where(sentence => sentence.Length > 0);
        return Quoted()
            .Replace(string.Join(' ', kept), word =>
                IsKey(word) ? word.Groups["word"].Value.Replace('-', ' ') : word.Value
            );
    }

    private static IEnumerable<string> WordsOf(ValueShape shape, HashSet<KeySet> seen) =>
        shape switch
        {
            ValueShape.Section { Keys: var set } when seen.Add(set) =>
            [
                .. set.Keys.SelectMany(key => WordsOf(key.Shape, seen).Append(key.Name)),
            ],
            ValueShape.Word word => word.Words,
            ValueShape.List list => WordsOf(list.Item, seen),
            ValueShape.Either either => [.. WordsOf(either.First, seen), .. WordsOf(either.Second, seen)],
            _ => [],
        };

    private Block Of(Block block) =>
        block switch
        {
            Paragraph paragraph => new Paragraph(Of(paragraph.Text)),
            Notice notice => notice with { Items = [.. notice.Items.Select(Of).Where(item => item.Length > 0)] },
            FactList list => new FactList([.. list.Facts.Select(fact => fact with { Value = Of(fact.Value) })]),
            Table table => table with
            {
                Rows = [.. table.Rows.Select(row => row.Select(cell => cell with { Text = Of(cell.Text) }).ToList())],
            },
            _ => block,
        };

    private bool NamesKey(string text) => Quoted().Matches(text).Any(IsKey);

    private bool IsKey(Match quoted) =>
        quoted.Groups["word"].Value is var word
        && !names.Contains(word)
        && (Keys.Contains(word.Split(':')[0]) || word.StartsWith("shaftline ", StringComparison.Ordinal));

    [GeneratedRegex(@"(?<!\w)'(?<word>[^']+)'(?!\w)")]
    private static partial Regex Quoted();

    // As a finding in a file begins, and the advice on an option.
    [GeneratedRegex(@"^.*?: warning: (--set .*?: )?| To keep a figure, set it too\.")]
    private static partial Regex PlaceInFile();

    [GeneratedRegex(@"(?<=\.) (?=[A-Z'])")]
    private static partial Regex SentenceEnd();

    // A key in brackets, the keys that a question names, and a last clause that says what to type.
    [GeneratedRegex(
        @"(?<bracket> \('[^']+'\))|; '[^']+' (changes|adds) it"
            + @"|(?<path>(, describe it under 'motors')|(, add the event '[^']+')|, and state '[^']+'( and '[^']+')*)"
            + @"|(:|;|, so|, and) (give|add|ask|state|describe|see)\b.*?(?=\.( |$))"
    )]
    private static partial Regex Aside();

    [GeneratedRegex(
        @"^(?<subject>[^']*: )?(Add|Give|State|Describe|Mark|Widen|Name|Say|Check|Lengthen|Lower|Use|To "
            + "judge|If|For an?"
            + @"|Its history)\b"
    )]
    private static partial Regex Advice();
}
