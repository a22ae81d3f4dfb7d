using System.Runtime.CompilerServices;
using Interp.Kernels.Arithmetic;
using Interp.Kernels.Compilation;
using Interp.Kernels.Memory;

namespace Interp.Algorithms;

/// <summary>Argument checks that allocate nothing until they fail.</summary>
internal static class Require
{
    [MethodImpl(Jit.Inline)]
    public static void That(bool condition, string name, string rule, double value)
    {
        if (!condition)
        {
            throw Failure(name, name, rule, value);
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void Element(bool condition, string name, int index, string rule, double value)
    {
        if (!condition)
        {
            throw Failure(name, $"{name}[{index}]", rule, value);
        }
    }

    /// <summary>For a property of an argument that is named <c>options</c>.</summary>
    public static void Option(bool condition, string property, string rule, double value)
    {
        if (!condition)
        {
            throw Failure("options", $"options.{property}", rule, value);
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void NotNegative(double value, string name) => That(value >= 0, name, "must be zero or more", value);

    [MethodImpl(Jit.Inline)]
    public static void Finite(double value, string name) => That(Ieee754.IsFinite(value), name, "must be finite", value);

    public static void FiniteAndNotNegative(double value, string name) =>
        That(Ieee754.IsFinite(value) && value >= 0, name, "must be finite and not negative", value);

    public static void FiniteAndPositive(double value, string name) =>
        That(Ieee754.IsFinite(value) && value > 0, name, "must be finite and more than zero", value);

    public static void NoneNegative(ReadOnlySpan<double> values, string name)
    {
        for (int i = 0; i < values.Length; i++)
        {
            Element(values.At(i) >= 0, name, i, "must be zero or more", values.At(i));
        }
    }

    public static void NotEmpty(int length, string name)
    {
        if (length == 0)
        {
            throw new ArgumentException($"{name} is empty; at least one is needed.", name);
        }
    }

    private static ArgumentException Failure(string name, string subject, string rule, double value) =>
        new(FormattableString.Invariant($"{subject} {rule}, but is {value:R}."), name);
}
