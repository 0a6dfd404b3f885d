namespace Shaftline.Workbench.State;

/// <summary>The texts that a model has had, to step back and forth through.</summary>
internal sealed class EditHistory(string first)
{
    private const int MostSteps = 500;
    private const long MostCharacters = 32 << 20;

    private readonly List<string> texts = [first];
    private int at;
    private string? lastGesture;

    public string Text => texts[at];

    public bool CanUndo => at > 0;

    public bool CanRedo => at < texts.Count - 1;

    public void Add(string text, string? gesture)
    {
        if (text == Text)
        {
            return;
        }

        int kept = gesture is not null && gesture == lastGesture ? at : at + 1;
        texts.RemoveRange(kept, texts.Count - kept);
        texts.Add(text);
        while (texts.Count > MostSteps || (texts.Count > 2 && texts.Sum(each => (long)each.Length) > MostCharacters))
        {
            texts.RemoveAt(0);
        }

        (at, lastGesture) = (texts.Count - 1, gesture);
    }

    public void Step(int by) => (at, lastGesture) = (Math.Clamp(at + by, 0, texts.Count - 1), null);

    public void EndGesture() => lastGesture = null;
}
