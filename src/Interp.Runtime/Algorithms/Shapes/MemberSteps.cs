using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Formulas;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>The steps of a walk for the members that take more than a conversion: turns each into points, and the results back.</summary>
internal static class MemberSteps
{
    [MethodImpl(Jit.Inline)]
    public static long Integer<TOperation>(ref TOperation operation, long a, long b, double t, long min, long max)
        where TOperation : struct, IOperation
    {
        if (typeof(TOperation) == typeof(Blending))
        {
            return Integers.Lerp(a, b, t, min, max);
        }

        double result = operation.Apply<VectorKind, Number>(new(a), new(b), 1, Precision.Integer).Value;
        return TryKeepEnd(a, b, result == a, result == b, t, out long end) ? end : Integers.Round(result, min, max);
    }

    [MethodImpl(Jit.Inline)]
    public static ulong Integer<TOperation>(ref TOperation operation, ulong a, ulong b, double t, ulong min, ulong max)
        where TOperation : struct, IOperation
    {
        if (typeof(TOperation) == typeof(Blending))
        {
            return Integers.Lerp(a, b, t, min, max);
        }

        double result = operation.Apply<VectorKind, Number>(new(a), new(b), 1, Precision.Integer).Value;
        return TryKeepEnd(a, b, result == a, result == b, t, out ulong end) ? end : Integers.Round(result, min, max);
    }

    public static decimal Decimal<TOperation>(ref TOperation operation, decimal a, decimal b, double t)
        where TOperation : struct, IOperation
    {
        if (typeof(TOperation) == typeof(Blending))
        {
            return Quantities.Lerp(a, b, t);
        }

        double from = (double)a, to = (double)b;
        double result = operation.Apply<VectorKind, Number>(new(from), new(to), 1, Precision.Decimal).Value;
        if (TryKeepEnd(a, b, result == from, result == to, t, out decimal end))
        {
            return end;
        }

        return Quantities.Near(Math.Abs(result - from) < Math.Abs(result - to) ? a : b, result);
    }

    [MethodImpl(Jit.Inline)]
    public static unsafe float Single<TOperation, TKind>(ref TOperation operation, float a, float b)
        where TOperation : struct, IOperation
        where TKind : struct, IKind
    {
#if !NET
        float result;
        if (PortableApproach.TryStep<TOperation, TKind>(ref operation, &a, &b, &result, 1))
        {
            return result;
        }
#endif
        return (float)operation.Apply<TKind, Number>(new(ScalarConvert.WidenIndependently(a)), new(ScalarConvert.WidenIndependently(b)), 1, Precision.Single).Value;
    }

    /// <summary>Two to four components, packed as <see cref="Quads"/> takes them.</summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe void ShortTuple<TOperation, TKind, TPacked>(ref TOperation operation, in TPacked a, in TPacked b, int count, int numberSize, out TPacked result)
        where TOperation : struct, IOperation
        where TKind : struct, IKind
        where TPacked : struct
    {
#if !NET
#pragma warning disable CS8500 // The structs hold nothing but numbers.
        if (numberSize == sizeof(float) && sizeof(TPacked) <= Quad.Capacity * sizeof(float))
        {
            fixed (TPacked* current = &a, target = &b, destination = &result)
            {
                if (PortableApproach.TryStep<TOperation, TKind>(ref operation, (float*)current, (float*)target, (float*)destination, count))
                {
                    return;
                }
            }
        }
#pragma warning restore CS8500
#endif
        result = Quads.Unpack<TPacked>(operation.Apply<TKind, Quad>(Quads.Pack(a), Quads.Pack(b), count, Precisions.OfSize(numberSize)));
    }

    public static T LongTuple<TOperation, TKind, TTuple, T>(ref TOperation operation, in T a, in T b, double t)
        where TOperation : struct, IOperation
        where TKind : struct, IKind
        where TTuple : struct, ILongTuple<T>
    {
        if (Pairing.Is<TOperation>())
        {
            return a;
        }

        TTuple tuple = default;
        using Workspace.Scope scope = Workspace.Open();
        Row from = scope.NewRow(tuple.Count), to = scope.NewRow(tuple.Count);
        tuple.Read(a, from.Span);
        tuple.Read(b, to.Span);
        Row result = operation.Apply<TKind, Row>(from, to, tuple.Count, Precisions.OfSize(tuple.NumberSize));
        return tuple.Write(result.Span, Stepping.Step(a, b, t));
    }

    /// <summary>A matrix is a composite of its parts.</summary>
    public static T Matrix<TOperation, TTuple, T>(ref TOperation operation, MatrixLayout layout, in T a, in T b, double t)
        where TOperation : struct, IOperation
        where TTuple : struct, ILongTuple<T>
    {
        // Taking a matrix apart is slow, and would show no null or length.
        if (Pairing.Is<TOperation>())
        {
            return a;
        }

        // A tangent is the rate at which each element changes, and has no rotation or scale to find.
        if (typeof(TOperation) == typeof(HermiteSampling))
        {
            return LongTuple<TOperation, VectorKind, TTuple, T>(ref operation, a, b, t);
        }

        TTuple tuple = default;
        Span<double> elements = stackalloc double[MatrixLayout.MaxElements];
        tuple.Read(a, elements);
        TransformParts from = TransformParts.Decompose(layout, elements);
        tuple.Read(b, elements);
        TransformParts to = TransformParts.Decompose(layout, elements);

        Precision stored = Precisions.OfSize(tuple.NumberSize), derived = stored.IsFloat() ? Precision.DerivedFromSingles : Precision.DerivedFromDoubles;
        TransformParts result = new()
        {
            Rotation = operation.Apply<RotationKind, Quad>(from.Rotation, to.Rotation, 4, derived),
            Translation = operation.Apply<VectorKind, Quad>(from.Translation, to.Translation, 3, stored),
            Scale = operation.Apply<VectorKind, Quad>(from.Scale, to.Scale, 3, derived),
            Shear = operation.Apply<VectorKind, Quad>(from.Shear, to.Shear, 3, derived),
            Projection = operation.Apply<VectorKind, Quad>(from.Projection, to.Projection, 4, stored),
        };

        if (TryKeepEnd(a, b, result.Matches(from, derived), result.Matches(to, derived), t, out T end))
        {
            tuple.Read(end, elements);
        }
        else
        {
            result.Compose(layout, elements);
        }

        return tuple.Write(elements, Stepping.Step(a, b, t));
    }

    /// <summary>The two-point blend of matrices. It uses the stack alone, as Burst requires.</summary>
    public static unsafe T BlendMatrices<TTuple, T>(InterpolationMethod method, MatrixLayout layout, in T a, in T b, double t)
        where TTuple : struct, ILongTuple<T>
    {
        TTuple tuple = default;
        double* memory = stackalloc double[2 * MatrixLayout.MaxElements];
        Span<double> from = new(memory, layout.Elements), to = new(memory + MatrixLayout.MaxElements, layout.Elements);
        tuple.Read(a, from);
        tuple.Read(b, to);
        TransformParts.Blend(method, layout, from, to, t);
        return tuple.Write(from, Stepping.Step(a, b, t));
    }

    /// <summary>The same for a matrix that is nothing but its floats.</summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe T BlendFloatMatrices<T>(InterpolationMethod method, MatrixLayout layout, T a, T b, double t)
        where T : struct
    {
#pragma warning disable CS8500 // The matrices hold nothing but numbers.
        return FastTrs.TryBlend(method, layout, (float*)&a, (float*)&b, (float)t) ? a : BlendMatrices<RawTuple<T, float>, T>(method, layout, a, b, t);
#pragma warning restore CS8500
    }

    /// <summary>
    /// Turning a 64-bit integer, a decimal or a matrix into points and back rounds it, so one that is still at an end is taken from
    /// that end.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static bool TryKeepEnd<T>(in T a, in T b, bool isAtA, bool isAtB, double t, out T end)
    {
        end = isAtB && (t >= 1 || !isAtA) ? b : a;
        return isAtA || isAtB;
    }
}
