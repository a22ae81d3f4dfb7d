using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kernels.Loops;

namespace Interp.Kinds;

/// <summary>Any number of doubles in an array. Arithmetic puts each result in a new row of the open <see cref="Workspace"/>.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct Row(double[] memory, int start, int count) : IPoint<Row>
{
    public double[] Memory => memory;

    public int Start => start;

    public int Count => count;

    public Span<double> Span => new(memory, start, count);

    public bool IsFinite
    {
        get
        {
            double zeroOrNaN = 0;
            foreach (double number in Span)
            {
                zeroOrNaN += number - number;
            }

            return zeroOrNaN == 0;
        }
    }

    public bool IsZero
    {
        get
        {
            foreach (double number in Span)
            {
                if (number != 0)
                {
                    return false;
                }
            }

            return true;
        }
    }

    public double Length => Dot(this) is var square && Points.IsWellScaled(square) ? Math.Sqrt(square) : Fallback.Length(Span);

    public double this[int index] => memory[start + index];

    /// <summary>A reference to the last number. No row starts before its array, so taking it checks the bounds of the whole row.</summary>
    [MethodImpl(Jit.Inline)]
    public ref double Last() => ref memory[start + count - 1];

    [MethodImpl(Jit.Inline)]
    public void Set(int index, double value) => memory[start + index] = value;

    [MethodImpl(Jit.Inline)]
    public Row Slice(int offset, int length) => new(memory, start + offset, length);

    public Row Add(Row other) => other.ScaleAdd(1, this);

    public Row Subtract(Row other) => other.ScaleAdd(-1, this);

    public Row Scale(double factor) => Zip(this, new Product(factor));

    public Row ScaleAdd(double factor, Row addend) => Zip(addend, new ProductAndSum(factor));

    public Row Divide(double divisor) => Zip(this, new Quotient(divisor));

    public Row FlipSign(double sign) => sign < 0 ? Scale(-1) : this;

    public Row UnitW()
    {
        Row result = Workspace.NewRow(Quad.Capacity);
        default(Quad).UnitW().Store(result);
        return result;
    }

    public double Dot(Row other) => LongVectors.Dot<double>(Span, other.Span);

    public Row Normalize()
    {
        Row result = Workspace.NewRow(count);
        LongVectors.Normalize<double>(Span, result.Span);
        return result;
    }

    public Row Blend(Formula formula, Row b, double t, Precision precision)
    {
        Row result = Workspace.NewRow(count);
        if (count == Quad.Capacity)
        {
            // Four numbers may be a rotation, which the kernels for long vectors do not handle.
            default(Quad).Load(this).Blend(formula, default(Quad).Load(b), t, precision).Store(result);
        }
        else
        {
            LongVectors.Blend<double>(formula, Span, b.Span, precision.IsFloat() ? (float)t : t, result.Span);
        }

        return result;
    }

    public bool TryLerpWithoutStall(Row target, double share, double relativeStep, double absoluteStep, out Row result)
    {
        result = Workspace.NewRow(count);
        Span<double> from = Span, to = target.Span, lerped = result.Span;
        for (int i = 0; i < from.Length; i++)
        {
            if (!Points.TryLerpWithoutStall(from[i], to[i], share, relativeStep, absoluteStep, out lerped[i]))
            {
                return false;
            }
        }

        return true;
    }

    public Row Zip<TFunction>(Row other, TFunction function)
        where TFunction : struct, INumberFunction
    {
        Row result = Workspace.NewRow(count);
        Span<double> x = Span, y = other.Span, results = result.Span;
        for (int i = 0; i < x.Length; i++)
        {
            results[i] = function.Apply(x[i], y[i]);
        }

        return result;
    }

    public Row Load(Row source) => source;

    public void Store(Row destination) => Span.CopyTo(destination.Span);

    public Row Recycle(Row next)
    {
        next.Store(this);
        Workspace.FreeFrom(start + count);
        return this;
    }

    private readonly struct Product(double factor) : INumberFunction
    {
        public double Apply(double x, double y) => x * factor;
    }

    private readonly struct ProductAndSum(double factor) : INumberFunction
    {
        public double Apply(double x, double y) => Fused.MultiplyAdd(x, factor, y);
    }

    private readonly struct Quotient(double divisor) : INumberFunction
    {
        public double Apply(double x, double y) => x / divisor;
    }
}
