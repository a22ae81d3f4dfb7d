namespace Interp.Analyzers.Tests.Facts;

/// <summary>Each row is code that keeps Acos in range, and a small change to it that does not.</summary>
public class RangeTests
{
    [Theory]
    [InlineData("return Acos(Tanh(x));", "Tanh", "Tan")]
    [InlineData("return Acos(Exp(-Abs(x)));", "-Abs", "Abs")]
    [InlineData("return Acos(Asin(Clamp(x, -1, 1)) / 2);", "/ 2", "/ 1.5")]
    [InlineData("return Acos(CopySign(Min(Abs(x), 1), y));", ", 1)", ", 2)")]
    [InlineData("return Acos(Mathf.Clamp01((float)x) * 2 - 1);", "* 2", "* 3")]
    [InlineData("return Acos(1.5 * Sin(Clamp(x, 0, 0.5)));", "0.5", "2")]
    [InlineData("return Acos(1.5 * Cos(Clamp(x, 1, 2)));", "1, 2", "1, 4")]
    [InlineData("if (x > 3 || x < -3) return 0; return Acos(Sign(x) * x / 2 - 0.5);", "0.5", "0.25")]
    [InlineData("return Acos(Clamp(n, 0, 3) / 2);", "/ 2", "/ 2.0")]
    [InlineData("if (x == 0.5) return Acos(x); return 0;", "0.5", "1.5")]
    [InlineData("if (x is not (>= -1 and <= 1)) return 0; return Acos(x);", "<= 1", "<= 2")]
    [InlineData("bool fits = y > 0 ? Abs(x) <= 1 : Abs(x) <= 0.5; if (fits) return Acos(x); return 0;", "0.5", "1.5")]
    [InlineData("if ((Abs(x) > 1) == false) return Acos(+x); return 0;", "false", "true")]
    [InlineData("x += y; if (Abs(x) > 1) Fail(); return Acos(x);", "Fail()", "Console.Beep()")]
    [InlineData("ArgumentOutOfRangeException.ThrowIfLessThan(x, -1); return Acos(Min(x, 1));", "-1", "-2")]
    [InlineData("double half = 0.5, four = 4; return Acos(Clamp(x, -(half + half), (four - 2) * half / 1));", "four - 2", "four - 1")]
    [InlineData("int three = 3, two = 2; return Acos(Clamp(x, -1, three / two));", "two = 2", "two = 1")]
    [InlineData("x += y; double limit = 1; if (limit <= 1 && limit == 1) x = Clamp(x, -1, 1); return Acos(x);", "limit = 1;", "limit = 2;")]
    [InlineData("double[] v = [0, 0]; v[0] = Clamp(x, -1, 1); v[1] = y; return Acos(v[0]);", "v[1] = y", "v[n] = y")]
    [InlineData("x = Clamp(x, -1, 1); for (int i = 0; i < n; i++) { (y, n) = (y * 2, n - 1); } return Acos(x);", "(y, n) =", "(x, n) =")]
    [InlineData("x = Clamp(x, -1, 1); unsafe { double* p = &y; *p = 2; } return Acos(x);", "&y", "&x")]
    [InlineData("return Acos(Vector3.Dot(Vector3.Normalize(a), -new Vector3(0, 1, 0)));", "0, 1, 0", "0, 2, 0")]
    [InlineData("return Acos(a.X / Sqrt(Pow(a.X, 2) + Pow(a.Y, 2)));", "Pow(a.X, 2)", "Pow(a.Z, 2)")]
    [InlineData("return Acos(a.X / MathF.Sqrt(Vector3.Dot(a, a)));", "Dot(a, a)", "Dot(a, Vector3.One)")]
    [InlineData("Box v = new(); v.X = Clamp(x, -1, 1); v.Show(); return Acos(v.X);", "Show", "Scale")]
    [InlineData("Box v = new(); v.X = Clamp(x, -1, 1); v.Show(); return Acos(v.X);", "Show", "ScaleTwice")]
    [InlineData("Box v = new(); v.X = Clamp(x, -1, 1); v.Show(); return Acos(v.X);", "Show", "Read")]
    [InlineData("Point v = default; v.X = Clamp(x, -1, 1); v.Show(); return Acos(v.X);", "Show", "Scale")]
    [InlineData("Point v = default; v.X = Clamp(x, -1, 1); v.Show(); return Acos(v.X);", "Show", "ScaleTwice")]
    [InlineData("Point v = default; v.X = Clamp(x, -1, 1); v.Show(); return Acos(v.X);", "Show", "Read")]
    public async Task OnlyTheSafeFormIsSilent(string safe, string part, string change)
    {
        Assert.Empty(await ReportedAsync(safe));
        Assert.NotEmpty(await ReportedAsync(safe.Replace(part, change, StringComparison.Ordinal)));
    }

    private static async Task<IEnumerable<string>> ReportedAsync(string body)
    {
        TestCode code = new($$"""
            using System;
            using System.Numerics;
            using static System.Math;
            using Mathf = UnityEngine.Mathf;

            class Box
            {
                public double X;
                public void Show() => Console.WriteLine(X);
                public void Scale() => this.X *= 2;
                public void ScaleTwice() { Scale(); Scale(); }
                public void Read() => double.TryParse(Console.ReadLine(), out X);
            }

            struct Point
            {
                public double X, Y, Z;
                public bool Show() => X > 0;
                public bool Scale() { X *= 2; return true; }
                public bool ScaleTwice() { Quadruple(); return true; }
                public bool Read() => double.TryParse(Console.ReadLine(), out X);
                private void Quadruple() => X *= 4;
            }

            static class Code
            {
                [System.Diagnostics.CodeAnalysis.DoesNotReturn]
                static void Fail() => Environment.Exit(1);

                static double Angle(double x, double y, int n, Vector3 a) { {{body}} }
            }
            """);
        return (await code.AssertCompiles().AnalyzeAsync()).Select(diagnostic => diagnostic.Id);
    }
}
