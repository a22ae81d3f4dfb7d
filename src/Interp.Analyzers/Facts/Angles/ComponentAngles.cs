using System.Globalization;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Interp.Shapes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Angles;

/// <summary>A component of a rotation that is used as if it were an angle.</summary>
/// <param name="Read">Where the component is read, as in <c>transform.rotation.y</c>.</param>
/// <param name="Use">What is done with it, as the end of a sentence.</param>
/// <param name="Limits">The numbers that it is compared with or clamped to, in all its uses.</param>
/// <param name="WantsEulerAngle">Whether every use would be right for the rotation's Euler angle, in its library's unit.</param>
internal sealed record ComponentAngle(Site Read, string Use, IReadOnlyList<double> Limits, bool WantsEulerAngle);

/// <summary>Finds the components of quaternions that reach a place where only an angle makes sense.</summary>
internal static class ComponentAngles
{
    /// <summary>No component of a rotation gets near the first, whereas a test for just over 1 may be about rounding. Past two turns, a test is for overflow.</summary>
    private const double LeastAngle = 1.5, GreatestAngle = 2 * Library.Degrees;

    /// <summary>The usual bound of a sanity check, and the radius at which a fractal escapes.</summary>
    private const double RoundBound = 2;

    /// <summary>The parameters of a method that takes angles which are something else.</summary>
    private static readonly string[] OtherParameters = ["t", "weight", "axis", "point", "time", "speed", "velocity"];

    public static IEnumerable<ComponentAngle> In(MethodFlow flow) => (
        from site in flow.Sites
        where site.Operation is IInvocationOperation or IBinaryOperation or ISimpleAssignmentOperation
        from use in AngleUsesAt(site)
        from component in ComponentsIn(use.Angle)
        where IsRotation(flow, component[0]) && !component.IsInvalid
        let read = ReadOf(flow, component, site)
        where read is not null
        select new ComponentAngle(read, use.Description, use.Limit is { } limit ? [limit] : [], WantsEulerAngle(site, use.Angle)))
        .GroupBy(found => found.Read.Syntax, (_, same) => same.First() with
        {
            Limits = [.. same.SelectMany(found => found.Limits)],
            WantsEulerAngle = same.All(found => found.WantsEulerAngle),
        });

    /// <summary>
    /// Not where the code states a unit of its own, where it turns by the angle, as <c>transform.Rotate</c> does, or where the
    /// result goes back into a quaternion's component.
    /// </summary>
    private static bool WantsEulerAngle(Site use, Value angle)
    {
        ISymbol? member = use.Operation switch
        {
            IInvocationOperation call => call.TargetMethod,
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation stored } => stored.Property,
            _ => null,
        };
        bool statesUnit = IsChangeOfUnit(angle) || (member is not null && Words.Has(member, "deg*", "rad*"));
        bool isTurnedBy = member is IMethodSymbol { ReturnsVoid: true };
        bool isStoredBack = use.Operation.Parent is ISimpleAssignmentOperation { Target: IMemberReferenceOperation { Instance.Type: var owner } }
            && QuaternionTypes.Contains(owner);
        return !statesUnit && !isTurnedBy && !isStoredBack;
    }

    private static IEnumerable<(Value Angle, string Description, double? Limit)> AngleUsesAt(Site site)
    {
        Value value = site.Value;
        if (site.Operation is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property: var property } })
        {
            bool holdsAngles = LibraryLookup.Has(property, MemberRole.WrappedAngles) || LibraryLookup.Has(property, MemberRole.StoredAngles);
            return holdsAngles ? [(value, $"is stored in '{property.Name}'", null)] : [];
        }

        if (value.Kind is ValueKind.Less or ValueKind.LessOrEqual or ValueKind.Equal || value.Function == MathFunction.Clamp)
        {
            return LimitedOperands(value);
        }

        if (site.Operation is IInvocationOperation call && TakesAngles(call.TargetMethod))
        {
            return AngleOperands(call.TargetMethod, value).Select(angle => (angle, $"is given to '{call.TargetMethod.Name}'", (double?)null));
        }

        // Twice a small component is its angle, so "d.x * Rad2Deg * 2" is right, and only a whole product is judged.
        bool isScaledAgain = site.Operation.Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide };
        return IsChangeOfUnit(value) && !isScaledAgain ? [(value, "is converted between degrees and radians", null)] : [];
    }

    private static bool TakesAngles(IMethodSymbol method) =>
        LibraryLookup.Has(method, MemberRole.TakesAngles) || LibraryLookup.Has(method, MemberRole.AxisAngleFactory);

    private static IEnumerable<Value> AngleOperands(IMethodSymbol method, Value call)
    {
        // The inputs come last among the operands, after any receiver.
        IEnumerable<IParameterSymbol> inputs = method.Parameters.Where(parameter => parameter.RefKind != RefKind.Out).Reverse();
        return inputs.Zip(Enumerable.Reverse(call.Operands), (parameter, operand) => (parameter, operand))
            .Where(given => !Words.Has(given.parameter, OtherParameters))
            .Select(given => given.operand);
    }

    private static IEnumerable<(Value Angle, string Description, double? Limit)> LimitedOperands(Value test)
    {
        if (test.Operands.Where(side => Math.Abs(side.Number) is >= LeastAngle and <= GreatestAngle and not RoundBound).OrderBy(side => Math.Abs(side.Number)).LastOrDefault() is not { } limit)
        {
            return [];
        }

        string verb = test.Function == MathFunction.Clamp ? "clamped to" : "compared with";
        string description = $"is {verb} {limit.Number.ToString("G4", CultureInfo.InvariantCulture)}";

        // Anything but the bare component may have been scaled to fit the limit.
        return test.Operands.Select(side => side.Function == MathFunction.Abs ? side[0] : side)
            .Where(side => side.Kind == ValueKind.Component)
            .Select(side => (side, description, (double?)limit.Number));
    }

    private static bool IsChangeOfUnit(Value value)
    {
        const double DegreesPerRadian = Library.Degrees / Library.Radians;
        const double FloatRounding = 1e-6;
        bool IsNear(double factor, double unit) => Math.Abs((factor / unit) - 1) < FloatRounding;
        return value.Kind is ValueKind.Multiply or ValueKind.Divide
            && Sums.FactorsOf(value) is { Factors.Length: 1 } product
            && product.Factors[0] is { Kind: ValueKind.Component }
            && (IsNear(product.Coefficient, DegreesPerRadian) || IsNear(product.Coefficient, 1 / DegreesPerRadian));
    }

    /// <summary>The components that stand in an angle as they are, or with an offset, a limit or a change of unit.</summary>
    private static IEnumerable<Value> ComponentsIn(Value angle)
    {
        HashSet<Value> seen = [];
        IEnumerable<Value> Walk(Value value) => value.Kind == ValueKind.Component && value[0].IsQuaternion
            ? [value]
            : AnglesIn(value).Where(seen.Add).SelectMany(Walk);
        return Walk(angle);
    }

    private static IEnumerable<Value> AnglesIn(Value angle) => angle switch
    {
        { IsQuaternion: true } => [],
        { Kind: ValueKind.Add or ValueKind.Subtract or ValueKind.Negate or ValueKind.Tuple } or { Function: MathFunction.Clamp } => angle.Operands,
        { Kind: ValueKind.Choice } => angle.Operands.Skip(1),
        { Function: MathFunction.Lerp } => angle.Operands.Take(2),
        _ when IsChangeOfUnit(angle) => Sums.FactorsOf(angle).Factors,
        _ => [],
    };

    /// <summary>Some code keeps three Euler angles in a field of a quaternion type, which it then fills by component. A sum or a multiple is no rotation either.</summary>
    private static bool IsRotation(MethodFlow flow, Value quaternion)
    {
        if (quaternion.Symbol is not (IFieldSymbol or IPropertySymbol) || quaternion.Symbol.DeclaringSyntaxReferences.IsEmpty)
        {
            bool isScaled = quaternion.Kind is ValueKind.Multiply or ValueKind.Divide && !quaternion.Operands.All(operand => operand.IsQuaternion);
            return !isScaled && quaternion.Kind is not (ValueKind.Loop or ValueKind.Add or ValueKind.Subtract);
        }

        bool startsByComponents = quaternion.Symbol.DeclaringSyntaxReferences[0].GetSyntax(flow.Cancellation)
            is VariableDeclaratorSyntax { Initializer.Value: BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: > 0 } };
        return !startsByComponents && !flow.Compilation.OutlineOf(quaternion.Symbol.ContainingType, flow.Cancellation).UsesOf(quaternion.Symbol).Any(use =>
            (use.Parent is MemberAccessExpressionSyntax component && IsComponentName(component) && TypeOutline.IsWritten(component))
            || use.Parent is AssignmentExpressionSyntax { Right: BaseObjectCreationExpressionSyntax });
    }

    private static bool IsComponentName(MemberAccessExpressionSyntax access) =>
        ShapeNames.Axes.Contains(ShapeNames.Key(access.Name.Identifier.ValueText));

    /// <summary>The read inside the use, or else the last one before it.</summary>
    private static Site? ReadOf(MethodFlow flow, Value component, Site use)
    {
        List<Site> reads = [.. flow.Sites.TakeWhile(site => !ReferenceEquals(site, use))
            .Where(site => site.Value == component && site.Operation is IMemberReferenceOperation)];
        return reads.Find(read => use.Syntax.Contains(read.Syntax)) ?? reads.LastOrDefault();
    }
}
