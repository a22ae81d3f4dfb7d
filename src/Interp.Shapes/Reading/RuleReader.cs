using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>Finds the method that an <c>[InterpolateWith]</c> names.</summary>
internal static class RuleReader
{
    /// <summary>The part, or null after adding a problem.</summary>
    /// <param name="mark">The attribute.</param>
    /// <param name="type">The member's type.</param>
    /// <param name="owner">The type that declares the member.</param>
    /// <param name="subject">The member.</param>
    /// <param name="scope">Where the generated code stands.</param>
    /// <param name="problems">Receives the problem.</param>
    public static RulePart? Read(AttributeData mark, ITypeSymbol type, INamedTypeSymbol owner, Subject subject, HostScope scope, List<Problem> problems)
    {
        string name = NameOf(mark);
        ITypeSymbol? written = InterpAttributes.TypeOf(mark);
        IEnumerable<INamedTypeSymbol> homes = mark.ConstructorArguments.Length == 2
            ? Enumerable.OfType<INamedTypeSymbol>(new[] { written }).Where(home => !home.IsUnboundGenericType)
            : owner.WithContainers();

        List<IMethodSymbol> named = [];
        foreach (INamedTypeSymbol home in homes.Where(scope.CanName).SelectMany(home => ClassStorage.WithBases(home).DefaultIfEmpty(home)))
        {
            List<IMethodSymbol> methods = [.. home.GetMembers(name).OfType<IMethodSymbol>()];
            named.AddRange(methods);
            if ((Declared(methods, type, scope) ?? AboutToBeGenerated(home, name, type, scope)) is { } part && scope.CanName(type))
            {
                return part;
            }
        }

        string fault = "there is no method of that name";
        if (named.Count > 0)
        {
            fault = named.Exists(method => Fit(method, type) is not null) ? $"it is not accessible from '{scope.Host.Name}'" : "it has another signature";
        }

        string member = type.WithNullableAnnotation(NullableAnnotation.None).ShortName();
        problems.Add(new(ProblemKind.BadRule, subject.Location, subject.Name, name, fault, $"static {member} {name}({member} a, {member} b, float t)"));
        return null;
    }

    /// <summary>A method that takes t as a double is preferred, since it loses nothing.</summary>
    private static RulePart? Declared(List<IMethodSymbol> methods, ITypeSymbol type, HostScope scope)
    {
        IMethodSymbol? method = methods.Where(scope.CanAccess).Select(candidate => Fit(candidate, type)).OfType<IMethodSymbol>()
            .OrderByDescending(candidate => candidate.Parameters[2].Type.SpecialType == SpecialType.System_Double)
            .FirstOrDefault();
        if (method is null)
        {
            return null;
        }

        scope.Mention(method);
        return new(scope.Name(type), $"{scope.Name(method.ContainingType)}.{Identifiers.Escape(method.Name)}", Number.Of(method.Parameters[2].Type)!);
    }

    /// <summary>The generator does not see its own output, as in <c>[InterpolateWith(typeof(Normals), nameof(Normals.Slerp))]</c>.</summary>
    private static RulePart? AboutToBeGenerated(INamedTypeSymbol home, string name, ITypeSymbol type, HostScope scope)
    {
        bool isPending = SymbolEqualityComparer.Default.Equals(home.ContainingAssembly, scope.Compilation.Assembly)
            && DeclaredMembers.BlendMethods.Contains(name)
            && GeneratedKinds.Of(home, type) is not null;

        // A float converts to whichever type of t the method will take.
        return isPending ? new(scope.Name(type), $"{scope.Name(home)}.{name}", Number.Single) : null;
    }

    /// <summary>The method as it would be called for a member of this type; null if it cannot be.</summary>
    private static IMethodSymbol? Fit(IMethodSymbol method, ITypeSymbol type)
    {
        if (method is { TypeParameters.Length: 1 } && IsUnconstrained(method.TypeParameters[0]) && type.CanBeTypeArgument())
        {
            method = method.Construct(type);
        }
        else if (method.IsGenericMethod)
        {
            return null;
        }

        bool fits = method is { IsStatic: true, IsAbstract: false, Parameters.Length: 3 }
            && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In)
            && method.Parameters[2].Type.SpecialType is SpecialType.System_Single or SpecialType.System_Double
            && new[] { method.ReturnType, method.Parameters[0].Type, method.Parameters[1].Type }.All(each => SymbolEqualityComparer.Default.Equals(each, type));
        return fits ? method : null;
    }

    private static bool IsUnconstrained(ITypeParameterSymbol parameter) =>
        parameter is { ConstraintTypes.IsEmpty: true, HasValueTypeConstraint: false, HasReferenceTypeConstraint: false, HasConstructorConstraint: false };

    /// <summary><c>nameof</c> of a method that is yet to be generated has no value, so its text is read.</summary>
    private static string NameOf(AttributeData mark)
    {
        if (mark.ConstructorArguments.LastOrDefault() is { Kind: TypedConstantKind.Primitive, Value: string name })
        {
            return name;
        }

        ExpressionSyntax? argument = (mark.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments.LastOrDefault()?.Expression;
        return (argument as InvocationExpressionSyntax)?.ArgumentList.Arguments.LastOrDefault()?.GetLastToken().ValueText ?? "";
    }
}
