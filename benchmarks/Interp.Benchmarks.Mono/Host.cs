using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Interp.Benchmarks.Mono;

/// <summary>The facts about the running Mono that the figures depend on.</summary>
internal static class Host
{
    /// <summary>2²⁴, from which a float cannot count up by one.</summary>
    private const float LastCountableFloat = 16_777_216;

    public static string Describe()
    {
        int bits = AddAndSubtract(LastCountableFloat, 1) == 0 ? 32 : 64;
        return $"{RuntimeInformation.FrameworkDescription}, computing floats in {bits} bits";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static float AddAndSubtract(float large, float small) => large + small - large;
}
