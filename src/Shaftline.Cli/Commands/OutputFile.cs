using System.Text;
using Shaftline.Formats.Export;
using Shaftline.Formats.Files;

namespace Shaftline.Cli.Commands;

/// <summary>Writes the files that the user named.</summary>
internal static class OutputFile
{
    /// <summary>
    /// Refuses a name with another ending, which also keeps a slip from overwriting a model or its data.
    /// </summary>
    public static void RequireEnding(string option, string? path, params string[] endings)
    {
        if (path is not null && !endings.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase)))
        {
            throw new UsageException(
                $"error: {option} needs a file name that ends in "
                    + $"{string.Join(" or ", endings.Where(ending => ending != ".htm"))}, not '{path}'."
            );
        }
    }

    public static void RequireWritable(string path) =>
        Reporting(() => WriteFaults.Explaining(path, () => new WriteTarget(path).RequireWritable()));

    public static void Write(string path, string text) =>
        WriteAll([new(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)))]);

    public static void WriteAll(IEnumerable<ExportedFile> files) =>
        Reporting(() => AtomicFile.WriteAll(files.Select(file => (file.Name, file.Write))));

    private static void Reporting(Action step)
    {
        try
        {
            step();
        }
        catch (IOException failure) when (WriteFaults.PathOf(failure) is { } path)
        {
            throw new UsageException($"{path}: error: The file could not be written. {failure.Message}");
        }
    }
}
