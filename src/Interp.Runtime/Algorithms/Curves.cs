using Interp.CompilerServices;

namespace Interp.Algorithms;

/// <summary>Curves and patches through whole values: flatten the keys, run each channel, assemble the result.</summary>
internal readonly struct Curves<T>(Blender<T> blender, InterpolationMethod method, bool isComposite)
{
    public T Bilinear(in T p00, in T p10, in T p01, in T p11, double u, double v)
    {
        using Scratch scratch = new(stackalloc double[Scratch.OnStack], 4 * blender.Length);
        Rows rows = new(scratch.Span, blender.Length);
        Flatten(p00, p10, p01, p11, rows);

        int offset = 0;
        foreach (Channel channel in blender.Layout)
        {
            Rows keys = rows.Columns(offset, channel.Length);
            ChannelCurve curve = new(channel.Kind, method, isComposite);
            curve.Align(keys[0], keys[1]);
            curve.Align(keys[0], keys[2]);
            curve.Align(keys[2], keys[3]);
            curve.Linear(keys[0], keys[1], u);
            curve.Linear(keys[2], keys[3], u);
            curve.Linear(keys[0], keys[2], v);
            offset += channel.Length;
        }

        return AssembleCell(rows, p00, p10, p01, p11, u, v);
    }

    public T Cubic(in T before, in T a, in T b, in T after, Spacing spacing, double t)
    {
        if (t is 0 or 1)
        {
            return blender.Blend(method, a, b, t);
        }

        using Scratch scratch = new(stackalloc double[Scratch.OnStack], (4 + ChannelCurve.WorkRows) * blender.Length);
        Rows rows = new(scratch.Span, blender.Length);
        Flatten(before, a, b, after, rows);

        int offset = 0;
        foreach (Channel channel in blender.Layout)
        {
            Rows keys = rows.Columns(offset, channel.Length);
            ChannelCurve curve = new(channel.Kind, method, isComposite);
            AlignRow(curve, keys);
            curve.Cubic(keys, spacing, t, keys.From(4));
            offset += channel.Length;
        }

        return AssembleCell(rows, a, b, a, b, t, 0);
    }

    public T Bicubic(ReadOnlySpan<T> grid, double u, double v)
    {
        using Scratch scratch = new(stackalloc double[Scratch.OnStack], (16 + ChannelCurve.WorkRows) * blender.Length);
        Rows rows = new(scratch.Span, blender.Length);
        for (int i = 0; i < grid.Length; i++)
        {
            blender.Flatten(grid.At(i), rows[i]);
        }

        int offset = 0;
        foreach (Channel channel in blender.Layout)
        {
            Rows keys = rows.Columns(offset, channel.Length);
            ChannelCurve curve = new(channel.Kind, method, isComposite);

            // Down the second column, then along each row.
            curve.Align(keys[5], keys[1]);
            curve.Align(keys[5], keys[9]);
            curve.Align(keys[9], keys[13]);
            for (int row = 0; row < 4; row++)
            {
                AlignRow(curve, keys.From(4 * row));
                curve.Cubic(keys.From(4 * row), Spacing.Uniform, u, keys.From(16));
                keys[4 * row].CopyTo(keys[row]);
            }

            curve.Cubic(keys, Spacing.Uniform, v, keys.From(16));
            offset += channel.Length;
        }

        return AssembleCell(rows, grid.At(5), grid.At(6), grid.At(9), grid.At(10), u, v);
    }

    private static void AlignRow(ChannelCurve curve, Rows keys)
    {
        curve.Align(keys[1], keys[0]);
        curve.Align(keys[1], keys[2]);
        curve.Align(keys[2], keys[3]);
    }

    private void Flatten(in T first, in T second, in T third, in T fourth, Rows rows)
    {
        blender.Flatten(first, rows[0]);
        blender.Flatten(second, rows[1]);
        blender.Flatten(third, rows[2]);
        blender.Flatten(fourth, rows[3]);
    }

    /// <summary>Builds the result from row 0. Stepped members come from the cell's own corners, by u and then by v.</summary>
    private T AssembleCell(Rows rows, in T p00, in T p10, in T p01, in T p11, double u, double v)
    {
        int offset = 0;
        foreach (Channel channel in blender.Layout)
        {
            Rows part = rows.Columns(offset, channel.Length);
            if (new ChannelCurve(channel.Kind, method, isComposite).Normalizes)
            {
                if (LongTuples.Dot(part[0], part[0]) == 0)
                {
                    // The keys cancel here. The two-point form knows a direction for that.
                    blender.Flatten(blender.Blend(method, blender.Blend(method, p00, p10, u), blender.Blend(method, p01, p11, u), v), rows[1]);
                    part[1].CopyTo(part[0]);
                }

                LongTuples.Normalize(part[0], part[0]);
            }

            offset += channel.Length;
        }

        T near = blender.Assemble(rows[0], p00, p10, u);
        return v == 0 || !isComposite ? near : blender.Assemble(rows[0], near, blender.Assemble(rows[0], p01, p11, u), v);
    }
}
