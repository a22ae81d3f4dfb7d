using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.CodeFixes.Editing;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.CodeFixes.MathCode;

/// <summary>Writes operations on a vector or quaternion with the members that its type has, or else component by component.</summary>
internal sealed class TupleCode(FixSite site, ITypeSymbol type, TupleShape shape)
{
    private IEnumerable<ISymbol> Members => type.GetMembers().Where(site.CanUse);

    public static TupleCode? Of(FixSite site, ITypeSymbol? type) => TupleTypes.ShapeOf(type) is { } shape ? new(site, type!, shape) : null;

    /// <summary>Whether a type stores more than its components, as <c>{ X, Y, Z, W; int Bone }</c> does.</summary>
    public static bool HasOtherState(ITypeSymbol type, TupleShape shape) => type.GetMembers().OfType<IFieldSymbol>()
        .Where(field => !field.IsStatic)
        .Sum(field => TupleTypes.ShapeOf(field.Type)?.Dimension ?? 1) > shape.Dimension;

    public string? Dot(string left, string right)
    {
        IEnumerable<ISymbol> candidates = Members.Concat(MathCalls.EngineClassOf(type)?.GetMembers().Where(site.CanUse) ?? []);
        IMethodSymbol? dot = candidates.OfType<IMethodSymbol>().FirstOrDefault(method =>
            MathNames.Named(method.Name) == MathFunction.Dot
            && method.Parameters.Length == (method.IsStatic ? 2 : 1)
            && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In && IsType(parameter.Type)));
        return dot switch
        {
            { IsStatic: true } => $"{site.NameOf(dot.ContainingType)}.{dot.Name}({left}, {right})",
            not null => $"{left}.{dot.Name}({right})",
            _ => Components() is { } names ? string.Join(" + ", names.Select(name => $"{left}.{name} * {right}.{name}")) : null,
        };
    }

    public string? Negate(string tuple) => Members.Any(member => member.Name == WellKnownMemberNames.UnaryNegationOperatorName)
        ? $"-{tuple}"
        : Build(name => $"-{tuple}.{name}");

    /// <summary>
    /// A template, with <c>{0}</c> for the value, that gives a normalised copy; null if the project has no such function.
    /// </summary>
    public string? Normalized() => Normalizers.Copying(site, type, MathCalls.EngineClassOf(type));

    /// <summary>Statements that normalise a variable.</summary>
    public string[]? Normalize(string variable)
    {
        bool isAssignable = variable != "this" || type.IsValueType;
        if (Normalized() is { } copy && isAssignable)
        {
            return [$"{variable} = {copy.Replace("{0}", variable)};"];
        }

        if (Normalizers.InPlace(site, type) is { } method)
        {
            return [$"{variable}.{method}();"];
        }

        if (Dot(variable, variable) is not { } square || MathCalls.Call(site, "Sqrt", square, shape.Scalar) is not { } root)
        {
            return null;
        }

        string length = site.Names.Take("length", site.Expression);
        string declaration = $"var {length} = {root};";
        if (isAssignable && Build(name => $"{variable}.{name} / {length}") is { } scaled)
        {
            return [declaration, $"{variable} = {scaled};"];
        }

        return Writable() is { } names ? [declaration, .. names.Select(name => $"{variable}.{name} /= {length};")] : null;
    }

    private bool IsType(ITypeSymbol other) => SymbolEqualityComparer.Default.Equals(other, type);

    /// <summary>A new tuple from a constructor or an object initialiser; null if that would lose the type's other state.</summary>
    private string? Build(Func<string, string> component)
    {
        if (HasOtherState(type, shape))
        {
            return null;
        }

        List<IMethodSymbol> constructors =
            [.. Members.OfType<IMethodSymbol>().Where(method => method.MethodKind == MethodKind.Constructor)];
        IMethodSymbol? full = constructors.Find(constructor =>
            constructor.Parameters.Length == shape.Dimension
                && constructor.Parameters.All(parameter => shape.ComponentOf(parameter) is not null));
        if (full is not null && Components() is { } names)
        {
            IEnumerable<string> arguments = full.Parameters.Select(parameter => component(names[shape.ComponentOf(parameter)!.Value]));
            return $"new {site.NameOf(type)}({string.Join(", ", arguments)})";
        }

        if (!constructors.Exists(constructor => constructor.Parameters.IsEmpty) || Writable() is not { } writable)
        {
            return null;
        }

        IEnumerable<string> assignments = writable.Select(name => $"{name} = {component(name)}");
        return $"new {site.NameOf(type)} {{ {string.Join(", ", assignments)} }}";
    }

    /// <summary>How each component is reached from the tuple, as <c>X</c> or <c>value.x</c>.</summary>
    private string[]? Components() => InOrder(Members
        .Where(member => !member.IsStatic)
        .Select(member => (shape.ComponentOf(member), member.Name))
        .Concat(ComponentsOfVectorPart()));

    private IEnumerable<(int? Index, string Path)> ComponentsOfVectorPart()
    {
        if (shape.VectorPart is not IFieldSymbol part || !site.CanUse(part) || TupleTypes.ShapeOf(part.Type) is not { } vector)
        {
            return [];
        }

        return part.Type.GetMembers()
            .Where(member => !member.IsStatic && site.CanUse(member))
            .Select(member => (vector.ComponentOf(member), $"{part.Name}.{member.Name}"));
    }

    private string[]? Writable() => InOrder(Members.Where(CanWrite).Select(member => (shape.ComponentOf(member), member.Name)));

    private bool CanWrite(ISymbol member) => member switch
    {
        IFieldSymbol field => !field.IsStatic && !field.IsReadOnly,
        IPropertySymbol { SetMethod: { } setter } => site.CanUse(setter),
        _ => false,
    };

    private string[]? InOrder(IEnumerable<(int? Index, string Path)> members)
    {
        string[] paths = [.. members.Where(member => member.Index is not null)
            .GroupBy(member => member.Index)
            .OrderBy(same => same.Key)
            .Select(same => same.First().Path)];
        return paths.Length == shape.Dimension ? paths : null;
    }
}
