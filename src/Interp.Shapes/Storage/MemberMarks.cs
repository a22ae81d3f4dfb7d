using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Shapes;

/// <summary>An <c>[InterpolateAs]</c> or <c>[InterpolateWith]</c> that applies to no stored member, and the name of what it stands on.</summary>
internal sealed record StrayMark(string Name, AttributeData Attribute);

/// <summary>
/// Ties each <c>[InterpolateAs]</c> and <c>[InterpolateWith]</c> on a field, a property or a constructor parameter to the field
/// that it is about.
/// </summary>
internal static class MemberMarks
{
    /// <summary>Sets <see cref="StoredMember.Mark"/> in <paramref name="fields"/>, and returns the attributes that found no field.</summary>
    public static List<StrayMark> Apply(INamedTypeSymbol type, List<StoredMember> fields)
    {
        List<StrayMark> stray = [];
        IEnumerable<ISymbol> parameters = type.InstanceConstructors.SelectMany(constructor => constructor.Parameters);
        foreach (ISymbol symbol in type.GetMembers().Concat(parameters))
        {
            foreach (AttributeData mark in InterpAttributes.MarksOn(symbol))
            {
                int index = IndexOfField(symbol, fields);
                if (index < 0 || Contradicts(mark, fields[index].Mark))
                {
                    stray.Add(new(symbol.Name, mark));
                }
                else
                {
                    fields[index] = fields[index] with { Mark = mark };
                }
            }
        }

        return stray;
    }

    /// <summary>The expression after the <c>=</c> in the member's declaration.</summary>
    public static ExpressionSyntax? Initializer(StoredMember member) =>
        (member.Field.AssociatedSymbol ?? member.Field).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax variable => variable.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value,
            _ => null,
        };

    private static bool Contradicts(AttributeData mark, AttributeData? earlier)
    {
        if (earlier is null)
        {
            return false;
        }

        return InterpAttributes.IsCustomBlend(earlier) != InterpAttributes.IsCustomBlend(mark)
            || !earlier.ConstructorArguments.SequenceEqual(mark.ConstructorArguments);
    }

    /// <summary>The field that holds the value of a field, a property or a parameter; -1 if there is none.</summary>
    private static int IndexOfField(ISymbol symbol, List<StoredMember> fields)
    {
        if (symbol.IsStatic)
        {
            return -1;
        }

        // The field itself, or the one that the compiler made for an auto-property or a captured parameter.
        int index = fields.FindIndex(field => field.Field.Name == symbol.Name || (symbol is not IFieldSymbol && field.Name == symbol.Name));

        // `float heading = yaw;` for the parameter yaw.
        if (index < 0 && symbol is IParameterSymbol)
        {
            index = fields.FindIndex(field => Initializer(field) is IdentifierNameSyntax name && name.Identifier.ValueText == symbol.Name);
        }

        // `float _yaw;` for the property Yaw.
        if (index < 0)
        {
            index = fields.FindIndex(field => field.IsAliasedBy(symbol));
        }

        return index;
    }
}
