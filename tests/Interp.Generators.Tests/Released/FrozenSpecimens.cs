namespace Interp.Generators.Tests;

/// <summary>How to fill and read each type in the <c>Frozen</c> folder, and what its members should do.</summary>
internal static class FrozenSpecimens
{
    private const string FiveFloats = "new(#f, #f, #f, #f, #f)";
    private const string FiveDoubles = "new(#d, #d, #d, #d, #d)";
    private const string ThreeDoubles = "new(#d, #d, #d)";
    private const string NewJoint = "new(#d, #d, #d, #d, #i)";
    private const string NewQuat = "new(x: #f, y: #f, z: #f, w: #f)";
    private const string NewPose = $"new(new(#f, #f), {NewQuat}, new(#f, #f, #f))";
    private const string NewTrail = "Trail.Of(new(#f, #f), new(#f, #f), new(#f, #f), new(#f, #f), new(#f, #f))";
    private const string NewLimb = "new(#f, #f, #f, #i, #i, (ulong)#i, #i, #i)";
    private const string NewFinger = "new() { Curl = #f, Tips = [new(#f, #f, #f)] }";
    private const string NewRoute = $"new([{NewPose}], #f)";
    private const string NewTranslation = "System.Numerics.Matrix4x4.CreateTranslation(#f, #f, #f)";

    private static readonly Specimen[] InEveryRelease =
    [
        new("Quat", NewQuat, Member("Rotation", "v", "XYZW")) { IsTuple = true },
        new("Point", "new(#f, #f)", Member("Vector", "v", "XY")) { IsTuple = true },
        DoubleTuple("Place", ThreeDoubles, Member("Vector", "v", "XYZ")),
        new("Weights", FiveFloats, Member("Vector", "v", "ABCDE")) { IsTuple = true },
        DoubleTuple("Spectrum", FiveDoubles, Member("Direction", "v", "ABCDE")),
        new("Bearing", "new(#f, #f)", "Degrees: v.Azimuth, v.Elevation") { IsTuple = true },
        DoubleTuple("Joint", NewJoint, Member("Rotation", "v", "XYZW"), "Step: v.Bone"),
        new("Limb", NewLimb, LimbMembers("v")),
        new("Pose", NewPose, PoseMembers("v")),
        new(
            "Body",
            $"new({NewLimb}, {NewPose}, {NewJoint}, {FiveDoubles}, new(#f, #f), #d, {ThreeDoubles}, #d, #d, new(#f, #f), {ThreeDoubles}, {ThreeDoubles}, "
                + $"{FiveFloats}, {FiveFloats}, {FiveDoubles}, {FiveDoubles}, {NewTrail}, new(1, 0))",
            [
                .. LimbMembers("v.Limb"),
                .. PoseMembers("v.Pose"),
                Member("Rotation", "v.Joint", "XYZW"),
                "Step: v.Joint.Bone",
                Member("Direction", "v.Spectrum", "ABCDE"),
                "Degrees: v.Bearing.Azimuth, v.Bearing.Elevation",
                "Vector: v.Mass",
                Member("Direction", "v.Up", "XYZ"),
                "Degrees: v.Longitude",
                "Radians: v.Phase",
                Member("Radians", "v.Tilt", "XY"),
                Member("Degrees", "v.Euler", "XYZ"),
                Member("Radians", "v.Gimbal", "XYZ"),
                Member("Degrees", "v.Knuckles", "ABCDE"),
                Member("Radians", "v.Toes", "ABCDE"),
                Member("Degrees", "v.Hues", "ABCDE"),
                Member("Radians", "v.Phases", "ABCDE"),
                .. Enumerable.Range(0, 5).Select(point => Member("Vector", $"v.Trail[{point}]", "XY")),
            ])
        { Time = "double" },
    ];

    /// <summary>The types that the folder of 0.1.0 does not have.</summary>
    private static readonly Specimen[] InLaterReleases =
    [
        new("Twist", "new(X: #f, Y: #f, Z: #f, W: #f, Bone: #i)", Member("Rotation", "v", "XYZW"), "Step: v.Bone") { IsTuple = true },
        DoubleTuple("Pair<double>", "new(#d, #d)", Member("Vector", "v", "XY")),
        new("Bands", FiveFloats, Member("Vector", "v", "ABCDE")) { IsTuple = true },
        new("Finger", NewFinger, FingerMembers("v")),
        new("Route", NewRoute, RouteMembers("v")),
        new("Tracked", "new(#f)", "Vector: v.Confidence"),
        new("System.Numerics.Matrix4x4", NewTranslation, "Vector: v.M41, v.M42, v.M43") { Host = "Frames" },
        new("float", "#f", "Vector: v") { Host = "Shares" },
        new(
            "Hand",
            $$"""
            new(#f, id: 7)
            {
                Bones = [new(new(#f, #f, #f), new(#f, #f, #f, #f))], Joints = [new(#f, #f, #f, #f)], Weights = [#f, #f], Fingers = [{{NewFinger}}],
                Route = {{NewRoute}}, World = {{NewTranslation}}, Floor = new(1, 0, 0, 1, #d, #d), Zoom = #f, Price = (decimal)#f,
                Age = new(#i), Seen = new(#i), Sent = new(#i, default), Pressures = [#f],
            }
            """,
            [
                "Vector: v.Confidence",
                Member("Vector", "v.Bones[0].Position", "XYZ"),
                Member("Rotation", "v.Bones[0].Rotation", "XYZW"),
                Member("Rotation", "v.Joints[0]", "XYZW"),
                "Vector: v.Weights[0], v.Weights[1]",
                .. FingerMembers("v.Fingers[0]"),
                .. RouteMembers("v.Route"),
                "Vector: v.World.M41, v.World.M42, v.World.M43",
                "Vector: v.Floor.M31, v.Floor.M32",
                "Logarithmic: v.Zoom",
                "Vector: (double)v.Price",
                "Rounded: v.Age.Ticks, v.Seen.Ticks, v.Sent.Ticks",
                "Vector: v.Pressures[0]",
            ])
        { Time = "double" },
    ];

    /// <summary>For <c>Rig(Pose Pose, Quat Turn)</c>, which is not frozen but holds nothing except frozen types of floats.</summary>
    public static Specimen Rig { get; } = new("Rig", $"new({NewPose}, {NewQuat})", [.. PoseMembers("v.Pose"), Member("Rotation", "v.Turn", "XYZW")]);

    public static Specimen[] Of(Release release) => release == Release.First ? InEveryRelease : [.. InEveryRelease, .. InLaterReleases];

    private static Specimen DoubleTuple(string type, string make, params string[] members) =>
        new(type, make, members) { IsTuple = true, Time = "double", Tolerance = 1e-12 };

    private static string Member(string motion, string path, string components) =>
        $"{motion}: {string.Join(", ", components.Select(component => $"{path}.{component}"))}";

    private static string[] PoseMembers(string path) =>
        [Member("Vector", path + ".Position", "XY"), Member("Rotation", path + ".Turn", "XYZW"), Member("Direction", path + ".Aim", "XYZ")];

    private static string[] FingerMembers(string path) => [$"Vector: {path}.Curl", Member("Vector", path + ".Tips[0]", "XYZ")];

    private static string[] RouteMembers(string path) => [.. PoseMembers(path + ".Stops[0]"), $"Vector: {path}.Speed.Value"];

    private static string[] LimbMembers(string path) =>
    [
        $"Vector: {path}.Length",
        $"Degrees: {path}.Yaw",
        $"Radians: {path}.Roll",
        $"Rounded: {path}.Health, {path}.Ticks, {path}.Distance",
        $"Nearest: {path}.Clip",
        $"Step: {path}.Id",
    ];
}
