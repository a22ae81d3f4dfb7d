using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Where problems are reported. A problem inside a foreign type goes on the attribute or member that names the type.</summary>
internal static class SourceLocations
{
    public static Location Of(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is { } syntax ? Location.Create(syntax.SyntaxTree, syntax.Span) : Location.None;

    /// <summary>The name in a member's declaration.</summary>
    public static Location Of(StoredMember member, Subject owner, HostScope scope) =>
        scope.IsHost(member.Field.ContainingType) ? member.Field.Locations.FirstOrDefault() ?? owner.Location : owner.Location;

    /// <summary>A member's mark, or its name where it has none. <c>Composite</c> leads into plain structs, whose members can be marked too.</summary>
    public static Location OfKind(StoredMember member, Subject owner, HostScope scope, bool underComposite)
    {
        bool isInThisProject = SymbolEqualityComparer.Default.Equals(member.Field.ContainingAssembly, scope.Compilation.Assembly);
        bool canBeMarked = scope.IsHost(member.Field.ContainingType) || (underComposite && isInThisProject);
        if (!canBeMarked)
        {
            return owner.Location;
        }

        return member.Mark is { } mark ? Of(mark) : member.Field.Locations.FirstOrDefault() ?? owner.Location;
    }
}
