using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;

namespace Interp.Kinds;

/// <summary>A member that is one number.</summary>
internal readonly struct Number : IPoint<Number>
{
    public readonly double Value;

    [MethodImpl(Jit.Inline)]
    public Number(double value) => Value = value;

    public bool IsFinite => Ieee754.IsFinite(Value);

    public bool IsZero => Value == 0;

    public double Length => Math.Abs(Value);

    public double this[int index] => Value;

    [MethodImpl(Jit.Inline)]
    public Number Add(Number other) => new(Value + other.Value);

    [MethodImpl(Jit.Inline)]
    public Number Subtract(Number other) => new(Value - other.Value);

    [MethodImpl(Jit.Inline)]
    public Number Scale(double factor) => new(Value * factor);

    [MethodImpl(Jit.Inline)]
    public Number ScaleAdd(double factor, Number addend) => new(Fused.MultiplyAdd(Value, factor, addend.Value));

    [MethodImpl(Jit.Inline)]
    public Number Divide(double divisor) => new(Value / divisor);

    public Number FlipSign(double sign) => new(sign < 0 ? -Value : Value);

    public Number UnitW() => throw new NotSupportedException("One number is no rotation.");

    public double Dot(Number other) => Value * other.Value;

    public Number Normalize() => Value == 0 ? this : new(Value / Math.Abs(Value));

    /// <summary>One number has no direction to turn, so every formula is a lerp.</summary>
    [MethodImpl(Jit.Inline)]
    public Number Blend(Formula formula, Number b, double t, Precision precision) =>
        new(precision.IsFloat() ? ScalarLerp.Lerp((float)Value, (float)b.Value, (float)t) : ScalarLerp.Lerp(Value, b.Value, t));

    [MethodImpl(Jit.Inline)]
    public bool TryLerpWithoutStall(Number target, double share, double relativeStep, double absoluteStep, out Number result)
    {
        bool hasMoved = Points.TryLerpWithoutStall(Value, target.Value, share, relativeStep, absoluteStep, out double lerped);
        result = new(lerped);
        return hasMoved;
    }

    [MethodImpl(Jit.Inline)]
    public Number Zip<TFunction>(Number other, TFunction function)
        where TFunction : struct, INumberFunction => new(function.Apply(Value, other.Value));

    [MethodImpl(Jit.Inline)]
    public Number Load(Row source) => new(source[0]);

    [MethodImpl(Jit.Inline)]
    public void Store(Row destination) => destination.Set(0, Value);

    public Number Recycle(Number next) => next;
}
