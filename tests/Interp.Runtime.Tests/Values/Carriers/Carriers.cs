using System.Numerics;

namespace Interp.Runtime.Tests.Values;

/// <summary>For each kind of value, every shape of type that can hold one, by name.</summary>
public static class Carriers
{
    private static readonly Pose Rest = new(Vector3.One, Quaternion.Identity, 5);
    private static readonly PoseD RestD = new(new(1, 1, 1), Hamilton.Identity, 5);
    private static readonly Lens PlainLens = new(new(1, 0), new(1, 1), default);

    public static Dictionary<string, Carrier<double>> Numbers { get; } = new()
    {
        ["Vec2"] = Floats(Vec2.Interpolator, x => new(x, 1), v => v.X),
        ["Vec3"] = Floats(Vec3.Interpolator, x => new(1, 2, x), v => v.Z),
        ["Vec4"] = Floats(Vec4.Interpolator, x => new(1, x, 2, 3), v => v.Y),
        ["Vec7"] = Floats(Vec7.Interpolator, x => new(1, 2, 3, 4, 5, 6, x), v => v.G),
        ["Vec3D"] = Doubles(Vec3D.Interpolator, x => new(x, 1, 2), v => v.X),
        ["Vec5D"] = Doubles(Vec5D.Interpolator, x => new(1, 2, 3, 4, x), v => v.E),
        ["Vector3"] = Floats(Vectors.Vector3Interpolator, x => new(1, x, 2), v => v.Y, typeof(Vectors)),
        ["Pose.Range"] = Floats(Pose.Interpolator, x => Rest with { Range = x }, v => v.Range),
        ["Pose.Position"] = Floats(Pose.Interpolator, x => Rest with { Position = new(x, 1, 2) }, v => v.Position.X),
        ["PoseD.Range"] = Doubles(PoseD.Interpolator, x => RestD with { Range = x }, v => v.Range),
        ["PoseD.Position"] = Doubles(PoseD.Interpolator, x => RestD with { Position = new(1, x, 2) }, v => v.Position.Y),
        ["Actor.Pose.Range"] = Floats(Actor.Interpolator, x => new(Rest with { Range = x }, 7), v => v.Pose.Range),
    };

    public static Dictionary<string, Carrier<double>> Bytes { get; } = new()
    {
        ["ByteColor"] = Floats(Colors.Interpolator, x => new(0, (byte)x, 0, 255), v => v.G, typeof(Colors)),
        ["Sprite.Tint"] = Floats(Sprite.Interpolator, x => new(new((byte)x, 0, 0, 255), 1), v => v.Tint.R),
        ["Snapshot.Health"] = Floats(Snapshot.Interpolator, x => new() { Rotation = Quaternion.Identity, Aim = new(1, 0, 0), Health = (byte)x }, v => v.Health),
    };

    public static Dictionary<string, Carrier<double>> WideIntegers { get; } = new()
    {
        ["Cell"] = Integers(Cell.Interpolator, x => new(1, (int)x), v => v.Y),
        ["Score.Points"] = Integers(Score.Interpolator, x => new((int)x, 1, 2), v => v.Points),
        ["Score.Ticks"] = Integers(Score.Interpolator, x => new(1, (long)x, 2), v => v.Ticks),
        ["Score.Distance"] = Integers(Score.Interpolator, x => new(1, 2, (ulong)x), v => v.Distance),
        ["Match.Score"] = Integers(Match.Interpolator, x => new(new((int)x, 1, 2), 3), v => v.Score.Points),
        ["MatchD.Score"] = Doubles(MatchD.Interpolator, x => new(new((int)x, 1, 2), 3), v => v.Score.Points),
    };

    public static Dictionary<string, Carrier<double>> AllIntegers { get; } = Bytes.Concat(WideIntegers).ToDictionary();

    public static Dictionary<string, Carrier<double>> Degrees { get; } = new()
    {
        ["Gimbal"] = Floats(Gimbal.Interpolator, x => new(x, 10), v => v.Yaw),
        ["Bearing"] = Doubles(Bearing.Interpolator, x => new(10, x), v => v.Elevation),
        ["Snapshot.Heading"] = Floats(Snapshot.Interpolator, x => new() { Rotation = Quaternion.Identity, Aim = new(1, 0, 0), Heading = x }, v => v.Heading),
    };

    public static Dictionary<string, Carrier<double>> Radians { get; } = new()
    {
        ["GimbalRadians"] = Floats(GimbalRadians.Interpolator, x => new(x, 1), v => v.Yaw),
        ["GimbalRadiansD"] = Doubles(GimbalRadiansD.Interpolator, x => new(1, x), v => v.Pitch),
        ["Knuckles"] = Floats(Knuckles.Interpolator, x => new(0, 1, 2, 3, x), v => v.E),
        ["KnucklesD"] = Doubles(KnucklesD.Interpolator, x => new(x, 0, 1, 2, 3), v => v.A),
        ["Vector3"] = Floats(EulerVectors.Interpolator, x => new(1, x, 2), v => v.Y, typeof(EulerVectors)),
        ["Wheel"] = Floats(Wheel.Interpolator, x => new(x, 7), v => v.Angle),
        ["Cart.Wheel"] = FloatsBesideDoubles(Cart.Interpolator, x => new(new(x, 7), 1, 2), v => v.Wheel.Angle),
        ["Cart.Steering"] = FloatsBesideDoubles(Cart.Interpolator, x => new(new(1, 7), x, 2), v => v.Steering),
        ["Cart.Heading"] = Doubles(Cart.Interpolator, x => new(new(1, 7), 2, x), v => v.Heading),
    };

    public static Dictionary<string, Carrier<double>> Angles { get; } = Degrees.Concat(Radians).ToDictionary();

    public static Dictionary<string, Carrier<double>> WithOwnLerp { get; } = new()
    {
        ["Zoom"] = Floats(Zoom.Interpolator, x => new(x, 7), v => v.Scale),
        ["ZoomD"] = Doubles(ZoomD.Interpolator, x => new(x, default), v => v.Scale),
        ["Stretch"] = Floats(Stretch.Interpolator, x => new(1, x), v => v.Y),
        ["Gains"] = Doubles(Gains.Interpolator, x => new(1, 1, 1, 1, x), v => v.E),
        ["Plane"] = Floats(FarPlanes.Interpolator, x => new(Vector3.UnitZ, x), v => v.D, typeof(FarPlanes)),
        ["Lens.Zoom"] = Floats(Lens.Interpolator, x => PlainLens with { Zoom = new(x, 7) }, v => v.Zoom.Scale),
        ["Lens.Stretch"] = Floats(Lens.Interpolator, x => PlainLens with { Stretch = new(x, 1) }, v => v.Stretch.X),
        ["Shot.Lens.Zoom"] = FloatsBesideDoubles(Shot.Interpolator, x => new(PlainLens with { Zoom = new(x, 7) }, 0), v => v.Lens.Zoom.Scale),
        ["Billboard.Stretch"] = Floats(Billboard.Interpolator, x => new(new(x, 1), Quaternion.Identity), v => v.Stretch.X),
    };

    public static Dictionary<string, Carrier<QuatD>> BareRotations { get; } = new()
    {
        ["Quat"] = FloatRotations(Quat.Interpolator, q => new(q.W, q.X, q.Y, q.Z), v => new(v.X, v.Y, v.Z, v.W)),
        ["QuatD"] = DoubleRotations(QuatD.Interpolator, q => q, v => v),
        ["Quaternion"] = FloatRotations(Quaternions.Interpolator, q => q, v => v, typeof(Quaternions)),
        ["Joint"] = FloatRotations(Joint.Interpolator, q => new(q.X, q.Y, q.Z, q.W, 7), v => new(v.X, v.Y, v.Z, v.W)),
        ["JointD"] = DoubleRotations(JointD.Interpolator, q => new(7, q.W, q.X, q.Y, q.Z), v => new(v.X, v.Y, v.Z, v.W)),
    };

    public static Dictionary<string, Carrier<QuatD>> RotationMembers { get; } = new()
    {
        ["Pose"] = FloatRotations(Pose.Interpolator, q => Rest with { Rotation = q }, v => v.Rotation),
        ["PoseD"] = DoubleRotations(PoseD.Interpolator, q => RestD with { Rotation = q }, v => v.Rotation),
        ["Snapshot"] = FloatRotations(Snapshot.Interpolator, q => new() { Rotation = q, Aim = new(1, 0, 0) }, v => v.Rotation),
        ["Actor"] = FloatRotations(Actor.Interpolator, q => new(Rest with { Rotation = q }, 7), v => v.Pose.Rotation),
    };

    public static Dictionary<string, Carrier<QuatD>> Rotations { get; } = BareRotations.Concat(RotationMembers).ToDictionary();

    public static double TurnOf(string angle) => Degrees.ContainsKey(angle) ? 360 : Math.Tau;

    private static TypedCarrier<double, T, float> Floats<T>(Interpolator<T> i, Func<float, T> make, Func<T, double> read, Type host = null) =>
        new(host ?? typeof(T), i, x => make((float)x), read) { IsSingle = true };

    private static TypedCarrier<double, T, double> FloatsBesideDoubles<T>(Interpolator<T> i, Func<float, T> make, Func<T, double> read) =>
        new(typeof(T), i, x => make((float)x), read) { IsSingle = true };

    private static TypedCarrier<double, T, double> Doubles<T>(Interpolator<T> i, Func<double, T> make, Func<T, double> read) => new(typeof(T), i, make, read);

    private static TypedCarrier<double, T, float> Integers<T>(Interpolator<T> i, Func<double, T> make, Func<T, double> read) => new(typeof(T), i, make, read);

    private static TypedCarrier<QuatD, T, float> FloatRotations<T>(Interpolator<T> i, Func<Quaternion, T> make, Func<T, Quaternion> read, Type host = null) =>
        new(host ?? typeof(T), i, q => make(new((float)q.X, (float)q.Y, (float)q.Z, (float)q.W)), v => Widen(read(v))) { IsSingle = true };

    private static TypedCarrier<QuatD, T, double> DoubleRotations<T>(Interpolator<T> i, Func<QuatD, T> make, Func<T, QuatD> read) => new(typeof(T), i, make, read);

    private static QuatD Widen(Quaternion q) => new(q.X, q.Y, q.Z, q.W);
}
