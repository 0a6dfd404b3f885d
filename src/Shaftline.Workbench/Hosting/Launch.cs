namespace Shaftline.Workbench.Hosting;

/// <summary>The file that a new tab opens, by its name in the folder.</summary>
internal sealed record Launch(string? Model);
