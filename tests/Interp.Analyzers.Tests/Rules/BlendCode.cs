namespace Interp.Analyzers.Tests.Rules;

/// <summary>Wraps the body of a blend in a program that turns about Z, so that the right answer is a plain angle.</summary>
internal static class BlendCode
{
    /// <summary>A home-made quaternion with nothing but fields and a constructor.</summary>
    public const string Bare = """
        struct Quat { public float W, X, Y, Z; public Quat(float w, float x, float y, float z) { W = w; X = x; Y = y; Z = z; } }
        """;

    public const string Usings = "using System; using System.Numerics; using static System.MathF;\n";

    public static string Method(string body, string members = "") => $$"""
        {{Usings}}
        public class C
        {
            public static Quaternion Blend(Quaternion a, Quaternion b, float t)
            {
                {{body}}
            }

            {{members}}
        }
        """;

    /// <summary>The body, and a <c>Run</c> that gives its result for the identity, a turn by <paramref name="degrees"/> and t = 0.25.</summary>
    public static string Turning(string body, double degrees) => Method(body, FormattableString.Invariant($$"""
        static Quaternion Run() => Blend(Quaternion.Identity, new(0, 0, {{Sine(degrees)}}f, {{Sine(180 - degrees)}}f), 0.25f);
        """));

    /// <summary>The angle of a turn about Z, from -180 to 180, whichever sign the quaternion has.</summary>
    public static double DegreesOf(System.Numerics.Quaternion turn) => Math.IEEERemainder(double.RadiansToDegrees(2 * Math.Atan2(turn.Z, turn.W)), 360);

    private static float Sine(double degrees) => (float)double.SinPi(degrees / 360);
}
