using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Reflection;
using Shaftline.Cli.Commands;

namespace Shaftline.Cli;

/// <summary>
/// The <c>shaftline</c> tool: parses a command line, runs it, and turns every failure into a message and an exit code.
/// </summary>
internal static class Application
{
    public static string Version =>
        typeof(Application).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? "";

    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        var root = new Command("shaftline", "Torsional vibration analysis and flexible coupling selection.")
        {
            new HelpOption(),
            new VersionOption(),
            NewCommand.Create(terminal),
            ImportCommand.Create(terminal),
            AnalyzeCommand.Create(terminal),
            ModesCommand.Create(terminal),
            SelectCommand.Create(terminal),
            TransientCommand.Create(terminal),
            CompareCommand.Create(terminal),
            ExportCommand.Create(terminal),
            CatalogCommand.Create(terminal),
            SizeCommand.Create(terminal),
            ServeCommand.Create(terminal),
            SchemaCommand.Create(terminal),
        };
        ParseResult Parse(string[] words) =>
            root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
        ParseResult parsed = Parse(args.Length == 0 ? ["--help"] : ApplyOption.Untangle(args, Parse));
        try
        {
            if (args is ["--version"])
            {
                await terminal.Text.WriteLineAsync(Version);
                terminal.RequireOutput();
                return ExitCodes.Success;
            }

            if (parsed.Action is ParseErrorAction)
            {
                throw new UsageException([
                    .. parsed.Errors.Select(error => $"error: {error.Message}"),
                    $"See '{CommandPath(parsed.CommandResult)} --help'.",
                ]);
            }

            int code = await parsed.InvokeAsync(
                new InvocationConfiguration
                {
                    Output = terminal.Text,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,

                    // Signals ends the program.
                    ProcessTerminationTimeout = null,
                },
                cancellation
            );
            terminal.RequireOutput();
            return args.Length == 0 || terminal.HasLostMessages ? ExitCodes.BadInput : code;
        }
        catch (Exception failure)
        {
            var (code, lines) = Describe(failure);
            foreach (string line in lines)
            {
                terminal.Message(line);
            }

            return code;
        }
    }

    private static (int Code, IReadOnlyList<string> Lines) Describe(Exception failure) =>
        failure switch
        {
            UsageException usage => (ExitCodes.BadInput, usage.Lines),
            CalculationException or IOException => (ExitCodes.BadInput, [$"error: {failure.Message}"]),
            OperationCanceledException => (ExitCodes.Interrupted, ["Stopped."]),
            _ => (
                ExitCodes.Fault,
                [
                    $"Shaftline itself has failed ({failure.GetType().Name}: {failure.Message}). "
                        + "Please report this with your model.",
                ]
            ),
        };

    private static string CommandPath(CommandResult result) =>
        result.Parent is CommandResult parent ? $"{CommandPath(parent)} {result.Command.Name}" : result.Command.Name;
}
