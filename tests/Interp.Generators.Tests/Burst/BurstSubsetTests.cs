using Mono.Cecil;

namespace Interp.Generators.Tests.Burst;

/// <summary>The generated blends of unmanaged types, and all that they reach in the runtime, stay inside Burst's documented subset.</summary>
public class BurstSubsetTests
{
    private const string Declarations = """
        // Stand-ins for UnityEngine's types.
        namespace Engine
        {
            public struct Vector3 { public float x, y, z; }
            public struct Quaternion { public float x, y, z, w; }
            public struct Color32 { public byte r, g, b, a; }
            public struct Matrix4x4 { public float m00, m10, m20, m30, m01, m11, m21, m31, m02, m12, m22, m32, m03, m13, m23, m33; }
        }

        [Interpolatable] public partial struct Vec2 { public float X, Y; }
        [Interpolatable] public partial struct Vec3 { public float X, Y, Z; }
        [Interpolatable] public partial struct Vec4 { public float X, Y, Z, W; }
        [Interpolatable] public partial struct Vec3D { public double X, Y, Z; }
        [Interpolatable] public partial struct Quat { public float X, Y, Z, W; }
        [Interpolatable] public partial struct QuatD { public double W, X, Y, Z; }
        [Interpolatable(Direction)] public partial struct Normal { public float X, Y, Z; }
        [Interpolatable(Direction)] public partial struct NormalD { public double X, Y, Z; }
        [Interpolatable(Degrees)] public partial struct Euler { public float Yaw, Pitch, Roll; }
        [Interpolatable(Radians)] public partial struct Bearing { public double Azimuth, Elevation; }
        [Interpolatable] public partial struct Six { public float A, B, C, D, E, F; }
        [Interpolatable(Direction)] public partial struct UnitFive { public double A, B, C, D, E; }
        [Interpolatable] public readonly partial struct ReadonlyVec3 { public readonly float X, Y, Z; }
        [InterpolatorFor(typeof(Engine.Quaternion))] public static partial class Rotations { }
        [InterpolatorFor(typeof(Engine.Matrix4x4))] public static partial class Matrices { }

        [Interpolatable] public partial struct Pose { public Engine.Vector3 Position; public Engine.Quaternion Rotation; public Engine.Vector3 Scale; }

        public struct PlainPose { public Engine.Vector3 Position; public Engine.Quaternion Rotation; }

        [Interpolatable(Composite, Clamp = true)] public partial struct Rig
        {
            public PlainPose Root;
            public Engine.Matrix4x4 World;
            [InterpolateWith(nameof(Either))] public int Flags;
            private static int Either(int a, int b, float t) => a | b;
        }

        public enum Stance { Standing, Crouching }

        [Interpolatable] public partial struct Snapshot
        {
            public Engine.Vector3 Position;
            public Quat Rotation;
            [InterpolateAs(Direction)] public Engine.Vector3 Aim;
            [InterpolateAs(Degrees)] public float Heading;
            public float Health;
            [InterpolateAs(Logarithmic)] public float Zoom;
            [InterpolateAs(InterpolationKind.Vector)] public int Ammo;
            [InterpolateAs(InterpolationKind.Vector)] public long Ticks;
            [InterpolateAs(InterpolationKind.Vector)] public ulong Score;
            public Engine.Color32 Tint;
            public int WeaponId;
            [InterpolateAs(Nearest)] public Stance Stance;
        }

        [Interpolatable] public readonly partial struct ReadonlySnapshot
        {
            public readonly Vec3D Position;
            public readonly Engine.Quaternion Rotation;
            public readonly double Time;
            public float Health { get; }
            public readonly int WeaponId;
        }
        """;

    private static readonly string[] Blends = ["Lerp", "Nlerp", "Slerp"], TupleMembers = ["Normalize", "Dot"];
    private static readonly string[] Composites = ["Pose", "Snapshot", "ReadonlySnapshot"];
    private static readonly ModuleDefinition Module = UnityAssembly.Compile(Declarations);

    public static TheoryData<string> Hosts =>
    [
        "Vec2", "Vec3", "Vec4", "Vec3D", "Quat", "QuatD", "Normal", "NormalD", "Euler", "Bearing", "Six", "UnitFive", "ReadonlyVec3",
        "Rotations", "Matrices", .. Composites,
    ];

    [Theory]
    [MemberData(nameof(Hosts))]
    public void ScalarForms(string host)
    {
        string[] names = Composites.Contains(host) ? Blends : [.. Blends, .. TupleMembers];
        AssertInsideSubset(names.Select(name => Assert.Single(Overloads(host, name), method => !TakesSpan(method))), trustsDiscard: false);
    }

    [Theory]
    [MemberData(nameof(Hosts))]
    public void SpanForms(string host)
    {
        const int FormsOfEachBlend = 3;
        MethodDefinition[] forms = [.. Blends.SelectMany(name => Overloads(host, name)).Where(TakesSpan)];
        Assert.Equal(Blends.Length * FormsOfEachBlend, forms.Length);
        AssertInsideSubset(forms, trustsDiscard: true);
    }

    private static IEnumerable<MethodDefinition> Overloads(string host, string name) =>
        Module.GetType(host).Methods.Where(method => method.IsPublic && method.Name == name);

    private static bool TakesSpan(MethodDefinition method) => method.Parameters.Any(parameter => parameter.ParameterType.Name == "Span`1");

    private static void AssertInsideSubset(IEnumerable<MethodDefinition> entryPoints, bool trustsDiscard)
    {
        List<Violation> violations = CallGraph.Violations(entryPoints, trustsDiscard);
        Assert.True(violations.Count == 0, string.Join("\n", violations));
    }
}
