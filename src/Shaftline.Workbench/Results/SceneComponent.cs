using Microsoft.AspNetCore.Components;

namespace Shaftline.Workbench.Results;

/// <summary>A tab of results, which is drawn again only when its scene has changed.</summary>
public abstract class SceneComponent : ComponentBase
{
    private Scene? drawn;
    private bool hasChanged;

    [CascadingParameter]
    private protected Scene Scene { get; set; } = null!;

    [Inject]
    private protected LiveResults Results { get; set; } = null!;

    /// <inheritdoc/>
    protected override void OnParametersSet() => (hasChanged, drawn) = (Scene != drawn, Scene);

    /// <inheritdoc/>
    protected override bool ShouldRender() => hasChanged;

    /// <summary>A choice of the user's own takes the place of an opened check.</summary>
    private protected void Pick(Picks picks) => Results.Picks = picks with { Check = null };
}
