using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Interp.Runtime.Tests;

/// <summary>The scalar form and the three span forms.</summary>
public enum Form
{
    Scalar,
    OneT,
    EachT,
    OnePair,
}

/// <summary>A generated tuple type seen as arrays of doubles, so that one test serves every dimension and precision.</summary>
public abstract class Subject(string name, InterpolationKind kind, int dimension, bool isSingle)
{
    /// <summary>Several whole blocks at every width, and a remainder.</summary>
    public const int Copies = 83;

    private static readonly Subject[] Instances =
    [
        new Subject<Vec2, float>(), new Subject<Vec3, float>(), new Subject<Vec4, float>(), new Subject<Vec7, float>(),
        new Subject<Vec2D, double>(), new Subject<Vec3D, double>(), new Subject<Vec4D, double>(), new Subject<Vec5D, double>(),
        new Subject<Dir2, float>(), new Subject<Dir3, float>(), new Subject<Dir4, float>(), new Subject<Dir5, float>(),
        new Subject<Dir2D, double>(), new Subject<Dir3D, double>(), new Subject<Dir4D, double>(), new Subject<Dir5D, double>(),
        new Subject<Quat, float>(), new Subject<QuatD, double>(),
    ];

    public static TheoryData<string> All => Named(_ => true);

    public static TheoryData<string> Vectors => Named(kind => kind == InterpolationKind.Vector);

    public static TheoryData<string> Directions => Named(kind => kind == InterpolationKind.Direction);

    public static TheoryData<string> Rotations => Named(kind => kind == InterpolationKind.Rotation);

    public static TheoryData<string> Units => Named(kind => kind != InterpolationKind.Vector);

    public string Name => name;

    public InterpolationKind Kind => kind;

    public int Dimension => dimension;

    public bool IsSingle => isSingle;

    public static Subject Of(string name) => Instances.Single(subject => subject.Name == name);

    public double Either(double ifSingle, double ifDouble) => IsSingle ? ifSingle : ifDouble;

    /// <summary>The value as this type stores it.</summary>
    public double Round(double value) => IsSingle ? (float)value : value;

    public double[] Round(double[] value) => Array.ConvertAll(value, Round);

    /// <summary>Blends pairs. <see cref="Form.OneT"/> reads only the first t, and <see cref="Form.OnePair"/> only the first pair.</summary>
    public abstract double[][] Blend(string method, Form form, double[][] a, double[][] b, double[] t, bool inPlace = false);

    public abstract double[] Normalize(double[] value);

    public abstract double Dot(double[] a, double[] b);

    /// <summary>One blend by every route: the scalar form, and the first and last of many copies in each span form.</summary>
    public IEnumerable<double[]> Everywhere(string method, double[] a, double[] b, double t)
    {
        yield return Blend(method, Form.Scalar, [a], [b], [t])[0];
        foreach (Form form in (Form[])[Form.OneT, Form.EachT, Form.OnePair])
        {
            double[][] results = Blend(method, form, [.. Enumerable.Repeat(a, Copies)], [.. Enumerable.Repeat(b, Copies)], [.. Enumerable.Repeat(t, Copies)]);
            yield return results[0];
            yield return results[^1];
        }
    }

    private static TheoryData<string> Named(Func<InterpolationKind, bool> wanted) =>
        [.. Instances.Where(subject => wanted(subject.Kind)).Select(subject => subject.Name)];
}

public sealed class Subject<T, TScalar>() : Subject(typeof(T).Name, KindByName(), Unsafe.SizeOf<T>() / Unsafe.SizeOf<TScalar>(), typeof(TScalar) == typeof(float))
    where T : struct
    where TScalar : struct, System.Numerics.INumber<TScalar>
{
    private static readonly Dictionary<string, Methods> ByName = ((string[])["Lerp", "Nlerp", "Slerp"]).ToDictionary(name => name, name => new Methods(name));

    private delegate void AtOneT(ReadOnlySpan<T> a, ReadOnlySpan<T> b, TScalar t, Span<T> destination);

    private delegate void AtEachT(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TScalar> t, Span<T> destination);

    private delegate void OfOnePair(T a, T b, ReadOnlySpan<TScalar> t, Span<T> destination);

    public override double[][] Blend(string method, Form form, double[][] a, double[][] b, double[] t, bool inPlace = false)
    {
        Methods methods = ByName[method];
        T[] from = Pack(a), to = Pack(b), results = inPlace ? from : new T[a.Length];
        TScalar[] times = Array.ConvertAll(t, TScalar.CreateTruncating);
        switch (form)
        {
            case Form.Scalar:
                results = [.. from.Select((value, i) => methods.Scalar(value, to[i], times[i]))];
                break;
            case Form.OneT:
                methods.OneT(from, to, times[0], results);
                break;
            case Form.EachT:
                methods.EachT(from, to, times, results);
                break;
            default:
                methods.OnePair(from[0], to[0], times, results);
                break;
        }

        return Array.ConvertAll(results, Unpack);
    }

    public override double[] Normalize(double[] value) => Unpack(Bind<Func<T, T>>("Normalize")(Pack([value])[0]));

    public override double Dot(double[] a, double[] b) => double.CreateTruncating(Bind<Func<T, T, TScalar>>("Dot")(Pack([a])[0], Pack([b])[0]));

    private static InterpolationKind KindByName() =>
        typeof(T).Name[0] switch { 'V' => InterpolationKind.Vector, 'D' => InterpolationKind.Direction, _ => InterpolationKind.Rotation };

    private static TDelegate Bind<TDelegate>(string name)
        where TDelegate : Delegate => (TDelegate)Delegate.CreateDelegate(typeof(TDelegate), typeof(T), name);

    private static double[] Unpack(T value)
    {
        ReadOnlySpan<TScalar> scalars = MemoryMarshal.Cast<T, TScalar>(new ReadOnlySpan<T>(in value));
        double[] components = new double[scalars.Length];
        for (int i = 0; i < components.Length; i++)
        {
            components[i] = double.CreateTruncating(scalars[i]);
        }

        return components;
    }

    private T[] Pack(double[][] values)
    {
        T[] packed = new T[values.Length];
        Span<TScalar> scalars = MemoryMarshal.Cast<T, TScalar>(packed.AsSpan());
        for (int i = 0; i < scalars.Length; i++)
        {
            scalars[i] = TScalar.CreateTruncating(values[i / Dimension][i % Dimension]);
        }

        return packed;
    }

    private sealed class Methods(string name)
    {
        public Func<T, T, TScalar, T> Scalar { get; } = Bind<Func<T, T, TScalar, T>>(name);

        public AtOneT OneT { get; } = Bind<AtOneT>(name);

        public AtEachT EachT { get; } = Bind<AtEachT>(name);

        public OfOnePair OnePair { get; } = Bind<OfOnePair>(name);
    }
}
