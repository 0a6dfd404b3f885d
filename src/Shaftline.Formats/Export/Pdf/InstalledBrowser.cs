namespace Shaftline.Formats.Export;

/// <summary>Finds the Edge, Chrome or Chromium that prints reports.</summary>
internal static class InstalledBrowser
{
    public const string Variable = "SHAFTLINE_BROWSER";

    private static readonly string[] Commands =
    [
        "msedge",
        "microsoft-edge",
        "microsoft-edge-stable",
        "chrome",
        "google-chrome",
        "google-chrome-stable",
        "chromium",
        "chromium-browser",
    ];

    /// <summary>Throws <see cref="InputException"/> if there is none.</summary>
    public static string Find(Func<string, string?> environment)
    {
        if (environment(Variable) is [_, ..] named)
        {
            return File.Exists(named)
                ? named
                : throw new InputException(
                    $"{Variable} names '{named}', which is not there.",
                    "Set it to the program of Edge, Chrome or Chromium."
                );
        }

        IEnumerable<string> onPath =
            from command in Commands
            from folder in (environment("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            select Path.Join(folder, OperatingSystem.IsWindows() ? $"{command}.exe" : command);
        return Usual(environment).Concat(onPath).FirstOrDefault(File.Exists)
            ?? throw new InputException(
                "A PDF is printed by Edge, Chrome or Chromium, and none was found.",
                $"Install one, or set {Variable} to its program. Or write the report as FILE.html, and print that."
            );
    }

    private static IEnumerable<string> Usual(Func<string, string?> environment)
    {
        string[] onWindows =

            [
                @"Microsoft\Edge\Application\msedge.exe",
                @"Google\Chrome\Application\chrome.exe",
                @"Chromium\Application\chrome.exe",
            ],
            roots = ["ProgramFiles(x86)", "ProgramFiles", "LocalAppData"],
            onMac = ["Microsoft Edge", "Google Chrome", "Chromium"];
        return OperatingSystem.IsMacOS()
            ? onMac.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}")
            : onWindows.SelectMany(program =>
                roots.Select(environment).OfType<string>().Select(root => Path.Join(root, program))
            );
    }
}
