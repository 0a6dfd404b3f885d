using System.CommandLine;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Hosting;
using Shaftline.Workbench.Hosting;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline serve</c>.</summary>
internal static class ServeCommand
{
    public static Command Create(Terminal terminal)
    {
        var model = new Argument<string?>("MODEL") { Description = "The model to open.", Arity = ArgumentArity.ZeroOrOne };
        var port = new Option<int>("--port") { Description = "The port to listen on." };
        var command = new Command("serve", "The workbench, in a browser.") { model, port };
        var catalog = new CatalogOption(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            await using WebApplication app = await WorkbenchHost.StartAsync(Directory.GetCurrentDirectory(), parsed.GetValue(model), parsed.GetValue(port), catalog.Load(parsed), cancellation);
            await terminal.Text.WriteLineAsync($"The workbench is at {app.Urls.First()}. Ctrl-C stops it.");
            await app.WaitForShutdownAsync(cancellation);
            return ExitCodes.Success;
        });
        return command;
    }
}
