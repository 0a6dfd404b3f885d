using System.Xml;
using System.Xml.Linq;
using Shaftline.Model;
using static Shaftline.Formats.Yaml.Kinds;

namespace Shaftline.Formats.Yaml;

/// <summary><c>document</c>: the report's title block.</summary>
internal static class DocumentSection
{
    private const int LargestLogo = 2 << 20;

    public static ValueKind<TitleBlock> Kind { get; } = Describe(new("'document'"));

    private static ValueKind<TitleBlock> Describe(KeySet keys)
    {
        var company = keys.Optional("company", Text, "Who issues the report.", "firm", "yard");
        var logo = keys.Optional("logo", Name, "Its logo: a PNG, JPEG or SVG file beside the model.", "image");
        var project = keys.Optional("project", Text, "The project or ship.", "ship", "vessel", "hull", "job");
        var number = keys.Optional("number", Text, "The report's number.", "no", "id");
        var revision = keys.Optional("revision", Text, "Its revision.", "rev", "issue", "version");
        var date = keys.Optional("date", Text, "Its date, printed as it is typed.");
        var author = keys.Optional("author", Text, "Who prepared it.", "prepared", "prepared-by", "by");
        var checker = keys.Optional("checked-by", Text, "Who checked it.", "checked", "checker", "approved-by");
        var machines = keys.Optional(
            "machines",
            ByName(Text),
            "The make and type of each machine, by its name.",
            "makes",
            "equipment"
        );
        var paper = keys.Optional("paper", Word(("a4", Paper.A4), ("letter", Paper.Letter)), "The size of the page.");
        var isShort = keys.Optional("short", Flag, "Whether the report leaves out the details and the appendices.");
        return keys.Build(fields => new TitleBlock
        {
            Company = fields.Get(company) ?? "",
            Logo = fields.Get(logo) is { Length: > 0 } file ? Open(file, fields.At.Under(logo.Name)) : null,
            Project = fields.Get(project) ?? "",
            Number = fields.Get(number) ?? "",
            Revision = fields.Get(revision) ?? "",
            Date = fields.Get(date) ?? "",
            Author = fields.Get(author) ?? "",
            CheckedBy = fields.Get(checker) ?? "",
            Machines = fields.Get(machines) ?? [],
            Paper = fields.Get(paper) ?? Paper.A4,
            IsShort = fields.Get(isShort) ?? false,
        });
    }

    private static Logo? Open(string file, Place at)
    {
        try
        {
            byte[] bytes = at.Log.Open(file);
            return bytes.Length > LargestLogo
                ? throw new InputException("It is larger than 2 MB.", "Save it smaller: it is printed 50 mm wide.")
                : new(MediaTypeOf(bytes), bytes);
        }
        catch (InputException error)
        {
            at.Fail($"The logo {Phrases.Quote(file)} cannot be used. {error.Message}", error.Suggestion);
            return null;
        }
    }

    private static string MediaTypeOf(byte[] bytes) =>
        bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] when bytes.AsSpan().IndexOf("IEND"u8) > 0 => "image/png",
            [0xFF, 0xD8, 0xFF, ..] when bytes.AsSpan().IndexOf<byte>([0xFF, 0xD9]) > 0 => "image/jpeg",
            _ when IsSvg(bytes) => "image/svg+xml",
            _ => throw new InputException(
                "It is not a PNG, JPEG or SVG image, or it is cut short.",
                "Save it as one of those."
            ),
        };

    private static bool IsSvg(byte[] bytes)
    {
        try
        {
            using var reader = XmlReader.Create(
                new MemoryStream(bytes),
                new()
                {
                    DtdProcessing = DtdProcessing.Parse,
                    XmlResolver = null,
                    MaxCharactersFromEntities = LargestLogo,
                }
            );
            return XDocument.Load(reader).Root?.Name == XName.Get("svg", "http://www.w3.org/2000/svg");
        }
        catch (XmlException)
        {
            return false;
        }
    }
}
