using System.Runtime.CompilerServices;
using Interp.Kernels.Hardware;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The algorithms for whole values of one type. Each arranges its inputs and walks the members with an operation.
/// A subclass is compiled for the type's shape. Arguments are already checked, and a method is never <c>Natural</c>.
/// </summary>
internal abstract class AlgorithmSet<T>(TypeTraits traits)
{
    public readonly TypeTraits Traits = traits;

    /// <summary>Whether smoothing must go through a hand-written blend.</summary>
    public readonly bool SmoothsByHand = traits.IsHandWritten(traits.Natural);

    /// <summary>Zero until a value has been counted.</summary>
    private int width;

    // One overload for each operation, where one generic virtual method would do, because AOT compilers handle those badly.
    public abstract T Walk(ref Counting operation, in T a, in T b, double t);

    public abstract T Walk(ref Storing operation, in T a, in T b, double t);

    public abstract T Walk(ref Loading operation, in T a, in T b, double t);

    public abstract T Walk(ref Comparing operation, in T a, in T b, double t);

    public abstract T Walk(ref SignAligning operation, in T a, in T b, double t);

    public abstract T Walk(ref Filtering operation, in T a, in T b, double t);

    public abstract T Walk(ref CubicSampling operation, in T a, in T b, double t);

    public abstract T Walk(ref PatchSampling operation, in T a, in T b, double t);

    public abstract T Walk(ref Mixing operation, in T a, in T b, double t);

    public abstract T Interpolate(InterpolationMethod method, in T a, in T b, double t);

    /// <summary>One step of smoothing, at a gain above 0 and below 1. Stepped members take the target's values.</summary>
    public abstract T Damp(in T current, in T target, double gain);

    /// <summary>Blends a block of pairs, few enough that their t fit on the stack, and leaves the results in <paramref name="a"/>.</summary>
    public virtual void InterpolateMany(InterpolationMethod method, Span<T> a, ReadOnlySpan<T> b, ReadOnlySpan<double> t)
    {
        for (int i = 0; i < a.Length; i++)
        {
            a[i] = Interpolate(method, a[i], b.At(i), t.At(i));
        }
    }

    public virtual T Cubic(InterpolationMethod method, in T before, in T a, in T b, in T after, Spacing spacing, double t)
    {
        if (t is 0 or 1)
        {
            return Interpolate(method, a, b, t);
        }

        using Workspace.Scope scope = Workspace.Open();
        Table neighbours = new(scope, WidthOf(a), 2);
        Store(neighbours, 0, before, 1, after);
        CubicSampling operation = new(neighbours, new(method, Traits.HasMembers), spacing, t);
        return Walk(ref operation, a, b, t);
    }

    public virtual T Bilinear(InterpolationMethod method, in T p00, in T p10, in T p01, in T p11, double u, double v)
    {
        using Workspace.Scope scope = Workspace.Open();
        Table keys = new(scope, WidthOf(p00), 4);
        Store(keys, 0, p00, 1, p10);
        Store(keys, 2, p01, 3, p11);
        return SamplePatch(method, keys, Corner(keys, 0, p00, p10, u), Corner(keys, 2, p01, p11, u), u, v);
    }

    public virtual T Bicubic(InterpolationMethod method, ReadOnlySpan<T> grid, double u, double v)
    {
        using Workspace.Scope scope = Workspace.Open();
        Table keys = ToTable(scope, grid);
        return SamplePatch(method, keys, Corner(keys, 5, grid.At(5), grid.At(6), u), Corner(keys, 9, grid.At(9), grid.At(10), u), u, v);
    }

    public virtual T Mix(ReadOnlySpan<T> values, ReadOnlySpan<double> weights)
    {
        Shares shares = Shares.Of(weights, values.Length);
        T heaviest = values.At(Heaviest(values, weights, shares));

        using Workspace.Scope scope = Workspace.Open();
        Row keptWeights = scope.NewRow(weights.Length);
        weights.CopyTo(keptWeights.Span);
        Mixing operation = new(ToTable(scope, values), keptWeights, shares);
        return Walk(ref operation, heaviest, heaviest, 0);
    }

    /// <summary>Like <see cref="Damp"/>. A gain that is NaN counts as 0.</summary>
    public T DampAtAnyGain(in T current, in T target, double gain)
    {
        if (gain >= 1)
        {
            return Interpolate(Traits.Natural, current, target, 1);
        }

        return gain > 0 ? Damp(current, target, gain) : current;
    }

    /// <summary>Equal weights are common, and a tie is settled by the values, so that it does not depend on their order.</summary>
    [MethodImpl(Jit.Inline)]
    public int Heaviest(ReadOnlySpan<T> values, ReadOnlySpan<double> weights, Shares shares) =>
        shares.IsTied ? Greatest(values, weights, shares.Heaviest) : shares.Heaviest;

    /// <summary>The index of the value that sorts last, among those that weigh as much as the first given. No weights count as equal ones.</summary>
    [MethodImpl(Jit.Separate)]
    public int Greatest(ReadOnlySpan<T> values, ReadOnlySpan<double> weights, int first)
    {
        int greatest = first;
        for (int i = first + 1; i < values.Length; i++)
        {
            if (weights.IsEmpty || weights.At(i) == weights.At(first))
            {
                Comparing comparing = default;
                Walk(ref comparing, values.At(greatest), values.At(i), 0);
                greatest = comparing.Order > 0 ? i : greatest;
            }
        }

        return greatest;
    }

    /// <summary>Removes sign jumps from every rotation in a sequence.</summary>
    public void AlignSigns(Span<T> values)
    {
        if (values.IsEmpty)
        {
            return;
        }

        using Workspace.Scope scope = Workspace.Open();
        Row latest = scope.NewRow(WidthOf(values[0]));
        latest.Span.Clear();
        foreach (ref T value in values)
        {
            SignAligning operation = new(new(latest));
            T aligned = Walk(ref operation, value, value, 0);
            value = operation.HasChanged ? aligned : value;
        }
    }

    /// <summary>The number of doubles in a row of a <see cref="Table"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public int WidthOf(in T value) => width > 0 ? width : Count(value);

    /// <summary>A value's numbers, in the open workspace.</summary>
    public Row ToRow(in T value)
    {
        Row row = Workspace.NewRow(WidthOf(value));
        Store(new(row), 0, value, 0, value);
        return row;
    }

    public T FromRow(Row row, in T stepped) => Load(new(row), 0, stepped, stepped, 1);

    public Table ToTable(Workspace.Scope scope, ReadOnlySpan<T> values)
    {
        Table table = new(scope, WidthOf(values.At(0)), values.Length);
        for (int i = 0; i < values.Length; i += 2)
        {
            int next = Math.Min(i + 1, values.Length - 1);
            Store(table, i, values.At(i), next, values.At(next));
        }

        return table;
    }

    /// <summary>The value in a row of a table, with its other members stepped from a to b at t.</summary>
    public T Load(Table table, int row, in T a, in T b, double t)
    {
        Loading operation = new(table, row);
        return Walk(ref operation, a, b, t);
    }

    public void Store(Table table, int rowOfA, in T a, int rowOfB, in T b)
    {
        Storing operation = new(table, rowOfA, rowOfB);
        Walk(ref operation, a, b, 0);
    }

    private int Count(in T value)
    {
        Counting counting = default;
        Walk(ref counting, value, value, 0);
        return width = counting.Width;
    }

    /// <summary>The corner of an edge that u has stepped to. <paramref name="a"/> is in the given row, and <paramref name="b"/> in the next.</summary>
    private T Corner(Table keys, int row, in T a, in T b, double u) => Load(keys, u >= 1 ? row + 1 : row, a, b, u);

    /// <summary>Stepped members come from the cell's own corners: <paramref name="near"/> and <paramref name="far"/> have stepped by u already.</summary>
    private T SamplePatch(InterpolationMethod method, Table keys, in T near, in T far, double u, double v)
    {
        PatchSampling operation = new(keys, new(method, Traits.HasMembers), u, v);
        return Walk(ref operation, near, far, v);
    }
}
