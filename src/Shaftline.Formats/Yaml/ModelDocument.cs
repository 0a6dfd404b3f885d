using System.Security.Cryptography;
using System.Text;
using Shaftline.Checks;
using Shaftline.Formats.Import;
using Shaftline.Model;

namespace Shaftline.Formats.Yaml;

/// <summary>A model file as read.</summary>
internal sealed class ModelDocument(
    string fileName,
    Drive? drive,
    IReadOnlyList<Diagnostic> diagnostics,
    IReadOnlyList<byte[]> contents
)
{
    public string FileName => fileName;

    /// <summary>Null if there is any error.</summary>
    public Drive? Drive => drive;

    /// <summary>All errors and warnings, in line order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>How the file was converted, if it is a table or a TORS file and so cannot be edited as YAML.</summary>
    public ImportResult? Import { get; init; }

    /// <summary>
    /// What its <c>mass-elastic</c> table adds. These masses, shafts and gears come before the model's own in
    /// <see cref="Drive"/>.
    /// </summary>
    public Drive? Included { get; init; }

    /// <summary>Lists what the model states, overrides included.</summary>
    public Func<IReadOnlyList<StatedValue>> Values { get; init; } = () => [];

    /// <summary>
    /// In lower-case hexadecimal, of the model's bytes followed by those of each file that it names, and by a line for
    /// each override.
    /// </summary>
    public string Sha256 => field ??= Hash();

    /// <summary>The same reading, with its findings laid at the overrides and those in its hash.</summary>
    public ModelDocument With(IReadOnlyList<Diagnostic> findings, IEnumerable<Override> overrides) =>
        new(
            fileName,
            drive,
            findings,
            [.. contents, .. overrides.Select(each => Encoding.UTF8.GetBytes($"{each.Path}={each.Value}\n"))]
        )
        {
            Import = Import,
            Included = Included,
            Values = Values,
        };

    // On demand, since loading the system's cryptography slows the start of a command.
    private string Hash()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (byte[] content in contents)
        {
            hash.AppendData(content);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
