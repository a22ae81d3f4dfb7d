using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>Finds the method that one <c>[InterpolateWith]</c> names.</summary>
/// <param name="mark">The attribute.</param>
/// <param name="owner">The type that declares the member.</param>
/// <param name="parts">The reader of the target.</param>
/// <param name="scope">Where the generated code stands.</param>
internal sealed class CustomBlendReader(AttributeData mark, INamedTypeSymbol owner, PartReader parts, HostScope scope)
{
    private readonly string name = NameOf(mark);

    /// <summary>The member's part, or null after adding a problem.</summary>
    public Part? Read(ITypeSymbol type, Subject subject, List<Problem> problems)
    {
        if ((ForValues(type) ?? Find(type, takes: owner)) is { } part)
        {
            return part;
        }

        string member = type.WithNullableAnnotation(NullableAnnotation.None).ShortName();
        string expected = $"static {member} {name}({member} a, {member} b, float t)";
        problems.Add(new(ProblemKind.BadRule, subject.Location, subject.Name, name, WhyNotFound(type), expected));
        return null;
    }

    private string WhyNotFound(ITypeSymbol type)
    {
        List<IMethodSymbol> named = [.. CandidateTypes().SelectMany(Methods)];
        if (named.Count == 0)
        {
            return "there is no method of that name";
        }

        bool oneFits = named.Exists(method => AsCallable(method, type, type) is not null);
        return oneFits ? $"it is not accessible from '{scope.Host.Name}'" : "it has another signature";
    }

    /// <summary><c>nameof</c> of a method that is yet to be generated has no value, so its text is read.</summary>
    private static string NameOf(AttributeData mark)
    {
        if (mark.ConstructorArguments.LastOrDefault() is { Kind: TypedConstantKind.Primitive, Value: string name })
        {
            return name;
        }

        var attribute = mark.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;
        var nameOf = attribute?.ArgumentList?.Arguments.LastOrDefault()?.Expression as InvocationExpressionSyntax;
        return nameOf?.ArgumentList.Arguments.LastOrDefault()?.GetLastToken().ValueText ?? "";
    }

    /// <summary>A method that takes the value whole, or else one that takes what a collection or a nullable holds.</summary>
    private Part? ForValues(ITypeSymbol type)
    {
        if (Find(type, takes: type) is { } whole)
        {
            return whole;
        }

        if (Containers.Of(type) is not { } container || !type.CanBeTypeArgument() || !scope.CanName(type))
        {
            return null;
        }

        if (ForValues(container.Element) is not { } element)
        {
            return null;
        }

        return new ContainerPart(scope.Name(type), container.Kind, parts.Definitions.Delegate(container.Element, element));
    }

    /// <summary>A method that returns <paramref name="type"/>, given two values of the type <paramref name="takes"/>.</summary>
    private CustomBlendPart? Find(ITypeSymbol type, ITypeSymbol takes)
    {
        if (!scope.CanName(type))
        {
            return null;
        }

        bool takesOwner = !SymbolEqualityComparer.Default.Equals(type, takes);
        foreach (INamedTypeSymbol container in CandidateTypes())
        {
            CustomBlendPart? part = Declared(container, type, takes);
            if (part is null && !takesOwner)
            {
                part = AboutToBeGenerated(container, type);
            }

            if (part is not null)
            {
                return part with { TakesOwner = takesOwner, Copier = parts.ReadCopier(type) };
            }
        }

        return null;
    }

    /// <summary>The types that may have the method, nearest first.</summary>
    private IEnumerable<INamedTypeSymbol> CandidateTypes()
    {
        IEnumerable<INamedTypeSymbol> named = owner.WithContainers();
        bool namesAType = mark.ConstructorArguments.Length == 2;
        if (namesAType)
        {
            named = InterpAttributes.TypeOf(mark) is INamedTypeSymbol { IsUnboundGenericType: false } written ? [written] : [];
        }

        return named.Where(scope.CanName).SelectMany(container => ClassStorage.WithBases(container).DefaultIfEmpty(container));
    }

    private IEnumerable<IMethodSymbol> Methods(INamedTypeSymbol container) => container.GetMembers(name).OfType<IMethodSymbol>();

    /// <summary>A method that takes t as a double is preferred, since it loses nothing.</summary>
    private CustomBlendPart? Declared(INamedTypeSymbol container, ITypeSymbol type, ITypeSymbol takes)
    {
        IMethodSymbol? method = Methods(container)
            .Where(scope.CanAccess)
            .Select(candidate => AsCallable(candidate, type, takes))
            .OfType<IMethodSymbol>()
            .OrderByDescending(candidate => candidate.Parameters[2].Type.SpecialType == SpecialType.System_Double)
            .FirstOrDefault();
        if (method is null)
        {
            return null;
        }

        scope.RecordUse(method);
        string fullName = $"{scope.Name(method.ContainingType)}.{Identifiers.Escape(method.Name)}";
        return new(scope.Name(type), fullName, Number.Of(method.Parameters[2].Type)!);
    }

    /// <summary>The generator does not see its own output, as in <c>[InterpolateWith(typeof(Normals), nameof(Normals.Slerp))]</c>.</summary>
    private CustomBlendPart? AboutToBeGenerated(INamedTypeSymbol container, ITypeSymbol type)
    {
        bool isInThisProject = SymbolEqualityComparer.Default.Equals(container.ContainingAssembly, scope.Compilation.Assembly);
        if (!isInThisProject || !DeclaredMembers.BlendMethods.Contains(name) || GeneratedKinds.Of(container, type) is null)
        {
            return null;
        }

        string value = type.GlobalName();
        bool HasConflict(Number time) => DeclaredMembers.FindConflict(container, name, value, value, time.Name) is not null;

        if (HasConflict(Number.Single) || HasConflict(Number.Double))
        {
            return null;
        }

        // A float converts to whichever type of t the method will take.
        return new(scope.Name(type), $"{scope.Name(container)}.{name}", Number.Single);
    }

    /// <summary>The method with its type argument, if it can be called as <c>returns Method(takes a, takes b, float t)</c>; else null.</summary>
    private IMethodSymbol? AsCallable(IMethodSymbol method, ITypeSymbol returns, ITypeSymbol takes)
    {
        if (method.Arity == 1 && takes.CanBeTypeArgument() && TypeConstraints.AreMet(takes, method.TypeParameters[0], scope.Compilation))
        {
            method = method.Construct(takes);
        }
        else if (method.IsGenericMethod)
        {
            return null;
        }

        if (method is not { IsStatic: true, IsAbstract: false, Parameters.Length: 3 }
            || method.Parameters.Any(parameter => parameter.RefKind is not (RefKind.None or RefKind.In)))
        {
            return null;
        }

        bool takesEnds = method.Parameters.Take(2).All(parameter => SymbolEqualityComparer.Default.Equals(parameter.Type, takes));
        bool takesTime = method.Parameters[2].Type.SpecialType is SpecialType.System_Single or SpecialType.System_Double;
        bool returnsValue = SymbolEqualityComparer.Default.Equals(method.ReturnType, returns);
        return takesEnds && takesTime && returnsValue ? method : null;
    }
}
