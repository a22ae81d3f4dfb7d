using System;
using N = System.Numerics;

// Unity's names and documented behaviour, on top of System.Numerics.
namespace UnityEngine;

public struct Mathf
{
    public const float PI = (float)Math.PI, Deg2Rad = PI / 180, Rad2Deg = 180 / PI;
    public static readonly float Epsilon = float.Epsilon;

    public static float Sin(float f) => (float)Math.Sin(f);
    public static float Cos(float f) => (float)Math.Cos(f);
    public static float Asin(float f) => (float)Math.Asin(f);
    public static float Acos(float f) => (float)Math.Acos(f);
    public static float Atan2(float y, float x) => (float)Math.Atan2(y, x);
    public static float Sqrt(float f) => (float)Math.Sqrt(f);
    public static float Exp(float power) => (float)Math.Exp(power);
    public static float Pow(float f, float p) => (float)Math.Pow(f, p);
    public static float Abs(float f) => Math.Abs(f);
    public static float Min(float a, float b) => Math.Min(a, b);
    public static float Max(float a, float b) => Math.Max(a, b);
    public static float Sign(float f) => f >= 0 ? 1 : -1;
    public static float Clamp(float value, float min, float max) => Min(Max(value, min), max);
    public static float Clamp01(float value) => Clamp(value, 0, 1);
    public static float Lerp(float a, float b, float t) => LerpUnclamped(a, b, Clamp01(t));
    public static float SmoothStep(float from, float to, float t) => Lerp(from, to, Clamp01(t) * Clamp01(t) * (3 - 2 * Clamp01(t)));
    public static float LerpUnclamped(float a, float b, float t) => a + (b - a) * t;
    public static float LerpAngle(float a, float b, float t) => a + DeltaAngle(a, b) * Clamp01(t);
    public static float DeltaAngle(float current, float target) => (float)Math.IEEERemainder(target - current, 360);
    public static bool Approximately(float a, float b) => Abs(a - b) <= 1e-6f * Max(Abs(a), Abs(b));
}

public struct Vector3(float x, float y, float z)
{
    public float x = x, y = y, z = z;

    public static Vector3 zero => default;
    public static Vector3 right => new(1, 0, 0);
    public static Vector3 up => new(0, 1, 0);
    public static Vector3 forward => new(0, 0, 1);
    public float sqrMagnitude => Dot(this, this);
    public float magnitude => Mathf.Sqrt(sqrMagnitude);
    public Vector3 normalized => Normalize(this);
    internal N.Vector3 Value => new(x, y, z);

    public static Vector3 operator +(Vector3 a, Vector3 b) => From(a.Value + b.Value);
    public static Vector3 operator -(Vector3 a, Vector3 b) => From(a.Value - b.Value);
    public static Vector3 operator -(Vector3 a) => From(-a.Value);
    public static Vector3 operator *(Vector3 a, float d) => From(a.Value * d);
    public static Vector3 operator *(float d, Vector3 a) => a * d;
    public static Vector3 operator /(Vector3 a, float d) => From(a.Value / d);

    public void Normalize() => this = normalized;
    public static Vector3 Normalize(Vector3 value) => value.magnitude > 1e-5f ? value / value.magnitude : zero;
    public static Vector3 ClampMagnitude(Vector3 vector, float maxLength) => vector.magnitude > maxLength ? Normalize(vector) * maxLength : vector;
    public static float Dot(Vector3 lhs, Vector3 rhs) => N.Vector3.Dot(lhs.Value, rhs.Value);
    public static Vector3 Cross(Vector3 lhs, Vector3 rhs) => From(N.Vector3.Cross(lhs.Value, rhs.Value));
    public static float Distance(Vector3 a, Vector3 b) => (a - b).magnitude;
    public static Vector3 Lerp(Vector3 a, Vector3 b, float t) => LerpUnclamped(a, b, Mathf.Clamp01(t));
    public static Vector3 LerpUnclamped(Vector3 a, Vector3 b, float t) => a + (b - a) * t;

    public static Vector3 Slerp(Vector3 a, Vector3 b, float t)
    {
        float degrees = Mathf.Atan2(Cross(a, b).magnitude, Dot(a, b)) * Mathf.Rad2Deg;
        return Quaternion.AngleAxis(degrees * Mathf.Clamp01(t), Cross(a, b)) * a.normalized * Mathf.Lerp(a.magnitude, b.magnitude, t);
    }

    internal static Vector3 From(N.Vector3 v) => new(v.X, v.Y, v.Z);
}

public struct Vector4(float x, float y, float z, float w)
{
    public float x = x, y = y, z = z, w = w;

    public Vector4 normalized => this * (1 / Mathf.Sqrt(Dot(this, this)));

    public static Vector4 operator +(Vector4 a, Vector4 b) => new(a.x + b.x, a.y + b.y, a.z + b.z, a.w + b.w);
    public static Vector4 operator -(Vector4 a) => a * -1;
    public static Vector4 operator *(Vector4 a, float d) => new(a.x * d, a.y * d, a.z * d, a.w * d);

    public static float Dot(Vector4 a, Vector4 b) => a.x * b.x + a.y * b.y + a.z * b.z + a.w * b.w;
    public static Vector4 Lerp(Vector4 a, Vector4 b, float t) => a * (1 - Mathf.Clamp01(t)) + b * Mathf.Clamp01(t);
}

/// <summary>Like Unity's, it has no sum, no scaling and no negation.</summary>
public struct Quaternion(float x, float y, float z, float w)
{
    public float x = x, y = y, z = z, w = w;

    public static Quaternion identity => new(0, 0, 0, 1);
    public Quaternion normalized => Normalize(this);
    private N.Quaternion Value => new(x, y, z, w);

    public Vector3 eulerAngles
    {
        get => new(
            Degrees(Mathf.Asin(Mathf.Clamp(2 * (w * x - y * z), -1, 1))),
            Degrees(Mathf.Atan2(2 * (w * y + x * z), 1 - 2 * (x * x + y * y))),
            Degrees(Mathf.Atan2(2 * (w * z + x * y), 1 - 2 * (x * x + z * z))));
        set => this = Euler(value);
    }

    public static Quaternion operator *(Quaternion lhs, Quaternion rhs) => From(lhs.Value * rhs.Value);
    public static Vector3 operator *(Quaternion rotation, Vector3 point) => Vector3.From(N.Vector3.Transform(point.Value, rotation.Value));

    public void Normalize() => this = normalized;
    public static Quaternion Normalize(Quaternion q) => Dot(q, q) == 0 ? identity : From(N.Quaternion.Normalize(q.Value));
    public static float Dot(Quaternion a, Quaternion b) => N.Quaternion.Dot(a.Value, b.Value);
    public static float Angle(Quaternion a, Quaternion b) => 2 * Mathf.Acos(Mathf.Min(Mathf.Abs(Dot(a, b)), 1)) * Mathf.Rad2Deg;
    public static Quaternion Inverse(Quaternion rotation) => From(N.Quaternion.Conjugate(rotation.Value));
    public static Quaternion AngleAxis(float angle, Vector3 axis) => From(N.Quaternion.CreateFromAxisAngle(axis.normalized.Value, angle * Mathf.Deg2Rad));
    public static Quaternion Euler(float x, float y, float z) => AngleAxis(y, Vector3.up) * AngleAxis(x, Vector3.right) * AngleAxis(z, Vector3.forward);
    public static Quaternion Euler(Vector3 euler) => Euler(euler.x, euler.y, euler.z);
    public static Quaternion Lerp(Quaternion a, Quaternion b, float t) => From(N.Quaternion.Lerp(a.Value, b.Value, Mathf.Clamp01(t)));
    public static Quaternion Slerp(Quaternion a, Quaternion b, float t) => SlerpUnclamped(a, b, Mathf.Clamp01(t));
    public static Quaternion SlerpUnclamped(Quaternion a, Quaternion b, float t) => From(N.Quaternion.Slerp(a.Value, b.Value, t)).normalized;

    public Vector3 ToEulerAngles() => eulerAngles * Mathf.Deg2Rad;

    public void ToAngleAxis(out float angle, out Vector3 axis)
    {
        var imaginary = new Vector3(x, y, z);
        angle = 2 * Mathf.Atan2(imaginary.magnitude, w) * Mathf.Rad2Deg;
        axis = imaginary.normalized;
    }

    private static float Degrees(float radians) => (radians * Mathf.Rad2Deg + 360) % 360;
    private static Quaternion From(N.Quaternion q) => new(q.X, q.Y, q.Z, q.W);
}

public class Transform
{
    public Vector3 position { get; set; }
    public Quaternion rotation { get; set; } = Quaternion.identity;
    public Vector3 forward => rotation * Vector3.forward;
    public Vector3 up { get; set; }
    public Vector3 eulerAngles { get => rotation.eulerAngles; set => rotation = Quaternion.Euler(value); }
    public Vector3 localEulerAngles { get => eulerAngles; set => eulerAngles = value; }

    public Vector3 InverseTransformDirection(Vector3 direction) => Quaternion.Inverse(rotation) * direction;
    public void Rotate(Vector3 axis, float angle) => rotation *= Quaternion.AngleAxis(angle, axis);
}

public struct Vector2(float x, float y)
{
    public float x = x, y = y;

    public static implicit operator Vector2(Vector3 v) => new(v.x, v.y);
    public static implicit operator Vector3(Vector2 v) => new(v.x, v.y, 0);

    public static Vector2 Lerp(Vector2 a, Vector2 b, float t) => Vector3.Lerp(a, b, t);
}

// The types from here to WaitForFixedUpdate are only compiled against, and never run.
public struct Matrix4x4
{
    public float m00;

    public Quaternion rotation => throw new NotSupportedException();

    public Vector4 GetColumn(int index) => throw new NotSupportedException();
    public void SetColumn(int index, Vector4 column) => throw new NotSupportedException();
}

public class Animator
{
    public float GetFloat(string name) => throw new NotSupportedException();
    public void SetFloat(string name, float value) => throw new NotSupportedException();
}

public class Rigidbody
{
    public Quaternion rotation { get; set; }

    public void MoveRotation(Quaternion rot) => throw new NotSupportedException();
}

public class CharacterController
{
    public Vector3 velocity { get; }

    public int Move(Vector3 motion) => throw new NotSupportedException();
}

public static class Input
{
    public static bool GetKeyDown(string name) => throw new NotSupportedException();
}

public class WaitForFixedUpdate { }

public class MonoBehaviour
{
    public Transform transform { get; } = new();
}

/// <summary>Unlike Unity's, it lets a test set the frame time.</summary>
public static class Time
{
    [ThreadStatic]
    private static float frameTime;

    public static float deltaTime { get => frameTime; set => frameTime = value; }
    public static float unscaledDeltaTime => deltaTime;
    public static float fixedDeltaTime => 0.02f;
    public static float time => 0;
}
