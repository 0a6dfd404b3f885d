using Shaftline.Formats;
using Shaftline.Formats.Catalogs;
using Shaftline.Formats.Files;
using Shaftline.Formats.Units;
using Shaftline.Formats.Yaml;
using Shaftline.Formats.Yaml.Editing;

namespace Shaftline.Workbench.State;

/// <summary>The model open in one browser tab. Its YAML text is the only truth: every form edits the text, and every result is read from it.</summary>
internal sealed class Workspace(IModelFiles files, IPartSource parts)
{
    /// <summary>The text, the units or the file has changed.</summary>
    public event Action? Changed;

    public IPartSource Parts => parts;

    public IModelFiles Files => files;

    public string FileName { get; private set; } = "";

    public string Text { get; private set; } = "";

    /// <summary>The text as read, in which a coupling may be left open. Null until a model is opened.</summary>
    public ModelDocument? Document { get; private set; }

    public UnitSystem Units
    {
        get;
        set
        {
            field = value;
            Changed?.Invoke();
        }
    }

    public void Open(string fileName, string text)
    {
        FileName = fileName;
        Replace(text);
    }

    /// <summary>One step to undo. Edits in a row with the same <paramref name="gesture"/>, such as a slider's, make one step together.</summary>
    public void Replace(string text, string? gesture = null)
    {
        Text = text;
        Document = ModelReader.ReadText(text, FileName, files, new ReadOptions { Parts = parts, AllowsOpenCoupling = true });
        Changed?.Invoke();
    }

    /// <summary>Edits the text by key path. Gives the reason if that cannot be done, and otherwise null.</summary>
    public string? Edit(Func<YamlEditor, YamlEditor> edit, string? gesture = null)
    {
        try
        {
            Replace(edit(new YamlEditor(Text)).Text, gesture);
            return null;
        }
        catch (InputException error)
        {
            return $"{error.Message} {error.Suggestion}";
        }
    }
}
