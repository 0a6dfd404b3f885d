using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// An assumed figure that decides the verdict. <paramref name="Threshold"/> is the value at which the checks that it is
/// <paramref name="About"/> just pass; it is sought only at full depth.
/// </summary>
internal sealed record Question(AssumedFigure Figure, double Assumed, double? Threshold, IReadOnlyList<Check> About)
{
    /// <summary>Values below the threshold pass, and not those above.</summary>
    public required bool PassesBelow { get; init; }

    /// <summary>The threshold holds only with the other figures of its group at theirs.</summary>
    public bool IsJoint { get; init; }

    public string Condition =>
        Threshold is { } threshold
            ? $"{Figure.Title} is {(PassesBelow ? "at most" : "at least")} {Figure.InWords(threshold)}"
            : Figure.Title;

    /// <summary>The questions in sentences, with joint ones in one.</summary>
    public static IEnumerable<string> InWords(IReadOnlyList<Question> questions, Verdict verdict) =>
        verdict != Verdict.Fail
            ? InWords(questions)
            : questions.Select(question => question.NamingItsCheck(questions)).Distinct();

    public static IEnumerable<string> InWords(IReadOnlyList<Question> questions) =>
        questions.Select(question => question.SentenceAmong(questions)).Distinct();

    /// <summary>A check that a question is about has not been judged.</summary>
    public static Check Reopen(Check check, IReadOnlyList<Question> questions) =>
        questions.Where(question => question.About.Any(check.IsSameRule)).ToList() is { Count: > 0 } own
            ? check with
            {
                Status = CheckStatus.Unknown,
                Note = InWords(own).First(),
                IsBesideBarredRange = false,
                IsInQuestion = true,
            }
            : check;

    public string SentenceAmong(IEnumerable<Question> all) =>
        Sentence(IsJoint ? [.. all.Where(other => other.IsJoint && other.Figure.Group == Figure.Group)] : [this]);

    /// <summary>For a drive that fails in another check, whatever the answer.</summary>
    private string NamingItsCheck(IReadOnlyList<Question> all) =>
        $"{About[0].Title} of '{About[0].Element}' alone: {SentenceAmong(all)}";

    private static string Sentence(Question[] together)
    {
        string conditions = string.Join(" and ", together.Select(question => question.Condition));
        string assumed = string.Join(
            " and ",
            together.Select(question => question.Figure.InWords(Rounded(question.Assumed)))
        );
        string keys = string.Join(" and ", together.Select(question => $"'{question.Figure.Key}'").Distinct());
        string opening = together[0].Threshold is null ? "It depends on" : "Passes if";
        return $"{opening} {conditions} (assumed: {assumed}). Ask {together[0].Figure.Ask}, and state {keys}.";
    }

    private static double Rounded(double value) =>
        double.Parse(Invariant($"{value:G3}"), System.Globalization.CultureInfo.InvariantCulture);
}
