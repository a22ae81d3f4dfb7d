using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Finds which blends of an <c>[Interpolatable]</c> struct the host can call, and which of them the user wrote.</summary>
internal sealed class CallableBlends
{
    private readonly INamedTypeSymbol type;
    private readonly HostScope scope;
    private readonly bool isAboutToBeGenerated;
    private readonly string typeName;
    private readonly Number time;

    /// <summary>By name, the symbol that stands in the place of each blend; null where there is none yet.</summary>
    private readonly Dictionary<string, ISymbol?> declared;

    /// <param name="type">The struct.</param>
    /// <param name="scope">Where the calls would stand.</param>
    /// <param name="isAboutToBeGenerated">Whether the struct is in this compilation, so that the members it lacks will be generated.</param>
    public CallableBlends(INamedTypeSymbol type, HostScope scope, bool isAboutToBeGenerated)
    {
        this.type = type;
        this.scope = scope;
        this.isAboutToBeGenerated = isAboutToBeGenerated;
        typeName = scope.Name(type);
        time = TimeTypes.OfGeneratedMembers(type);
        declared = DeclaredMembers.BlendMethods.ToDictionary(
            name => name, name => DeclaredMembers.FindConflict(type, name, typeName, typeName, time.Name));
    }

    public bool AnyIsDeclared => declared.Values.Any(member => member is not null);

    /// <summary>The part that calls the struct's members; null unless all three blends and the interpolator can be called.</summary>
    public InterpolatablePart? ToPart(InterpolationKind kind, bool mayHoldIntegers)
    {
        if (!declared.Values.All(CanCallBlend) || !CanCallInterpolator())
        {
            return null;
        }

        return new(typeName, kind, time)
        {
            PrefersLerp = DeclaredMembers.PrefersLerp(HandWritten("Lerp"), HandWritten("Slerp")),
            HasHandWrittenNlerp = HandWritten("Nlerp") is not null,
            MayHoldIntegers = mayHoldIntegers,
            HasSpanForms = DeclaredMembers.BlendMethods.All(CanCallSpanForm),
        };
    }

    private static bool IsInterpolator(ISymbol member) =>
        member is IPropertySymbol { IsStatic: true, Type: INamedTypeSymbol { ContainingNamespace.Name: "Interp", Arity: 1 } interpolator }
        && interpolator.Name.EndsWith(DeclaredMembers.InterpolatorProperty, StringComparison.Ordinal)
        && SymbolEqualityComparer.Default.Equals(interpolator.TypeArguments[0], member.ContainingType);

    private bool CanCallBlend(ISymbol? member)
    {
        if (member is null)
        {
            return isAboutToBeGenerated;
        }

        return DeclaredMembers.IsBlendOf(member, type) && scope.CanAccess(member);
    }

    private bool CanCallInterpolator()
    {
        if (!Identifiers.IsTaken(type, DeclaredMembers.InterpolatorProperty))
        {
            return isAboutToBeGenerated;
        }

        return type.GetMembers(DeclaredMembers.InterpolatorProperty).Any(member => IsInterpolator(member) && scope.CanAccess(member));
    }

    private bool CanCallSpanForm(string name)
    {
        string inputs = $"global::System.ReadOnlySpan<{typeName}>";
        if (DeclaredMembers.FindConflict(type, name, inputs, inputs, time.Name, $"global::System.Span<{typeName}>") is not { } member)
        {
            return isAboutToBeGenerated;
        }

        return member is IMethodSymbol { IsStatic: true } && scope.CanAccess(member);
    }

    private ISymbol? HandWritten(string name)
    {
        if (declared[name] is not { } member || DeclaredMembers.IsGenerated(member))
        {
            return null;
        }

        // In a library, only [GeneratedCode] tells generated members from the user's. Interp 0.1.0 put it on none.
        bool canTellThemApart = isAboutToBeGenerated || type.GetMembers().Any(DeclaredMembers.IsGenerated);
        return canTellThemApart ? member : null;
    }
}
