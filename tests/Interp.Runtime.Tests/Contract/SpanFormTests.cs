using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Interp.Runtime.Tests;

public class SpanFormTests
{
    /// <summary>Around one, two and four blocks at each width, and around the staging buffer.</summary>
    private static readonly int[] Lengths = [1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 79, 80, 81, 127, 128, 129, 257];

    public SpanFormTests() => RequireTheWidthThatTheRunAsksFor();

    [Theory]
    [MemberData(nameof(Subject.All), MemberType = typeof(Subject))]
    public void EveryElementIsRightAtEveryLength(string name)
    {
        Subject subject = Subject.Of(name);
        Random random = new(7);
        foreach (int length in Lengths)
        {
            double[][] a = [.. Enumerable.Range(0, length).Select(_ => random.Unit(subject.Dimension))];
            double[][] b = [.. a.Select(from => subject.Round(random.AtAngle(from, 2 * random.NextDouble())))];
            a = Array.ConvertAll(a, subject.Round);

            // Now and then a t that the vector path declines, so that it has to stop and resume.
            double[] t = [.. a.Select(_ => subject.Round(random.Next(40) == 0 ? 1.25 : random.NextDouble()))];
            foreach ((string method, Form form, bool inPlace) in Routes())
            {
                double[][] results = subject.Blend(method, form, a, b, t, inPlace);
                for (int i = 0; i < length; i++)
                {
                    int pair = form == Form.OnePair ? 0 : i;
                    Expect.Near(Exact.Blend(method, subject.Kind, a[pair], b[pair], t[form == Form.OneT ? 0 : i]), results[i], subject.Either(1e-6, 4e-15));
                }
            }
        }
    }

    /// <summary>A span this large is written past the caches, by aligned stores.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(6)]
    [InlineData(15)]
    public void AHugeSpanIsRightAtEveryAlignment(int floatsOfOffset)
    {
        const int Count = 2_200_003, Period = 1009;
        Subject subject = Subject.Of(nameof(Quat));
        Random random = new(11);
        double[][] a = [.. Enumerable.Range(0, Period).Select(_ => subject.Round(random.Unit(4)))], b = [.. a.Select(_ => subject.Round(random.Unit(4)))];

        // A half turn, which the vector path declines.
        (a[500], b[500]) = ([1, 0, 0, 0], [0, 1, 0, 0]);
        double[] expected = [.. a.Zip(b).SelectMany(pair => Exact.Slerp(subject.Kind, pair.First, pair.Second, 0.25))];
        static Quat[] Repeated(double[][] q) =>
            [.. Enumerable.Range(0, Count).Select(i => q[i % Period]).Select(c => new Quat((float)c[0], (float)c[1], (float)c[2], (float)c[3]))];

        float[] memory = new float[(4 * Count) + 32];
        Array.Fill(memory, 7);
        Quat.Slerp(Repeated(a), Repeated(b), 0.25f, MemoryMarshal.Cast<float, Quat>(memory.AsSpan(floatsOfOffset)));
        Assert.InRange(Enumerable.Range(0, 4 * Count).Max(i => Math.Abs(memory[floatsOfOffset + i] - expected[i % expected.Length])), 0, 2.5e-7);
        Assert.Equal(32, memory.Count(value => value == 7));
    }

    [Fact]
    public void ALongerDestinationKeepsItsTail()
    {
        Dir3 sentinel = new(7, 8, 9);
        foreach (int length in Lengths.Prepend(0))
        {
            Dir3[] ends = [.. Enumerable.Repeat(new Dir3(1, 0, 0), length)], destination = [.. Enumerable.Repeat(sentinel, length + 20)];
            Dir3.Slerp(ends, ends, 0.3f, destination);
            Dir3.Lerp(ends, ends, 0.3f, destination);
            Dir3.Nlerp(new Dir3(0, 1, 0), new Dir3(0, 0, 1), new float[length], destination);
            Assert.Equal(20, destination.Count(value => value == sentinel));
        }
    }

    [Fact]
    public void BadSpansThrowBeforeAnythingIsWritten()
    {
        Quat[] values = [.. Enumerable.Range(0, 40).Select(i => new Quat(i, 1, 2, 3))], before = [.. values], other = new Quat[20];
        Expect.BadArgument("b", "19", () => Quat.Slerp(other, other.AsSpan(1), 0.5f, values));
        Expect.BadArgument("t", "21", () => Quat.Nlerp(other, other, new float[21], values));
        Expect.BadArgument("destination", "19", () => Quat.Lerp(other, other, 0.5f, values.AsSpan(0, 19)));
        Expect.BadArgument("destination", "41", () => Quat.Slerp(other[0], other[1], new float[41], values));
        Expect.BadArgument("destination", "overlaps a", () => Quat.Slerp(values.AsSpan(0, 20), other, 0.5f, values.AsSpan(1)));
        Expect.BadArgument("destination", "overlaps b", () => Quat.Slerp(other, values.AsSpan(19, 20), 0.5f, values));
        Expect.BadArgument("destination", "overlaps t", () => Quat.Slerp(other, other, MemoryMarshal.Cast<Quat, float>(values)[..20], values));
        Assert.Equal(before, values);

        Snapshot[] snapshots = new Snapshot[4];
        Expect.BadArgument("destination", "overlaps a", () => Snapshot.Slerp(snapshots.AsSpan(0, 3), new Snapshot[3], 0.5f, snapshots.AsSpan(1)));
    }

    [Fact]
    public void NothingAllocates()
    {
        Quat[] rotations = [.. Enumerable.Repeat(new Quat(1, 0, 0, 0), 300)];
        Vec2D[] flat = new Vec2D[300];
        Vec7[] wide = new Vec7[300];
        Snapshot[] snapshots = new Snapshot[300];
        float[] t = [.. Enumerable.Range(0, 300).Select(i => i / 200f)];
        Expect.NoAllocation(() =>
        {
            Quat.Slerp(rotations, rotations, 0.3f, rotations);
            Quat.Slerp(rotations, rotations, t, rotations);
            Quat.Nlerp(rotations[0], rotations[1], t, rotations);
            Vec2D.Slerp(flat, flat, 0.3, flat);
            Vec7.Slerp(wide, wide, t, wide);
            Snapshot.Slerp(snapshots, snapshots, t, snapshots);
        });
    }

    /// <summary>A run that is meant to cover a narrower instruction set says so in INTERP_WIDEST_VECTOR, and fails if it does not.</summary>
    private static void RequireTheWidthThatTheRunAsksFor()
    {
        if (Environment.GetEnvironmentVariable("INTERP_WIDEST_VECTOR") is not { } asked)
        {
            return;
        }

        int widest = int.Parse(asked, System.Globalization.CultureInfo.InvariantCulture);
        Assert.False(Vector512.IsHardwareAccelerated && widest < 512);
        Assert.False(Vector256.IsHardwareAccelerated && widest < 256);
        Assert.False(Vector128.IsHardwareAccelerated && widest < 128);
    }

    private static IEnumerable<(string, Form, bool)> Routes() =>
        from method in (string[])["Lerp", "Nlerp", "Slerp"]
        from form in (Form[])[Form.OneT, Form.EachT, Form.OnePair]
        from inPlace in (bool[])[false, true]
        select (method, form, inPlace);
}
