using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Interp;
using SharpGLTF.Schema2;
using SharpGLTF.Transforms;
using SharpGLTF.Validation;
using GltfAnimation = SharpGLTF.Schema2.Animation;

namespace Animation;

/// <summary>Turns the nodes of a glTF file into joints, and its animation channels into tracks.</summary>
internal static class GltfRig
{
    public static Rig Load(string path)
    {
        if (!File.Exists(path))
        {
            throw new FileNotFoundException($"'{path}' is not a file.");
        }

        try
        {
            return Read(ModelRoot.Load(path, new ReadSettings { Validation = ValidationMode.TryFix, JsonPreprocessor = WithoutTextures }));
        }
        catch (Exception error) when (error is ModelException or JsonException or ArgumentException or InvalidOperationException)
        {
            throw new InvalidDataException($"{path} cannot be read as glTF: {error.Message}", error);
        }
    }

    /// <summary>A skeleton needs no picture, so a model plays even if its image files are missing. Meshes count the materials, so those stay, empty.</summary>
    private static string WithoutTextures(string json)
    {
        if (JsonNode.Parse(json) is not JsonObject model)
        {
            return json;
        }

        model.Remove("images");
        model.Remove("textures");
        foreach (JsonObject material in (model["materials"] as JsonArray ?? []).OfType<JsonObject>())
        {
            material.Clear();
        }

        return model.ToJsonString();
    }

    private static Rig Read(ModelRoot model)
    {
        Node[] nodes = [.. model.LogicalNodes.Where(node => node.VisualParent is null).SelectMany(WithDescendants)];
        Joint ToJoint(Node node) => new(
            node.Name ?? $"node {node.LogicalIndex}",
            node.VisualParent is { } parent ? Array.IndexOf(nodes, parent) : null,
            IsDrawn: model.LogicalSkins.Count == 0 || (node.IsSkinJoint && !IsGroundMarker(node)));

        Clip ToClip(GltfAnimation animation) => new(
            string.IsNullOrEmpty(animation.Name) ? $"{animation.LogicalIndex}" : animation.Name,
            animation.Duration,
            [.. nodes.Select(node => Motion(node, animation))]);

        return new([.. nodes.Select(ToJoint)], [.. model.LogicalAnimations.Select(ToClip)]);
    }

    /// <summary>Many rigs hang from a still joint at the origin, whose bone would look like one more leg.</summary>
    private static bool IsGroundMarker(Node node) => !node.IsTransformAnimated && node.WorldMatrix.Translation == Vector3.Zero;

    private static IEnumerable<Node> WithDescendants(Node node) => node.VisualChildren.SelectMany(WithDescendants).Prepend(node);

    /// <summary>Each channel has its own key times and mode, so each gets its own track.</summary>
    private static Func<double, JointPose> Motion(Node node, GltfAnimation animation)
    {
        AffineTransform rest = node.LocalTransform.GetDecomposed();
        NodeCurveSamplers channels = node.GetCurveSamplers(animation);
        Track<Vector3> translation = ToTrack(Vectors.Vector3Interpolator, channels.Translation, rest.Translation);
        Track<Quaternion> rotation = ToTrack(Quaternions.Interpolator, channels.Rotation, rest.Rotation);
        Track<Vector3> scale = ToTrack(Vectors.Vector3Interpolator, channels.Scale, rest.Scale);
        return time => new(translation.Sample(time), rotation.Sample(time), scale.Sample(time));
    }

    private static Track<T> ToTrack<T>(Interpolator<T> interpolator, IAnimationSampler<T>? channel, T rest)
    {
        if (channel is null)
        {
            return interpolator.Track([0], [rest]);
        }

        if (channel.InterpolationMode == AnimationInterpolationMode.CUBICSPLINE)
        {
            (float Time, (T In, T Value, T Out) Spline)[] cubic = [.. channel.GetCubicKeys()];
            return interpolator.HermiteTrack(
                [.. cubic.Select(key => key.Time)],
                [.. cubic.Select(key => key.Spline.Value)],
                [.. cubic.Select(key => key.Spline.In)],
                [.. cubic.Select(key => key.Spline.Out)]);
        }

        (float Time, T Value)[] keys = [.. channel.GetLinearKeys()];
        TrackMode mode = channel.InterpolationMode == AnimationInterpolationMode.STEP ? TrackMode.Step : TrackMode.Linear;
        return interpolator.Track([.. keys.Select(key => key.Time)], [.. keys.Select(key => key.Value)], mode);
    }
}
