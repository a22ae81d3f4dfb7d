using System;

// The names of Unity.Mathematics: lower case, functions on one static class, a quaternion that wraps a float4.
namespace Unity.Mathematics;

public struct float3(float x, float y, float z)
{
    public float x = x, y = y, z = z;

    public static float3 operator +(float3 lhs, float3 rhs) => new(lhs.x + rhs.x, lhs.y + rhs.y, lhs.z + rhs.z);
    public static float3 operator -(float3 lhs, float3 rhs) => lhs + rhs * -1;
    public static float3 operator *(float3 lhs, float rhs) => new(lhs.x * rhs, lhs.y * rhs, lhs.z * rhs);
    public static float3 operator /(float3 lhs, float rhs) => lhs * (1 / rhs);
}

public struct float4(float x, float y, float z, float w)
{
    public float x = x, y = y, z = z, w = w;

    public float3 xyz => new(x, y, z);

    public static implicit operator float4(float v) => new(v, v, v, v);
    public static float4 operator +(float4 lhs, float4 rhs) => new(lhs.x + rhs.x, lhs.y + rhs.y, lhs.z + rhs.z, lhs.w + rhs.w);
    public static float4 operator -(float4 lhs, float4 rhs) => lhs + -rhs;
    public static float4 operator -(float4 val) => val * -1;
    public static float4 operator *(float4 lhs, float rhs) => new(lhs.x * rhs, lhs.y * rhs, lhs.z * rhs, lhs.w * rhs);
    public static float4 operator *(float lhs, float4 rhs) => rhs * lhs;
    public static float4 operator /(float4 lhs, float rhs) => lhs * (1 / rhs);
}

public struct quaternion(float4 value)
{
    public static readonly quaternion identity = new(0, 0, 0, 1);

    public float4 value = value;

    public quaternion(float x, float y, float z, float w) : this(new float4(x, y, z, w)) { }

    public static implicit operator quaternion(float4 v) => new(v);
    public static quaternion RotateZ(float angle) => new(0, 0, math.sin(angle / 2), math.cos(angle / 2));
}

public static class math
{
    public const float PI = (float)Math.PI;

    public static float sin(float x) => (float)Math.Sin(x);
    public static float cos(float x) => (float)Math.Cos(x);
    public static float asin(float x) => (float)Math.Asin(x);
    public static float acos(float x) => (float)Math.Acos(x);
    public static float atan2(float y, float x) => (float)Math.Atan2(y, x);
    public static float sqrt(float x) => (float)Math.Sqrt(x);
    public static float rsqrt(float x) => 1 / sqrt(x);
    public static float exp(float x) => (float)Math.Exp(x);
    public static float abs(float x) => Math.Abs(x);
    public static float sign(float x) => Math.Sign(x);
    public static float min(float x, float y) => Math.Min(x, y);
    public static float max(float x, float y) => Math.Max(x, y);
    public static float clamp(float valueToClamp, float lowerBound, float upperBound) => max(lowerBound, min(upperBound, valueToClamp));
    public static float saturate(float x) => clamp(x, 0, 1);
    public static float4 chgsign(float4 x, float4 y) => y.x < 0 ? -x : x;
    public static float4 select(float4 falseValue, float4 trueValue, bool test) => test ? trueValue : falseValue;
    public static float lerp(float start, float end, float t) => start + (end - start) * t;
    public static float3 lerp(float3 start, float3 end, float t) => start + (end - start) * t;
    public static float4 lerp(float4 start, float4 end, float t) => start + (end - start) * t;
    public static float dot(float3 x, float3 y) => x.x * y.x + x.y * y.y + x.z * y.z;
    public static float dot(float4 x, float4 y) => dot(x.xyz, y.xyz) + x.w * y.w;
    public static float dot(quaternion a, quaternion b) => dot(a.value, b.value);
    public static float length(float3 x) => sqrt(dot(x, x));
    public static float3 normalize(float3 x) => x / length(x);
    public static float4 normalize(float4 x) => x * rsqrt(dot(x, x));
    public static quaternion normalize(quaternion q) => normalize(q.value);
    public static quaternion quaternion(float4 value) => value;
    public static quaternion nlerp(quaternion q1, quaternion q2, float t) => normalize(lerp(q1.value, chgsign(q2.value, dot(q1, q2)), t));

    public static quaternion slerp(quaternion q1, quaternion q2, float t)
    {
        static System.Numerics.Quaternion Convert(float4 v) => new(v.x, v.y, v.z, v.w);
        var result = System.Numerics.Quaternion.Slerp(Convert(q1.value), Convert(q2.value), t);
        return new(result.X, result.Y, result.Z, result.W);
    }
}
