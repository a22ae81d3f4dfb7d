using System.Text.Json.Nodes;

namespace Interp.Runtime.Tests;

public class PublishedValueTests
{
    private static readonly RotationInterpolator<QuatD> Rotations = QuatD.Interpolator;

    [Fact]
    public void MatlabsSlerpExample()
    {
        const double Degree = Hamilton.Degree;
        QuatD a = Rotations.FromEulerZyx(-80 * Degree, 10 * Degree, 0), b = Rotations.FromEulerZyx(80 * Degree, 70 * Degree, 70 * Degree);
        Expect.Near([-56.6792, 33.2464, -9.6740], Rotations.ToEulerZyx(QuatD.Slerp(a, b, 0.3)).Components().Times(1 / Degree), 5e-5);
    }

    [SkippableFact]
    public void EveryCaseWithAUniqueAnswerPasses()
    {
        JsonArray all = JsonNode.Parse(File.ReadAllText(Repository.ReferenceData("published-values.json")))["cases"].AsArray();

        // MATLAB's angvel is an approximation; RotationTests checks the exact rate.
        JsonNode[] cases = [.. all.Where(node => node["implementation_specific"] is null && (string)node["operation"] != "quat_angular_velocity")];
        Assert.Equal(all.Count - 3, cases.Length);
        Assert.All(cases, node =>
        {
            double[] expected = node["expected"] is JsonArray ? Tuple(node, node["expected"]) : [(double)node["expected"]];
            foreach (double[] actual in Compute(node))
            {
                Expect.Near(expected, node["either_sign"] is not null && expected.Dot(actual) < 0 ? actual.Times(-1) : actual, (double)node["tolerance"]);
            }
        });
    }

    private static IEnumerable<double[]> Compute(JsonNode node)
    {
        JsonNode inputs = node["inputs"];
        double[] Input(string name) => Tuple(node, inputs[name]);
        QuatD Rotation(JsonNode value) => Tuple(node, value) is [var x, var y, var z, var w] ? new(x, y, z, w) : throw new InvalidDataException();
        IEnumerable<double[]> Blend(string method, string single, string wide) =>
            ((double)node["tolerance"] >= 1e-6 ? [single, wide] : (string[])[wide])
                .SelectMany(name => Subject.Of(name).Everywhere(method, Input("a"), Input("b"), (double)inputs["t"]));

        return (string)node["operation"] switch
        {
            "quat_slerp" => Blend("Slerp", nameof(Quat), nameof(QuatD)),
            "quat_nlerp" => Blend("Nlerp", nameof(Quat), nameof(QuatD)),
            "unit_vec_slerp" => Blend("Slerp", $"Dir{Input("a").Length}", $"Dir{Input("a").Length}D"),
            "quat_distance_rad" => [[Rotations.Distance(Rotation(inputs["a"]), Rotation(inputs["b"]))]],
            "quat_distance_deg" => [[Rotations.Distance(Rotation(inputs["a"]), Rotation(inputs["b"])) / Hamilton.Degree]],
            "quat_mean" => [Rotations.Mean([.. inputs["q"].AsArray().Select(Rotation)]).Components()],
            "quat_slerp_keyframes" =>
                [Rotations.Track(Numbers(inputs["times"]), [.. inputs["keys"].AsArray().Select(Rotation)]).Sample((double)inputs["t"]).Components()],
            string other => throw new InvalidDataException($"Unknown operation {other}."),
        };
    }

    private static double[] Numbers(JsonNode array) => [.. array.AsArray().Select(number => (double)number)];

    private static double[] Tuple(JsonNode node, JsonNode array) =>
        (string)node["component_order"] == "wxyz" ? [.. Numbers(array)[1..], (double)array[0]] : Numbers(array);
}
