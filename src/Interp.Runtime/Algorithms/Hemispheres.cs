using Interp.CompilerServices;

namespace Interp.Algorithms;

/// <summary>Removes sign jumps from every rotation in a sequence.</summary>
internal static class Hemispheres
{
    public static void Align<T>(Blender<T> blender, Span<T> values)
    {
        if (!Array.Exists(blender.Layout, static channel => channel.Kind == InterpolationKind.Rotation))
        {
            return;
        }

        using Scratch scratch = new(stackalloc double[Scratch.OnStack], 2 * blender.Length);
        Rows rows = new(scratch.Span, blender.Length);
        rows[0].Clear();
        foreach (ref T value in values)
        {
            blender.Flatten(value, rows[1]);
            if (AlignAndAdvance(blender.Layout, rows))
            {
                value = blender.Assemble(rows[1], value, value, 0);
            }
        }
    }

    /// <summary>Row 0 holds the latest finite value of each rotation, row 1 the next. Returns whether row 1 changed.</summary>
    private static bool AlignAndAdvance(Channel[] layout, Rows rows)
    {
        bool changed = false;
        int offset = 0;
        foreach (Channel channel in layout)
        {
            Rows pair = rows.Columns(offset, channel.Length);
            offset += channel.Length;
            if (channel.Kind == InterpolationKind.Rotation && Flat.IsFinite(pair[1]))
            {
                changed |= Flat.Align(channel.Kind, pair[0], pair[1]);
                pair[1].CopyTo(pair[0]);
            }
        }

        return changed;
    }
}
