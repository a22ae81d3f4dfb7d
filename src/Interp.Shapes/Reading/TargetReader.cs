using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>A type that the generator can serve.</summary>
/// <param name="Type">The type.</param>
/// <param name="Part">How it is blended.</param>
/// <param name="Definitions">The structs that its part uses.</param>
/// <param name="Clamps">Whether its blends clamp t.</param>
internal sealed record Target(INamedTypeSymbol Type, Part Part, IReadOnlyList<PartDefinition> Definitions, bool Clamps);

/// <summary>All that one host's attributes ask for. The generator writes the targets, and the analyzer reports the problems.</summary>
internal sealed record HostReading(HostScope Scope, IReadOnlyList<Target> Targets, IReadOnlyList<Problem> Problems);

/// <summary>Reads <c>[Interpolatable]</c> and <c>[InterpolatorFor]</c> declarations.</summary>
internal static class TargetReader
{
    /// <summary>Each type is read once, however many others contain it. A source symbol belongs to one compilation.</summary>
    private static readonly ConditionalWeakTable<INamedTypeSymbol, HostReading> Interpolatables = new();

    public static HostReading ReadInterpolatable(INamedTypeSymbol host, CSharpCompilation compilation) =>
        Interpolatables.GetValue(host, _ => Read(
            new HostScope(compilation, host), InterpAttributes.Find(host, InterpAttributes.Interpolatable).Take(1), _ => host));

    public static HostReading ReadInterpolatorFor(INamedTypeSymbol host, CSharpCompilation compilation) =>
        Read(
            new HostScope(compilation, host),
            host.TypeKind == TypeKind.Class ? InterpAttributes.Find(host, InterpAttributes.InterpolatorFor) : [],
            InterpAttributes.TypeOf);

    private static HostReading Read(HostScope scope, IEnumerable<AttributeData> attributes, Func<AttributeData, ITypeSymbol?> typeOf)
    {
        List<Target> targets = [];
        List<Problem> problems = [];
        HashSet<ITypeSymbol> seen = new(SymbolEqualityComparer.Default);

        // An attribute that does not bind, an unknown type and a struct that contains itself already have the compiler's error.
        foreach (AttributeData attribute in attributes.Where(attribute => attribute.AttributeConstructor is not null))
        {
            ITypeSymbol? type = typeOf(attribute);
            Location location = SourceLocations.Of(attribute);
            if (type is not null && (type.TypeKind == TypeKind.Error || HeldTypes.Of(type) is null))
            {
                continue;
            }

            if ((WhyHostUnsupported(attribute, scope) ?? WhyUnsupported(type, scope)) is { } reason)
            {
                problems.Add(new(ProblemKind.UnsupportedType, location, type?.ShortName() ?? "null", reason));
            }
            else if (!seen.Add(((INamedTypeSymbol)type!).TupleUnderlyingType ?? type))
            {
                problems.Add(new(ProblemKind.DuplicateTarget, location, type.ShortName(), scope.Host.Name));
            }
            else if (ReadTarget((INamedTypeSymbol)type, attribute, scope, problems) is { } target)
            {
                targets.Add(target);
            }
        }

        List<Problem> notPartial = seen.Count == 0 ? [] : [.. NotPartial(scope.Host)];
        return new(scope, notPartial.Count == 0 && IsWellFormed(scope.Host) ? targets : [], [.. notPartial, .. problems]);
    }

    private static Target? ReadTarget(INamedTypeSymbol type, AttributeData attribute, HostScope scope, List<Problem> problems)
    {
        Subject subject = new(type.Name, SourceLocations.Of(attribute));
        InterpolationKind kind = InterpAttributes.KindOf(attribute);
        List<Problem> found = [.. StrayMarks(type, scope).Select(mark => new Problem(ProblemKind.StrayMark, SourceLocations.Of(mark.Attribute), mark.Name))];
        PartReader parts = new(scope, found);
        Part? part = type.IsReferenceType ? new ClassReader(parts, scope, found).Read(kind, subject) : ReadStruct(type, kind, subject, parts, scope, found);
        problems.AddRange(found);
        return part is null || found.Any(problem => problem.IsError)
            ? null
            : new(type, part, parts.Definitions.UsedBy(part), InterpAttributes.Clamps(attribute));
    }

    private static IReadOnlyList<StrayMark> StrayMarks(INamedTypeSymbol type, HostScope scope)
    {
        if (!scope.IsHost(type))
        {
            return [];
        }

        return type.IsReferenceType ? ClassStorage.Of(type).StrayMarks : StructStorage.Of(type)!.StrayMarks;
    }

    private static Part? ReadStruct(INamedTypeSymbol type, InterpolationKind kind, Subject subject, PartReader parts, HostScope scope, List<Problem> problems)
    {
        bool isEmpty = !ScalarTypes.IsNumberOrQuantity(type) && StructStorage.Of(type)!.Members.Count == 0;
        Part? part = isEmpty ? null : parts.ReadTarget(type, kind, subject);

        // A foreign type's members cannot be marked, so one that would only ever step is not what the user meant.
        if (isEmpty || (!scope.IsHost(type) && part is StructPart { Members.Count: 0 }))
        {
            string cure = CureForNoComponents(type, scope, couldBeComposite: kind == InterpolationKind.Auto && problems.Exists(problem => problem.SteppedType is not null));
            problems.RemoveAll(problem => problem.Kind == ProblemKind.SteppedMember);
            problems.Add(new(ProblemKind.NoComponents, subject.Location, subject.Name, cure));
        }

        return part;
    }

    private static string CureForNoComponents(INamedTypeSymbol type, HostScope scope, bool couldBeComposite)
    {
        if (scope.IsHost(type))
        {
            return "add the fields or auto-properties that hold its value";
        }

        bool holdsIntegers = StructStorage.Of(type) is { Members.Count: > 0, ShowsOnlyDummies: false } storage
            && storage.Members.All(member => ScalarTypes.IsInteger(member.Type) && MemberAccess.To(member, type, scope) is not null);
        if (holdsIntegers || Blendables.IsIntegerVector(type))
        {
            return "pass InterpolationKind.Vector to blend its integers";
        }

        return couldBeComposite
            ? "pass InterpolationKind.Composite to blend what its members hold"
            : "name a struct of numbers or tuples, or pass InterpolationKind.Step";
    }

    private static string? WhyHostUnsupported(AttributeData attribute, HostScope scope)
    {
        if (scope.Host.WithContainers().Any(HostScope.IsFileLocal))
        {
            return "a generated file cannot add to a file-local type; remove 'file'";
        }

        bool hasTwoJobs = attribute.AttributeClass?.Name == InterpAttributes.InterpolatorFor && InterpAttributes.WrittenKind(scope.Host) is not null;
        return hasTwoJobs ? $"'{scope.Host.Name}' is [Interpolatable] itself; move this attribute to another class" : null;
    }

    private static string? WhyUnsupported(ITypeSymbol? type, HostScope scope) => type switch
    {
        INamedTypeSymbol { TypeKind: TypeKind.Class } named => WhyClassUnsupported(named, scope),
        { IsRefLikeType: true } => "a ref struct cannot be an element of a span; remove 'ref'",
        INamedTypeSymbol { IsUnboundGenericType: true } => "it is an open generic type; give its type arguments",
        _ when type is null || (StructStorage.Of(type) is null && !ScalarTypes.IsNumberOrQuantity(type)) =>
            "it is not a number or a struct of components; name one, or make this a member of one",
        _ when !scope.CanName(type) => "a generated file cannot name it; make it visible without 'file' or an extern alias",
        _ => WhyParameterUnsupported(HeldTypes.Of(type)!),
    };

    private static string? WhyClassUnsupported(INamedTypeSymbol type, HostScope scope)
    {
        if (!scope.IsHost(type) || InterpAttributes.WrittenKind(type) is null)
        {
            return "it is a class, which must be [Interpolatable] itself; mark it, or keep its values in a struct";
        }

        if (type.IsStatic)
        {
            return "a static class has no instances; use [InterpolatorFor] to name the type that it is for";
        }

        if (ClassStorage.WithBases(type).FirstOrDefault(OwnsResource) is { } owner)
        {
            return $"a blend makes a copy, and a '{owner.Name}' owns something that must not be copied; keep the values in a struct or a class of their own";
        }

        if (InterpAttributes.WrittenKind(type) == InterpolationKind.Auto && TupleShape.Of(type) is { IsQuaternion: true })
        {
            return "a class is blended by its members, which would not keep a rotation of unit length; make it a struct";
        }

        return WhyParameterUnsupported(type.WithContainers().SelectMany(container => container.TypeArguments));
    }

    /// <summary>A class with a finalizer, or one that stands for an object of Unity's engine.</summary>
    private static bool OwnsResource(INamedTypeSymbol type) =>
        !type.GetMembers(WellKnownMemberNames.DestructorName).IsEmpty || type is { Name: "Object", ContainingNamespace.Name: "UnityEngine" };

    private static string? WhyParameterUnsupported(IEnumerable<ITypeSymbol> held) => held.FirstOrDefault(CouldBeHiddenByLocal) is { } parameter
        ? $"a generated local could hide the type parameter '{parameter.Name}'; start its name with a capital"
        : null;

    /// <summary>Generated code calls static methods of a floating type parameter, and all its locals start in lower case.</summary>
    private static bool CouldBeHiddenByLocal(ITypeSymbol type) => ScalarTypes.IsGenericFloat(type) && char.IsLower(type.Name.FirstOrDefault());

    private static IEnumerable<Problem> NotPartial(INamedTypeSymbol host) =>
        from type in host.WithContainers()
        from reference in type.DeclaringSyntaxReferences
        let declaration = reference.GetSyntax() as TypeDeclarationSyntax
        where declaration is not null && !declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
        select new Problem(ProblemKind.NotPartial, declaration.Identifier.GetLocation(), type.Name, host.Name);

    /// <summary>False for half-typed code: a type without a name, or two types of one name.</summary>
    private static bool IsWellFormed(INamedTypeSymbol host) =>
        host.WithContainers().All(type => type.CanBeReferencedByName
            && type.TypeParameters.All(parameter => parameter.CanBeReferencedByName)
            && (type.ContainingSymbol as INamespaceOrTypeSymbol)?.GetTypeMembers(type.Name, type.Arity).Length == 1);
}
