using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Interp.Kernels;

#pragma warning disable CS8500 // T holds nothing but floats or doubles.

namespace Interp.CompilerServices;

/// <summary>
/// The vectorised span form for a composite that is nothing but vectors, directions and rotations of t's type, such as a
/// pose. It lerps whole values as one long vector, and then overwrites the unit members with their own blends.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class CompositeSpans
{
    /// <summary>Fewer values than fill the widest vector are quicker one by one.</summary>
    private const int MinimumCount = 16;

    /// <summary>Components taken at a time: few enough for the stack and the first-level cache.</summary>
    private const int BlockLength = 1024;

    /// <summary>Blends pairs at one t, unless a plain loop would do better.</summary>
    /// <returns>False when nothing was written.</returns>
    public static bool TryBlend<T, TScalar>(
        Interpolator<T> interpolator, InterpolationMethod method, ReadOnlySpan<T> a, ReadOnlySpan<T> b, TScalar t, Span<T> destination)
        where T : struct
        where TScalar : unmanaged
    {
        int length = sizeof(T) / sizeof(TScalar);
        int capacity = BlockLength / length / MinimumCount * MinimumCount;
        if (a.Length < MinimumCount || capacity == 0 || interpolator.Blender.Length != length)
        {
            return false;
        }

        SpanArguments.Check(a, b, destination);
        TScalar* scratch = stackalloc TScalar[2 * BlockLength];
        fixed (T* first = &MemoryMarshal.GetReference(a), second = &MemoryMarshal.GetReference(b), results = destination)
        {
            Batch<TScalar> block = new() { T = &t, OneT = true };
            for (int start = 0; start < a.Length; start += block.Count)
            {
                block.A = (TScalar*)(first + start);
                block.B = (TScalar*)(second + start);
                block.Destination = (TScalar*)(results + start);
                block.Count = Math.Min(capacity, a.Length - start);
                BlendBlock(interpolator.Blender.Layout, method == InterpolationMethod.Slerp, block, length, scratch);
            }
        }

        return true;
    }

    /// <summary>The unit members come first, because a lerp in place destroys them. Their results wait in the scratch space.</summary>
    private static void BlendBlock<TScalar>(Channel[] channels, bool slerp, in Batch<TScalar> block, int length, TScalar* scratch)
        where TScalar : unmanaged
    {
        int offset = 0;
        foreach (Channel channel in channels)
        {
            if (channel.Kind != InterpolationKind.Vector)
            {
                Batch<TScalar> members = block;
                members.A = members.Destination = scratch + (offset * block.Count);
                members.B = scratch + BlockLength;
                Copy(block.A + offset, length, members.A, channel.Length, channel.Length, block.Count);
                Copy(block.B + offset, length, members.B, channel.Length, channel.Length, block.Count);
                BatchLayout<TScalar>.Blend(UnitBlend(channel.Kind, slerp), members, channel.Length);
            }

            offset += channel.Length;
        }

        BatchLayout<TScalar>.Blend(TupleBlend.Lerp, block, length);

        offset = 0;
        foreach (Channel channel in channels)
        {
            if (channel.Kind != InterpolationKind.Vector)
            {
                Copy(scratch + (offset * block.Count), channel.Length, block.Destination + offset, length, channel.Length, block.Count);
            }

            offset += channel.Length;
        }
    }

    private static TupleBlend UnitBlend(InterpolationKind kind, bool slerp) => kind == InterpolationKind.Rotation
        ? slerp ? TupleBlend.SlerpRotation : TupleBlend.NlerpRotation
        : slerp ? TupleBlend.SlerpDirection : TupleBlend.Nlerp;

    [MethodImpl(Jit.Whole)]
    private static void Copy<TScalar>(TScalar* source, nint sourceStride, TScalar* destination, nint destinationStride, int length, int count)
        where TScalar : unmanaged
    {
        for (; count > 0; count--, source += sourceStride, destination += destinationStride)
        {
            if (length == 4)
            {
                *(Four<TScalar>*)destination = *(Four<TScalar>*)source;
                continue;
            }

            for (int i = 0; i < length; i++)
            {
                destination[i] = source[i];
            }
        }
    }

    private readonly record struct Four<TScalar>(TScalar X, TScalar Y, TScalar Z, TScalar W)
        where TScalar : unmanaged;
}
