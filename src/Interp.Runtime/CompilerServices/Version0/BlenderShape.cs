using Interp.Algorithms;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>Lets the algorithms walk a type from Interp 0.1.0: each channel of its flat form is a member.</summary>
internal readonly struct BlenderShape<T>(Blender<T> blender) : IShape<T>
{
    public T Blend(InterpolationMethod method, in T a, in T b, double t) => blender.Blend(method, a, b, t);

    public T Walk<TOperation>(ref TOperation operation, in T a, in T b, double t)
        where TOperation : struct, IOperation
    {
        using Workspace.Scope scope = Workspace.Open();
        Row first = scope.NewRow(blender.Length), second = scope.NewRow(blender.Length);
        blender.Flatten(a, first.Span);
        blender.Flatten(b, second.Span);

        int offset = 0;
        foreach (Channel channel in blender.Layout)
        {
            Row from = first.Slice(offset, channel.Length), to = second.Slice(offset, channel.Length);
            Apply(ref operation, channel, from, to, t).Store(from);
            offset += channel.Length;
        }

        return blender.Assemble(first.Span, a, b, t);
    }

    private static Row Apply<TOperation>(ref TOperation operation, Channel channel, Row a, Row b, double t)
        where TOperation : struct, IOperation => channel switch
        {
            { Inner: { } inner } => operation.ApplyNested(inner, a, b, t),
            { Kind: InterpolationKind.Vector } => operation.Apply<VectorKind, Row>(a, b, a.Count, Precision.Double),
            { Kind: InterpolationKind.Direction } => operation.Apply<DirectionKind, Row>(a, b, a.Count, Precision.Double),
            { Kind: InterpolationKind.Rotation } => operation.Apply<RotationKind, Row>(a, b, a.Count, Precision.Double),
            { Kind: InterpolationKind.Degrees } => operation.Apply<PerNumber<DegreesKind>, Row>(a, b, a.Count, Precision.Double),
            { Kind: InterpolationKind.Radians } => operation.Apply<PerNumber<RadiansKind>, Row>(a, b, a.Count, Precision.Double),
            _ => throw new NotSupportedException($"Interp 0.1.0 has no channel of kind {channel.Kind}."),
        };
}
