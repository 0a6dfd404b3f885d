using Shaftline.Formats.Yaml;
using Shaftline.Model;
using static Shaftline.Tests.Formats.Series.Recordings;

namespace Shaftline.Tests.Formats.Series;

public class SpeedCurveTests
{
    private const string File = "{file: trace.csv}";

    // The motor's rated torque is 1000 N·m, and its synchronous speed 1500 rpm.
    private const string Motor = """
        speed: 1485
        motors: [{at: engine, type: induction, power: 155.50883635269477, poles: 4, line-frequency: 50}]

        """;

    [Theory]
    [InlineData("[[0 %, 70 %], [80 %, 120 %], [98 %, 0.9]]", "")]
    [InlineData("[[0, 700 Nm], [1200, 1.2 kN·m], {speed: 98 %, value: 900 Nm}]", "")]
    [InlineData(File, "Speed [%],Current [%],Torque [%]\n0,600,70\n80,500,120\n98,150,90\n")]
    [InlineData(File, "Vääntö [Nm];Nopeus [1/min]\n700;0\n1200;1200\n900;1470\n")]
    [InlineData(File, "n/ns,T/Tn\n0,0.7\n0.8,1.2\n0.98,0.9\n")]
    [InlineData(File, "Slip (%),Torque (pu)\n100,0.7\n20,1.2\n2,0.9\n")]
    [InlineData(File, "0%,70%\n80%,120%\n98%,90%\n")]
    [InlineData("{file: trace.csv, speed-unit: '%', unit: pu}", "0 0.7\n80 1.2\n98 0.9\n")]
    [InlineData("{file: trace.csv, column: Motor}", "rpm,Load [Nm],Motor [Nm]\n0,1,700\n1200,2,1200\n1470,3,900\n")]
    [InlineData(File, "n/ns,I/In,M/Mn\n0,6,0.7\n0.8,5,1.2\n0.98,1,0.9\n")]
    [InlineData(File, "rpm,Torque at 80% voltage [%],Current [%]\n0,70,500\n1200,120,400\n1470,90,100\n")]
    public void AMotorsCurveReadsTheSameInEveryForm(string curve, string file) =>
        AssertPoints(
            [(0, 0.7), (1200, 1.2), (1470, 0.9)],
            Assert.IsType<MotorStart>(Settled(Start(curve, file)).Events[0].Kind).MeanTorque
        );

    [Theory]
    [InlineData("[[0, 70 %], [80, 120 %], [98, 90 %]]", "", "ends at 98 of 1500 rpm")]
    [InlineData("[[0, 70 %], [2940, 90 %]]", "", "goes on to 2940 rpm")]
    [InlineData(File, "Speed [Hz],Torque [%]\n0,70\n24,90\n", "in Hz")]
    [InlineData("[[0, 70 %], [0.98, 90 %]]", "", "ends at 0.98 of 1500 rpm")]
    [InlineData(File, "Speed,Torque [%]\n0,70\n98,90\n", "ends at 98 of 1500 rpm")]
    [InlineData(File, "Speed [rpm],Torque [%]\n0,0.7\n1470,0.9\n", "'pu'")]
    [InlineData(File, "rpm,Motor [pu],Load torque [pu]\n0,0.7,0.1\n1470,0.9,0.8\n", "as the motor's curve")]
    public void AMotorsCurveOnTheWrongScaleIsAsked(string curve, string file, string words) =>
        AssertAsks(Start(curve, file), words);

    [Theory]
    [InlineData("table: [[0 %, 100], [100 %, 800]]", "")]
    [InlineData("table: [{speed: 0, torque: 100}, {speed: 100 %, torque: 0.8 kNm}]", "")]
    [InlineData("torque: 1000, table: [[0 %, 10 %], [100 %, 80 %]]", "")]
    [InlineData("power: 52.35987755982988, law: " + File, "Speed [%],Torque [%]\n0,10\n100,80\n")]
    [InlineData("table: " + File, "转速 [r/min],功率 [kW],转矩 [N·m]\n0,0,100\n500,42,800\n")]
    public void ALoadsCurveIsAgainstItsOwnSpeed(string keys, string file) =>
        AssertPoints([(0, 100), (500, 800)], Settled(Geared($"loads: [{{at: b, {keys}}}]", file)).Loads[0].TorqueTable);

    [Fact]
    public void PerCentOfNoSizeIsRefused() =>
        AssertRefuses(Geared("loads: [{at: b, table: [[0, 5 %], [500, 90 %]]}]"), "100 %");

    [Theory]
    [InlineData("loads: [{at: b, table: [[0, 100], [100, 800]]}]", "ends at 100 of 500 rpm")]
    [InlineData("loads: [{at: b, table: [[900, 100], [1500, 800]]}]", "starts at 900 rpm")]
    [InlineData("excitations: [{at: a, order: 1, torque: [[10, 1], [25, 2]]}]", "ends at 25 of 1500 rpm")]
    [InlineData("dampers: [{at: a, inertia: 1, damping: [[20, 220], [300, 30]]}]", "ends at 300 of 1500 rpm")]
    [InlineData("dampers: [{at: a, inertia: 1, damping: [[10 Hz, 220], [300 Hz, 30]]}]", "are in Hz")]
    public void ATableThatMissesItsSpeedsIsAsked(string keys, string words) => AssertAsks(Geared(keys), words);

    [Theory]
    [InlineData("loads: [{at: b, table: [[0, 100], [100, 800], [500, 800]]}]")]
    [InlineData("excitations: [{at: a, order: 1, torque: [[900, 1], [1400, 2]]}]")]
    public void ATableThatServesIsNotAsked(string keys) => Settled(Geared(keys));

    private static ModelDocument Start(string curve, string file) =>
        Reading.Document(
            Reading.TwoMasses + Motor + $"events: [{{name: start, type: motor-start, mean-torque: {curve}}}]",
            file
        );

    private static ModelDocument Geared(string keys, string file = "") =>
        Reading.Document(
            $$"""
            speed: {min: 600, max: 1500}
            masses: [{name: a, inertia: 1}, {name: b, inertia: 9}]
            gears: [{from: a, to: b, ratio: 3, stiffness: 1e6}]
            {{keys}}
            """,
            file
        );
}
