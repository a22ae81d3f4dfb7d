using System;

// The names of OpenTK, whose quaternion stores a 3-vector and W.
namespace OpenTK.Mathematics;

public static class MathHelper
{
    public static double Acos(double d) => Math.Acos(d);
    public static float Clamp(float n, float min, float max) => Math.Max(Math.Min(n, max), min);
    public static double Clamp(double n, double min, double max) => Math.Max(Math.Min(n, max), min);
    public static float Lerp(float start, float end, float t) => start + (end - start) * t;
}

public struct Vector3(float x, float y, float z)
{
    public static readonly Vector3 UnitX = new(1, 0, 0), UnitY = new(0, 1, 0), UnitZ = new(0, 0, 1);

    public float X = x, Y = y, Z = z;

    public float Length => (float)Math.Sqrt(Dot(this, this));

    public static Vector3 operator +(Vector3 left, Vector3 right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);
    public static Vector3 operator -(Vector3 vec) => vec * -1;
    public static Vector3 operator *(Vector3 vec, float scale) => new(vec.X * scale, vec.Y * scale, vec.Z * scale);
    public static Vector3 operator *(float scale, Vector3 vec) => vec * scale;

    public void Normalize() => this = Normalized();
    public Vector3 Normalized() => this * (1 / Length);
    public static float Dot(Vector3 left, Vector3 right) => left.X * right.X + left.Y * right.Y + left.Z * right.Z;
    public static void Dot(in Vector3 left, in Vector3 right, out float result) => result = Dot(left, right);
}

public struct Quaternion(Vector3 v, float w)
{
    public static readonly Quaternion Identity = new(0, 0, 0, 1);

    public Vector3 Xyz = v;
    public float W = w;

    public Quaternion(float x, float y, float z, float w) : this(new Vector3(x, y, z), w) { }

    public float X { get => Xyz.X; set => Xyz.X = value; }
    public float Y { get => Xyz.Y; set => Xyz.Y = value; }
    public float Z { get => Xyz.Z; set => Xyz.Z = value; }
    public float Length => (float)Math.Sqrt(Vector3.Dot(Xyz, Xyz) + W * W);

    public static Quaternion operator +(Quaternion left, Quaternion right) => new(left.Xyz + right.Xyz, left.W + right.W);
    public static Quaternion operator *(Quaternion quaternion, float scale) => new(quaternion.Xyz * scale, quaternion.W * scale);

    public void Normalize() => this = Normalized();
    public Quaternion Normalized() => this * (1 / Length);
    public static Quaternion Normalize(Quaternion q) => q.Normalized();
    public static Quaternion FromAxisAngle(Vector3 axis, float angle) => new(axis.Normalized() * (float)Math.Sin(angle / 2), (float)Math.Cos(angle / 2));

    public static Quaternion Slerp(Quaternion q1, Quaternion q2, float blend)
    {
        var result = System.Numerics.Quaternion.Slerp(new(q1.X, q1.Y, q1.Z, q1.W), new(q2.X, q2.Y, q2.Z, q2.W), blend);
        return new Quaternion(result.X, result.Y, result.Z, result.W).Normalized();
    }
}
