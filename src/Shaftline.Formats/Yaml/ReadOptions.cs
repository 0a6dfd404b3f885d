using Shaftline.Formats.Catalogs;
using Shaftline.Formats.Tables;

namespace Shaftline.Formats.Yaml;

/// <summary>What a model is read against.</summary>
internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    public IPartSource Parts { get; init; } = PartSources.BuiltIn;

    /// <summary>How to read a file that is itself a mass-elastic table.</summary>
    public TableOptions Table { get; init; } = TableOptions.None;

    /// <summary>A coupling may have neither a part nor a stiffness, for a selection to fill in.</summary>
    public bool AllowsOpenCoupling { get; init; }

    /// <summary>Values that stand in for the file's own. Of two for one key, the later holds.</summary>
    public IReadOnlyList<Override> Overrides { get; init; } = [];

    public ReadOptions WithFirst(int overrides) => this with { Overrides = [.. Overrides.Take(overrides)] };
}
