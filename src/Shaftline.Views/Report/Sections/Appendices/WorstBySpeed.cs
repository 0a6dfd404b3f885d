using Shaftline.Analysis;
using Shaftline.Checks;
using Shaftline.Views.Charts;

namespace Shaftline.Views.Report;

/// <summary>
/// Among the cases of a check with a fault, or those without, the one nearest to its limit at a speed.
/// </summary>
internal sealed class WorstBySpeed(Assessment assessment, Check check, bool hasFault)
{
    private readonly List<List<CaseReading>> cases =
    [
        .. assessment
            .Judgements.Where(each =>
                !each.OnlyWarns && each.Check.IsSameRule(check) && each.Result.Case.Fault is not null == hasFault
            )
            .Select(each => each.Result.Points.Select(point => Read(each, point)).ToList()),
    ];

    /// <summary>Over all speeds; null if no case has a value.</summary>
    public CaseReading? Worst => field ??= Nearest(cases.SelectMany(readings => readings));

    /// <summary>Between the speeds that were calculated a case is read linearly.</summary>
    public CaseReading? At(double rpm) =>
        Nearest(
            cases
                .Select(readings =>
                    readings.FindIndex(each => each.SpeedRpm >= rpm) switch
                    {
                        >= 0 and var next when readings[next].SpeedRpm == rpm => readings[next],
                        > 0 and var next => Between(readings[next - 1], readings[next], rpm),
                        _ => null,
                    }
                )
                .OfType<CaseReading>()
        );

    private static CaseReading Read(Judgement judgement, SpeedPoint point)
    {
        LimitReading read = Readings.IsOwn(judgement.Result, point) ? judgement.Limit.Read(point) : LimitReading.None;
        return new(judgement.Result.Name, point.SpeedRpm, read.Value, read.Limit);
    }

    private static CaseReading? Nearest(IEnumerable<CaseReading> readings) =>
        readings.Where(each => !double.IsNaN(each.Value)).MaxBy(each => (each.Value / each.Limit, each.Value));

    private static CaseReading Between(CaseReading low, CaseReading high, double rpm)
    {
        double share = (rpm - low.SpeedRpm) / (high.SpeedRpm - low.SpeedRpm);
        return new(low.Case, rpm, double.Lerp(low.Value, high.Value, share), double.Lerp(low.Limit, high.Limit, share));
    }
}

internal sealed record CaseReading(string Case, double SpeedRpm, double Value, double Limit);
