using System.CommandLine;
using System.Text;
using Shaftline.Formats.Yaml;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline schema</c>.</summary>
internal static class SchemaCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("schema", "Print the JSON Schema of a model file, for editors.");
        command.SetAction(_ =>
        {
            terminal.Output.Write(Encoding.UTF8.GetBytes(ModelSchema.Text()));
            terminal.Output.Flush();
            return ExitCodes.Success;
        });
        return command;
    }
}
