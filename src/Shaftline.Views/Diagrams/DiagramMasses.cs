using Shaftline.Formats.Units;
using Shaftline.Model;
using Shaftline.Views.Drawing;

namespace Shaftline.Views.Diagrams;

/// <summary>Draws each mass of the mass-elastic diagram, with its number, roles, name and inertia.</summary>
internal sealed class DiagramMasses(DrawnSystem system, DisplayUnit inertiaUnit)
{
    private const double TallestDisc = 64;

    private static readonly TextStyle NameStyle = new(9, Palette.Ink);

    private readonly double largestInertia = system.Masses.Max(mass => mass.Inertia);

    public void Draw(SvgCanvas canvas, LayoutNode node, double x, double y, double room)
    {
        if (node.Mass is not { } index)
        {
            DriveSymbols.Ground(canvas, x, y, node.Parent is null ? -1 : 1);
            canvas.Text(x, y + 26, Drive.Ground, NameStyle);
            return;
        }

        // The inertia of a disc grows with the fourth power of its diameter.
        double inertia = system.Masses[index].Inertia;
        double height = inertia > 0 ? Math.Max(12, TallestDisc * Math.Pow(inertia / largestInertia, 0.25)) : 8;
        if (node.IsRepeat)
        {
            DriveSymbols.Repeat(canvas, x, y, height);
        }
        else if (inertia > 0)
        {
            DriveSymbols.Disc(
                canvas,
                x,
                y,
                height,
                system.Drive.Engines.Any(engine => engine.Cylinders.Contains(node.Name))
            );
        }
        else
        {
            DriveSymbols.Massless(canvas, x, y);
        }

        double top = y - (TallestDisc / 2);
        canvas.Text(x, top - 8, Wording.Count(index + 1), NameStyle with { Colour = Palette.Navy, Bold = true });
        if (!node.IsRepeat && RolesOf(node.Name) is { Length: > 0 } roles)
        {
            canvas.Text(
                x,
                top - 20,
                TextMetrics.Fit(roles, MassElasticDiagram.ValueStyle.Size, room),
                MassElasticDiagram.ValueStyle with
                {
                    Colour = Palette.Amber,
                }
            );
        }

        string[] lines = TextMetrics.Wrap(node.Name, NameStyle.Size, room);
        double below = y + (TallestDisc / 2) + 10;
        foreach (var (line, text) in lines.Index())
        {
            canvas.Text(x, below + (10.5 * line), text, NameStyle);
        }

        canvas.Text(
            x,
            below + (10.5 * lines.Length) + 1,
            node.IsRepeat ? "loop closes" : Wording.Number(inertiaUnit.FromSi(inertia), 3),
            MassElasticDiagram.ValueStyle
        );
    }

    private string RolesOf(string mass)
    {
        Drive drive = system.Drive;
        string cylinders = string.Join(
            ", ",
            drive.Engines.SelectMany(engine =>
                engine
                    .Cylinders.Index()
                    .Where(each => each.Item == mass)
                    .Select(each => engine.CylinderName(each.Index))
            )
        );
        (bool Applies, string Text)[] roles =
        [
            (cylinders.Length > 0, $"cyl. {cylinders}"),
            (drive.Drivers.Any(driver => driver.At == mass), "driver"),
            (drive.Loads.Any(load => load.At == mass), "load"),
            (drive.Excitations.Any(excitation => excitation.At == mass), "excited"),
        ];
        return string.Join(", ", roles.Where(role => role.Applies).Select(role => role.Text));
    }
}
