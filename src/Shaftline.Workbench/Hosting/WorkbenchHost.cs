using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;
using Shaftline.Formats.Catalogs;
using Shaftline.Formats.Files;
using Shaftline.Workbench.Choosing;
using Shaftline.Workbench.Results;
using Shaftline.Workbench.Shell;
using Shaftline.Workbench.State;

namespace Shaftline.Workbench.Hosting;

/// <summary>The web server behind the workbench.</summary>
internal static class WorkbenchHost
{
    public static async Task<WebApplication> StartAsync(string folder, string? model, int port, IPartSource parts, CancellationToken cancellation)
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Logging.SetMinimumLevel(LogLevel.Warning);
        builder.WebHost.ConfigureKestrel(server => server.Listen(IPAddress.Loopback, port));
        builder.Services.AddRazorComponents().AddInteractiveServerComponents().AddHubOptions(hub => hub.MaximumReceiveMessageSize = FolderFiles.LargestBytes);
        builder.Services.AddResults(parts);
        builder.Services.AddChoosing();
        builder.Services.AddScoped(_ =>
        {
            var files = new FolderFiles(folder);
            var workspace = new Workspace(files, parts);
            if (model is not null)
            {
                workspace.Open(model, TextDecoder.Decode(files.Read(model)));
            }

            return workspace;
        });

        WebApplication app = builder.Build();
        app.UseStaticFiles(new StaticFileOptions { FileProvider = new EmbeddedFileProvider(typeof(WorkbenchHost).Assembly, "assets") });
        app.UseAntiforgery();
        app.MapRazorComponents<Page>().AddInteractiveServerRenderMode();
        await app.StartAsync(cancellation);
        return app;
    }
}
