using System;
using System.Numerics;

namespace Consumer
{
    public static class Faulty
    {
        public static float Angle(Vector3 a, Vector3 b) => MathF.Acos(Vector3.Dot(a, b));
    }
}
