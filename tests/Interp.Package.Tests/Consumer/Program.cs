// What a user might write, in C# 9 and on nothing newer than netstandard2.0. It prints what it computed.
using System;
using System.Globalization;
using System.Linq;
using System.Numerics;
using Interp;

namespace Consumer
{
    [Interpolatable]
    public partial struct Quat
    {
        public float W, X, Y, Z;
    }

    [Interpolatable(InterpolationKind.Direction)]
    public partial struct Normal
    {
        public double X, Y, Z;
    }

    [Interpolatable]
    public partial struct Features
    {
        public float A, B, C, D, E;
    }

    [Interpolatable]
    public partial struct Snapshot
    {
        public Vector3 Position;
        public Quaternion Rotation;
        [InterpolateAs(InterpolationKind.Degrees)] public float Heading;
        public string? Clip;
    }

    [InterpolatorFor(typeof(Matrix4x4))]
    public static partial class Transforms
    {
    }

    public static class Program
    {
        private const double Degree = Math.PI / 180;

        public static void Main()
        {
            Quat a = Quat.Interpolator.FromEulerZyx(-80 * Degree, 10 * Degree, 0), b = Quat.Interpolator.FromEulerZyx(80 * Degree, 70 * Degree, 70 * Degree);
            Quat[] many = Enumerable.Repeat(a, 100).ToArray();
            Quat.Slerp(many, Enumerable.Repeat(b, 100).ToArray(), 0.3f, many);
            foreach (Quat q in new[] { Quat.Slerp(a, b, 0.3f), many[50] })
            {
                var (yaw, pitch, roll) = Quat.Interpolator.ToEulerZyx(q);
                Print("euler", yaw / Degree, pitch / Degree, roll / Degree);
            }

            Normal normal = Normal.Slerp(new Normal { X = 1 }, new Normal { Y = 1 }, 4.0 / 3);
            Print("normal", normal.X, normal.Y);

            Features features = Features.Slerp(new Features { A = 1 }, new Features { E = 3 }, 0.5f);
            Print("features", features.A, features.E);

            Snapshot first = new Snapshot { Rotation = Quaternion.Identity, Heading = 350, Clip = "walk" };
            Snapshot second = new Snapshot { Position = new Vector3(8, 0, 0), Rotation = new Quaternion(0, 0, 1, 0), Heading = 10, Clip = "run" };
            Snapshot[] samples = new Snapshot[1];
            Snapshot.Interpolator.Track(new[] { 0.0, 4.0 }, new[] { first, second }).Sample(new[] { 1.0 }, samples);
            Print(samples[0].Clip!, samples[0].Position.X, samples[0].Rotation.Z, samples[0].Heading);

            Interpolator<Snapshot> snapshots = Snapshot.Interpolator;
            LowPassFilter<Snapshot> filter = snapshots.LowPass(0.25);
            filter.Next(first);
            Snapshot mixed = snapshots.Mix(new[] { first, second }, new[] { 1.0, 1.0 }), curved = snapshots.CatmullRom(first, first, second, second, 0.5);
            Snapshot damped = snapshots.Damp(snapshots.Damp(first, second, 1, 0.5), second, 1, 0.5), filtered = filter.Next(second);
            Print("algorithms", mixed.Rotation.Z, curved.Rotation.Z, damped.Rotation.Z, damped.Position.X, filtered.Position.X);

            Matrix4x4 halfway = Transforms.Slerp(Matrix4x4.Identity, Matrix4x4.CreateScale(3) * Matrix4x4.CreateRotationZ((float)(120 * Degree)), 0.5f);
            Print("transform", halfway.M11, halfway.M12);
        }

        private static void Print(string name, params double[] values) =>
            Console.WriteLine(name + " " + string.Join(" ", values.Select(value => value.ToString("F3", CultureInfo.InvariantCulture))));
    }
}
