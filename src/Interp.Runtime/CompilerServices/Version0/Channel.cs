using System.ComponentModel;
using Interp.Algorithms;
using Interp.Kernels.Loops;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>A run of components that blend together, in the flat form that Interp 0.1.0 generated.</summary>
/// <param name="kind">Vector, Direction, Rotation (x, y, z, w in that order), Degrees or Radians.</param>
/// <param name="length">The number of components.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Channel(InterpolationKind kind, int length)
{
    internal Channel(AlgorithmSet<Row> inner, int length)
        : this(InterpolationKind.Auto, length) => Inner = inner;

    internal InterpolationKind Kind { get; } = kind;

    internal int Length { get; } = length;

    /// <summary>Stands in for the kind where the channel is a member of a type that was generated since.</summary>
    internal AlgorithmSet<Row>? Inner { get; }

    /// <summary>The layout of a composite that is nothing but these channels. Interp 0.1.0 does not say where a rotation stores its w.</summary>
    internal static WordMasks WordsOf(Channel[] channels)
    {
        ulong units = 0, unitStarts = 0, scalarParts = 0;
        int word = 0;
        foreach (Channel channel in channels)
        {
            if (channel.Kind != InterpolationKind.Vector)
            {
                units |= ((1UL << channel.Length) - 1) << word;
                unitStarts |= 1UL << word;
                if (channel.Kind == InterpolationKind.Rotation)
                {
                    scalarParts |= 1UL << (word + channel.Length - 1);
                }
            }

            word += channel.Length;
        }

        return new(stepped: 0, units, unitStarts, scalarParts) { HasUnknownOrder = true };
    }
}
