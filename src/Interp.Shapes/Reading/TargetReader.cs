using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>A struct that the generator can serve.</summary>
internal sealed record Target(INamedTypeSymbol Type, Part Part);

/// <summary>All that one host's attributes ask for. The generator writes the targets, and the analyzer reports the problems.</summary>
internal sealed record HostReading(HostScope Scope, IReadOnlyList<Target> Targets, IReadOnlyList<Problem> Problems);

/// <summary>Reads <c>[Interpolatable]</c> and <c>[InterpolatorFor]</c> declarations.</summary>
internal static class TargetReader
{
    /// <summary>Each struct is read once, however many others contain it. A source symbol belongs to one compilation.</summary>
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

            if (WhyUnsupported(type, scope) is { } reason)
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
        StructStorage storage = StructStorage.Of(type)!;
        bool isOwn = scope.IsHost(type);
        List<Problem> found = isOwn
            ? [.. storage.StrayMarks.Select(mark => new Problem(ProblemKind.StrayMark, SourceLocations.Of(mark.Attribute), mark.Name))]
            : [];
        Part? part = storage.Members.Count == 0 ? null : new PartReader(scope, found).ReadTarget(type, kind, subject);

        // A foreign type's members cannot be marked, so one that would only ever step is not what the user meant.
        if (storage.Members.Count == 0 || (!isOwn && part is StructPart { Members.Count: 0 }))
        {
            string cure = isOwn
                ? "add the fields or auto-properties that hold its value"
                : "name a struct of numbers or tuples, or pass InterpolationKind.Step";
            found.Add(new(ProblemKind.NoComponents, subject.Location, subject.Name, cure));
        }

        problems.AddRange(found);
        return part is null || found.Any(problem => problem.IsError) ? null : new(type, part);
    }

    private static string? WhyUnsupported(ITypeSymbol? type, HostScope scope) => type switch
    {
        _ when scope.Host.WithContainers().Any(HostScope.IsFileLocal) => "a generated file cannot add to a file-local type; remove 'file'",
        { TypeKind: TypeKind.Class } => "it is a class; make it a struct, or keep its values in one",
        { IsRefLikeType: true } => "a ref struct cannot be an element of a span; remove 'ref'",
        INamedTypeSymbol { IsUnboundGenericType: true } => "it is an open generic type; give its type arguments",
        _ when type is null || StructStorage.Of(type) is null => "it is not a struct of components; name one, or make this a member of one",
        _ when !scope.CanName(type) => "a generated file cannot name it; make it visible without 'file' or an extern alias",
        _ when HeldTypes.Of(type)!.FirstOrDefault(CouldBeHiddenByLocal) is { } parameter =>
            $"a generated local could hide the type parameter '{parameter.Name}'; start its name with a capital",
        _ => null,
    };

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
