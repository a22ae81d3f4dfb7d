using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Probes;

/// <summary>Seeded random values for a method's inputs other than its two ends: weights, flags and other tests.</summary>
internal sealed class Scenario
{
    /// <summary>Enough for a few flags to be seen both ways.</summary>
    private const int Count = 12;

    /// <summary>Weights stay this far inside (0, 1), so that both ends take part.</summary>
    private const double Margin = 0.15;

    // Knuth's MMIX generator.
    private const ulong Multiplier = 6364136223846793005;
    private const ulong Increment = 1442695040888963407;

    private readonly Dictionary<Value, double> drawn = [];
    private ulong state;

    private Scenario(int index)
    {
        state = (ulong)index * Increment;
        RandomizesComparisons = index >= Count / 2;
    }

    /// <summary>
    /// Whether a comparison of guessed numbers is itself guessed. That is how <c>if (cosine &lt; 0)</c> gets to be true when
    /// the cosine is a parameter.
    /// </summary>
    public bool RandomizesComparisons { get; }

    public static Scenario[] All() => [.. Enumerable.Range(0, Count).Select(index => new Scenario(index))];

    public double Weight(Value value) => Margin + ((1 - (2 * Margin)) * Draw(value));

    public bool Flag(Value value) => Draw(value) < 0.5;

    private double Draw(Value value)
    {
        if (!drawn.TryGetValue(value, out double fraction))
        {
            state = unchecked((state * Multiplier) + Increment);
            drawn[value] = fraction = state / (double)ulong.MaxValue;
        }

        return fraction;
    }
}
