namespace Interp.Generators.Tests;

/// <summary>Holds each entry of docs/engines/calls.md to the library that it names.</summary>
public class EngineCallTests
{
    private const string Program = """
        using G = Godot;
        using X = Microsoft.Xna.Framework;
        using S = Stride.Core.Mathematics;

        [InterpolatorFor(typeof(float), Radians)] public static partial class Angles { }
        [InterpolatorFor(typeof(Matrix4x4))] public static partial class Matrices { }

        [InterpolatorFor(typeof(G.Vector3)), InterpolatorFor(typeof(G.Quaternion)), InterpolatorFor(typeof(G.Transform3D))]
        public static partial class ForGodot { }

        [InterpolatorFor(typeof(X.Vector3)), InterpolatorFor(typeof(X.Quaternion)), InterpolatorFor(typeof(X.Matrix))]
        public static partial class ForMonoGame { }

        [InterpolatorFor(typeof(S.Vector3)), InterpolatorFor(typeof(S.Quaternion)), InterpolatorFor(typeof(S.Matrix))]
        public static partial class ForStride { }

        public static class Calls
        {
            private const float T = 0.3f;

            private static readonly Vector3[] Points = [new(0, 1, 5), new(1, 2, 3), new(-4, 0.5f, 2), new(2, 2, -1)];

            // In opposite hemispheres, so that a missing flip shows.
            private static readonly Quaternion[] Turns = [Quaternion.CreateFromYawPitchRoll(0.3f, 0.2f, 0.1f), -Quaternion.CreateFromYawPitchRoll(2, -0.4f, 1)];

            public static IEnumerable<(string, float[], float[])> Run() => [.. OfNumerics(), .. OfGodot(), .. OfMonoGame(), .. OfStride()];

            private static IEnumerable<(string, float[], float[])> OfNumerics()
            {
                var (v, q) = (Points, Turns);
                Matrix4x4[] m = Array.ConvertAll(q, Matrix4x4.CreateFromQuaternion);
                yield return Pair(float.Lerp(2, 9, T), Numbers.Lerp(2, 9, T));
                yield return Pair(Vector3.Lerp(v[1], v[2], T), Vectors.Lerp(v[1], v[2], T));
                yield return Pair(Quaternion.Lerp(q[0], q[1], T), Quaternions.Nlerp(q[0], q[1], T));
                yield return Pair(Quaternion.Slerp(q[0], q[1], T), Quaternions.Slerp(q[0], q[1], T));
                yield return Pair(Matrix4x4.Lerp(m[0], m[1], T), Matrices.Lerp(m[0], m[1], T));
            }

            private static IEnumerable<(string, float[], float[])> OfGodot()
            {
                G.Vector3[] v = Array.ConvertAll(Points, p => new G.Vector3(p.X, p.Y, p.Z));
                G.Quaternion[] q = Array.ConvertAll(Turns, p => new G.Quaternion(p.X, p.Y, p.Z, p.W));
                G.Transform3D from = new(new G.Basis(q[0]), v[1]), to = new(new G.Basis(q[1]), v[2]);
                yield return Pair(G.Mathf.Lerp(2, 9, T), Numbers.Lerp(2, 9, T));
                yield return Pair(G.Mathf.LerpAngle(3, -2, T), Angles.Lerp(3, -2, T));
                yield return Pair(v[1].Lerp(v[2], T), ForGodot.Lerp(v[1], v[2], T));
                yield return Pair(v[1].Slerp(v[2], T), ForGodot.Slerp(v[1], v[2], T));
                yield return Pair(v[1].MoveToward(v[2], 2), ForGodot.Vector3Interpolator.MoveTowards(v[1], v[2], 2));
                yield return Pair(v[1].CubicInterpolate(v[2], v[0], v[3], T), ForGodot.Vector3Interpolator.CatmullRom(v[0], v[1], v[2], v[3], T));
                yield return Pair(q[0].Slerp(q[1], T), ForGodot.Slerp(q[0], q[1], T));
                yield return Pair(q[0].Slerpni(q[1], T), ForGodot.QuaternionInterpolator.SlerpUnflipped(q[0], q[1], T));
                yield return Pair(q[0].AngleTo(q[1]), (float)ForGodot.QuaternionInterpolator.Distance(q[0], q[1]));
                yield return Pair(from.InterpolateWith(to, T), ForGodot.Slerp(from, to, T));
            }

            private static IEnumerable<(string, float[], float[])> OfMonoGame()
            {
                X.Vector3[] v = Array.ConvertAll(Points, p => new X.Vector3(p.X, p.Y, p.Z));
                X.Quaternion[] q = Array.ConvertAll(Turns, p => new X.Quaternion(p.X, p.Y, p.Z, p.W));
                X.Matrix[] m = Array.ConvertAll(q, X.Matrix.CreateFromQuaternion);
                yield return Pair(X.MathHelper.Lerp(2, 9, T), Numbers.Lerp(2, 9, T));
                yield return Pair(X.Vector3.Lerp(v[1], v[2], T), ForMonoGame.Lerp(v[1], v[2], T));
                yield return Pair(X.Vector3.CatmullRom(v[0], v[1], v[2], v[3], T), ForMonoGame.Vector3Interpolator.CatmullRom(v[0], v[1], v[2], v[3], T));
                yield return Pair(X.Quaternion.Lerp(q[0], q[1], T), ForMonoGame.Nlerp(q[0], q[1], T));
                yield return Pair(X.Quaternion.Slerp(q[0], q[1], T), ForMonoGame.Slerp(q[0], q[1], T));
                yield return Pair(X.Matrix.Lerp(m[0], m[1], T), ForMonoGame.Lerp(m[0], m[1], T));
            }

            private static IEnumerable<(string, float[], float[])> OfStride()
            {
                S.Vector3[] v = Array.ConvertAll(Points, p => new S.Vector3(p.X, p.Y, p.Z));
                S.Quaternion[] q = Array.ConvertAll(Turns, p => new S.Quaternion(p.X, p.Y, p.Z, p.W));
                S.Matrix[] m = Array.ConvertAll(q, turn => S.Matrix.RotationQuaternion(turn));
                yield return Pair(S.MathUtil.Lerp(2f, 9f, T), Numbers.Lerp(2, 9, T));
                yield return Pair(S.Vector3.Lerp(v[1], v[2], T), ForStride.Lerp(v[1], v[2], T));
                yield return Pair(S.Vector3.CatmullRom(v[0], v[1], v[2], v[3], T), ForStride.Vector3Interpolator.CatmullRom(v[0], v[1], v[2], v[3], T));
                yield return Pair(S.Quaternion.Lerp(q[0], q[1], T), ForStride.Nlerp(q[0], q[1], T));
                yield return Pair(S.Quaternion.Slerp(q[0], q[1], T), ForStride.Slerp(q[0], q[1], T));
                yield return Pair(S.Matrix.Lerp(m[0], m[1], T), ForStride.Lerp(m[0], m[1], T));
            }

            private static (string, float[], float[]) Pair<TValue>(TValue engine, TValue interp, [CallerArgumentExpression(nameof(interp))] string call = "")
                where TValue : unmanaged => (call, Floats(engine), Floats(interp));

            private static float[] Floats<TValue>(TValue value)
                where TValue : unmanaged => MemoryMarshal.Cast<TValue, float>(new ReadOnlySpan<TValue>(in value)).ToArray();
        }
        """;

    [Fact]
    public void EachCounterpartGivesTheEnginesResult()
    {
        byte[] image = new UserProject(Program) { References = Frameworks.WithEngines }.Generate().Emit();

        var pairs = EntryPoint.Load<Func<IEnumerable<(string Call, float[] Engine, float[] Interp)>>>("Calls", [image])();

        Assert.NotEmpty(pairs);
        Assert.All(pairs, pair => Assert.True(pair.Engine.Zip(pair.Interp).All(both => Math.Abs(both.First - both.Second) < 1e-5), pair.Call));
    }
}
