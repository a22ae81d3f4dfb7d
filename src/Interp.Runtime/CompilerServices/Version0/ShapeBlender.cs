using Interp.Algorithms;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>
/// Lets a composite from Interp 0.1.0 hold a member whose type was generated since: its flat form is one channel, which leads back to
/// its shape.
/// </summary>
/// <remarks>A flat form has one length and holds only numbers. A type that needs more has no channel, and gets its two-point blend.</remarks>
internal sealed class ShapeBlender<T>(AlgorithmSet<T> type) : Blender<T, double>([type.IsRegular(default!) ? [ChannelOf(type)] : []])
{
    private readonly bool isFlat = type.IsRegular(default!);

    public override void Flatten(in T value, Span<double> components)
    {
        if (!isFlat)
        {
            return;
        }

        using Workspace.Scope scope = Workspace.Open();
        type.ToRow(value).Span.CopyTo(components);
    }

    public override T Assemble(ReadOnlySpan<double> components, in T a, in T b, double t)
    {
        if (!isFlat)
        {
            return type.Interpolate(type.Traits.Natural, a, b, t);
        }

        using Workspace.Scope scope = Workspace.Open();
        Row row = scope.NewRow(Length);
        components.Slice(0, Length).CopyTo(row.Span);
        return type.Load(new(row), 0, a, b, t);
    }

    protected override T Lerp(in T a, in T b, double t) => type.Interpolate(InterpolationMethod.Lerp, a, b, t);

    protected override T Nlerp(in T a, in T b, double t) => type.Interpolate(InterpolationMethod.Nlerp, a, b, t);

    protected override T Slerp(in T a, in T b, double t) => type.Interpolate(InterpolationMethod.Slerp, a, b, t);

    // Code from 0.1.0 knows only structs, so there is always a default value.
    private static Channel ChannelOf(AlgorithmSet<T> type) =>
        new(new ShapedAlgorithms<Row, RowShape>(new(type), TypeTraits.OfComposite(InterpolationMethod.Slerp, [])), type.WidthOf(default!));

    /// <summary>The type's shape, for values that are given as their flat forms.</summary>
    private readonly struct RowShape(AlgorithmSet<T> type) : IShape<Row>
    {
        public Row Blend(InterpolationMethod method, in Row a, in Row b, double t) =>
            type.ToRow(type.Interpolate(method, type.FromRow(a, default!), type.FromRow(b, default!), t));

        public Row Walk<TOperation>(ref TOperation operation, in Row a, in Row b, double t)
            where TOperation : struct, IOperation => type.ToRow(operation.ApplyNested(type, type.FromRow(a, default!), type.FromRow(b, default!), t));
    }
}
