using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Flow;

// Comparisons and patterns.
internal sealed partial class Evaluator
{
    private Value? Condition(BinaryOperatorKind kind, Value left, Value right) => kind switch
    {
        BinaryOperatorKind.LessThan => values.Compare(ValueKind.Less, left, right),
        BinaryOperatorKind.GreaterThan => values.Compare(ValueKind.Less, right, left),
        BinaryOperatorKind.LessThanOrEqual => values.Compare(ValueKind.LessOrEqual, left, right),
        BinaryOperatorKind.GreaterThanOrEqual => values.Compare(ValueKind.LessOrEqual, right, left),
        BinaryOperatorKind.Equals => values.Compare(ValueKind.Equal, left, right),
        BinaryOperatorKind.NotEquals => values.Not(values.Compare(ValueKind.Equal, left, right)),
        BinaryOperatorKind.And => values.And(left, right),
        BinaryOperatorKind.Or => values.Or(left, right),
        _ => null,
    };

    private Value Match(IPatternOperation pattern, Value subject)
    {
        Value? condition = pattern switch
        {
            IDiscardPatternOperation => values.Truth(true),
            IConstantPatternOperation constant => values.Compare(ValueKind.Equal, subject, Evaluate(constant.Value)),
            IRelationalPatternOperation relation => Condition(relation.OperatorKind, subject, Evaluate(relation.Value)),
            INegatedPatternOperation negated => values.Not(Match(negated.Pattern, subject)),
            IBinaryPatternOperation both =>
                Condition(both.OperatorKind, Match(both.LeftPattern, subject), Match(both.RightPattern, subject)),
            IDeclarationPatternOperation declaration => Declare(declaration.DeclaredSymbol, pattern, subject),
            IRecursivePatternOperation { DeconstructionSubpatterns.IsEmpty: true } properties => properties.PropertySubpatterns.Aggregate(
                Declare(properties.DeclaredSymbol, pattern, subject),
                (all, property) => values.And(all, MatchProperty(property, subject))),
            _ => null,
        };
        return condition ?? UnknownTest(subject);
    }

    private Value MatchProperty(IPropertySubpatternOperation property, Value subject) => property.Member is IMemberReferenceOperation member
        ? Match(property.Pattern, ReadMember(subject, member.Member, member.Type, []))
        : UnknownTest(subject);

    /// <summary>Names the subject, and gives the condition that it has the pattern's type.</summary>
    private Value Declare(ISymbol? name, IPatternOperation pattern, Value subject)
    {
        bool isSameType = SymbolEqualityComparer.Default.Equals(pattern.InputType, pattern.NarrowedType);
        if (name is ILocalSymbol local)
        {
            State = State.Set(new(local, local.Type), isSameType ? subject : values.Unknown(local.Type));
        }

        return isSameType && pattern.InputType.IsValueType ? values.Truth(true) : UnknownTest(subject);
    }

    private Value UnknownTest(Value subject) => values.Unknown(values.Truth(true).Type, [subject]);
}
