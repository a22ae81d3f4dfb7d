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
    public static IEnumerable<ComponentAngle> In(MethodFlow flow) => AngleUseSearch.In(flow)
        .SelectMany(use => At(flow, use))
        .GroupBy(found => found.Read.Syntax, (_, same) => same.First() with
        {
            Limits = [.. same.SelectMany(found => found.Limits)],
            WantsEulerAngle = same.All(found => found.WantsEulerAngle),
        });

    private static IEnumerable<ComponentAngle> At(MethodFlow flow, AngleUse use)
    {
        foreach (Value component in ComponentsIn(use.Angle).Where(component => !component.IsInvalid && IsRotation(flow, component[0])))
        {
            if (ReadOf(flow, component, use.Site) is { } read)
            {
                yield return new(read, use.Description, use.Limit is { } limit ? [limit] : [], WantsEulerAngle(use));
            }
        }
    }

    /// <summary>
    /// False where the code states a unit of its own, where it turns by the angle, as <c>transform.Rotate</c> does, or where the
    /// result goes back into a quaternion's component.
    /// </summary>
    private static bool WantsEulerAngle(AngleUse use)
    {
        IOperation operation = use.Site.Operation;
        ISymbol? member = operation switch
        {
            IInvocationOperation call => call.TargetMethod,
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation stored } => stored.Property,
            _ => null,
        };
        bool statesUnit = AngleUseSearch.IsChangeOfUnit(use.Angle) || Words.Has(member, "deg*", "rad*");
        bool isTurnedBy = member is IMethodSymbol { ReturnsVoid: true };
        bool isStoredBack = AngleUseSearch.WritesComponent(operation) || AngleUseSearch.WritesComponent(operation.Parent);
        return !statesUnit && !isTurnedBy && !isStoredBack;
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
        { Kind: ValueKind.Add or ValueKind.Subtract or ValueKind.Negate or ValueKind.Tuple } => angle.Operands,
        { Function: MathFunction.Clamp } => angle.Operands,
        { Kind: ValueKind.Choice } => angle.Operands.Skip(1),
        { Function: MathFunction.Lerp } => angle.Operands.Take(2),
        _ when AngleUseSearch.IsChangeOfUnit(angle) => Sums.FactorsOf(angle).Factors,
        _ => [],
    };

    /// <summary>
    /// A sum or a multiple of quaternions is no rotation, and its components may have any size. So may those of a dual part, which
    /// holds a translation, and of a fractal's square.
    /// </summary>
    private static bool IsRotation(MethodFlow flow, Value quaternion)
    {
        bool isSquare = quaternion.Kind == ValueKind.Multiply && quaternion[0] == quaternion[1];
        if (isSquare || (quaternion.Kind == ValueKind.Member && Words.Has(quaternion.Symbol, "dual")))
        {
            return false;
        }

        if (quaternion.Symbol is (IFieldSymbol or IPropertySymbol) and { DeclaringSyntaxReferences.IsEmpty: false } member)
        {
            return !IsFilledByComponent(flow, member);
        }

        bool isScaled = quaternion.Kind is ValueKind.Multiply or ValueKind.Divide && !quaternion.Operands.All(operand => operand.IsQuaternion);
        return !isScaled && quaternion.Kind is not (ValueKind.Loop or ValueKind.Add or ValueKind.Subtract);
    }

    /// <summary>Some code keeps three Euler angles in a field of a quaternion type, as in <c>tilt = new(30, 45, 0, 0)</c>.</summary>
    private static bool IsFilledByComponent(MethodFlow flow, ISymbol member)
    {
        var field = member.DeclaringSyntaxReferences[0].GetSyntax(flow.Cancellation) as VariableDeclaratorSyntax;
        if (field?.Initializer?.Value is BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: > 0 })
        {
            return true;
        }

        return flow.Compilation.OutlineOf(member.ContainingType, flow.Cancellation).UsesOf(member).Any(use => use.Parent switch
        {
            MemberAccessExpressionSyntax component => IsComponentName(component) && TypeOutline.IsWritten(component),
            AssignmentExpressionSyntax assignment => assignment.Right is BaseObjectCreationExpressionSyntax,
            _ => false,
        });
    }

    private static bool IsComponentName(MemberAccessExpressionSyntax access) =>
        ShapeNames.Axes.Contains(ShapeNames.Key(access.Name.Identifier.ValueText));

    /// <summary>The read inside the use, or else the last one before it.</summary>
    private static Site? ReadOf(MethodFlow flow, Value component, Site use)
    {
        List<Site> reads = [.. flow.Sites.TakeWhile(site => !ReferenceEquals(site, use)).Append(use)
            .Where(site => site.Value == component && site.Operation is IMemberReferenceOperation)];
        return reads.Find(read => use.Syntax.Contains(read.Syntax)) ?? reads.LastOrDefault();
    }
}
