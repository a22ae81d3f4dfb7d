using System.Globalization;
using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Angles;

/// <summary>Finds the places in a member where a value is used as an angle.</summary>
internal static class AngleUseSearch
{
    /// <summary>A rotation's component is at most 1. A limit just above that may be a test for rounding.</summary>
    private const double LeastAngle = 1.5;

    /// <summary>A limit beyond two turns is a test for overflow.</summary>
    private const double GreatestAngle = 2 * Library.Degrees;

    /// <summary>The usual bound of a sanity check, and the radius at which a fractal escapes.</summary>
    private const double SanityBound = 2;

    /// <summary>The parameters that are not angles, in a method that takes some.</summary>
    private static readonly string[] OtherParameters = ["t", "weight", "axis", "point", "time", "speed", "velocity"];

    public static IEnumerable<AngleUse> In(MethodFlow flow) => flow.Sites.SelectMany(site => At(flow, site)).Concat(InPatterns(flow));

    /// <summary>Whether a value is a component times the degrees in a radian, or divided by them.</summary>
    public static bool IsChangeOfUnit(Value value)
    {
        const double DegreesPerRadian = Library.Degrees / Library.Radians;
        const double FloatRounding = 1e-6;
        if (value.Kind is not (ValueKind.Multiply or ValueKind.Divide))
        {
            return false;
        }

        Term product = Sums.FactorsOf(value);
        bool IsScaledBy(double factor) => Math.Abs((product.Coefficient / factor) - 1) < FloatRounding;
        bool isOfComponent = product.Factors.Length == 1 && product.Factors[0].Kind == ValueKind.Component;
        return isOfComponent && (IsScaledBy(DegreesPerRadian) || IsScaledBy(1 / DegreesPerRadian));
    }

    /// <summary>Whether an operation is the assignment in <c>q.y = …</c> or <c>q.y += …</c>.</summary>
    public static bool WritesComponent(IOperation? operation) =>
        operation is IAssignmentOperation { Target: IMemberReferenceOperation { Instance.Type: var owner } } && QuaternionTypes.Contains(owner);

    private static IEnumerable<AngleUse> At(MethodFlow flow, Site site) => site.Operation switch
    {
        IAssignmentOperation write when WritesComponent(write) => Offsets(flow, site),
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation stored } when LibraryLookup.HoldsAngles(stored.Property) =>
            [new(site, site.Value, $"is stored in '{stored.Property.Name}'")],
        IInvocationOperation call when TakesAngles(call.TargetMethod) => Arguments(site, call.TargetMethod),
        IInvocationOperation or IBinaryOperation => Limits(flow, site).Concat(ChangesOfUnit(flow, site)),
        _ => [],
    };

    private static bool TakesAngles(IMethodSymbol method) =>
        LibraryLookup.Has(method, MemberRole.TakesAngles) || LibraryLookup.Has(method, MemberRole.AxisAngleFactory);

    private static IEnumerable<AngleUse> Arguments(Site call, IMethodSymbol method)
    {
        // The inputs come last among the operands, after any receiver.
        IEnumerable<IParameterSymbol> inputs = method.Parameters.Where(parameter => parameter.RefKind != RefKind.Out).Reverse();
        return inputs.Zip(Enumerable.Reverse(call.Value.Operands), (parameter, operand) => (parameter, operand))
            .Where(given => !Words.Has(given.parameter, OtherParameters))
            .Select(given => new AngleUse(call, given.operand, $"is given to '{method.Name}'"));
    }

    /// <summary>Twice a small component is its angle, so <c>d.x * Rad2Deg * 2</c> is right, and only a whole product is judged.</summary>
    private static IEnumerable<AngleUse> ChangesOfUnit(MethodFlow flow, Site site) =>
        IsChangeOfUnit(site.Value) && !IsScaledAgain(flow, site) ? [new(site, site.Value, "is converted between degrees and radians")] : [];

    /// <summary>Whether a value is multiplied or divided anywhere in the member, by itself or as a component of a vector.</summary>
    private static bool IsScaledAgain(MethodFlow flow, Site product)
    {
        bool Holds(Value operand) => operand == product.Value || (operand.Kind == ValueKind.Tuple && operand.Operands.Contains(product.Value));
        return flow.Sites.Any(site => site.Value.Kind is ValueKind.Multiply or ValueKind.Divide && site.Value.Operands.Any(Holds));
    }

    /// <summary><c>q.y += 90</c>.</summary>
    private static IEnumerable<AngleUse> Offsets(MethodFlow flow, Site write)
    {
        Value sum = write.Value;
        if (sum.Kind is not (ValueKind.Add or ValueKind.Subtract))
        {
            return [];
        }

        return
            from component in sum.Operands
            where component.Kind == ValueKind.Component && component[0].IsQuaternion
            from offset in AnglesAmong(flow, sum.Operands)
            select new AngleUse(write, component, $"is changed by {Format(offset)}");
    }

    /// <summary><c>q.y > 45</c> and <c>Clamp(q.y, -limit, limit)</c>.</summary>
    private static IEnumerable<AngleUse> Limits(MethodFlow flow, Site site)
    {
        Value test = site.Value.Kind == ValueKind.Not ? site.Value[0] : site.Value;
        bool isClamp = test.Function == MathFunction.Clamp;
        if (!isClamp && test.Kind is not (ValueKind.Less or ValueKind.LessOrEqual or ValueKind.Equal))
        {
            return [];
        }

        string verb = isClamp ? "clamped to" : "compared with";
        return
            from component in test.Operands.SelectMany(UnscaledComponentIn)
            from limit in AnglesAmong(flow, test.Operands).OrderBy(Math.Abs).Reverse().Take(1)
            select new AngleUse(site, component, $"is {verb} {Format(limit)}", limit);
    }

    /// <summary><c>q.y is > 45</c>, and the same in a <c>switch</c>, which the flow graph has taken apart.</summary>
    private static IEnumerable<AngleUse> InPatterns(MethodFlow flow) =>
        from test in flow.Operation.Descendants().SelectMany(PatternsOf)
        let subject = flow.SiteOf(test.Subject)
        where subject is not null
        from component in UnscaledComponentIn(subject.Value)
        from limit in test.Pattern.DescendantsAndSelf().Select(RealConstantOf).Where(IsSizeOfAngle).Distinct()
        select new AngleUse(subject, component, $"is compared with {Format(limit)}", limit);

    private static IEnumerable<(IOperation Subject, IOperation Pattern)> PatternsOf(IOperation operation) => operation switch
    {
        IIsPatternOperation test => [(test.Value, test.Pattern)],
        ISwitchExpressionOperation choice => choice.Arms.Select(arm => (choice.Value, (IOperation)arm.Pattern)),
        ISwitchOperation choice => choice.Cases.SelectMany(section => section.Clauses).OfType<IPatternCaseClauseOperation>()
            .Select(clause => (choice.Value, (IOperation)clause.Pattern)),
        _ => [],
    };

    /// <summary>The number in a relational or constant pattern; NaN for any other operation.</summary>
    private static double RealConstantOf(IOperation operation) => (operation.Parent, operation.ConstantValue.Value) switch
    {
        (IPatternOperation, float number) => number,
        (IPatternOperation, double number) => number,
        _ => double.NaN,
    };

    /// <summary>A quaternion's component, by itself or in <c>Abs</c>. Anything more may have been scaled to fit a limit.</summary>
    private static IEnumerable<Value> UnscaledComponentIn(Value side)
    {
        Value component = side.Function == MathFunction.Abs ? side[0] : side;
        return component.Kind == ValueKind.Component && component[0].IsQuaternion ? [component] : [];
    }

    private static IEnumerable<double> AnglesAmong(MethodFlow flow, Value[] operands) =>
        operands.Select(operand => Settings.NumberOf(flow, operand)).OfType<double>().Where(IsSizeOfAngle);

    private static bool IsSizeOfAngle(double number) => Math.Abs(number) is >= LeastAngle and <= GreatestAngle and not SanityBound;

    private static string Format(double number) => number.ToString("G4", CultureInfo.InvariantCulture);
}
