using System.ComponentModel;
using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>An instance of a class. It steps if an end is null.</summary>
/// <typeparam name="T">The class.</typeparam>
/// <typeparam name="TMembers">How its members are blended.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ClassPart<T, TMembers> : IPart<T?>
    where T : class
    where TMembers : struct, IClassMembers<T>
{
    /// <inheritdoc />
    [MethodImpl(Jit.Inline)]
    public T? Blend(InterpolationMethod method, in T? a, in T? b, double t, in T? old, Overwritten overwritten)
    {
        T? reusable = Reuse.UnlessShared(old, a, b, overwritten);
        if (a is null || b is null)
        {
            return Unpaired.Step<T?, ClassPart<T, TMembers>>(a, b, t, reusable);
        }

        reusable = default(TMembers).IsWritable && AreOfDeclaredType(reusable, Stepping.Step(a, b, t)) ? reusable : null;
        return default(TMembers).Blend(method, a, b, t, reusable!, Reuse.InputsOf(reusable, a, b));
    }

    /// <inheritdoc />
    /// <remarks>
    /// The JIT compiles a generic method once for all classes, and such code looks its types up at each step. So the class's generated
    /// members call this, and get a loop of their own by inlining it.
    /// </remarks>
    [MethodImpl(Jit.Inline)]
    public bool TryBlendMany(
        InterpolationMethod method, ReadOnlySpan<T?> a, ReadOnlySpan<T?> b, double t, Span<T?> destination, Overwritten overwritten)
    {
        Elements<T?, ClassPart<T, TMembers>>.BlendEach(method, a, b, t, destination, overwritten);
        return true;
    }

    /// <inheritdoc />
    public T? Copy(in T? value, in T? old)
    {
        if (value is null)
        {
            return null;
        }

        bool isReused = old != value && AreOfDeclaredType(old, value) && default(TMembers).CanHoldCopy(old!, value);
        return default(TMembers).Copy(value, isReused ? old! : null!);
    }

    /// <inheritdoc />
    public T? Walk<TOperation>(ref TOperation operation, in T? a, in T? b, double t)
        where TOperation : struct, IOperation
    {
        if ((a is null) != (b is null))
        {
            return Unpaired.Walk<T?, ClassPart<T, TMembers>, TOperation>(ref operation, a, b, t);
        }

        operation.VisitOptionalPart(0, 0);
        return a is null || b is null ? null : default(TMembers).Walk(ref operation, a, b, t);
    }

    /// <summary>Writes into the instance that the caller gave, whatever its subclass and its read-only members are.</summary>
    /// <exception cref="ArgumentException">The destination or the result is null, or the destination cannot hold the result.</exception>
    [MethodImpl(Jit.Inline)]
    public void BlendInto(InterpolationMethod method, T? a, T? b, double t, T destination)
    {
        _ = destination ?? throw new ArgumentNullException(nameof(destination));
        T result = a is null || b is null
            ? StepInto(a, b, t, destination)
            : default(TMembers).Blend(method, a, b, t, destination, Reuse.InputsOf(destination, a, b));
        if (result != destination)
        {
            throw new ArgumentException(
                "A read-only member of destination holds a collection or object that the result does not fit in: "
                + "it has another length, is null on one side, is read-only itself, or is shared with an input. Give that member a setter.",
                nameof(destination));
        }
    }

    private static T StepInto(T? a, T? b, double t, T destination)
    {
        T stepped = Stepping.Step(a, b, t) ?? throw new ArgumentNullException(
            Stepping.Step(nameof(a), nameof(b), t), "The result at this t is null, which cannot be written into an instance. Use the form that returns it.");
        return stepped == destination ? destination : default(TMembers).Copy(stepped, destination);
    }

    /// <summary>
    /// Whether both are exactly a <typeparamref name="T"/>. A subclass's own members are carried over only by cloning, so no instance
    /// of one is reused.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static bool AreOfDeclaredType(T? old, T stepped) => old is not null && old.GetType() == typeof(T) && stepped.GetType() == typeof(T);
}
