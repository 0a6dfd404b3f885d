using Shaftline.Couplings;
using Shaftline.Machines;
using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Analysis;

/// <summary>The methods and assumptions behind a result, and the doubts about its input, in words.</summary>
internal static class MethodNotes
{
    public static IEnumerable<Assumption> ForModes(DriveNetwork network)
    {
        yield return new(
            "Modes",
            Basis.Method,
            "Frequencies and shapes are those of the undamped drive, and damping ratios "
                + "come from the energy that each shape loses in a cycle. "
                + "The damped modes are its poles at rated speed, with any governor."
        );
        foreach (ElementProperties element in network.Elements)
        {
            if (element.Connection is Shaft { Length: not null } shaft)
            {
                yield return ForUniformShaft(shaft, element.Segments);
            }
        }

        foreach (FittedCoupling coupling in network.Couplings.Where(coupling => coupling.Behaviour.DependsOnLoad))
        {
            string load = network.Drive.Speed is null ? "without load" : "under its load at rated speed";
            yield return new(
                coupling.Name,
                Basis.Method,
                $"Frequencies are for its stiffness {load}, at ambient temperature. "
                    + "Each critical speed is for the load at that speed."
            );
        }

        foreach (Assumption note in network.Tabled.SelectMany(ForTables))
        {
            yield return note;
        }

        foreach (FluidCoupling fluid in network.Drive.FluidCouplings.Where(fluid => fluid.Damping is null))
        {
            yield return new(
                fluid.Name,
                Basis.Customary,
                "It has no stiffness, and damps by its torque over its slip speed under the stated load."
            );
        }

        if (network.Drive.Gears.Count > 0)
        {
            yield return new(
                "Gears",
                Basis.Method,
                "Teeth stay in contact, and a mesh without a stiffness is rigid. "
                    + "Results are actual values on their own shaft; a mesh's torque is that on its 'from' side."
            );
        }
    }

    public static IEnumerable<Assumption> ForResponse(Drive drive, ExcitationSet excitation)
    {
        yield return new(
            "Response",
            Basis.Method,
            "Steady, linear, damped response of the whole drive to every order. "
                + "Vibratory torque is elastic and damping torque together. Peaks are located to 0.5 %. "
                + "Lateral and axial vibration are not modelled, and a governor acts only if it is stated."
        );
        yield return new(
            "Synthesis",
            Basis.Method,
            drive.Synthesis == SynthesisMethod.Arithmetic
                ? "The amplitudes of all orders are added, which is an upper bound."
                : "Half the peak-to-peak value of the orders added with phase over a whole cycle."
        );
        if (excitation.Groups.Length > 1)
        {
            yield return new(
                "Synthesis",
                Basis.Assumed,
                "The phase between separate sources is unknown, "
                    + "so their amplitudes add, for heat too where they share a frequency."
            );
        }

        if (drive.ModalDamping.Count > 0)
        {
            yield return new(
                "Damping",
                Basis.Stated,
                "Modal damping is added to the elements' own damping. Its loss counts towards no element's heat."
            );
        }

        if (drive.Shafts.Any(shaft => shaft.Diameter is not null))
        {
            yield return new(
                "Stress",
                Basis.Method,
                "Nominal shear stress amplitude in the plain section, without stress concentration."
            );
        }

        foreach (Load load in drive.Loads.Where(load => load is { Law: null, TorqueTable: null, PowerTable: null }))
        {
            yield return new(
                load.Label,
                Basis.Assumed,
                "The load has no law, so its torque is taken to be the same at every speed."
            );
        }

        foreach (Driver driver in drive.Drivers.Except(drive.OtherDrivers))
        {
            yield return new(
                driver.Label,
                Basis.Assumed,
                "This driver is taken to be the engine on the same shafting. "
                    + "Give it a 'name' if it is a machine of its own."
            );
        }

        if (drive.Loads.Count > 0 && drive.OtherDrivers.Count() + drive.Engines.Count > 1)
        {
            yield return new(
                "Mean torque",
                Basis.Assumed,
                "Drivers and engines carry the load in proportion to their shares of power, "
                    + "equally unless the model says otherwise."
            );
        }

        foreach (
            Assumption assumption in excitation
                .Sources.SelectMany(placed => placed.Source.Assumptions)
                .Concat(MachineExpansion.Assumptions(drive))
        )
        {
            yield return assumption;
        }
    }

    /// <summary>Engines and motors that the loads ask more of than their rating.</summary>
    public static IEnumerable<string> Overloads(SteadyProblem problem, string? operatingCase)
    {
        const double Permitted = 1.105;
        Drive drive = problem.Drive;
        double torque = SpeedGrid.Corners(problem).Max(speed => problem.Means.At(speed, Loading.AsStated, [])),
            ratedSpeed = Rpm.ToRadiansPerSecond(problem.Speed.RatedRpm);
        IEnumerable<(string Name, double Share, double? Power)> drivers =
        [
            .. drive.Engines.Select(engine =>
                (
                    engine.Name,
                    engine.Share,
                    engine.RatedMeanPressure is null ? engine.RatedPower : problem.Means.RatedPowerOf(engine)
                )
            ),
            .. drive
                .Machines.OfType<Motor>()
                .Where(motor => motor.Role == MachineRole.Driver)
                .Select(motor => (motor.Name, motor.Share, (double?)motor.RatedPower)),
        ];
        string where = operatingCase is null ? "" : $" in the case '{operatingCase}'";
        return drivers
            .Select(driver =>
                (driver.Name, Load: problem.Means.FractionFor(driver.Share) * torque * ratedSpeed / driver.Power)
            )
            .Where(driver => driver.Load > Permitted)
            .Select(driver =>
                Invariant(
                    $"'{driver.Name}' must give {100 * driver.Load:F0} % of its rated torque{where}. Check the loads."
                )
            );
    }

    public static IEnumerable<string> Warnings(SteadyProblem problem)
    {
        if (problem.Excitation.Harmonics.Length == 0)
        {
            yield return "The model has no excitation, so all vibratory values are zero. "
                + "Add an engine or 'excitations'.";
        }

        if (!problem.Means.IsKnown)
        {
            yield return "The model has loads but nothing that drives them, so mean torques are not known. "
                + "Add 'drivers'.";
        }

        foreach (
            EngineExcitation source in problem
                .Excitation.Sources.Select(placed => placed.Source)
                .OfType<EngineExcitation>()
        )
        {
            Engine engine = source.Engine;
            foreach (string warning in source.Gas.Cycle?.Warnings ?? [])
            {
                yield return warning;
            }

            if (engine.ReciprocatingMass is null)
            {
                yield return $"Engine '{engine.Name}' has no 'reciprocating-mass', so its inertia torque is left out. "
                    + "Give 0 if its harmonics include it.";
            }

            if (EngineOrders.LacksFiringOrder(engine, source.Orders))
            {
                yield return Invariant($"The harmonics of engine '{engine.Name}' lack order {engine.OrderOfFiring}, ")
                    + "at which its cylinders fire, so that order is left out.";
            }
        }
    }

    private static IEnumerable<Assumption> ForTables(TabledPart part)
    {
        string name = part.Connection.Name;
        yield return new(
            name,
            Basis.Method,
            "Each order and each mode takes its figures at its own frequency, read "
                + "linearly and held beyond the ends of its tables."
        );
        if (part.Warms)
        {
            yield return new(
                name,
                part.Connection.Warming.RatedCelsius is null ? Basis.Assumed : Basis.Stated,
                Invariant(
                    $"It warms in proportion to its heat, to {part.RatedCelsius:G3} °C at the heat that is permitted. "
                ) + Invariant($"The modes are listed for {part.ListedCelsius:G3} °C.")
            );
        }
        else if (part.FollowsTemperature)
        {
            yield return new(
                name,
                part.Connection.Warming.HeldCelsius is null ? Basis.Assumed : Basis.Stated,
                Invariant($"It is at {part.ListedCelsius:G3} °C.")
            );
        }
    }

    private static Assumption ForUniformShaft(Shaft shaft, int segments)
    {
        bool isSteel = shaft is { ShearModulus: Shaft.SteelShearModulus, Density: Shaft.SteelDensity };
        string pieces = Invariant($"{segments} piece{(segments == 1 ? "" : "s")}");
        string material = isSteel ? ", of steel (shear modulus 80 GPa, density 7850 kg/m³)" : "";
        return new(
            shaft.Name,
            isSteel ? Basis.Assumed : Basis.Method,
            $"A uniform shaft with its own inertia, cut into {pieces}{material}. "
                + "Its torque is the greatest along its length."
        );
    }
}
