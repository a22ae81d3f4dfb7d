using System;
using System.Numerics;

struct Frustum
{
    Plane near, top, left;

    static Vector3 Corner(ref Plane a, ref Plane b) => Vector3.Cross(a.Normal, b.Normal);

    public float HalfAngle(out Vector3 corner)
    {
        corner = Corner(ref top, ref left);
        return MathF.Acos(Vector3.Dot(near.Normal, top.Normal)); // expect INTERP008
    }
}
