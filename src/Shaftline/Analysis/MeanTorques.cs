using Shaftline.Model;
using Shaftline.Solvers;

namespace Shaftline.Analysis;

/// <summary>Mean torques by static balance: the drivers and engines share the power that the loads take.</summary>
internal sealed class MeanTorques
{
    private readonly DriveNetwork network;
    private readonly double totalShare;

    // The referred torque in each element for a unit of referred torque of each load.
    private readonly double[][] influences;

    public MeanTorques(DriveNetwork network)
    {
        this.network = network;
        Drive drive = network.Drive;
        (string Mass, double Share)[] inputs =
        [
            .. drive.Drivers.Where(driver => !drive.Engines.Any(engine => engine.Cylinders.Contains(driver.At))).Select(driver => (driver.At, driver.Share)),
            .. drive.Engines.SelectMany(engine => engine.Cylinders.Select(mass => (mass, engine.Share / engine.Cylinders.Count))),
        ];
        totalShare = inputs.Sum(input => input.Share);
        bool groundReacts = totalShare == 0 && network.Tree.Grounded.Length > 0;
        IsKnown = drive.Loads.Count == 0 || totalShare > 0 || groundReacts;
        var balance = new StaticBalance(network.Network, network.Tree, groundReacts);
        influences = [.. drive.Loads.Select(load =>
        {
            var nodeTorques = new double[network.Network.NodeCount];
            nodeTorques[network.NodeOf(load.At)] = -1;
            foreach (var (mass, share) in inputs.Where(input => input.Share > 0))
            {
                nodeTorques[network.NodeOf(mass)] += share / totalShare;
            }

            double[] linkTorques = balance.LinkTorques(nodeTorques);

            // Shares that cancel leave rounding noise, which would pass for a lightly loaded mesh.
            return network.Elements.Select((_, element) => linkTorques[network.FirstLink(element)]).Select(torque => Math.Abs(torque) < 1e-12 ? 0 : torque).ToArray();
        })];
    }

    /// <summary>False when there are loads but nothing drives them.</summary>
    public bool IsKnown { get; }

    /// <summary>Writes each element's actual torque, positive when its <c>From</c> end drives, and returns the referred sum of the loads.</summary>
    public double At(double speedRpm, Span<double> elementTorques)
    {
        elementTorques.Fill(IsKnown ? 0 : double.NaN);
        double total = 0, ratedRpm = network.Drive.Speed?.RatedRpm ?? speedRpm;
        for (int index = 0; index < influences.Length; index++)
        {
            Load load = network.Drive.Loads[index];
            double ratio = network.Ratios[load.At], torque = load.TorqueAt(speedRpm * ratio, ratedRpm * ratio) * ratio;
            total += torque;
            for (int element = 0; element < elementTorques.Length; element++)
            {
                elementTorques[element] += influences[index][element] * torque / network.Elements[element].SpeedRatio;
            }
        }

        return total;
    }

    /// <summary>An engine's torque as a fraction of its rated torque, given the referred sum of the loads; full load if that is not known.</summary>
    public Func<double, double> LoadOf(Engine engine)
    {
        double ratedRpm = network.Drive.Speed?.RatedRpm ?? double.NaN, share = totalShare > 0 ? engine.Share / totalShare : 0;
        double rated = (engine.RatedPower / Rpm.ToRadiansPerSecond(ratedRpm)) ?? (share * At(ratedRpm, []));
        return network.Drive.Loads.Count > 0 && rated > 0 ? total => share * total / rated : _ => 1;
    }
}
