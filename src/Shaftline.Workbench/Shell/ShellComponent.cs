using Microsoft.AspNetCore.Components;
using Shaftline.Workbench.State;

namespace Shaftline.Workbench.Shell;

/// <summary>A part of the frame, drawn again whenever the model, its file or the view changes.</summary>
public abstract class ShellComponent : WorkspaceComponent
{
    [Inject]
    private protected Desk Desk { get; set; } = null!;

    [Inject]
    private protected OpenFile File { get; set; } = null!;

    [Inject]
    private protected BrowserStore Store { get; set; } = null!;

    private protected bool IsOpen => Workspace.Document is not null;

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        base.OnInitialized();
        Desk.Changed += StateHasChanged;
        Workspace.ViewChanged += StateHasChanged;
    }

    private protected static string Flag(bool isOn) => isOn ? "true" : "false";

    private protected override void Release()
    {
        Desk.Changed -= StateHasChanged;
        Workspace.ViewChanged -= StateHasChanged;
    }
}
