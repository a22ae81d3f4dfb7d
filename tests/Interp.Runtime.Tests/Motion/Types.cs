using System.Numerics;

namespace Interp.Runtime.Tests.Motion;

[Interpolatable] public partial record struct Body(Vec3D Position, QuatD Rotation, int Id);

[Interpolatable] public partial record struct FloatBody(Vector3 Position, Quaternion Rotation, Vector3 Scale);

[Interpolatable]
public partial record struct Camera(
    [InterpolateAs(InterpolationKind.Logarithmic)] double Zoom,
    [InterpolateAs(InterpolationKind.Degrees)] double Heading,
    [InterpolateAs(InterpolationKind.Vector)] int Score);

[Interpolatable] public partial record struct Placed([InterpolateAs(InterpolationKind.Transform)] Matrix4x4 World, float Size);

/// <summary>One number that is blended, and one that steps.</summary>
[Interpolatable] public partial record struct Tagged(double X, int Tag = 0);
