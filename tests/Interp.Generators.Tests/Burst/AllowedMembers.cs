using Mono.Cecil;

namespace Interp.Generators.Tests.Burst;

/// <summary>
/// The members of the base class library that code for Burst may use, from the manual and the changelog of Burst 1.8.
/// A member must pass <see cref="TypeRules"/> too, which rules out <c>Math.Round(decimal)</c> and <c>Span.ToArray()</c>.
/// </summary>
/// <remarks>
/// The manual's page on the System namespace does not list <c>MathF</c>, <c>BitConverter</c>, <c>float.IsNaN</c> and its
/// kin, <c>Nullable</c> or System.Numerics. They may work, but nothing promises it, so they are left out.
/// </remarks>
internal static class AllowedMembers
{
    private static readonly HashSet<string> WholeTypes =
    [
        // Documented in "C#/.NET System namespace support": every method. Clamp came in 1.8.8, and Cbrt, Acosh, Asinh and
        // Atanh in 1.8.10. IEEERemainder needs .NET Standard 2.1, as Interp does.
        "System.Math",

        // Documented on the same page: every method, and the fields Zero and Size.
        "System.IntPtr",
        "System.UIntPtr",
    ];

    // Span and ReadOnlySpan are documented as types, in "C#/.NET type support", with no list of members.
    // These are the ones that only address, fill or copy memory.
    private static readonly HashSet<string> SpanMembers =
    [
        ".ctor", "op_Implicit", "get_Item", "get_Length", "get_IsEmpty", "get_Empty", "GetPinnableReference", "Slice", "Clear", "Fill", "CopyTo",
    ];

    // Not documented, but assumed: they only move a pointer into or out of a span. Interp cannot read a ReadOnlySpan
    // without them, because some builds of Mono lack its indexer. Cast and AsBytes also inspect types, so they are left out.
    private static readonly HashSet<string> MemoryMarshalMembers = ["GetReference", "CreateSpan", "CreateReadOnlySpan"];

    public static bool Contains(IMemberDefinition member)
    {
        string type = member.DeclaringType.FullName;
        if (type.StartsWith("System.ValueTuple`", StringComparison.Ordinal))
        {
            // Documented in "C#/.NET type support".
            return member.Name == ".ctor";
        }

        return type switch
        {
            "System.Span`1" or "System.ReadOnlySpan`1" => SpanMembers.Contains(member.Name),
            "System.Runtime.InteropServices.MemoryMarshal" => MemoryMarshalMembers.Contains(member.Name),
            _ => WholeTypes.Contains(type),
        };
    }
}
