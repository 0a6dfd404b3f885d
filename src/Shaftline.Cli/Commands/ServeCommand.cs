using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using Shaftline.Formats;
using Shaftline.Formats.Catalogs;
using Shaftline.Formats.Files;
using Shaftline.Workbench.Hosting;
using Shaftline.Workbench.State;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline serve</c>.</summary>
internal static class ServeCommand
{
    // The browser keeps unsaved edits by address, so the port should be the same each time.
    private const int UsualPort = 5730;
    private const int SparePorts = 9;

    public static Command Create(Terminal terminal)
    {
        var model = new Argument<string?>("MODEL")
        {
            Description = "The model, mass-elastic table or TORS file to open.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var port = new Option<int?>("--port")
        {
            Description = "The port to listen on; 0 takes any. By default 5730, or the next that is free.",
            HelpName = "N",
        };
        var noBrowser = new Option<bool>("--no-browser") { Description = "Only print the address." };
        var command = new Command("serve", "The workbench, in a browser.") { model, port, noBrowser };
        var catalog = new CatalogOption(command);
        SetOption.Refuse(command, "the workbench edits the file itself. Change the value there.");
        command.SetAction(
            (parsed, cancellation) =>
                RunAsync(
                    terminal,
                    parsed.GetValue(model),
                    parsed.GetValue(port),
                    !parsed.GetValue(noBrowser),
                    catalog.Load(parsed, terminal),
                    cancellation
                )
        );
        return command;
    }

    /// <summary>The current folder, unless the model lies outside it.</summary>
    public static (string Folder, string? Name) Locate(string current, string? model)
    {
        if (model is null)
        {
            return (current, null);
        }

        try
        {
            _ = new FolderFiles(current).Read(model);
        }
        catch (InputException error)
        {
            throw new UsageException($"{model}: error: {error.Message} {error.Suggestion}");
        }

        var folder = new ConfinedFolder(current);
        string path = ConfinedFolder.RealPath(Path.Combine(current, model.Replace('\\', '/')));
        return folder.Find(path) is null
            ? (Path.GetDirectoryName(path) ?? current, Path.GetFileName(path))
            : (current, folder.NameOf(path));
    }

    private static async Task<int> RunAsync(
        Terminal terminal,
        string? model,
        int? port,
        bool opensBrowser,
        IPartSource parts,
        CancellationToken cancellation
    )
    {
        if (port is < 0 or > ushort.MaxValue)
        {
            throw new UsageException("error: --port must be from 0 to 65535.");
        }

        var (folder, name) = Locate(Directory.GetCurrentDirectory(), model);
        foreach (int each in port is { } stated ? [stated] : Enumerable.Range(UsualPort, 1 + SparePorts))
        {
            if (await WorkbenchHost.TryRunAsync(folder, name, each, parts, Announce, cancellation))
            {
                return ExitCodes.Success;
            }
        }

        throw new UsageException(
            FormattableString.Invariant(
                $"error: Port {port ?? UsualPort} is in use, or may not be used. Give another with --port."
            )
        );

        void Announce(string address)
        {
            terminal.Text.WriteLine(Terminal.Printable($"The workbench for {folder} is at {address}"));
            terminal.Text.WriteLine("Ctrl-C stops it.");
            terminal.RequireOutput();
            if (opensBrowser)
            {
                OpenBrowser(terminal, address);
            }
        }
    }

    private static void OpenBrowser(Terminal terminal, string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Message("No browser could be started. Open the address in one yourself.");
        }
    }
}
