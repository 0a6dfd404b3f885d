using System.CommandLine;
using Shaftline.Formats;
using Shaftline.Formats.Yaml;

namespace Shaftline.Cli.Commands;

/// <summary>A variant that is yet to be read.</summary>
internal sealed record PlannedVariant(string Name, string File, IReadOnlyList<Override> Overrides);

/// <summary>What <c>compare</c> compares: several files, one with and without <c>--set</c>, or a sweep.</summary>
internal sealed class VariantOptions
{
    private readonly Argument<string[]> files = new("MODEL")
    {
        Description = "Two or more models, tables or TORS files; or one, with --set or --sweep.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> sweep = new("--sweep")
    {
        Description = "Make a variant of each value in a range, as 30..90kNm/rad, or in a list with commas.",
        HelpName = "KEY=VALUES",
    };
    private readonly Option<int?> steps = new("--steps")
    {
        Description = "How many values a range has, with its ends. The default is 7.",
        HelpName = "N",
    };

    public VariantOptions(Command command)
    {
        command.Add(files);
        command.Add(sweep);
        command.Add(steps);
    }

    public (IReadOnlyList<PlannedVariant> Variants, string? SweptKey) Read(
        ParseResult parsed,
        IReadOnlyList<Override> set
    )
    {
        string[] paths = parsed.GetRequiredValue(files);

        // The parser takes whatever it does not know for one more file.
        if (paths.FirstOrDefault(path => path.StartsWith('-') && !File.Exists(path)) is { } unknown)
        {
            throw new UsageException($"error: 'compare' has no option '{unknown}'.", "See 'shaftline compare --help'.");
        }

        if (parsed.GetValue(sweep) is { } swept)
        {
            return paths is [var only]
                ? Swept(only, set, swept, parsed.GetValue(steps))
                : throw new UsageException(
                    "error: --sweep varies one model. Give one, and put a value with spaces in quotes."
                );
        }

        return parsed.GetValue(steps) is not null
                ? throw new UsageException("error: --steps divides the range of a --sweep, and there is none.")
            : paths is not [var path]
                ? (
                    [.. Distinct(ShortNames(paths)).Zip(paths, (name, file) => new PlannedVariant(name, file, set))],
                    null
                )
            : set.Count > 0
                ? ([new(Path.GetFileName(path), path, []), new($"{Path.GetFileName(path)} (set)", path, set)], null)
            : throw new UsageException(
                "error: There is nothing to compare the model with. Give a second one, or --set, or --sweep."
            );
    }

    // A file goes by its name, with as many of its folders as tell it from the others.
    private static IEnumerable<string> ShortNames(string[] paths)
    {
        string[][] parts =
        [
            .. paths.Select(path =>
                (path.Length == 0 ? "" : Path.GetFullPath(path)).Split(Path.DirectorySeparatorChar)
            ),
        ];
        static string Tail(string[] path, int count) => string.Join('/', path.TakeLast(count));
        return parts.Select(own =>
            Enumerable
                .Range(1, own.Length)
                .Select(count => (Name: Tail(own, count), Count: count))
                .FirstOrDefault(
                    tail => parts.All(other => other.SequenceEqual(own) || Tail(other, tail.Count) != tail.Name),
                    (Name: string.Join('/', own), Count: 0)
                )
                .Name
        );
    }

    private static List<string> Distinct(IEnumerable<string> names) =>
        [.. names.Select(new Formats.Import.UniqueNames().Take)];

    private (IReadOnlyList<PlannedVariant>, string) Swept(
        string file,
        IReadOnlyList<Override> set,
        string text,
        int? count
    )
    {
        Override? range = null;
        try
        {
            range = Override.Parse(text, sweep.Name);
            IReadOnlyList<string> values = SweepValues.Of(range.Value, count);
            return (
                [
                    .. Distinct(values)
                        .Zip(values, (name, value) =>
                            new PlannedVariant(name, file, [.. set, range with { Value = value }])
                        ),
                ],
                range.Path
            );
        }
        catch (InputException error)
        {
            throw new UsageException(
                $"error: {(range is null ? "" : $"{sweep.Name} {range}: ")}{error.Message} {error.Suggestion}"
            );
        }
    }
}
