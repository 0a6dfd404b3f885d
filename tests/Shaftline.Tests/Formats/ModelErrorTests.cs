using Shaftline.Formats.Yaml;
using Shaftline.Model;
using static Shaftline.Tests.Formats.Reading;

namespace Shaftline.Tests.Formats;

public class ModelErrorTests
{
    [Fact]
    public void AMistakenModelListsEachErrorOnceWithItsLineAndASuggestion()
    {
        ModelDocument document = Document(
            """
            speed: {at: flywhel, min: 1900, max: 1800}
            masses:
              - {name: cyl1, inertia: 1,250}
              - {name: flywheel, inertia: 37000 lb-in}
              - {name: flywheel, inertia: 3}
              - {name: wheel}
              - {name: orphan, inertia: -1}
            shafts:
              - {from: cyl1, to: flywheel, stifness: 3e6}
              - {from: flywheel, to: weel, stiffness: 3e6, psi: 1, damping: 3}
            """
        );

        Assert.Null(document.Drive);
        (int Line, string Path, string Advice)[] expected =
        [
            (1, "speed.at", "Did you mean 'flywheel'?"),
            (1, "speed.min", "Swap"),
            (3, "masses[0].inertia", "decimal point"),
            (4, "masses[1].inertia", "kgm2"),
            (5, "masses[2].name", "of its own"),
            (6, "masses[3].inertia", "Add it"),
            (7, "masses[4]", "Join"),
            (7, "masses[4].inertia", "sign"),
            (9, "shafts[0].stifness", "'stiffness'"),
            (10, "shafts[1].to", "Did you mean 'wheel'?"),
            (10, "shafts[1].psi", "only one"),
        ];
        Assert.Equal(
            expected.Select(each => (each.Line, each.Path)),
            document.Diagnostics.Select(each => (each.Line, each.Path))
        );
        Assert.All(expected.Zip(document.Diagnostics), pair =>
            Assert.Contains(pair.First.Advice, pair.Second.Suggestion, StringComparison.Ordinal)
        );
        Assert.Equal(
            "m.yaml:9:32: error: Unknown key 'stifness' in a shaft. Did you mean 'stiffness'?",
            document.Diagnostics[8].ToString()
        );
    }

    [Theory]
    [InlineData("", 1, "empty")]
    [InlineData("# only a comment\n", 1, "empty")]
    [InlineData("a,b\n1,2", 1, "not a Shaftline model")]
    [InlineData("format: 2\nrotors: []", 1, "newer release")]
    [InlineData("title: x", 1, "'masses' is missing")]
    [InlineData("masses: []", 1, "no masses")]
    [InlineData("masses: [{name: a, inertia: 0}]", 1, "nothing in the model has inertia")]
    [InlineData("masses: [{name: a, inertia: 1}, {name: Ground, inertia: 1}]", 1, "fixed end")]
    [InlineData("masses:\n  - name: a\n\t\t\tinertia: 1", 3, "tab")]
    [InlineData("shafts:\n  limit:\n\tstress: 1", 3, "tab")]
    [InlineData("masses:\n  - {name: a, inertia: 1\n  - {name: b, inertia: 1}", 2, "never closed")]
    [InlineData("title: Tug: port\nmasses: []", 1, "quotes")]
    [InlineData("masses: *none", 1, "no anchor")]
    [InlineData("masses: &loop [*loop]", 1, "no anchor")]
    [InlineData(TwoMasses + "---\ntitle: x", 4, "second document")]
    [InlineData(TwoMasses + "title: a\nTitle: b", 4, "already on line 3")]
    [InlineData("masses: [{name: a, inertia: 1}, {name: b, inertia: 1}]\nshafts: 3", 2, "needs a list")]
    [InlineData(
        "masses: [{name: a, inertia: 1}, {name: b, inertia: 1}]\nshafts: [{from: a, stiffness: 1e5}]",
        2,
        "'to' is missing"
    )]
    [InlineData(
        "masses:\n- {name: a, inertia: 1}\n- {name: b, inertia: 1}\n"
            + "shafts: [{from: a, to: ground, stiffness: 1e5}, {from: b, to: ground, stiffness: 1e5}]",
        3,
        "does not connect"
    )]
    [InlineData(
        "masses: [{name: a, inertia: 1}, {name: b, inertia: 1}]\n"
            + "gears: [{from: a, to: b, ratio: 2}, {from: b, to: a, ratio: 0.5}]",
        2,
        "loop of rigid meshes"
    )]
    public void ABrokenFileGivesOneError(string yaml, int line, string words) =>
        AssertOnly(Severity.Error, yaml, line, words);

    [Theory]
    [InlineData("units: {stiffness: kg}", "torsional stiffness is expected")]
    [InlineData("speed: 0", "above zero")]
    [InlineData("speed: {max: 1800}", "'min' is missing")]
    [InlineData("speed: {min: 0, max: 1800}", "above zero")]
    [InlineData("speed: {min: 600, max: 1800, step: 0.05}", "20000 speeds")]
    [InlineData("ambient:", "has no value")]
    [InlineData("modal-damping: 2", "'2 %'")]
    [InlineData("synthesis: phase", "Did you mean 'phased'?")]
    [InlineData(
        "locked: [[a, b]]\nexcitations: [{name: a, at: rotor, order: 1, torque: 1}]",
        "no engine or excitation called 'b'"
    )]
    [InlineData("gears: [{from: engine, to: rotor, ratio: 2}]", "ratios disagree")]
    [InlineData("gears: [{from: engine, to: rotor}]", "'ratio' is missing")]
    [InlineData("gears: [{from: engine, to: rotor, teeth: [0, 5]}]", "above zero")]
    [InlineData("gears: [{from: engine, to: rotor, ratio: 1, psi: 1}]", "rigid mesh")]
    [InlineData("gears: [{from: engine, to: ground, ratio: 1}]", "only a shaft")]
    [InlineData("couplings: [{name: main, from: engine, to: rotor, stiffness: 1e5}]", "duplicate name")]
    [InlineData("couplings: [{from: rotor, to: rotor, stiffness: 1e5}]", "to itself")]
    [InlineData("couplings: [{from: engine, to: rotor, stiffness: 1e5, inertia: 3}]", "two values")]
    [InlineData("couplings: [{from: engine, to: rotor, stiffness: 1e5, inertia: [1, -1]}]", "negative")]
    [InlineData("loads: [{at: rotor, power: 1, torque: 1}]", "given twice")]
    [InlineData("loads: [{at: rotor, table: [{speed: 1, power: 1}, {speed: 2, torque: 1}]}]", "mixes")]
    [InlineData("drivers: [{at: engine, share: 0}]", "nothing carries")]
    [InlineData("excitations: [{at: rotor, order: 0, torque: 1}]", "'order' must be above zero")]
    [InlineData("excitations: [{at: rotor, order: 1, torque: [[900, 1], [600, 2]]}]", "must rise")]
    public void AMistakenKeyGivesOneError(string keys, string words) =>
        AssertOnly(Severity.Error, TwoMasses + keys, 3, words);

    [Theory]
    [InlineData("Error", "stiffness: 0", "above zero")]
    [InlineData("Error", "stiffness: 1e200", "too large")]
    [InlineData("Error", "flexibility: 0", "above zero")]
    [InlineData("Error", "flexibility: x", "not a number")]
    [InlineData("Error", "stiffness:1e5", "Did you mean 'stiffness: 1e5'?")]
    [InlineData("Error", "k: 1e5", "Did you mean 'stiffness'?")]
    [InlineData("Error", "diameter: 100", "no stiffness")]
    [InlineData("Error", "length: 900", "needs a 'diameter'")]
    [InlineData("Error", "stiffness: 1e5, length: 900, diameter: 90", "both")]
    [InlineData("Error", "length: 900, diameter: 90, bore: 90", "less than")]
    [InlineData("Error", "stiffness: 1e5, damping: -1", "negative")]
    [InlineData("Error", "stiffness: 1e5, magnifier: 0", "above zero")]
    [InlineData("Error", "stiffness: 1e5, limit: {stress: 40}", "diameter")]
    [InlineData("Warning", "stiffness: 3.1", "MN·m/rad")]
    [InlineData("Warning", "stiffness: 1e5, diameter: 0.14", "millimetres")]
    [InlineData("Warning", "length: 4.2, diameter: 140", "millimetres")]
    [InlineData("Warning", "length: 900, diameter: 90, shear-modulus: 210", "Young")]
    [InlineData("Warning", "stiffness: 1e5, loss-factor: 1.13", "'psi'")]
    public void AMistakenShaftGivesOneFinding(string severity, string keys, string words) =>
        AssertOnly(
            Enum.Parse<Severity>(severity),
            TwoMasses.Replace("stiffness: 1e5", keys, StringComparison.Ordinal),
            2,
            words
        );

    [Theory]
    [InlineData("strokes: 4", "strokes: 3", "2 or 4")]
    [InlineData("strokes: 4", "strokes: 2", "whole orders")]
    [InlineData("rod: 207", "rod: 68.5", "crank radius")]
    [InlineData("rod: 207", "", "connecting rod")]
    [InlineData("1-3-4-2", "1-3-3-2", "Cylinder 4 is missing")]
    [InlineData("1-3-4-2", "1-3-x-2", "whole number")]
    [InlineData("firing-order: 1-3-4-2", "firing-angles: [0, 540, 180]", "4 cylinders but 3")]
    [InlineData("cyl1, cyl2]", "cyl1, wheel]", "different speeds")]
    [InlineData("order: 0.5", "order: 0.7", "no multiple")]
    [InlineData("order: 0.5", "order: 1", "twice")]
    [InlineData("amplitude: 2, phase: 30", "phase: 30", "incomplete")]
    [InlineData("harmonics:", "#", "no gas pressure")]
    [InlineData(
        "harmonics:",
        "harmonics: [{speed: 900, terms: [{order: 1, sin: 4}]}, {terms: [{order: 1, sin: 4}]}] #",
        "only some"
    )]
    public void AMistakenEngineGivesOneError(string right, string wrong, string words) =>
        AssertOnly(Severity.Error, ModelReaderTests.Tug.Replace(right, wrong, StringComparison.Ordinal), null, words);

    [Fact]
    public void ARatedSpeedOutsideTheRangeIsAWarning() =>
        AssertOnly(Severity.Warning, TwoMasses + "speed: {min: 600, max: 1800, rated: 1801}", 3, "outside");

    [Fact]
    public void DeepNestingAndAliasBombsAreRefused()
    {
        AssertOnly(Severity.Error, "masses: " + new string('[', 100_000), 1, "nested too deeply");
        string bomb =
            "a0: &a0 [x, x]\n"
            + string.Concat(Enumerable.Range(1, 40).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        AssertOnly(Severity.Error, bomb, null, "aliases");
    }

    [Fact]
    public void ControlCharactersNeverReachAMessage() =>
        AssertOnly(Severity.Error, TwoMasses + "\"\\e[31mred\": 1", 3, "' [31mred'");

    [Fact]
    public void NoMutationOfAModelThrowsOrFailsWithoutALine()
    {
        string[] scraps =
        [
            "",
            " ",
            "\n",
            "\t",
            "{",
            "}",
            "[",
            "]",
            ",",
            ":",
            "-",
            "'",
            "\"",
            "*",
            "&",
            "!",
            "|",
            "%",
            "#",
            "?",
            "0",
            "e300",
            "^",
            "/",
            "null",
            "\\U9",
            "\u0001",
        ];
        var random = new Random(1);
        for (int trial = 0; trial < 1500; trial++)
        {
            string yaml = ModelReaderTests.Tug;
            for (int edit = random.Next(3); edit >= 0; edit--)
            {
                int at = random.Next(yaml.Length - 8);
                yaml = yaml.Remove(at, random.Next(8)).Insert(at, scraps[random.Next(scraps.Length)]);
            }

            ModelDocument document = Document(yaml);
            Assert.Equal(document.Drive is null, document.Diagnostics.Any(each => each.Severity == Severity.Error));
            Assert.All(document.Diagnostics, each =>
                Assert.True(each is { Line: > 0, Suggestion.Length: > 0 }, each.ToString())
            );
        }
    }

    internal static void AssertOnly(Severity severity, string yaml, int? line, string words, string? trace = null)
    {
        ModelDocument document = Document(yaml, trace);
        Assert.Contains(
            words,
            Assert.Single(document.Diagnostics.Select(each => each.ToString())),
            StringComparison.OrdinalIgnoreCase
        );
        Diagnostic found = document.Diagnostics[0];
        Assert.Equal(
            (severity, line ?? found.Line, severity == Severity.Error),
            (found.Severity, found.Line, document.Drive is null)
        );
    }
}
