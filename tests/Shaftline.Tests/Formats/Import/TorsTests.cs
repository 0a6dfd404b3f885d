using Shaftline.Analysis;
using Shaftline.Formats;
using Shaftline.Formats.Import;
using Shaftline.Formats.Tors;
using Shaftline.Model;
using static Shaftline.Tests.Formats.Import.Importing;

namespace Shaftline.Tests.Formats.Import;

public class TorsTests
{
    internal const string Geared = """
        {"components": [
          {"name": "Load", "elements": [{"name": "tail", "type": "ShaftDiscrete", "stiffness": 1.2e6, "damping": 0},
            {"name": "rotor", "type": "Disk", "inertia": 20, "excitation": {"values": [[4, 0.02]]}}]},
          {"name": "Drive", "elements": [{"name": "a", "type": "Disk", "inertia": 4}, {"name": "b", "type": "Disk", "inertia": 6},
            {"name": "crank", "type": "ShaftDiscrete", "stiffness": 2e5},
            {"name": "pinion", "type": "GearElement", "inertia": 0.5, "teeth": 20},
            {"name": "wheel", "type": "GearElement", "inertia": 6, "teeth": 40, "parent": "pinion"}]}],
         "structure": [["Drive.wheel", "Load.tail"]]}
        """;

    [Fact]
    public void ComponentsJoinAndGearsMesh() =>
        InEachCulture(() =>
        {
            ImportResult result = Text(Geared);
            AssertFrequencies(Sound(result));
            Assert.Equal(3, Assert.Single(result.Diagnostics).Line);
            Assert.Contains("[4, 0.02]", result.Yaml, StringComparison.Ordinal);
        });

    [Fact]
    public void ALoneContinuousShaftRingsAsAFreeBar() =>
        Reading.Near(
            Math.Sqrt(80e9 / 8000) / (2 * 5),
            Frequencies(
                Sound(
                    Text(
                        """
                        {"name": "bar", "elements": [{"name": "s", "type": "ShaftContinuous",
                          "length": 5000, "outerDiameter": 100, "innerDiameter": 40}]}
                        """
                    )
                )
            )[0],
            1e-4
        );

    [Theory]
    [InlineData("\"parent\": \"pinion\"", "\"parent\": \"a\"", ":7:", "not an earlier gear")]
    [InlineData("\"teeth\": 40", "\"diameter\": 40", ":7:", "give no ratio")]
    [InlineData("\"name\": \"b\"", "\"name\": \"a\"", ":4:", "Two elements")]
    [InlineData("[\"Drive.wheel\", \"Load.tail\"]", "", ":2:", "not connected")]
    [InlineData("Load.tail", "Load.tale", ":8:", "Load.tail")]
    [InlineData("2e5", "0", ":5:", "stiffness")]
    [InlineData("2e5", "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]", ":5:", "nested too deeply")]
    public void AMistakeIsRefusedAtItsLine(string right, string wrong, string line, string words) =>
        Assert.All([line, words], part =>
            Assert.Contains(
                part,
                Refusal(Text(Geared.Replace(right, wrong, StringComparison.Ordinal))),
                StringComparison.Ordinal
            )
        );

    [Theory]
    [InlineData("\"inertia\": 4", "\"inertia\": 4, \"count\": 6", "'count' is no key of a Disk")]
    [InlineData("\"inertia\": 4", "\"inertia\": 4, \"inertia\": 5", "given twice")]
    [InlineData("2e5", "2e5, \"inertia\": 1", "'inertia' is no key of a ShaftDiscrete")]
    [InlineData("\"name\": \"Drive\"", "\"name\": \"Drive\", \"ratio\": 2", "no key of a component")]
    [InlineData("\"structure\"", "\"units\": \"inch-pound\", \"note\": \"x\", \"structure\"", "'units'")]
    public void WhatIsNotReadRaisesAQuestion(string plain, string more, string words) =>
        Assert.Contains(
            words,
            Assert.Single(Sound(Text(Geared.Replace(plain, more, StringComparison.Ordinal))).InputQuestions).Text,
            StringComparison.Ordinal
        );

    // openTorsion lays components end to end, so only a file of one component means the same there as here.
    [Fact]
    public void AStarIsWrittenAsOneComponent()
    {
        Drive star = Reading.Clean(
            """
            masses: [{name: hub, inertia: 2}, {name: a, inertia: 5}, {name: b, inertia: 5}, {name: c, inertia: 5}]
            shafts: [{from: hub, to: a, stiffness: 1e5}, {from: hub, to: b, stiffness: 1e5},
              {from: hub, to: c, stiffness: 1e5}]
            """
        );
        string json = TorsWriter.Write(ModalAnalysis.Run(star), "t").Json;
        Assert.Single(System.Text.Json.Nodes.JsonNode.Parse(json)!["components"]!.AsArray());
        ImportResult back = Text(json);
        Assert.Empty(back.Diagnostics);
        double arms = Math.Sqrt(1e5 / 5) / Math.Tau;
        Assert.Equal([arms, arms, arms * Math.Sqrt(1 + (15 / 2.0))], Frequencies(Sound(back)), (one, other) =>
            Math.Abs((one / other) - 1) < 1e-9
        );
    }

    [Fact]
    public void ARoundTripKeepsTheFrequenciesOfABranchedDrive() =>
        InEachCulture(() =>
        {
            Drive drive = Reading.Clean(
                """
                masses: [{name: hub, inertia: 2}, {name: a.1, inertia: 10, damping: 3}, {name: b, inertia: 5},
                  {name: c, inertia: 7}, {name: d, inertia: 1}, {name: e, inertia: 4}, {name: f, inertia: 3}]
                shafts: [{from: a.1, to: hub, stiffness: 2e5, psi: 0.1}, {from: b, to: e, stiffness: 1e5}]
                gears: [{from: hub, to: b, teeth: [23, 71]}, {from: c, to: hub, ratio: 1.7, stiffness: 4e5},
                  {from: hub, to: d, ratio: 0.4, stiffness: 9e5}]
                couplings: [{from: d, to: f, stiffness: 3e4, inertia: [0.2, 0.3]}]
                dampers: [{at: e, inertia: 0.4, damping: 70}]
                """
            );
            TorsFile file = TorsWriter.Write(ModalAnalysis.Run(drive), "t");
            Drive back = Sound(Text(file.Json));
            Assert.Equal(Frequencies(drive), Frequencies(back), (one, other) => Math.Abs((one / other) - 1) < 1e-9);
            Assert.Equal(0.4, Assert.IsType<Damper>(Assert.Single(back.Machines)).Inertia);
            Assert.All(["damping of 'a.1-hub'", "stands for 'd-f'"], loss =>
                Assert.Contains(loss, string.Concat(file.Losses), StringComparison.Ordinal)
            );
        });

    [Fact]
    public void AShaftOfAnotherMetalKeepsItsStiffnessAndInertia()
    {
        Drive drive = Reading.Clean(
            Reading.TwoMasses.Replace(
                "stiffness: 1e5",
                "length: 2 m, diameter: 90, bore: 20, shear-modulus: 44, density: 8800",
                StringComparison.Ordinal
            )
        );
        Shaft back = Sound(Text(TorsWriter.Write(ModalAnalysis.Run(drive), "t").Json)).Shafts[0];
        Reading.Near(drive.Shafts[0].Stiffness, back.Stiffness);
        Reading.Near(drive.Shafts[0].Inertia, back.Inertia);
    }

    [Fact]
    public void EachTemplateKeepsItsFirstFrequency() =>
        Assert.All(Templates.All.Select(template => template.Name), name =>
        {
            // TORS holds no tables.
            Drive drive = Sound(Reading.Document(Templates.Find(name)?.Text ?? ""));
            ModalResult modal = ModalAnalysis.Run(
                drive with
                {
                    Machines =
                    [
                        .. drive.Machines.Select(machine =>
                            machine is Damper damper ? damper with { StiffnessVariation = null } : machine
                        ),
                    ],
                }
            );
            Reading.Near(
                modal.Modes[0].FrequencyHz,
                Frequencies(Sound(Text(TorsWriter.Write(modal, "t").Json)))[0],
                1e-5
            );
        });

    [Theory]
    [InlineData("rotor", "closed loop")]
    [InlineData("ground", "no ground")]
    public void WhatTheFileWouldFalsifyIsRefused(string end, string words)
    {
        ModalResult modal = ModalAnalysis.Run(
            Reading.Clean(
                Reading.TwoMasses.Replace(
                    "1e5}",
                    $"1e5}}, {{from: engine, to: {end}, stiffness: 1e5}}",
                    StringComparison.Ordinal
                )
            )
        );
        Assert.Contains(
            words,
            Assert.Throws<InputException>(() => TorsWriter.Write(modal, "t")).Message,
            StringComparison.Ordinal
        );
    }
}
