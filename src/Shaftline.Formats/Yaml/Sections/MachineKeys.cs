using Shaftline.Model;

namespace Shaftline.Formats.Yaml.Sections;

/// <summary>The top-level keys that list machines, one for each kind.</summary>
internal sealed class MachineKeys(KeySet keys)
{
    private readonly OptionalKey<IReadOnlyList<Machine>>[] lists = Describe(keys);

    public IReadOnlyList<Machine> Read(Fields fields) => [.. lists.SelectMany(list => fields.Get(list) ?? [])];

    private static OptionalKey<IReadOnlyList<Machine>>[] Describe(KeySet keys) => [];
}
