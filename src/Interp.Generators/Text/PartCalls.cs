using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;
using static Interp.Generators.Text.NumberText;

namespace Interp.Generators.Text;

/// <summary>Spells the calls of a value's <c>IPart</c>.</summary>
internal static class PartCalls
{
    private const string NothingOverwritten = RuntimeNames.Overwritten + ".None";

    /// <summary>The struct that implements the part.</summary>
    public static string TypeOf(DelegatedPart part, TargetModel target) => part switch
    {
        NamedPart named => $"{target.ShapeName}.{named.Name}",
        NestedPart => $"{RuntimeNames.Services}NestedPart<{part.TypeName}>",
        ContainerPart { Kind: ContainerKind.ImmutableArray, Element: var element } =>
            $"{RuntimeNames.Algorithms}ImmutableArrayPart<{part.TypeName}, {element.TypeName}, {TypeOf(element, target)}>",
        ContainerPart { Element: var element } container =>
            $"{RuntimeNames.Algorithms}{container.Kind}Part<{element.TypeName}, {TypeOf(element, target)}>",
        _ => throw part.Unexpected(),
    };

    /// <summary>The part of a target that holds references.</summary>
    public static string RootOf(TargetModel target) => target.Part is ClassPart
        ? $"{RuntimeNames.Algorithms}ClassPart<{target.Part.TypeName}, {MembersOf(target)}>"
        : MembersOf(target);

    /// <summary>The generated struct that has the members of such a target.</summary>
    public static string MembersOf(TargetModel target) => $"{target.ShapeName}.{target.MembersName}";

    /// <summary>An expression for the blend of a member or an element.</summary>
    public static string Blend(DelegatedPart part, Method method, Endpoints ends, TargetModel target)
    {
        // Inside another part, the method is a parameter and there is an old value to reuse. Elsewhere there is neither.
        bool isInsidePart = ends.Old is not null;
        string methodArgument = isInsidePart ? "method" : RuntimeNames.Method(method);
        string old = isInsidePart && part.HoldsReferences() ? $"{ends.Old}, overwritten" : $"default, {NothingOverwritten}";
        return Call($"default({TypeOf(part, target)}).Blend", methodArgument, $"{ends.A}, {ends.B}, {ends.TimeAs(Number.Double)}", old);
    }

    /// <summary>An expression for a value that shares nothing blended with <c>ends.A</c>.</summary>
    public static string Copy(Part part, Endpoints ends, TargetModel target) => part switch
    {
        DelegatedPart delegated when part.HoldsReferences() => Call($"default({TypeOf(delegated, target)}).Copy", ends.A, ends.Old!),

        // An [InterpolateWith] method may have returned an object that the user keeps, so the old value is never reused.
        CustomBlendPart { Copier: { } copier } => Call($"default({TypeOf(copier, target)}).Copy", ends.A, "default"),

        // A value that holds no blended reference is its own copy.
        _ when !part.HoldsReferences() => ends.A,
        _ => throw part.Unexpected(),
    };

    public static string Walk(DelegatedPart part, Endpoints ends, TargetModel target) =>
        Call($"default({TypeOf(part, target)}).Walk", "ref operation", ends.A, ends.B, "t");

    /// <summary>The blend of a target that holds references, as a new value.</summary>
    public static string BlendAnew(TargetModel target, Method method) =>
        BlendRoot(target, method, Endpoints.Parameters(target.Time), $"default, {NothingOverwritten}");

    /// <summary>The blend of such a target. <paramref name="old"/> is two arguments: the value to reuse, and which inputs are that value.</summary>
    public static string BlendRoot(TargetModel target, Method method, Endpoints ends, string old, string t = "t") =>
        Call($"default({RootOf(target)}).Blend", RuntimeNames.Method(method), $"{ends.A}, {ends.B}, {Convert(t, ends.Time, Number.Double)}", old);
}
