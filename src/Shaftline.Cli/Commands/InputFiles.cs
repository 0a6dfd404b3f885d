using Shaftline.Formats;
using Shaftline.Formats.Files;
using Shaftline.Formats.Yaml;

namespace Shaftline.Cli.Commands;

/// <summary>
/// The files that a command read. They are known by their content, which no link or other spelling of a path can hide.
/// </summary>
internal sealed class InputFiles(IReadOnlyList<LoadedModel> models, IReadOnlyList<string> catalogFolders)
{
    private List<byte[]> Contents =>
        field ??= [
            .. models.SelectMany(ReadBy),
            .. catalogFolders
                .Where(Directory.Exists)
                .SelectMany(folder =>
                    Directory.EnumerateFiles(
                        folder,
                        "*.csv",
                        new EnumerationOptions
                        {
                            RecurseSubdirectories = true,
                            MatchCasing = MatchCasing.CaseInsensitive,
                        }
                    )
                )
                .Select(TryRead)
                .OfType<byte[]>(),
        ];

    public void RequireOther(string path)
    {
        if (
            new WriteTarget(path).HoldsData
            && TryRead(path) is { Length: > 0 } existing
            && Contents.Exists(input => input.AsSpan().SequenceEqual(existing))
        )
        {
            throw new UsageException(
                $"{path}: error: This file is an input of the model, or a copy of one, so nothing was written. "
                    + "Choose another name or folder."
            );
        }
    }

    private static byte[]? TryRead(string path)
    {
        try
        {
            return new FolderFiles("").Read(path);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static List<byte[]> ReadBy(LoadedModel model)
    {
        // A model that came through a pipe cannot be read again.
        if (!new WriteTarget(model.Path).HoldsData || TryRead(model.Path) is not { } own)
        {
            return [];
        }

        var files = new Recording(new FolderFiles(Path.GetDirectoryName(model.Path) ?? ""), [own]);
        try
        {
            // A file that an override names is read too, and one that it replaces is still the model's.
            var options = new ReadOptions { Parts = model.Parts };
            ModelReader.ReadText(TextDecoder.Decode(own), model.Path, files, options);
            if (model.Overrides.Count > 0)
            {
                ModelReader.ReadText(
                    TextDecoder.Decode(own),
                    model.Path,
                    files,
                    options with
                    {
                        Overrides = model.Overrides,
                    }
                );
            }
        }
        catch (InputException)
        {
            // A model that is not text, such as a workbook, names no other file.
        }

        return files.Contents;
    }

    private sealed record Recording(IModelFiles Files, List<byte[]> Contents) : IModelFiles
    {
        public byte[] Read(string name)
        {
            Contents.Add(Files.Read(name));
            return Contents[^1];
        }
    }
}
