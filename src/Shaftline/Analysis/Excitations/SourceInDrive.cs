using Shaftline.Machines;
using Shaftline.Model;

namespace Shaftline.Analysis;

/// <summary>A source of excitation with the nodes that it acts on, and how hard it works as the drive runs.</summary>
internal sealed class SourceInDrive
{
    private readonly MeanTorques means;
    private readonly double ratedRpm;
    private readonly int loadIndex,
        jointedElement;
    private readonly double driverFraction;
    private readonly Load? ownLoad;
    private readonly Func<double, double>? engineLoad;

    public SourceInDrive(PlacedSource placed, DriveNetwork network, MeanTorques means)
    {
        Placed = placed;
        Nodes = [.. placed.Source.Masses.Select(network.NodeOf)];
        this.means = means;
        Drive drive = network.Drive;
        ratedRpm = drive.Speed?.RatedRpm ?? 0;
        jointedElement = placed.Source is JointExcitation joints
            ? Array.FindIndex(network.Elements, element => element.Connection.Name == joints.Shaft.Name)
            : -1;
        Engine? engine = drive.Engines.FirstOrDefault(engine => engine.Name == placed.Source.Name);
        loadIndex = engine is null ? drive.Loads.ToList().FindIndex(load => load.Name == placed.Source.Name) : -1;
        ownLoad = drive.Loads.ElementAtOrDefault(loadIndex);
        driverFraction = means.FractionFor(
            engine?.Share ?? drive.Drivers.FirstOrDefault(driver => driver.Name == placed.Source.Name)?.Share ?? 0
        );
        engineLoad = engine is null ? null : means.LoadOf(engine);
    }

    public PlacedSource Placed { get; }

    public int[] Nodes { get; }

    /// <summary>
    /// <paramref name="totalLoad"/> is the referred sum of the loads; <paramref name="fault"/> may be another source's.
    /// </summary>
    public Running RunningAt(Conditions conditions, double speedRpm, double totalLoad, Fault? fault)
    {
        bool isPassing = conditions.Regime == Regime.Passage;
        return new Running(
            speedRpm * Placed.SpeedRatio,
            ratedRpm * Placed.SpeedRatio,
            isPassing ? 0 : engineLoad?.Invoke(totalLoad) ?? 1
        )
        {
            MeanTorque =
                jointedElement >= 0 ? JointedTorque(speedRpm, conditions)
                : loadIndex >= 0 ? means.OfLoad(loadIndex, speedRpm, conditions.Loading)
                : driverFraction * totalLoad / Placed.SpeedRatio,
            IsPassing = isPassing,
            Regulation = ownLoad is null ? 1 : conditions.Loading.RegulationOf(ownLoad),
            Fault = fault?.Source == Placed.Source.Name ? fault : null,
        };
    }

    private double JointedTorque(double speedRpm, Conditions conditions) =>
        means.IsKnown ? means.OfElement(jointedElement, speedRpm, conditions.Loading) : 0;
}
