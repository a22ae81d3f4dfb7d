using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>One piece of a class's state, as generated code in the host sees it.</summary>
/// <param name="Subject">Its name, and where to report it.</param>
/// <param name="Type">Its type.</param>
/// <param name="Owner">The host, or the base class that declares it.</param>
/// <param name="Mark">Its <c>[InterpolateAs]</c> or <c>[InterpolateWith]</c>.</param>
/// <param name="Access">How generated code reads and writes it; null if it cannot.</param>
internal sealed record ClassMember(Subject Subject, ITypeSymbol Type, INamedTypeSymbol Owner, AttributeData? Mark, MemberAccess? Access)
{
    /// <summary>How it is blended, once that has been read.</summary>
    public Part Part { get; init; } = PartReader.Stepped(Type);

    /// <summary>Whether it is a property of another assembly that may show other members in another form. Blending both would garble them.</summary>
    public bool MayAliasOtherState { get; init; }

    public bool IsBlended => Part is not SteppedPart { Kind: InterpolationKind.Step };

    public bool IsReadOnly => Access?.Write.IsSettable() == false;

    /// <summary>Whether it refers to a collection or an object, into which a blend can be written.</summary>
    public bool CanBeFilled => Type.IsReferenceType && Part is DelegatedPart && Part.HoldsReferences();

    /// <summary>Where to report a fault in its mark.</summary>
    public Subject AtMark => Mark?.ApplicationSyntaxReference is { } syntax && syntax.SyntaxTree == Subject.Location.SourceTree
        ? Subject with { Location = SourceLocations.Of(Mark) }
        : Subject;

    /// <summary>The members that one class declares. Those of another assembly are reported on <paramref name="hostSubject"/>.</summary>
    public static IEnumerable<ClassMember> Of(INamedTypeSymbol owner, Subject hostSubject, HostScope scope)
    {
        ClassStorage storage = ClassStorage.Of(owner);
        bool isInThisProject = SymbolEqualityComparer.Default.Equals(owner.ContainingAssembly, scope.Compilation.Assembly);
        foreach (StoredMember field in storage.Fields)
        {
            Location? declaration = isInThisProject ? field.Field.Locations.FirstOrDefault() : null;
            MemberAccess? access = FromHost(MemberAccess.To(field, owner, scope), field.Type, owner, scope);
            yield return new(new(field.Name, declaration ?? hostSubject.Location), field.Type, owner, field.Mark, access);
        }

        foreach (IPropertySymbol property in storage.Properties.Where(scope.CanAccess))
        {
            MemberAccess? access = FromHost(MemberAccess.To(property, scope), property.Type, owner, scope);
            yield return new(new(property.Name, hostSubject.Location), property.Type, owner, InterpAttributes.MarkOn(property), access)
            {
                MayAliasOtherState = !ClassStorage.IsKnownState(property),
            };
        }
    }

    public MemberModel ToModel(bool hasConstructor)
    {
        // Where a constructor is generated, it sets the init properties too.
        WriteMode write = hasConstructor && Access!.IsInit ? WriteMode.Constructor : Access!.Write;
        return new(Subject.Name, Access.Text, write, Elements: null, Part);
    }

    /// <summary>Adjusts an access to what the host class can do; null if the host cannot use it.</summary>
    private static MemberAccess? FromHost(MemberAccess? access, ITypeSymbol type, INamedTypeSymbol owner, HostScope scope)
    {
        if (access is null || type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer)
        {
            return null;
        }

        if (IsHidden(access.Text.TrimStart('.', '@'), owner, scope))
        {
            return null;
        }

        if (!access.IsInit)
        {
            return access;
        }

        // Among classes, only a record has with expressions.
        return access with { Write = scope.Host.IsRecord ? WriteMode.With : WriteMode.Constructor };
    }

    /// <summary>Whether a class nearer to the host has declared another member of that name with <c>new</c>.</summary>
    private static bool IsHidden(string name, INamedTypeSymbol owner, HostScope scope) => ClassStorage.WithBases(scope.Host)
        .TakeWhile(ancestor => !SymbolEqualityComparer.Default.Equals(ancestor, owner))
        .SelectMany(ancestor => ancestor.GetMembers(name))
        .Any(member => !member.IsOverride && scope.CanAccess(member));
}
