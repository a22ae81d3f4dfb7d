using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>An <c>[Interpolatable]</c> base class whose generated code blends its own members, private ones included.</summary>
/// <param name="Type">The base class.</param>
/// <param name="IsWritable">Whether a blend can be written into an existing instance of it.</param>
internal sealed record InheritedMembers(INamedTypeSymbol Type, bool IsWritable)
{
    /// <summary>What the generator puts on the <c>Interpolator</c> of such a class, for derived classes in other assemblies.</summary>
    public const string Attribute = "Interp.CompilerServices.InheritableAttribute";

    /// <summary>The nearest such base class of the host; null if there is none.</summary>
    public static InheritedMembers? Of(INamedTypeSymbol host, HostScope scope) => ClassStorage.WithBases(host).Skip(1)
        .Where(ancestor => InterpAttributes.WrittenKind(ancestor) is not null && scope.CanName(ancestor))
        .Select(ancestor => Read(ancestor, scope))
        .FirstOrDefault(inherited => inherited is not null);

    private static InheritedMembers? Read(INamedTypeSymbol type, HostScope scope)
    {
        if (SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, scope.Compilation.Assembly))
        {
            Part? part = TargetReader.ReadInterpolatable(type.OriginalDefinition, scope.Compilation).Targets.SingleOrDefault()?.Part;
            return part is ClassPart { IsInheritable: true } parent ? new(type, IsWritable: parent.WhyNotWritable is null) : null;
        }

        AttributeData? mark = type.GetMembers(DeclaredMembers.InterpolatorProperty).FirstOrDefault()?.FindAttribute(Attribute);
        return mark?.FirstArgument() is bool isWritable ? new(type, isWritable) : null;
    }
}
