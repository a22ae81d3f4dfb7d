using System.Numerics;

namespace Interp.Generators.Tests;

/// <summary>The generated members of any library's matrix type, called with and returning System.Numerics' <c>Matrix4x4</c>.</summary>
internal abstract class MatrixSubject
{
    private static readonly Lazy<dynamic[]> Subjects = new(() => Specimen.Load(
        MatrixType.All.Select(Describe),
        [new UserProject(MatrixType.Unpackaged + string.Concat(MatrixType.All.Select(type => type.Declaration))) { References = Frameworks.WithEngines }.Generate().Emit()]));

    public static MatrixSubject Of(string name) => Wrap(Subjects.Value[Array.FindIndex(MatrixType.All, type => type.Name == name)]);

    /// <summary>The matrix as this type stores it: an element that it does not have is the identity's.</summary>
    public abstract Matrix4x4 Stored(Matrix4x4 value);

    /// <summary>One blend by the scalar form, by each span form and by <c>Interpolate</c>.</summary>
    public abstract Matrix4x4[] Blends(InterpolationMethod method, Matrix4x4 a, Matrix4x4 b, float t);

    /// <summary>Each algorithm that reduces to the natural blend of two values, by name.</summary>
    public abstract Dictionary<string, Matrix4x4> TwoPointAlgorithms(Matrix4x4 a, Matrix4x4 b, double t);

    /// <summary>Each cubic between the middle two of four evenly spaced keys, by name.</summary>
    public abstract Dictionary<string, Matrix4x4> Cubics(Matrix4x4[] keys, double t);

    public abstract Matrix4x4 Mix(Matrix4x4 a, Matrix4x4 b, double t);

    public abstract Matrix4x4[] ZeroPhase(Matrix4x4[] samples);

    private static Typed<T> Wrap<T>(Subject<T, float> subject) => new(subject);

    private static Specimen Describe(MatrixType type)
    {
        List<string> writes = [];
        List<string> reads = [];
        for (int i = 0; i < 16; i++)
        {
            if (type.Element(i / 4, i % 4) is { } field)
            {
                writes.Add($"v.{field} = (float)n[{i}];");
                reads.Add($"v.{field}");
            }
            else
            {
                reads.Add(i / 4 == i % 4 ? "1" : "0");
            }
        }

        return new(type.Name, $"{{ {type.Name} v = default; {string.Concat(writes)} return v; }}", "Vector: " + string.Join(", ", reads)) { Host = type.Host };
    }

    private sealed class Typed<T>(Subject<T, float> subject) : MatrixSubject
    {
        /// <summary>Enough to be blended in blocks, with a remainder.</summary>
        private const int Copies = 19;

        private readonly Interpolator<T> i = subject.Interpolator;

        public override Matrix4x4 Stored(Matrix4x4 value) => Read(Make(value));

        public override Matrix4x4[] Blends(InterpolationMethod method, Matrix4x4 a, Matrix4x4 b, float t)
        {
            Forms<T, float> blend = subject.Blends.Single(forms => forms.Method == method);
            T[] starts = [.. Enumerable.Repeat(Make(a), Copies)];
            T[] ends = [.. Enumerable.Repeat(Make(b), Copies)];
            float[] times = [.. Enumerable.Repeat(t, Copies)];
            T[] results = new T[3 * Copies];
            blend.OneTime(starts, ends, t, results);
            blend.OwnTimes(starts, ends, times, results.AsSpan(Copies));
            blend.OnePair(starts[0], ends[0], times, results.AsSpan(2 * Copies));
            return [Read(blend.Scalar(starts[0], ends[0], t)), Read(i.Interpolate(starts[0], ends[0], t, method)), .. results.Select(Read)];
        }

        public override Dictionary<string, Matrix4x4> TwoPointAlgorithms(Matrix4x4 a, Matrix4x4 b, double t)
        {
            (T start, T end) = (Make(a), Make(b));
            LowPassFilter<T> filter = i.LowPass(t);
            filter.Next(start);
            return new()
            {
                ["Interpolate"] = Read(i.Interpolate(start, end, t)),
                ["Bilinear along u"] = Read(i.Bilinear(start, end, start, end, t, 0.75)),
                ["Bilinear along v"] = Read(i.Bilinear(start, start, end, end, 0.75, t)),
                ["A linear track"] = Read(i.Track([0, 1], [start, end]).Sample(t)),
                ["Damp"] = Read(i.Damp(start, end, halfLife: 1, deltaTime: -Math.Log2(1 - t))),
                ["LowPass"] = Read(filter.Next(end)),
            };
        }

        public override Dictionary<string, Matrix4x4> Cubics(Matrix4x4[] keys, double t)
        {
            T[] row = [.. keys.Select(Make)];
            return new()
            {
                ["CatmullRom"] = Read(i.CatmullRom(row[0], row[1], row[2], row[3], t)),
                ["Bicubic"] = Read(i.Bicubic([.. row, .. row, .. row, .. row], t, 0.75)),
                ["A cubic track"] = Read(i.Track([-1, 0, 1, 2], row, TrackMode.Cubic).Sample(t)),
            };
        }

        public override Matrix4x4 Mix(Matrix4x4 a, Matrix4x4 b, double t) => Read(i.Mix([Make(a), Make(b)], [1 - t, t]));

        public override Matrix4x4[] ZeroPhase(Matrix4x4[] samples)
        {
            T[] values = [.. samples.Select(Make)];
            i.LowPass(0.3).ApplyZeroPhase(values, values);
            return [.. values.Select(Read)];
        }

        private T Make(Matrix4x4 value) => subject.Make([.. Enumerable.Range(0, 16).Select(index => (double)value[index / 4, index % 4])]);

        private Matrix4x4 Read(T value)
        {
            double[] elements = subject.Read(value)[0];
            Matrix4x4 matrix = default;
            for (int index = 0; index < 16; index++)
            {
                matrix[index / 4, index % 4] = (float)elements[index];
            }

            return matrix;
        }
    }
}
