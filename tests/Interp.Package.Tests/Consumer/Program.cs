// What a user might write, in C# 9 and on nothing newer than netstandard2.0. It prints what it computed.
using System;
using System.Collections.Generic;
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

    public struct Pose
    {
        public Vector3 Position;
        public Quaternion Rotation;
    }

    [Interpolatable]
    public partial class Tracked
    {
        public float Confidence { get; private set; }

        public void Trust(float confidence) => Confidence = confidence;
    }

    [Interpolatable]
    public sealed partial record Finger(float Curl, string Name);

    [Interpolatable(InterpolationKind.Composite, Clamp = true)]
    public sealed partial class Hand : Tracked
    {
        public readonly List<Pose> Bones = new List<Pose>();
        public Quaternion[] Joints = new Quaternion[0];
        public float? Pinch;
        public Finger? Thumb;
        public Matrix4x4 World;
        [InterpolateAs(InterpolationKind.Logarithmic)] public float Zoom;
        [InterpolateAs(InterpolationKind.Vector)] public TimeSpan Age;
        [InterpolateWith(nameof(Either))] public int Held;

        private static int Either(int a, int b, float t) => a | b;
    }

    [Interpolatable(InterpolationKind.Composite)]
    public partial struct Stamped<T>
        where T : IInterpolatable<T>
    {
        public T[] Values;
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

            BlendClasses();
            Move();
        }

        private static void Move()
        {
            // Critically damped, with ωt = 1: 2/e of the way is left.
            Hand sprung = Hand.Interpolator.Spring(HandAt(0, 0), smoothTime: 2).Update(HandAt(1, 0), deltaTime: 1);

            // A cutoff of 1/2π hertz has a gain of a half after one second.
            OneEuroFilter<Hand> filter = Hand.Interpolator.OneEuro(minCutoff: 1 / (2 * Math.PI));
            filter.Next(HandAt(0, 0), time: 0);

            SnapshotBuffer<Hand> buffer = Hand.Interpolator.SnapshotBuffer();
            Hand? shown = null;
            for (int tick = 0; tick < 30; tick++)
            {
                buffer.Add(tick / 30.0, HandAt(tick / 30f, 0), 100 + (tick / 30.0));
                buffer.TrySample(100 + (tick / 30.0), out shown);
            }

            TrackOptions options = new TrackOptions { Mode = TrackMode.Monotone, Wrap = TrackWrap.PingPong };
            float held = Numbers.SingleInterpolator.Track(new[] { 0, 0.1, 5 }, new float[] { 0, 1, 1 }, options).Sample(8);
            Print("motion", sprung.Confidence, filter.Next(HandAt(4, 0), time: 1).Confidence, 1 + shown!.Confidence - buffer.PlaybackTime, held);
        }

        private static void BlendClasses()
        {
            Hand a = HandAt(0, held: 1), b = HandAt(4, held: 2), made = Hand.Slerp(a, b, 0.25f), destination = new Hand();
            Hand.Slerp(a, b, 0.25f, destination);
            Hand.TrySlerp(a, b, 0.25f, out Hand? tried);

            // The joints do not pair up, so nothing is written.
            Hand.TrySlerp(a, new Hand(), 0.5f, destination);
            LowPassFilter<Hand> filter = Hand.Interpolator.LowPass(0.25);
            filter.Next(a);
            Hand sampled = Hand.Interpolator.Track(new[] { -4.0, 0, 4, 8 }, new[] { HandAt(-4, 0), a, b, HandAt(8, 0) }, TrackMode.Cubic).Sample(1);

            Stamped<Hand> stamped = default;
            Stamped<Hand>.Slerp(new Stamped<Hand> { Values = new[] { a } }, new Stamped<Hand> { Values = new[] { b } }, 0.25f, ref stamped);
            GC.Collect();
            foreach (Hand hand in new[] { made, destination, tried!, filter.Next(b), sampled, stamped.Values[0] })
            {
                Print(
                    "hand", hand.Confidence, hand.Bones[0].Position.X, hand.Joints[39].Z, hand.Pinch ?? -1, hand.Thumb!.Curl, hand.World.M41, hand.Zoom,
                    hand.Age.TotalSeconds, hand.Held);
            }

            Print("numbers", Hand.Slerp(a, b, 2).Zoom, Numbers.SingleInterpolator.Damp(0, 8, 1, 2), Hand.Interpolator.Mean(new[] { a, b }).Joints[0].Z);
        }

        /// <summary>Each member is linear in x, but for the zoom, which is 2 to the x, and the joints, which turn by 30° times x.</summary>
        private static Hand HandAt(float x, int held)
        {
            Hand hand = new Hand
            {
                Bones = { new Pose { Position = new Vector3(x, 0, 0), Rotation = Quaternion.Identity } },
                Joints = Enumerable.Repeat(Quaternion.CreateFromAxisAngle(Vector3.UnitZ, (float)(30 * x * Degree)), 40).ToArray(),
                Pinch = x,
                Thumb = new Finger(x, "thumb"),
                World = Matrix4x4.CreateTranslation(x, 0, 0),
                Zoom = (float)Math.Pow(2, x),
                Age = TimeSpan.FromSeconds(x),
                Held = held,
            };
            hand.Trust(x);
            return hand;
        }

        private static void Print(string name, params double[] values) =>
            Console.WriteLine(name + " " + string.Join(" ", values.Select(value => value.ToString("F3", CultureInfo.InvariantCulture))));
    }
}

#if !NET
namespace System.Runtime.CompilerServices
{
    /// <summary>What a record needs on the older frameworks.</summary>
    internal static class IsExternalInit
    {
    }
}
#endif
