using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Interp.CompilerServices;

/// <summary>
/// Moves the members of a value to and from its row of doubles, for code that Interp 0.1.0 generated. Each call starts at <c>next</c>
/// and advances it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FlatForm
{
    /// <summary>The channels of an array whose elements each have the given ones.</summary>
    public static IReadOnlyList<Channel> Repeat(int count, params IReadOnlyList<Channel>[] channels) =>
        [.. Enumerable.Repeat(channels.SelectMany(list => list), count).SelectMany(element => element)];

    /// <summary>Writes the first two, three or four lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(Span<double> components, ref int next, Vector4 packed, int count) =>
        Write(components, ref next, new Double4(packed.X, packed.Y, packed.Z, packed.W), count);

    /// <summary>Writes the first two, three or four lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(Span<double> components, ref int next, Double4 packed, int count)
    {
        components[next++] = packed.X;
        components[next++] = packed.Y;
        if (count > 2)
        {
            components[next++] = packed.Z;
        }

        if (count > 3)
        {
            components[next++] = packed.W;
        }
    }

    /// <summary>Writes a long tuple.</summary>
    public static void Write(Span<double> components, ref int next, ReadOnlySpan<float> tuple)
    {
        for (int i = 0; i < tuple.Length; i++)
        {
            components[next++] = tuple.At(i);
        }
    }

    /// <summary>Writes a long tuple.</summary>
    public static void Write(Span<double> components, ref int next, ReadOnlySpan<double> tuple)
    {
        tuple.CopyTo(components.Slice(next));
        next += tuple.Length;
    }

    /// <summary>Writes a member that has a blender of its own.</summary>
    public static void Write<T>(Span<double> components, ref int next, Blender<T> blender, in T value)
    {
        blender.Flatten(value, components.Slice(next));
        next += blender.Length;
    }

    /// <summary>Reads two, three or four lanes; the rest are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 ReadVector4(ReadOnlySpan<double> components, ref int next, int count)
    {
        Double4 wide = ReadDouble4(components, ref next, count);
        return new((float)wide.X, (float)wide.Y, (float)wide.Z, (float)wide.W);
    }

    /// <summary>Reads two, three or four lanes; the rest are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Double4 ReadDouble4(ReadOnlySpan<double> components, ref int next, int count) =>
        new(components.At(next++), components.At(next++), count > 2 ? components.At(next++) : 0, count > 3 ? components.At(next++) : 0);

    /// <summary>Fills a long tuple.</summary>
    public static void Read(ReadOnlySpan<double> components, ref int next, Span<float> tuple)
    {
        foreach (ref float component in tuple)
        {
            component = (float)components.At(next++);
        }
    }

    /// <summary>Fills a long tuple.</summary>
    public static void Read(ReadOnlySpan<double> components, ref int next, Span<double> tuple)
    {
        components.Slice(next, tuple.Length).CopyTo(tuple);
        next += tuple.Length;
    }

    /// <summary>Reads a member that has a blender of its own; what is stepped in it comes from a or b at t.</summary>
    public static T Read<T>(ReadOnlySpan<double> components, ref int next, Blender<T> blender, in T a, in T b, double t)
    {
        T value = blender.Assemble(components.Slice(next), a, b, t);
        next += blender.Length;
        return value;
    }
}
