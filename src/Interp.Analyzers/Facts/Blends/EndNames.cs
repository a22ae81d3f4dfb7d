using Interp.Analyzers.Values;

namespace Interp.Analyzers.Facts.Blends;

/// <summary>Names the ends of a blend in a message.</summary>
internal static class EndNames
{
    /// <summary>"'a' and 'b'", or <paramref name="otherwise"/> if they have no names that tell them apart.</summary>
    public static string Of(Value from, Value to, string otherwise)
    {
        (string? first, string? second) = (NameOf(from), NameOf(to));
        return first is null || second is null || first == second ? otherwise : $"'{first}' and '{second}'";
    }

    private static string? NameOf(Value end) => end switch
    {
        { Kind: ValueKind.Input } => end.Symbol?.Name ?? "this",
        { Kind: ValueKind.Member, Operands.Length: 1, Symbol.Name: var name } =>
            end[0] is { Kind: ValueKind.Input, Symbol: { } owner } ? $"{owner.Name}.{name}" : name,
        _ => null,
    };
}
