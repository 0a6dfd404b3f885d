using Shaftline.Model;
using static System.FormattableString;

namespace Shaftline.Analysis;

/// <summary>Turns an event into the scenarios that are run for it.</summary>
internal static class Scenarios
{
    /// <summary>The time constant in seconds with which drivers are assumed to follow a change of load.</summary>
    public const double Response = 0.2;

    /// <summary>Takes an expanded drive that holds all the masses of the event.</summary>
    public static IEnumerable<Scenario> Of(DriveEvent stated, Drive drive)
    {
        var ratios = new SpeedRatios(drive);
        IEnumerable<Scenario> own = stated.Kind switch
        {
            SpeedRamp ramp => [SpeedRampScenario.Create(stated, ramp, drive)],
            MotorStart start => [MotorStartScenario.Create(stated, start, drive)],
            ShortCircuit fault => new ElectricalFaultScenarios(stated, fault, drive).Of(fault),
            OutOfPhase fault => new ElectricalFaultScenarios(stated, fault, drive).Of(fault),
            ClutchEngagement engagement => [MechanicalScenarios.Create(stated, engagement, drive)],
            SuddenLoad step => [MechanicalScenarios.Create(stated, step, drive)],
            Braking braking => [MechanicalScenarios.Create(stated, braking, drive)],
            IceMilling ice => IceScenarios.Of(stated, ice, drive),
            _ => [AtSteadySpeed(stated, drive)],
        };
        return own.Select(scenario => WithStatedTorques(GovernedScenarios.Of(scenario, stated, drive), stated, ratios));
    }

    /// <summary>
    /// The speed and load that an event starts from unless its kind says otherwise: steady running as stated, at rated
    /// speed.
    /// </summary>
    public static Scenario FromRunning(DriveEvent stated, Drive drive, double usualDuration) =>
        new()
        {
            Duration = stated.Duration ?? usualDuration,
            InitialRpm = stated.InitialRpm ?? drive.Speed?.RatedRpm ?? 0,
            Loading = stated.Load is { } load ? new(load, load) : Loading.AsStated,
        };

    /// <summary>
    /// A figure in words, labelled by whether the model gave it. The pieces of text are joined as they are.
    /// </summary>
    public static Assumption Figure(DriveEvent stated, double? given, params FormattableString[] text) =>
        new(stated.Name, given is null ? Basis.Assumed : Basis.Stated, string.Concat(text.Select(Invariant)));

    private static Scenario AtSteadySpeed(DriveEvent stated, Drive drive)
    {
        Scenario scenario = FromRunning(stated, drive, double.NaN);
        return scenario with
        {
            Prescribed = new Ramp(Rpm.ToRadiansPerSecond(scenario.InitialRpm)),
            Assumptions = [new(stated.Name, Basis.Method, HowItStarts(scenario.InitialRpm))],
        };
    }

    private static Scenario WithStatedTorques(Scenario scenario, DriveEvent stated, SpeedRatios ratios)
    {
        EventTorque.History[] histories = [.. stated.Torques.OfType<EventTorque.History>()];
        EventTorque.Term[] terms = [.. stated.Torques.OfType<EventTorque.Term>()];
        double lastChange = histories
            .Select(LastChangeOf)
            .Concat(terms.Select(term => term.Start))
            .Append(scenario.LastChange)
            .Max();
        double duration = double.IsNaN(scenario.Duration)
            ? Math.Max(
                histories.Max(history => history.Start + history.Torque.Points[^1].X),
                lastChange + RigidDrive.Settling
            )
            : scenario.Duration;
        return scenario with
        {
            Duration = duration,
            LastChange = lastChange,
            ForcingHz = [.. scenario.ForcingHz.Union(terms.Select(term => term.FrequencyHz).Where(hz => hz > 0))],
            Torques = [.. scenario.Torques, .. terms.Select(Apply), .. histories.Select(Apply)],
            Breakpoints =
            [
                .. scenario.Breakpoints,
                .. stated.Torques.Select(torque => torque.Start),
                .. histories.SelectMany(history => history.Torque.Points.Select(point => history.Start + point.X)),
            ],
            TopFrequencyHz = terms.Select(term => term.FrequencyHz).Append(scenario.TopFrequencyHz).Max(),
            TorqueScale = terms
                .Select(term => Math.Abs(term.Amplitude) * ratios[term.At])
                .Concat(
                    histories.Select(history =>
                        history.Torque.Points.Max(point => Math.Abs(point.Y)) * ratios[history.At]
                    )
                )
                .Append(scenario.TorqueScale)
                .Max(),
        };
    }

    private static double LastChangeOf(EventTorque.History history) =>
        history.Start
        + history
            .Torque.Points.Zip(history.Torque.Points.Skip(1))
            .Where(pair => pair.First.Y != pair.Second.Y)
            .Select(pair => pair.Second.X)
            .LastOrDefault();

    private static AppliedTorque Apply(EventTorque.Term term) =>
        new(term.At, (in Moment moment) =>
            moment.Time - term.Start is >= 0 and var time
                ? term.Amplitude
                    * Math.Exp(-time / term.Decay ?? 0)
                    * Math.Cos((Math.Tau * term.FrequencyHz * time) + term.Phase)
                : 0
        );

    private static AppliedTorque Apply(EventTorque.History history) =>
        new(history.At, (in Moment moment) =>
            moment.Time >= history.Start ? history.Torque.At(moment.Time - history.Start) : 0
        );

    private static string HowItStarts(double initialRpm) =>
        initialRpm > 0
            ? Invariant($"It starts from steady running at {initialRpm:0.#} rpm. ")
                + "Drivers, loads, excitation and damping to ground all go by that speed throughout, "
                + "so its torques should not change the speed much."
            : "It starts from rest, with no drivers, loads or excitation but its own torques. Damping to ground "
                + "goes by that initial speed and resists all motion, so they should not change the speed much.";
}
