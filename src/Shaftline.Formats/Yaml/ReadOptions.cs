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
}
