using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Generators.Model;

/// <summary>Decides which members each target gets, and their names, around what the host already has.</summary>
internal static class TargetModelBuilder
{
    public static IEnumerable<TargetModel> Build(HostReading reading)
    {
        INamedTypeSymbol host = reading.Scope.Host;
        bool hasSeveral = InterpAttributes.Find(host, InterpAttributes.InterpolatorFor).Skip(1).Any();
        HashSet<string> prefixes = [];
        foreach (Target target in reading.Targets)
        {
            string prefix = hasSeveral ? Identifiers.Unique(Prefix(target.Type, reading.Targets), prefixes.Contains) : "";
            prefixes.Add(prefix);
            yield return Build(target, reading.Scope, prefix);
        }
    }

    private static TargetModel Build(Target target, HostScope scope, string prefix)
    {
        INamedTypeSymbol host = scope.Host;
        string type = target.Part.TypeName;
        Number time = TimeTypes.Of(target.Type, target.Part);
        string property = prefix + DeclaredMembers.InterpolatorProperty;
        return new(
            target.Part,
            time,
            WordMasks.Of(target.Part, time),
            DefaultMethod(target, time, scope, property),
            MemberAccessibility(target.Type, host),
            host.GlobalName(),
            Identifiers.Unique("Generated" + prefix + "Shape", name => Identifiers.IsTaken(host, name)),
            Identifiers.Unique("Shared", name => Identifiers.IsReserved(host, name)),
            Identifiers.Unique("TOperation", name => Identifiers.IsReserved(host, name)),
            Identifiers.IsTaken(host, property) ? null : property,
            new(Blends(target, time, host)),
            WritesNormalize: DeclaredMembers.FindConflict(host, "Normalize", type) is null,
            WritesDot: DeclaredMembers.FindConflict(host, "Dot", type, type) is null)
        {
            Definitions = new(target.Definitions),
            MembersName = Identifiers.Unique("Members", name => Identifiers.IsReserved(host, name)),
            Clamps = target.Clamps,
            CanMarkMaybeNull = target.Part is ClassPart && FrameworkAttributes.IsInCoreLibraryAlone(FrameworkAttributes.MaybeNullWhen, scope.Compilation),
            WritesInterface = scope.IsHost(target.Type) && !ImplementsInterface(host),
        };
    }

    private static bool ImplementsInterface(INamedTypeSymbol host) => host.AllInterfaces
        .Where(contract => InterpolatableReader.IsInterpolatableOf(contract, host))
        .SelectMany(contract => contract.GetMembers().OfType<IPropertySymbol>())
        .Any(property => host.FindImplementationForInterfaceMember(property) is { IsStatic: false });

    /// <summary>The algorithms use a hand-written <c>Lerp</c> by default, and else <c>Slerp</c>.</summary>
    private static Method DefaultMethod(Target target, Number time, HostScope scope, string property)
    {
        ISymbol? lerp = HandWritten(Method.Lerp, target, time, scope.Host);
        ISymbol? slerp = HandWritten(Method.Slerp, target, time, scope.Host);
        if (target.Part is TuplePart || !DeclaredMembers.PrefersLerp(lerp, slerp))
        {
            return Method.Slerp;
        }

        // `Lerp(a, b, t) => Interpolator.Interpolate(a, b, Ease(t))` would call itself without end.
        bool wouldRecurse = new InterpolatorUse(scope, target.Type, property).IsReachedFrom(lerp!);
        return wouldRecurse ? Method.Slerp : Method.Lerp;
    }

    private static List<BlendModel> Blends(Target target, Number time, INamedTypeSymbol host)
    {
        List<BlendModel> blends = [];
        foreach (Method method in MemberMethods.All)
        {
            BlendModel blend = Blend(method, target, time, host);
            if (blend.Scalar == ScalarForm.Generated)
            {
                BlendModel? same = blends.Find(
                    earlier => earlier.Scalar == ScalarForm.Generated && MemberMethods.AreSame(target.Part, earlier.Method, method));
                blend = blend with { SameAs = same?.Method };
            }

            blends.Add(blend);
        }

        return blends;
    }

    private static ISymbol? HandWritten(Method method, Target target, Number time, INamedTypeSymbol host)
    {
        ISymbol? declared = DeclaredMembers.FindConflict(host, method.ToString(), target.Part.TypeName, target.Part.TypeName, time.Name);
        return declared is not null && DeclaredMembers.IsBlendOf(declared, target.Type) ? declared : null;
    }

    private static BlendModel Blend(Method method, Target target, Number time, INamedTypeSymbol host)
    {
        string name = method.ToString();
        string type = target.Part.TypeName;
        ScalarForm scalar = DeclaredMembers.FindConflict(host, name, type, type, time.Name) switch
        {
            null => ScalarForm.Generated,
            var declared when DeclaredMembers.IsBlendOf(declared, target.Type) => ScalarForm.Declared,
            _ => ScalarForm.Blocked,
        };
        bool IsFree(SpanForm form) => DeclaredMembers.FindConflict(host, name, form.ParameterTypes(type, time.Name)) is null;

        BlendModel blend = new(method, scalar, new(SpanForms.All.Where(IsFree)));
        if (!target.Part.HoldsReferences())
        {
            return blend;
        }

        bool HasRoomFor(string form, RefKind destination) => DeclaredMembers.HasRoomFor(host, form, [type, type, time.Name, type], destination);

        bool isClass = target.Part is ClassPart;
        RefKind passed = isClass ? RefKind.None : RefKind.Ref;
        return blend with
        {
            HasDestinationForm = HasRoomFor(name, passed),
            HasTryDestinationForm = HasRoomFor(blend.TryName, passed),

            // A struct's `ref` form cannot have an `out` overload, and gives a new value if it is passed a default one.
            HasTryOutForm = isClass && HasRoomFor(blend.TryName, RefKind.Out),
        };
    }

    /// <summary>The type's name and those of its type arguments; where two targets share these, their namespaces come first.</summary>
    private static string Prefix(INamedTypeSymbol type, IReadOnlyList<Target> all)
    {
        static string Spelled(INamedTypeSymbol named) => string.Concat(named.SpelledTypes().Select(part => Identifiers.Capitalize(part.Name)));

        bool isShared = all.Count(target => Spelled(target.Type) == Spelled(type)) > 1;
        return (isShared ? Identifiers.Capitalize(type.ContainingNamespace.Name) : "") + Spelled(type);
    }

    private static string MemberAccessibility(INamedTypeSymbol type, INamedTypeSymbol host)
    {
        // A type does not limit the members if it encloses the host, or if the host is private to the same container.
        bool IsVisibleWhereHostIs(INamedTypeSymbol part) => host.WithContainers().Any(container =>
            SymbolEqualityComparer.Default.Equals(container, part.OriginalDefinition)
            || (container.DeclaredAccessibility == Accessibility.Private
                && SymbolEqualityComparer.Default.Equals(container.ContainingType, part.ContainingType)));

        List<Accessibility> limits = [.. type.SpelledTypes()
            .Where(part => part.DeclaredAccessibility != Accessibility.Public && !IsVisibleWhereHostIs(part))
            .Select(part => part.DeclaredAccessibility)];
        if (limits.Count == 0)
        {
            return "public";
        }

        bool isVisibleInAssembly = limits.All(limit => limit is Accessibility.Internal or Accessibility.ProtectedOrInternal);
        return isVisibleInAssembly ? "internal" : "private";
    }
}
