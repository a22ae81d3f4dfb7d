using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Finds the members that a type already has in the places where the generator would put its own.</summary>
internal static class DeclaredMembers
{
    public const string InterpolatorProperty = "Interpolator";

    public static IReadOnlyList<string> BlendMethods { get; } = ["Lerp", "Nlerp", "Slerp"];

    /// <summary>
    /// The symbol that keeps the generator from adding a method of this name and these parameter types, or null. A method
    /// that differs only by <c>in</c> counts, because a generated overload would take its callers away.
    /// </summary>
    public static ISymbol? FindConflict(INamedTypeSymbol host, string name, params string[] parameterTypes) =>
        FindConflict(host, name, method => HasParameters(method, parameterTypes) && !method.Parameters.Any(IsWritten));

    /// <summary>
    /// Whether the generator may add a method whose last parameter is passed as <paramref name="last"/> says. The user's
    /// <c>Lerp(a, b, t, out T result)</c> leaves room for <c>Lerp(a, b, t, T destination)</c>, since no call fits both.
    /// </summary>
    public static bool HasRoomFor(INamedTypeSymbol host, string name, string[] parameterTypes, RefKind last)
    {
        bool Clashes(IMethodSymbol own)
        {
            // The form with a `ref` destination takes its ends as `in`, which C# cannot tell from `ref`. The others take them by value.
            if (last != RefKind.Ref && own.Parameters.Take(own.Parameters.Length - 1).Any(IsWritten))
            {
                return false;
            }

            IParameterSymbol ownLast = own.Parameters.Last();
            return last == RefKind.None ? !IsWritten(ownLast) : ownLast.RefKind != RefKind.None;
        }

        return FindConflict(host, name, method => HasParameters(method, parameterTypes) && Clashes(method)) is null;
    }

    public static bool IsGenerated(ISymbol member) =>
        member.FindAttribute(FrameworkAttributes.GeneratedCode)?.FirstArgument() is "Interp";

    /// <summary>
    /// Whether a hand-written <c>Lerp</c> stands in for the generated blends of a composite or a matrix. Each argument is the
    /// hand-written method, or null.
    /// </summary>
    public static bool PrefersLerp(ISymbol? lerp, ISymbol? slerp) => lerp is not null && slerp is null;

    /// <summary>Whether a member that stands in the place of a blend method can be called as one, without a warning.</summary>
    public static bool IsBlendOf(ISymbol member, ITypeSymbol type) =>
        member is IMethodSymbol { IsStatic: true } method && SymbolEqualityComparer.Default.Equals(method.ReturnType, type) && !WarnsOnUse(method);

    private static bool WarnsOnUse(ISymbol member) =>
        member.FindAttribute(FrameworkAttributes.Obsolete) is not null || member.FindAttribute(FrameworkAttributes.Experimental) is not null;

    private static ISymbol? FindConflict(INamedTypeSymbol host, string name, Func<IMethodSymbol, bool> clashes)
    {
        if (Identifiers.IsReserved(host, name))
        {
            return host;
        }

        // An abstract class must not hide an abstract member that it inherits.
        IEnumerable<ISymbol> inherited = ClassStorage.WithBases(host).Skip(1)
            .SelectMany(ancestor => ancestor.GetMembers(name))
            .Where(member => member.IsAbstract);
        return host.GetMembers(name).Concat(inherited).FirstOrDefault(member => member is not IMethodSymbol method || clashes(method));
    }

    private static bool HasParameters(IMethodSymbol method, string[] parameterTypes) =>
        method.Arity == 0 && method.Parameters.Select(parameter => parameter.Type.GlobalName()).SequenceEqual(parameterTypes);

    private static bool IsWritten(IParameterSymbol parameter) => parameter.RefKind is RefKind.Ref or RefKind.Out;
}
