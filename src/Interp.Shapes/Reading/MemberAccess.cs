using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>How generated code reads and writes one stored member.</summary>
/// <param name="Text">What follows a variable to read the member.</param>
/// <param name="Write">How to write it; <c>Constructor</c> when there is no other way.</param>
/// <param name="RunsUserCode">Whether it goes through accessors that may depend on the rest of the value.</param>
internal sealed record MemberAccess(string Text, WriteMode Write, bool RunsUserCode = false)
{
    /// <summary>Whether it is a property with an accessible <c>init</c> accessor.</summary>
    public bool IsInit { get; init; }

    /// <summary>The access to a member of <paramref name="owner"/>; null when it cannot even be read.</summary>
    public static MemberAccess? To(StoredMember member, ITypeSymbol owner, HostScope scope)
    {
        IFieldSymbol field = member.Field;
        bool isInlineArray = member.Elements is not null && !field.IsFixedSizeBuffer;
        if (isInlineArray)
        {
            return scope.HasInlineArrays ? new("", WriteMode.Assign) : null;
        }

        if (member.IsCaptured && scope.IsHost(owner))
        {
            string accessor = Identifiers.Unique("Captured_" + member.Name, name => Identifiers.IsTaken(scope.Host, name));
            return new($".{accessor}()", WriteMode.Captured);
        }

        bool lacksUnsafe = field.IsFixedSizeBuffer && !scope.Compilation.Options.AllowUnsafe;
        if (!member.IsCompilerMade && scope.CanAccess(field) && !lacksUnsafe)
        {
            scope.RecordUse(field);
            scope.UsesFixedBuffer |= field.IsFixedSizeBuffer;
            return new("." + Identifiers.Escape(field.Name), field.IsReadOnly ? WriteMode.Overwrite : WriteMode.Assign);
        }

        if (member.Elements is not null)
        {
            return null;
        }

        // `private float _x;` is reached through any `X` or `x` of its type, but a backing field only through its own property.
        bool isBackingField = member.IsCompilerMade && !member.IsCaptured;
        return owner.GetMembers().OfType<IPropertySymbol>()
            .Where(member.IsAliasedBy)
            .Where(property => !isBackingField || property.Name == member.Name)
            .Select(property => To(property, scope))
            .FirstOrDefault(access => access is not null);
    }

    /// <summary>The access to a property; null when it cannot be read.</summary>
    public static MemberAccess? To(IPropertySymbol property, HostScope scope)
    {
        if (property.IsStatic || !property.CanBeReferencedByName || !scope.CanAccess(property.GetMethod))
        {
            return null;
        }

        scope.RecordUse(property);
        scope.RecordUse(property.GetMethod);
        scope.RecordUse(property.SetMethod);
        IMethodSymbol? setter = scope.CanAccess(property.SetMethod) ? property.SetMethod : null;
        WriteMode write = setter switch
        {
            { IsInitOnly: false } => WriteMode.Assign,
            { IsInitOnly: true } when scope.HasWithExpressions => WriteMode.With,
            _ => WriteMode.Constructor,
        };
        bool runsUserCode = !IsAutomatic(property.GetMethod) || !IsAutomatic(property.SetMethod);
        return new("." + Identifiers.Escape(property.Name), write, runsUserCode) { IsInit = setter is { IsInitOnly: true } };
    }

    /// <summary>Whether the compiler wrote the accessor, or there is none.</summary>
    public static bool IsAutomatic(IMethodSymbol? accessor)
    {
        if (accessor is null or { IsImplicitlyDeclared: true } || accessor.FindAttribute(FrameworkAttributes.CompilerGenerated) is not null)
        {
            return true;
        }

        // `{ get; set; }`, or the parameter of a positional record.
        SyntaxNode? declaration = accessor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        return declaration is AccessorDeclarationSyntax { Body: null, ExpressionBody: null } or ParameterSyntax;
    }
}
