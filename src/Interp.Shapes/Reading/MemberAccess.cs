using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>The route from generated code to one stored member.</summary>
/// <param name="Text">What follows a variable to read the member.</param>
/// <param name="Write">How to write it; <c>Constructor</c> when there is no other way.</param>
/// <param name="RunsUserCode">Whether it goes through accessors that may depend on the rest of the value.</param>
internal sealed record MemberAccess(string Text, WriteMode Write, bool RunsUserCode = false)
{
    /// <summary>Whether it is a property with an accessible <c>init</c> accessor.</summary>
    public bool IsInit { get; init; }

    /// <summary>The route to a member of <paramref name="owner"/>; null when it cannot even be read.</summary>
    public static MemberAccess? To(StoredMember member, ITypeSymbol owner, HostScope scope)
    {
        IFieldSymbol field = member.Field;
        if (member.Elements is not null && !field.IsFixedSizeBuffer)
        {
            return scope.HasInlineArrays ? new("", WriteMode.Assign) : null;
        }

        if (member.IsCaptured && scope.IsHost(owner))
        {
            return new($".{Identifiers.Unique("Captured_" + member.Name, name => Identifiers.IsTaken(scope.Host, name))}()", WriteMode.Captured);
        }

        if (!member.IsCompilerMade && scope.CanAccess(field) && (!field.IsFixedSizeBuffer || scope.Compilation.Options.AllowUnsafe))
        {
            scope.RecordUse(field);
            scope.UsesFixedBuffer |= field.IsFixedSizeBuffer;
            return new("." + Identifiers.Escape(field.Name), field.IsReadOnly ? WriteMode.Overwrite : WriteMode.Assign);
        }

        return owner.GetMembers().OfType<IPropertySymbol>()
            .Where(property => member.Elements is null && member.IsAliasedBy(property))
            .Where(property => !member.IsCompilerMade || member.IsCaptured || property.Name == member.Name)
            .Select(property => To(property, scope))
            .FirstOrDefault(access => access is not null);
    }

    /// <summary>The route to a property; null when it cannot be read.</summary>
    public static MemberAccess? To(IPropertySymbol property, HostScope scope)
    {
        if (property.IsStatic || !property.CanBeReferencedByName || !scope.CanAccess(property.GetMethod))
        {
            return null;
        }

        scope.RecordUse(property);
        scope.RecordUse(property.GetMethod);
        scope.RecordUse(property.SetMethod);
        WriteMode write = !scope.CanAccess(property.SetMethod) ? WriteMode.Constructor
            : !property.SetMethod!.IsInitOnly ? WriteMode.Assign
            : scope.HasWithExpressions ? WriteMode.With
            : WriteMode.Constructor;
        return new(
            "." + Identifiers.Escape(property.Name), write, RunsUserCode: !IsAutomatic(property.GetMethod) || !IsAutomatic(property.SetMethod))
        {
            IsInit = scope.CanAccess(property.SetMethod) && property.SetMethod!.IsInitOnly,
        };
    }

    /// <summary>Whether the compiler wrote the accessor, or there is none.</summary>
    public static bool IsAutomatic(IMethodSymbol? accessor) =>
        accessor is null or { IsImplicitlyDeclared: true }
        || accessor.FindAttribute(FrameworkAttributes.CompilerGenerated) is not null
        || accessor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is AccessorDeclarationSyntax { Body: null, ExpressionBody: null } or ParameterSyntax;
}
