using System.Collections.Concurrent;
using System.Numerics;
using System.Reflection;

namespace Interp.Runtime.Tests.Values;

/// <summary>A carrier that calls the generated members of <typeparamref name="T"/>.</summary>
/// <param name="host">The type that has the generated members.</param>
/// <param name="interpolator">The generated interpolator.</param>
/// <param name="make">Puts the value into an otherwise ordinary instance.</param>
/// <param name="read">Takes it out again.</param>
internal sealed class TypedCarrier<TValue, T, TTime>(Type host, Interpolator<T> interpolator, Func<TValue, T> make, Func<T, TValue> read) : Carrier<TValue>
    where TTime : INumber<TTime>
{
    /// <summary>Two whole blocks at the widest vector, and a remainder.</summary>
    private const int Copies = 37;

    /// <summary>The position along the axis in which a cell does not vary.</summary>
    private const double Across = 0.25;

    private readonly ConcurrentDictionary<(Type Form, InterpolationMethod Method), Delegate> forms = new();

    private delegate void OneT(ReadOnlySpan<T> a, ReadOnlySpan<T> b, TTime t, Span<T> destination);

    private delegate void EachT(ReadOnlySpan<T> a, ReadOnlySpan<T> b, ReadOnlySpan<TTime> t, Span<T> destination);

    private delegate void OnePair(T a, T b, ReadOnlySpan<TTime> t, Span<T> destination);

    public override TValue Stored(TValue value) => read(make(value));

    public override TValue[] Blends(InterpolationMethod method, TValue a, TValue b, double t)
    {
        TTime time = TTime.CreateChecked(t);
        T[] starts = [.. Enumerable.Repeat(make(a), Copies)];
        T[] ends = [.. Enumerable.Repeat(make(b), Copies)];
        TTime[] times = [.. Enumerable.Repeat(time, Copies)];
        T[] results = new T[3 * Copies];
        Find<OneT>(method)(starts, ends, time, results);
        Find<EachT>(method)(starts, ends, times, results.AsSpan(Copies));
        Find<OnePair>(method)(starts[0], ends[0], times, results.AsSpan(2 * Copies));
        return Read([Find<Func<T, T, TTime, T>>(method)(starts[0], ends[0], time), interpolator.Interpolate(starts[0], ends[0], t, method), .. results]);
    }

    public override TValue[] Sweep(TValue a, TValue b, double[] times)
    {
        T[] results = new T[times.Length];
        Find<OnePair>(InterpolationMethod.Lerp)(make(a), make(b), Array.ConvertAll(times, TTime.CreateChecked), results);
        return Read(results);
    }

    public override TValue Interpolate(TValue a, TValue b, double t) => read(interpolator.Interpolate(make(a), make(b), t));

    public override TValue Mix(TValue[] values, double[] weights) => read(interpolator.Mix(Make(values), weights));

    public override TValue[] Cells(TValue a, TValue b, double t)
    {
        (T start, T end) = (make(a), make(b));
        return Read([interpolator.Bilinear(start, end, start, end, t, Across), interpolator.Bilinear(start, start, end, end, Across, t)]);
    }

    public override TValue[] Cubics(TValue[] keys, double t)
    {
        T[] row = Make(keys);
        T[] equalColumns = [.. row.SelectMany(key => Enumerable.Repeat(key, 4))];
        return
        [
            read(interpolator.CatmullRom(row[0], row[1], row[2], row[3], t)),
            read(interpolator.Bicubic([.. row, .. row, .. row, .. row], t, Across)),
            read(interpolator.Bicubic(equalColumns, Across, t)),
            .. Track(keys, 1 + t, TrackMode.Cubic),
        ];
    }

    public override TValue[] Track(TValue[] keys, double time, TrackMode mode = TrackMode.Linear)
    {
        Track<T> track = interpolator.Track([.. keys.Select((_, index) => (double)index)], Make(keys), mode);
        T[] results = new T[Copies];
        track.Sample([.. Enumerable.Repeat(time, Copies)], results);
        return Read([track.Sample(time), results[0], results[^1]]);
    }

    public override TValue Damp(TValue current, TValue target, double halfLife, double deltaTime) =>
        read(interpolator.Damp(make(current), make(target), halfLife, deltaTime));

    public override TValue[] Stream(double gain, TValue[] samples) => Read(Array.ConvertAll(Make(samples), interpolator.LowPass(gain).Next));

    public override TValue[] Apply(double gain, TValue[] samples)
    {
        T[] results = new T[samples.Length];
        interpolator.LowPass(gain).Apply(Make(samples), results);
        return Read(results);
    }

    public override TValue[] ApplyZeroPhase(double gain, TValue[] samples)
    {
        T[] values = Make(samples);
        interpolator.LowPass(gain).ApplyZeroPhase(values, values);
        return Read(values);
    }

    private T[] Make(TValue[] values) => [.. values.Select(make)];

    private TValue[] Read(T[] values) => [.. values.Select(read)];

    private TDelegate Find<TDelegate>(InterpolationMethod method)
        where TDelegate : Delegate =>
        (TDelegate)forms.GetOrAdd((typeof(TDelegate), method), key => Bind(key.Form, key.Method));

    private Delegate Bind(Type form, InterpolationMethod method)
    {
        Type[] parameters = [.. form.GetMethod("Invoke").GetParameters().Select(parameter => parameter.ParameterType)];
        return host.GetMethod(method.ToString(), BindingFlags.Public | BindingFlags.Static, parameters).CreateDelegate(form);
    }
}
