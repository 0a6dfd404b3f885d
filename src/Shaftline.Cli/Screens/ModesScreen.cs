using Shaftline.Analysis;
using Shaftline.Formats.Units;
using Shaftline.Model;
using Spectre.Console;

namespace Shaftline.Cli.Screens;

/// <summary>The tables of <c>modes</c>.</summary>
internal sealed class ModesScreen(IAnsiConsole console, UnitSystem units) : Screen(console, units)
{
    private const int MostShapes = 6;
    private const int MostNodes = 3;
    private const int MostCriticals = 40;

    public void Show(string title, ModalResult modal, bool holzer)
    {
        Line(title, Strong);
        if (modal.Modes.Count == 0)
        {
            Line("The drive has no elastic mode: it turns as one body.");
            return;
        }

        WriteFrequencies(modal);
        Mode[] first = [.. modal.Modes.Take(MostShapes)];
        string[] columns = [.. first.Select(mode => $">Mode {Number(mode.Number)}")];
        WriteByMode(
            "Shapes (actual angles, largest 1)",
            ["Mass", .. columns],
            modal.Masses.Select(mass => mass.Name),
            row => first.Select(mode => Fixed(mode.Shape[row], 4))
        );
        WriteByMode(
            "Strain energy (%)",
            ["Element", .. columns],
            modal.Elements.Select(element => element.Connection.Name),
            row => first.Select(mode => Fixed(100 * mode.StrainEnergyShares[row], 1))
        );
        if (modal.Modes.Count > MostShapes)
        {
            Line("--json gives these for every mode.", Faint);
        }

        WriteCriticals(modal);
        foreach (Mode mode in modal.Modes.Where(_ => holzer))
        {
            WriteHolzer(mode);
        }
    }

    private void WriteFrequencies(ModalResult modal)
    {
        Heading("Natural frequencies");
        bool hasBands = modal.Modes[0].Band is not null;
        Table table = NewTable([
            ">Mode",
            ">Hz",
            .. hasBands ? [">Lowest", ">Highest"] : Array.Empty<string>(),
            ">cycles/min",
            ">Damping ratio",
            ">Damped Hz",
            ">Its ratio",
            "Nodes in",
        ]);
        foreach (Mode mode in modal.Modes)
        {
            string nodes = string.Join(", ", mode.Nodes.Take(MostNodes).Select(node => node.Element));
            string more = mode.Nodes.Count > MostNodes ? $" and {Number(mode.Nodes.Count - MostNodes)} more" : "";
            string[] band = mode.Band is var (low, high) ? [Fixed(low, 3), Fixed(high, 3)] : [];
            AddRow(
                table,
                [
                    Number(mode.Number),
                    Fixed(mode.FrequencyHz, 3),
                    .. band,
                    Fixed(mode.CyclesPerMinute, 1),
                    $"{Fixed(100 * mode.DampingRatio, 2)} %",
                    mode.Damped is { Value: var pole }
                        ? pole is null
                            ? "no swing"
                            : Fixed(pole.Value.FrequencyHz, 3)
                        : "",
                    mode.Damped?.Value is { } damped ? $"{Fixed(100 * Math.Round(damped.DampingRatio, 8), 2)} %" : "",
                    nodes + more,
                ]
            );
        }

        Write(table);
        if (modal.HalfRingHz.Count > 0)
        {
            Line(
                $"With half of each viscous ring on its casing, as engine makers list them: "
                    + $"{string.Join(", ", modal.HalfRingHz.Select(hz => Number(hz)))} Hz."
            );
        }

        if (hasBands)
        {
            Line("Lowest and highest are bounds over the model's tolerances, by Rayleigh's principle.", Faint);
        }

        if (modal.ListedUpToHz is { } top)
        {
            Line($"Shafts with inertia have further modes above {Number(top)} Hz.", Faint);
        }
    }

    private void WriteByMode(
        string heading,
        string[] columns,
        IEnumerable<string> names,
        Func<int, IEnumerable<string>> values
    )
    {
        Heading(heading);
        Table table = NewTable(columns);
        foreach (var (row, name) in names.Index())
        {
            AddRow(table, [name, .. values(row)]);
        }

        Write(table);
    }

    private void WriteCriticals(ModalResult modal)
    {
        if (modal.Criticals.Count == 0)
        {
            return;
        }

        Heading($"Critical speeds of '{modal.Drive.ReferenceMass}'");
        Table table = NewTable(">rpm", ">Mode", ">Order", "Source", ">Vector sum", "");
        foreach (
            CriticalSpeed critical in modal
                .Criticals.OrderByDescending(critical => critical.InRunningRange || critical.IsMajor)
                .ThenByDescending(critical => critical.VectorSum)
                .Take(MostCriticals)
                .OrderBy(critical => critical.SpeedRpm)
        )
        {
            string remark = string.Join(
                ", ",
                new[]
                {
                    critical.IsMajor ? "major" : null,
                    critical.InRunningRange ? "in the running range" : null,
                }.OfType<string>()
            );
            AddRow(
                table,
                Fixed(critical.SpeedRpm, 2),
                Number(critical.Mode),
                critical.Harmonic.Label(Number(critical.Harmonic.Order)),
                critical.Harmonic.Source,
                Fixed(critical.VectorSum, 3),
                remark
            );
        }

        Write(table);
        if (modal.Criticals.Count > MostCriticals)
        {
            Line($"--json gives {Number(modal.Criticals.Count - MostCriticals)} lesser ones too.", Faint);
        }
    }

    private void WriteHolzer(Mode mode)
    {
        Heading(
            $"Holzer table, mode {Number(mode.Number)}: "
                + $"{Number(mode.FrequencyHz, 6)} Hz, referred to the reference speed"
        );
        HolzerTable holzer = mode.Holzer();
        DisplayUnit inertia = DisplayUnits.For(Quantity.Inertia, Units),
            torque = DisplayUnits.For(Quantity.Torque, Units, holzer.Rows.Max(row => Math.Abs(row.TotalTorque)));
        DisplayUnit stiffness = DisplayUnits.For(Quantity.Stiffness, Units, holzer.Rows.Min(row => row.Stiffness) ?? 0);
        Table table = NewTable(
            "Mass",
            $">J {inertia.Symbol}",
            ">θ rad",
            $">Jω²θ {torque.Symbol}",
            $">ΣJω²θ {torque.Symbol}",
            "Element",
            $">k {stiffness.Symbol}",
            ">Twist rad"
        );
        foreach (HolzerRow row in holzer.Rows)
        {
            AddRow(
                table,
                row.Mass,
                Number(inertia.FromSi(row.Inertia), 5),
                Fixed(row.Amplitude, 5),
                Number(torque.FromSi(row.InertiaTorque), 5),
                Number(torque.FromSi(row.TotalTorque), row.Element is null ? 2 : 5),
                row.Element ?? "(residual)",
                row.Stiffness is double.PositiveInfinity
                    ? "rigid"
                    : Number(stiffness.FromSi(row.Stiffness ?? double.NaN), 5),
                row.Twist is { } twist ? Fixed(twist, 5) : "–"
            );
        }

        Write(table);
    }
}
