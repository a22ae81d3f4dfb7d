namespace Interp.Analyzers.Tests.Rules;

/// <summary>Puts statements in a method that has the usual ingredients of an angle at hand.</summary>
internal static class AcosSnippets
{
    public static string Method(string statements, string members = "") => $$"""
        using System;
        using System.Numerics;

        static class C
        {
            static float field = 0;

            static double M(Vector3 a, Vector3 b, Quaternion q, Quaternion r, Matrix4x4 m, float x, float y, float z, bool flag)
            {
                float d = Vector3.Dot(a, b);
                {{statements}}
            }

            {{members}}
        }
        """;
}
