using System;
using UnityEngine;
using N = System.Numerics;

// Neither its name nor a conjugate says what it is, but its product does.
struct Spin
{
    public float X, Y, Z, W;

    public static Spin operator *(Spin p, Spin q) => new()
    {
        X = p.W * q.X + p.X * q.W + p.Y * q.Z - p.Z * q.Y,
        Y = p.W * q.Y - p.X * q.Z + p.Y * q.W + p.Z * q.X,
        Z = p.W * q.Z + p.X * q.Y - p.Y * q.X + p.Z * q.W,
        W = p.W * q.W - p.X * q.X - p.Y * q.Y - p.Z * q.Z,
    };
}

class Spellings : MonoBehaviour
{
    float jump, dash, paced, goal, lag;

    bool IsTilted(Spin spin) => spin.X > 45; // expect INTERP009
    bool IsTiltedInDouble(Quaternion q) => (double)q.x is > 45.0; // expect INTERP009
    Quaternion Chosen(Quaternion q, bool keep) => Quaternion.Euler(keep ? q.x : 0, 0, 0); // expect INTERP009
    Quaternion Limited(Quaternion q, float low, float high) => Quaternion.Euler(Mathf.Clamp(q.x, low, high), 0, 0); // expect INTERP009

    float Sine(N.Vector3 a, N.Vector3 b) => MathF.Asin(N.Vector3.Cross(a, b).Z); // expect INTERP001

    N.Quaternion ByCalls(N.Quaternion a, N.Quaternion b, float t) =>
        N.Quaternion.Normalize(N.Quaternion.Add(a, N.Quaternion.Multiply(N.Quaternion.Subtract(b, a), t))); // expect INTERP002

    N.Quaternion ByDistance(N.Quaternion a, N.Quaternion b, float t)
    {
        N.Vector4 from = new(a.X, a.Y, a.Z, a.W), to = new(b.X, b.Y, b.Z, b.W);
        float sign = N.Vector4.Distance(from, to) > N.Vector4.Distance(from, -to) ? -1 : 1;
        return N.Quaternion.Normalize(a * (1 - t) + b * (t * sign)); // expect nothing
    }

    N.Vector3 ByAtan2(N.Vector3 a, N.Vector3 b, float t)
    {
        float angle = MathF.Atan2(N.Vector3.Cross(a, b).Length(), N.Vector3.Dot(a, b));
        if (angle < 1e-4f || angle > 3.14f)
        {
            return a;
        }

        return (a * MathF.Sin((1 - t) * angle) + b * MathF.Sin(t * angle)) / MathF.Sin(angle); // expect nothing
    }

    void Update()
    {
        if (Input.GetKeyDown("w") || Input.GetKeyDown("space"))
        {
            jump = Mathf.Lerp(jump, goal, 0.5f); // expect nothing
        }

        bool dashes = Input.GetKeyDown("shift") && goal > 0;
        if (dashes)
        {
            dash = Mathf.Lerp(dash, goal, 0.5f); // expect nothing
        }

        lag += Time.deltaTime;
        do
        {
            paced = Mathf.Lerp(paced, goal, 0.5f); // expect nothing
            lag -= 0.02f;
        }
        while (lag >= 0.02f);
    }
}
