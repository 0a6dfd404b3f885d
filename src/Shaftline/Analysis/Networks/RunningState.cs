using System.Numerics;
using Shaftline.Couplings;
using Shaftline.Machines;
using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>A drive's mean torques, stiffnesses and damping at one speed in given conditions.</summary>
internal sealed class RunningState(DriveNetwork network, MeanTorques means)
{
    private Conditions conditions = new();
    private double speedRpm;
    private readonly int[] airGaps = ElementsThat(network, element => element is Shaft { AirGap: not null });
    private readonly int[] fluidCouplings = ElementsThat(network, element => element is FluidCoupling);

    public NetworkState State { get; } = new(network.Network);

    /// <summary>Actual, and positive when the element's <c>From</c> end drives.</summary>
    public double[] MeanTorques { get; } = new double[network.Elements.Length];

    /// <summary>
    /// A generator's air gap is let go at idle. That changes the number of modes, so only a response asks for it.
    /// </summary>
    public bool LeavesBusAtIdle { get; init; }

    /// <summary>The temperature that each coupling and tabled part was last set for.</summary>
    public double[] Celsius { get; } = new double[network.Elements.Length];

    /// <summary>Those of the governors at the present speed; empty if they do not act.</summary>
    public GovernorLaw[] Governors { get; private set; } = [];

    /// <summary>The referred sum of the loads.</summary>
    public double TotalLoad { get; private set; }

    /// <summary>Leaves each part at its <see cref="RestingCelsius"/>. Without a speed there is no load.</summary>
    public void Set(Conditions newConditions, double? newSpeedRpm)
    {
        (conditions, speedRpm) = (newConditions, newSpeedRpm ?? 0);
        TotalLoad = newSpeedRpm is null ? 0 : means.At(speedRpm, conditions.Loading, MeanTorques);
        network.SetDamping(State, speedRpm);
        for (int index = 0; index < network.Drive.Loads.Count && speedRpm > 0; index++)
        {
            if (network.Drive.Loads[index] is { ArcherFactor: { } factor } load)
            {
                int node = network.NodeOf(load.At);
                double ratio = network.Masses[node].SpeedRatio;
                if (load is { IsRegulated: true, ShedInertia: > 0 } && conditions.Loading.Covers(load))
                {
                    double shed = Math.Min(load.ShedInertia * ratio * ratio, network.Network.Inertias[node]);
                    State.Inertias[node] = network.Network.Inertias[node] - (shed * (1 - conditions.Loading.Regulated));
                }

                State.GroundDamping[node] +=
                    factor.At(speedRpm * ratio)
                    * Math.Abs(means.OfLoad(index, speedRpm, conditions.Loading))
                    * ratio
                    / speedRpm;
            }
        }

        foreach (TabledPart part in network.Tabled)
        {
            SetTemperature(part.Element, RestingCelsius(part.Element));
        }

        for (int coupling = 0; coupling < network.Couplings.Length; coupling++)
        {
            SetCoupling(coupling, RestingCelsius(network.ElementOfCoupling(coupling)));
        }

        Array.ForEach(airGaps, SetAirGap);
        Array.ForEach(fluidCouplings, SetFluidCoupling);
        SetGovernors();
    }

    /// <summary>An element's temperature where no heat balance sets it.</summary>
    public double RestingCelsius(int element) =>
        TabledAt(element) switch
        {
            { Warms: true } when conditions.Regime == Regime.Passage => network.Drive.AmbientCelsius,
            { Warms: true } part => conditions.TabledCelsius ?? part.ListedCelsius,
            { FollowsTemperature: true } part => part.ListedCelsius,
            _ => StateOf(element)?.FixedCelsius ?? network.Drive.AmbientCelsius,
        };

    /// <summary>Whether a heat balance sets a part's temperature in the present conditions.</summary>
    public bool Heats(WarmingPart part) =>
        conditions.Regime != Regime.Passage
        && (TabledAt(part.Element) is { Warms: true } ? conditions.TabledCelsius : StateOf(part.Element)?.FixedCelsius)
            is null;

    /// <summary>Sets a coupling or a tabled part for a temperature. Returns whether that changed it.</summary>
    public bool SetTemperature(int element, double celsius) =>
        element >= network.ElementOfCoupling(0)
            ? SetCoupling(element - network.ElementOfCoupling(0), celsius)
            : SetTables(element, celsius);

    /// <summary>
    /// Sets a coupling for a temperature, and for striking its limit stops or not. Returns whether that changed it.
    /// </summary>
    public bool SetCoupling(int coupling, double celsius, bool strikesStops = false)
    {
        int element = network.ElementOfCoupling(coupling),
            link = network.FirstLink(element);
        CouplingBehaviour behaviour = network.Couplings[coupling].Behaviour;
        CouplingState state = conditions.StateOf(coupling);
        double ratio = network.Elements[element].SpeedRatio,
            ownRpm = speedRpm * ratio,
            warmth = behaviour.TemperatureFactor(celsius);
        double lossScale = warmth * state.LossFactorScale;
        var before = (State.Stiffness[link], State.LossFactor[link]);
        State.Stiffness[link] =
            behaviour.Stiffness(Math.Abs(MeanTorques[element])) * warmth * state.StiffnessFactor * ratio * ratio;
        State.LossFactor[link] =
            behaviour.LossFactor(ownRpm) * lossScale / (strikesStops ? behaviour.BumperFactor(ownRpm) : 1);

        // Warmth lowers stiffness and loss factor alike, and so their product by the square.
        State.Viscous[link] = behaviour.Viscous(ownRpm) * lossScale * lossScale * ratio * ratio;
        return SetTables(element, celsius) || before != (State.Stiffness[link], State.LossFactor[link]);
    }

    /// <summary>The stated conditions, or below the running range those of passing through.</summary>
    public void SetNominal(SpeedRange range, double speed) =>
        Set(new Conditions { Loading = speed < range.MinRpm ? Loading.Passing : Loading.AsStated }, speed);

    private static int[] ElementsThat(DriveNetwork network, Func<Connection, bool> isMeant) =>
        [
            .. Enumerable
                .Range(0, network.Elements.Length)
                .Where(element => isMeant(network.Elements[element].Connection)),
        ];

    private CouplingState? StateOf(int element) =>
        element - network.ElementOfCoupling(0) is >= 0 and var coupling ? conditions.StateOf(coupling) : null;

    private TabledPart? TabledAt(int element)
    {
        foreach (TabledPart part in network.Tabled)
        {
            if (part.Element == element)
            {
                return part;
            }
        }

        return null;
    }

    private bool SetTables(int element, double celsius)
    {
        bool isNew = Celsius[element] != celsius;
        Celsius[element] = celsius;
        if (TabledAt(element) is not { FollowsTemperature: true } part)
        {
            return false;
        }

        Array.Fill(State.Variations, part.At(celsius), network.FirstLink(element), network.Elements[element].Segments);
        return isNew;
    }

    private void SetAirGap(int element)
    {
        var (connection, _, ratio, _) = network.Elements[element];
        int link = network.FirstLink(element);
        bool acts =
            conditions.Regime != Regime.Passage
            && !(LeavesBusAtIdle && speedRpm * ratio < ((Shaft)connection).AirGap!.FromRpm);
        State.Stiffness[link] = acts ? network.Network.Links[link].Stiffness : 0;
        State.Viscous[link] = acts ? State.Viscous[link] : 0;
    }

    /// <summary>Its slip falls with its load, so their ratio is that under the stated load.</summary>
    private void SetFluidCoupling(int element)
    {
        var (connection, _, ratio, _) = network.Elements[element];
        var fluid = (FluidCoupling)connection;
        double rpm = Math.Max(speedRpm, network.Drive.Speed?.MinRpm ?? 0);
        int link = network.FirstLink(element);
        if (fluid.Damping is null && rpm > 0)
        {
            double torque = Math.Abs(means.OfElement(element, rpm, Loading.AsStated));
            State.Viscous[link] = double.MaxNumber(0, torque * ratio / (fluid.Slip * Rpm.ToRadiansPerSecond(rpm)));
        }

        State.Viscous[link] *= fluid.DampingFactor;
    }

    private void SetGovernors()
    {
        if (network.Feedbacks.Length == 0)
        {
            return;
        }

        bool acts = conditions.Regime != Regime.Passage && speedRpm > 0;
        Governors = acts
            ?
            [
                .. network.Drive.Governors.Select(governor => new GovernorLaw(
                    governor,
                    speedRpm * network.Ratios[governor.Masses[0]]
                )),
            ]
            : [];
        State.FeedbackStiffness =
        [
            .. Governors.Select<GovernorLaw, Func<Complex, Complex>>(law =>
                s => s * network.TorquePerSpeed(law.Governor) * law.Response(s)
            ),
        ];
    }
}
