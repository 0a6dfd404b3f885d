namespace Shaftline.Views.Document;

/// <summary>The boxes of a title block.</summary>
internal static class TitleFacts
{
    /// <summary>A report keeps the box of anyone who is not named, to be filled in by hand.</summary>
    public static IEnumerable<Fact[]> Of(ReportDocument report)
    {
        if (report.TitleBlock is not { } block)
        {
            return [];
        }

        Fact[] issue =
        [
            new(report.IsSheet ? "Calculation" : "Report number", block.Number),
            new("Revision", block.Revision),
            new("Date", block.Date),
        ];
        Fact[] people = [new("Prepared by", block.Author), new("Checked by", block.CheckedBy)];
        Fact[] machines =
        [
            .. block.Machines.Select(machine => new Fact(Wording.Capitalised(machine.Name), machine.MakeAndType)),
        ];
        Fact[][] boxes = report.IsSheet
            ?
            [
                [.. issue.Append(people[0]).Where(fact => fact.Value.Length > 0)],
            ]
            : [machines, issue, people];
        return boxes.Where(facts => facts.Length > 0);
    }
}
