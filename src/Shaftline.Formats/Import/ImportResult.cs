using Shaftline.Checks;
using Shaftline.Formats.Tables;
using Shaftline.Formats.Yaml;
using Shaftline.Model;

namespace Shaftline.Formats.Import;

/// <summary>A table or a TORS file as a model, and how it was read.</summary>
internal sealed record ImportResult
{
    /// <summary>Null if there is any error.</summary>
    public string? Yaml { get; init; }

    /// <summary>What <see cref="Yaml"/> reads as.</summary>
    public Drive? Drive { get; init; }

    /// <summary>Lists what <see cref="Drive"/> was read from.</summary>
    public Func<IReadOnlyList<StatedValue>> Values { get; init; } = () => [];

    /// <summary>Each column of a table that has a heading or a value; known even if the rows were refused.</summary>
    public IReadOnlyList<ColumnReading> Columns { get; init; } = [];

    /// <summary>The layout that was found, and what was skipped or converted.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>These point into the original file.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; } = [];

    /// <summary>The option that would settle the error, or else the first question.</summary>
    public TableOption? Needs { get; init; }
}

/// <summary>A column by its letter, and what it was taken for, such as "inertia in lb-in-s2" or "ignored".</summary>
internal sealed record ColumnReading(string Column, string Heading, string Meaning)
{
    public bool IsIgnored => Meaning == "ignored";
}
