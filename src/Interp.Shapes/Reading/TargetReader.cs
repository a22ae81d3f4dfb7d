using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>A type that an attribute asks members for, and that can have them.</summary>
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
            if (type is not null && (type.TypeKind == TypeKind.Error || HeldTypes.ContainsItself(type)))
            {
                continue;
            }

            if (UnsupportedTypes.Why(attribute, type, scope) is { } reason)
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
        bool canAddMembers = notPartial.Count == 0 && scope.Host.WithContainers().All(IsWellFormed);
        return new(scope, canAddMembers ? targets : [], [.. notPartial, .. problems]);
    }

    private static Target? ReadTarget(INamedTypeSymbol type, AttributeData attribute, HostScope scope, List<Problem> problems)
    {
        Subject subject = new(type.Name, SourceLocations.Of(attribute));
        InterpolationKind kind = InterpAttributes.KindOf(attribute);
        List<Problem> found = [.. StrayMarks(type, scope)
            .Select(mark => new Problem(ProblemKind.StrayMark, SourceLocations.Of(mark.Attribute), mark.Name))];
        PartReader parts = new(scope, found);
        Part? part = type.IsReferenceType
            ? new ClassReader(parts, scope, found).Read(kind, subject)
            : new StructTargetReader(parts, scope, found).Read(type, kind, subject);
        problems.AddRange(found);
        if (part is null || found.Any(problem => problem.IsError))
        {
            return null;
        }

        return new(type, part, parts.Definitions.UsedBy(part), InterpAttributes.Clamps(attribute));
    }

    private static IReadOnlyList<StrayMark> StrayMarks(INamedTypeSymbol type, HostScope scope)
    {
        if (!scope.IsHost(type))
        {
            return [];
        }

        return type.IsReferenceType ? ClassStorage.Of(type).StrayMarks : StructStorage.Of(type)!.StrayMarks;
    }

    private static IEnumerable<Problem> NotPartial(INamedTypeSymbol host) =>
        from type in host.WithContainers()
        from reference in type.DeclaringSyntaxReferences
        let declaration = reference.GetSyntax() as TypeDeclarationSyntax
        where declaration is not null && !declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
        select new Problem(ProblemKind.NotPartial, declaration.Identifier.GetLocation(), type.Name, host.Name);

    /// <summary>False for half-typed code: a type without a name, or two types of one name.</summary>
    private static bool IsWellFormed(INamedTypeSymbol type) =>
        type.CanBeReferencedByName
        && type.TypeParameters.All(parameter => parameter.CanBeReferencedByName)
        && (type.ContainingSymbol as INamespaceOrTypeSymbol)?.GetTypeMembers(type.Name, type.Arity).Length == 1;
}
