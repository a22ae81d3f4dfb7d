using System.Buffers;

namespace Interp.Algorithms;

/// <summary>Working memory for flat forms: on the stack when it fits, else pooled. It is not cleared.</summary>
internal readonly ref struct Scratch
{
    /// <summary>Enough for a bicubic patch of poses.</summary>
    public const int OnStack = 256;

    private readonly double[]? rented;

    public Scratch(Span<double> stack, int length)
    {
        rented = length > stack.Length ? ArrayPool<double>.Shared.Rent(length) : null;
        Span = (rented is null ? stack : rented).Slice(0, length);
    }

    public Span<double> Span { get; }

    public void Dispose()
    {
        if (rented is not null)
        {
            ArrayPool<double>.Shared.Return(rented);
        }
    }
}
