using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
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

        List<IMethodSymbol> named = [.. CandidateTypes().SelectMany(Methods)];
        string fault = "there is no method of that name";
        if (named.Count > 0)
        {
            fault = named.Exists(method => AsCallable(method, type, type) is not null) ? $"it is not accessible from '{scope.Host.Name}'" : "it has another signature";
        }

        string member = type.WithNullableAnnotation(NullableAnnotation.None).ShortName();
        problems.Add(new(ProblemKind.BadRule, subject.Location, subject.Name, name, fault, $"static {member} {name}({member} a, {member} b, float t)"));
        return null;
    }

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

    /// <summary>A method that takes the value whole, or else one that takes what a collection or a nullable holds.</summary>
    private Part? ForValues(ITypeSymbol type)
    {
        if (Find(type, takes: type) is { } whole)
        {
            return whole;
        }

        if (Containers.Of(type) is { } container && type.CanBeTypeArgument() && scope.CanName(type) && ForValues(container.Element) is { } element)
        {
            return new ContainerPart(scope.Name(type), container.Kind, parts.Definitions.Delegate(container.Element, element));
        }

        return null;
    }

    /// <summary>A method that returns <paramref name="type"/>, given two values of the type <paramref name="takes"/>.</summary>
    private CustomBlendPart? Find(ITypeSymbol type, ITypeSymbol takes)
    {
        bool takesOwner = !SymbolEqualityComparer.Default.Equals(type, takes);
        CustomBlendPart? part = CandidateTypes().Where(_ => scope.CanName(type))
            .Select(container => Declared(container, type, takes) ?? (takesOwner ? null : AboutToBeGenerated(container, type)))
            .FirstOrDefault(found => found is not null);
        return part is null ? null : part with { TakesOwner = takesOwner, Copier = parts.ReadCopier(type) };
    }

    /// <summary>The types that may have the method, nearest first.</summary>
    private IEnumerable<INamedTypeSymbol> CandidateTypes()
    {
        IEnumerable<INamedTypeSymbol> named = owner.WithContainers();
        if (mark.ConstructorArguments.Length == 2)
        {
            named = InterpAttributes.TypeOf(mark) is INamedTypeSymbol { IsUnboundGenericType: false } written ? [written] : [];
        }

        return named.Where(scope.CanName).SelectMany(container => ClassStorage.WithBases(container).DefaultIfEmpty(container));
    }

    private IEnumerable<IMethodSymbol> Methods(INamedTypeSymbol container) => container.GetMembers(name).OfType<IMethodSymbol>();

    /// <summary>A method that takes t as a double is preferred, since it loses nothing.</summary>
    private CustomBlendPart? Declared(INamedTypeSymbol container, ITypeSymbol type, ITypeSymbol takes)
    {
        IMethodSymbol? method = Methods(container).Where(scope.CanAccess).Select(candidate => AsCallable(candidate, type, takes)).OfType<IMethodSymbol>()
            .OrderByDescending(candidate => candidate.Parameters[2].Type.SpecialType == SpecialType.System_Double)
            .FirstOrDefault();
        if (method is null)
        {
            return null;
        }

        scope.RecordUse(method);
        return new(scope.Name(type), $"{scope.Name(method.ContainingType)}.{Identifiers.Escape(method.Name)}", Number.Of(method.Parameters[2].Type)!);
    }

    /// <summary>The generator does not see its own output, as in <c>[InterpolateWith(typeof(Normals), nameof(Normals.Slerp))]</c>.</summary>
    private CustomBlendPart? AboutToBeGenerated(INamedTypeSymbol container, ITypeSymbol type)
    {
        bool IsBlocked(Number time) => DeclaredMembers.FindConflict(container, name, type.GlobalName(), type.GlobalName(), time.Name) is not null;

        bool isPending = SymbolEqualityComparer.Default.Equals(container.ContainingAssembly, scope.Compilation.Assembly)
            && DeclaredMembers.BlendMethods.Contains(name)
            && GeneratedKinds.Of(container, type) is not null;

        // A float converts to whichever type of t the method will take.
        return isPending && !IsBlocked(Number.Single) && !IsBlocked(Number.Double) ? new(scope.Name(type), $"{scope.Name(container)}.{name}", Number.Single) : null;
    }

    /// <summary>The method as it would be called; null if it cannot be.</summary>
    private IMethodSymbol? AsCallable(IMethodSymbol method, ITypeSymbol returns, ITypeSymbol takes)
    {
        if (method.Arity == 1 && takes.CanBeTypeArgument() && Satisfies(takes, method.TypeParameters[0]))
        {
            method = method.Construct(takes);
        }
        else if (method.IsGenericMethod)
        {
            return null;
        }

        bool fits = method is { IsStatic: true, IsAbstract: false, Parameters.Length: 3 }
            && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In)
            && method.Parameters.Take(2).All(parameter => SymbolEqualityComparer.Default.Equals(parameter.Type, takes))
            && method.Parameters[2].Type.SpecialType is SpecialType.System_Single or SpecialType.System_Double
            && SymbolEqualityComparer.Default.Equals(method.ReturnType, returns);
        return fits ? method : null;
    }

    private bool Satisfies(ITypeSymbol type, ITypeParameterSymbol parameter)
    {
        bool isPlainValue = type.IsValueType && Containers.Of(type)?.Kind != ContainerKind.Nullable;
        if (((parameter.HasValueTypeConstraint || parameter.HasConstructorConstraint) && !isPlainValue)
            || (parameter.HasUnmanagedTypeConstraint && !type.IsUnmanagedType)
            || (parameter.HasReferenceTypeConstraint && !type.IsReferenceType))
        {
            return false;
        }

        // A constraint such as INumber<T> names the parameter itself.
        return parameter.ConstraintTypes.All(constraint =>
        {
            bool isOfItself = constraint is INamedTypeSymbol { Arity: 1 } generic && SymbolEqualityComparer.Default.Equals(generic.TypeArguments[0], parameter);
            ITypeSymbol required = isOfItself ? ((INamedTypeSymbol)constraint).ConstructedFrom.Construct(type) : constraint;
            Conversion conversion = scope.Compilation.ClassifyConversion(type, required);
            return conversion.IsIdentity || (conversion.IsImplicit && (conversion.IsReference || (conversion.IsBoxing && isPlainValue)));
        });
    }
}
