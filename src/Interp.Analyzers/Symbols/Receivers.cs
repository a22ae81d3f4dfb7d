using System.Reflection;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Symbols;

/// <summary>Tells what an instance method is called on, which for a member of a C# 14 extension block is not its own type.</summary>
internal static class Receivers
{
    /// <summary>The analyzers are built on a Roslyn that has no extension blocks, but may be loaded by one that has.</summary>
    private static readonly PropertyInfo? ExtensionParameter = typeof(INamedTypeSymbol).GetProperty("ExtensionParameter");

    /// <summary>The <c>x</c> of <c>extension(float x)</c>; null for any other method.</summary>
    public static IParameterSymbol? ExtendedBy(IMethodSymbol method) =>
        method.ContainingType is { TypeKind: not (TypeKind.Class or TypeKind.Struct or TypeKind.Interface) } block
            ? ExtensionParameter?.GetValue(block) as IParameterSymbol
            : null;

    public static ITypeSymbol TypeOf(IMethodSymbol method) => ExtendedBy(method)?.Type ?? method.ReceiverType ?? method.ContainingType;
}
