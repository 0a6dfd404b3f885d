using System.CommandLine;
using Shaftline.Cli.Screens;
using Shaftline.Couplings;
using Shaftline.Formats.Json;
using Shaftline.Model;
using Shaftline.Model.Validation;
using Shaftline.Selection.Sizing;

namespace Shaftline.Cli.Commands;

/// <summary><c>shaftline size</c>.</summary>
internal static class SizeCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("size", "The makers' sizing procedures, with no model.");
        var duty = new SizeDutyOptions(command);
        var constraints = new ConstraintOptions(command);
        Option<double?> top = command.AddQuantity("--top", "N", Quantity.Number, QuantityOption.Count, "How many parts or frames of each range to show (3 unless stated).");
        var catalogs = new CatalogOption(command);
        var output = new OutputOptions(command);
        command.SetAction(parsed =>
        {
            SizingDuty drive = duty.Read(parsed);
            Catalog catalog = catalogs.Load(parsed).All;
            SizingResult result = Sizer.Size(catalog, drive, constraints.Read(parsed, catalog), (int?)parsed.GetValue(top) ?? Sizer.UsualShown);
            if (result.UnknownMachines.Count > 0)
            {
                throw new UsageException([.. result.UnknownMachines.Select(Unknown)]);
            }

            if (output.Json(parsed))
            {
                SizingJson.Write(terminal.Output, result);
            }
            else
            {
                new SizingScreen(terminal.Screen, output.Units(parsed)).Show(result);
            }

            return ExitCodes.Of(result.Verdict);
        });
        return command;
    }

    private static string Unknown(MachineMatch match)
    {
        string hint = match.Suggestion is { } meant
            ? NearMiss.DidYouMean(meant)
            : $"It has {Wording.List(match.Rows.Select(row => row.Group.Length > 0 ? row.Group : row.Machine).Distinct(), "and", most: 50)}.";
        return $"error: The service factor table has no {Wording.Quote(match.Name.Words ?? "")}. {hint} Leave the machine out to take the highest factor.";
    }
}
