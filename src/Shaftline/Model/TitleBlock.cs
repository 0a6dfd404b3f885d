namespace Shaftline.Model;

/// <summary>Who issues a report, and for which job. What is not stated is empty.</summary>
internal sealed record TitleBlock
{
    public string Company { get; init; } = "";

    public Logo? Logo { get; init; }

    public string Project { get; init; } = "";

    public string Number { get; init; } = "";

    public string Revision { get; init; } = "";

    /// <summary>As it was typed.</summary>
    public string Date { get; init; } = "";

    public string Author { get; init; } = "";

    public string CheckedBy { get; init; } = "";

    public IReadOnlyList<(string Name, string MakeAndType)> Machines { get; init; } = [];

    public Paper Paper { get; init; }

    /// <summary>The report leaves out the details and the appendices.</summary>
    public bool IsShort { get; init; }

    public bool SaysNothing =>
        Logo is null
        && Machines.Count == 0
        && string.Concat(Company, Project, Number, Revision, Date, Author, CheckedBy).Length == 0;
}

internal sealed record Logo(string MediaType, ReadOnlyMemory<byte> Bytes);

internal enum Paper
{
    A4,
    Letter,
}
