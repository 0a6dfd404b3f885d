using Shaftline.Analysis;
using Shaftline.Hazards;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Checks;

/// <summary>
/// Keeps the worst of each rule as case after case is judged, and lets go of the cases that are worst in nothing.
/// </summary>
internal sealed class Ledger(Depth depth)
{
    // A later case must be worse by more than rounding to take an earlier one's place.
    private const double Tie = 1e-9;

    private readonly Dictionary<(string Element, string Rule), Judgement> judgements = [];
    private readonly Dictionary<(string Element, string Rule), Check> fixedChecks = [];
    private readonly Dictionary<string, (double Torque, CaseResult Result)> highestTorques = [];
    private readonly List<(CaseResult Result, bool IsAlwaysShown, List<Judgement> Judgements)> cases = [];
    private readonly List<BarredRange> barred = [];
    private readonly List<Restriction> restrictions = [];
    private readonly HashSet<string> faultsBeyondRestricting = [];

    public int CaseCount { get; private set; }

    public Depth Depth => depth;

    public bool HasFailed { get; private set; }

    /// <summary>Nothing more need be calculated.</summary>
    public bool IsDecided => HasFailed && depth == Depth.FirstFailure;

    /// <summary>Is shown each case, with the limits that its sweep watched and the running range.</summary>
    public Action<CaseResult, IReadOnlyList<SweptLimit>, SpeedRange>? Observer { get; init; }

    /// <summary>Set once the tolerances have been searched.</summary>
    public ToleranceStudy? Tolerances { get; set; }

    public List<string> Warnings { get; } = [];

    public List<Assumption> Assumptions { get; } = [];

    public List<CouplingSummary> Couplings { get; } = [];

    /// <summary>For each train and set of tolerances, at full depth.</summary>
    public List<GovernorResult> Governors { get; } = [];

    public IReadOnlyList<EventResult> Events { get; set; } = [];

    public IReadOnlyList<CaseResult> Cases => [.. cases.Select(entry => entry.Result)];

    /// <summary>Each of <see cref="Cases"/> against each limit that holds in it.</summary>
    public IReadOnlyList<Judgement> Judgements => [.. cases.SelectMany(entry => entry.Judgements)];

    public IReadOnlyList<BarredRange> BarredRanges =>
        SpeedRestrictions.StillBarred(BarredSpeeds.Merge(barred), Restrictions);

    public IReadOnlyList<Restriction> Restrictions =>
        restrictions.Count == 0
            ? []
            : SpeedRestrictions.Settle(
                restrictions.Where(each => !faultsBeyondRestricting.Contains(each.OnlyIn)),
                BarredSpeeds.Merge(barred)
            );

    /// <summary>The highest utilisation of a real limit in each event that has been run.</summary>
    public Dictionary<string, double> EventUtilisations { get; } = [];

    public Examined Examined { get; } = new();

    /// <summary>The starts and stops to simulate, since the run-up bound does not settle them.</summary>
    public HashSet<OpenPassage> OpenPassages { get; } = [];

    public IReadOnlyList<Question> Questions { get; private set; } = [];

    /// <summary>A check that needs no sweep.</summary>
    public void Add(Check check)
    {
        HasFailed |= check.Status == CheckStatus.Fail;
        if (check.Event is { } name)
        {
            double used = check.IsStandIn ? 0 : check.Utilisation ?? (check.Status == CheckStatus.Fail ? 1 : 0);
            EventUtilisations[name] = double.MaxNumber(EventUtilisations.GetValueOrDefault(name), used);
        }

        if (!fixedChecks.TryGetValue((check.Element, check.Rule), out Check? known) || IsWorse(check, known))
        {
            fixedChecks[(check.Element, check.Rule)] = check;
        }
    }

    /// <summary>Judges a case against the limits that its sweep watched, in their order.</summary>
    /// <returns>The speeds that it bars.</returns>
    public List<BarredRange> Add(
        CaseResult result,
        IReadOnlyList<SweptLimit> limits,
        SpeedRange running,
        bool isAlwaysShown
    )
    {
        CaseCount++;
        Observer?.Invoke(result, limits, running);
        int earlier = barred.Count;
        List<(double FromRpm, double ToRpm)> notHeld = [];
        List<Judgement> own = [];
        foreach (var (watcher, limit) in limits.Index().OrderBy(each => each.Item.IsForDwellOnly))
        {
            if (LimitJudge.Judge(limit, watcher, result, running, notHeld) is { } judgement)
            {
                Enter(judgement);
                own.Add(judgement);
                notHeld.AddRange(judgement.Barred);
            }
        }

        if (depth == Depth.Full)
        {
            Keep(result, isAlwaysShown, own);
        }

        return barred[earlier..];
    }

    public void Bar(IEnumerable<BarredRange> ranges) => barred.AddRange(ranges);

    /// <summary>Takes over what a trial of the same drive found to hold whatever its checks say.</summary>
    public void Adopt(Ledger trial)
    {
        barred.AddRange(trial.barred);
        restrictions.AddRange(trial.restrictions);
        OpenPassages.UnionWith(trial.OpenPassages);
    }

    /// <summary>Leaves open the checks that these questions are about.</summary>
    public void Ask(IReadOnlyList<Question> questions)
    {
        Questions = questions;
        List<Check> known = Checks();
        foreach (
            Check check in questions
                .SelectMany(question => question.About)
                .Where(check => !known.Exists(check.IsSameRule))
        )
        {
            // It arises only at another value of the figure, so it has no value at the assumed one.
            Add(
                check with
                {
                    Value = null,
                    Utilisation = null,
                    Event = null,
                    ToleranceSet = null,
                    Case = CaseResult.NominalName,
                }
            );
        }

        HasFailed = Checks().Any(check => check.Status == CheckStatus.Fail);
    }

    public List<Check> Checks() =>
        Verdicts.WorstFirst(AllChecks().Where(IsReported).Select(check => Question.Reopen(check, Questions)));

    /// <summary>With those that only stand in for a rating, and before any question.</summary>
    public IEnumerable<Check> AllChecks() =>
        [.. judgements.Values.Where(judgement => !judgement.OnlyWarns).Select(Reported), .. fixedChecks.Values];

    /// <summary>The limits that only warn, where they are exceeded.</summary>
    public IEnumerable<string> ExceededWarnings() =>
        judgements
            .Values.Where(judgement => judgement is { OnlyWarns: true, Check.Status: CheckStatus.Fail })
            .Select(WarningOf);

    private static string WarningOf(Judgement judgement)
    {
        Check check = judgement.Check;
        string size = double.IsFinite(check.Utilisation ?? 0)
            ? Invariant($"reaches {100 * check.Utilisation:F0} % of")
            : "exceeds";
        return $"{check.Title} of '{check.Element}' {size} its limit "
            + Invariant($"at {check.SpeedRpm:0.#} rpm ({check.Case}). {judgement.Limit.Remark}");
    }

    private void Enter(Judgement judgement)
    {
        Check check = judgement.Check;
        HasFailed |= check.Status == CheckStatus.Fail && !judgement.OnlyWarns;
        var key = (check.Element, judgement.OnlyWarns ? $"warning {judgement.Limit.Rule}" : check.Rule);
        if (!judgements.TryGetValue(key, out Judgement? known) || IsWorse(check, known.Check))
        {
            judgements[key] = judgement with { FirstJudged = known?.FirstJudged ?? known };
        }

        barred.AddRange(judgement.BarredRanges);
        if (judgement.Restriction is { } restriction)
        {
            restrictions.Add(restriction);
        }

        if (judgement.FaultBeyondRestricting is { } fault)
        {
            faultsBeyondRestricting.Add(fault);
        }
    }

    /// <summary>A stand-in tells only when it is exceeded.</summary>
    private static bool IsReported(Check check) =>
        !check.IsStandIn || (check.Status != CheckStatus.Pass && check.Utilisation > 1);

    private Check Reported(Judgement judgement)
    {
        // A peak among speeds that are barred anyway is not what stands in the way.
        bool isBarred =
            judgement.WhereUnbarrable is not null
            && barred.Exists(range => range.OnlyIn is null && range.Contains(judgement.Check.SpeedRpm ?? 0));
        judgement = isBarred ? judgement with { Check = judgement.WhereUnbarrable! } : judgement;
        Check check = depth == Depth.Full ? judgement.WithCurve() : judgement.Check;
        return Tolerances is null ? check : check with { WorstCase = WorstCase.Search };
    }

    private void NoteHighestTorques(CaseResult result)
    {
        for (int element = 0; element < result.Elements.Count; element++)
        {
            string name = result.Elements[element].Connection.Name;
            double torque = result.Points.Max(point => point.Elements[element].VibratoryTorque);
            if (!highestTorques.TryGetValue(name, out var known) || torque > known.Torque * (1 + Tie))
            {
                highestTorques[name] = (torque, result);
            }
        }
    }

    private void Keep(CaseResult result, bool isAlwaysShown, List<Judgement> own)
    {
        if (result.Case.Conditions is { Regime: Regime.Continuous, IsScreen: false })
        {
            NoteHighestTorques(result);
        }

        cases.Add((result, isAlwaysShown, own));
        var worst = new HashSet<CaseResult>(
            [
                .. judgements.Values.Select(judgement => judgement.Result),
                .. highestTorques.Values.Select(entry => entry.Result),
            ],
            ReferenceEqualityComparer.Instance
        );
        cases.RemoveAll(entry => !entry.IsAlwaysShown && !worst.Contains(entry.Result));
    }

    public static bool IsWorse(Check check, Check known) =>
        check.IsStandIn && known.IsStandIn ? check.Utilisation > (known.Utilisation ?? 0) * (1 + Tie)
        : check.Status != known.Status ? check.Status > known.Status
        : (check.Utilisation ?? check.Value ?? 0) > (known.Utilisation ?? known.Value ?? 0) * (1 + Tie);
}
