using System.Collections.Concurrent;
using Interp.Analyzers.Facts.Angles;
using Interp.Analyzers.Facts.Blends;
using Interp.Analyzers.Facts.Lerps;
using Interp.Analyzers.Facts.Origins;
using Interp.Analyzers.Facts.Probes;
using Interp.Analyzers.Facts.UnitLength;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Shapes;
using Microsoft.CodeAnalysis;

namespace Interp.Analyzers.Rules;

/// <summary>The <see cref="Clues"/> that each symbol gives. They come from the same tests that the facts make of a symbol.</summary>
internal sealed class SymbolClues(CompilationCache compilation)
{
    private readonly ConcurrentDictionary<ISymbol, Clues> used = new(SymbolEqualityComparer.Default);
    private readonly ArcFunctions arcFunctions = ArcFunctions.Of(compilation);

    /// <summary>Whether a value of this type may be a number, a tuple or a time.</summary>
    public static bool CanMatter(ITypeSymbol? type) => type?.SpecialType is SpecialType.None or SpecialType.System_Single or SpecialType.System_Double;

    /// <summary>The clues in a call of a method, or in a read or write of a field or property.</summary>
    public Clues OfUse(ISymbol? symbol, CancellationToken cancellation)
    {
        if (symbol is null)
        {
            return Clues.None;
        }

        if (!used.TryGetValue(symbol, out Clues clues))
        {
            used[symbol] = clues = OfName(symbol) | (symbol is IMethodSymbol method ? OfCall(method, cancellation) : OfData(symbol));
        }

        return clues;
    }

    /// <summary>The clues in the signature of a function that is under analysis.</summary>
    public static Clues OfFunction(IMethodSymbol function)
    {
        bool givesTuple = TupleTypes.ShapeOf(function.ReturnType) is not null
            || function.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out && TupleTypes.ShapeOf(parameter.Type) is not null)
            || TupleTypes.ShapeOf(function.ContainingType) is not null;
        bool hasUnit = UnitContracts.ReturnsUnit(function) || IsDirection(function.ReturnType) || function.Parameters.Any(IsDeclaredUnit);
        return When(givesTuple, Clues.TupleResult)
            | When(hasUnit, Clues.DeclaredUnit)
            | When(function.Parameters.Any(WrappedAngles.IsSource), Clues.WrappedAngle)
            | When(function.Parameters.Any(FrameTimes.MayBe) || Cadences.HasFrameCallback(function.ContainingType), Clues.Frame);
    }

    public static Clues OfOperator(IMethodSymbol? userDefined) => When(IsDirection(userDefined?.ReturnType), Clues.DeclaredUnit);

    private static Clues When(bool holds, Clues clues) => holds ? clues : Clues.None;

    private static bool IsDirection(ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.None, IsValueType: true } && InterpAttributes.WrittenKind(type) == InterpolationKind.Direction;

    private static bool IsDeclaredUnit(ISymbol symbol) =>
        symbol.ValueType() is { SpecialType: SpecialType.None } type && (UnitContracts.IsMarked(symbol) || IsDirection(type));

    /// <summary>What holds of methods and properties alike, as of <c>Normalized</c> and <c>Normalize()</c>.</summary>
    private static Clues OfName(ISymbol symbol)
    {
        Clues clues = When(FrameTimes.MayBe(symbol), Clues.Frame)
            | When(WrappedAngles.IsSource(symbol), Clues.WrappedAngle)
            | When(LibraryLookup.Has(symbol, MemberRole.TimeComponent), Clues.TruncatedNumber);
        return clues | MathNames.Named(symbol.Name) switch
        {
            MathFunction.Add or MathFunction.Subtract => Clues.Sum,
            MathFunction.Multiply or MathFunction.Divide => Clues.Product,
            MathFunction.Inverse or MathFunction.Conjugate when TouchesQuaternion(symbol) => Clues.QuaternionInverse,
            MathFunction.Normalize => Clues.Normalize,
            MathFunction.Sin => Clues.Sine,
            _ => Clues.None,
        };
    }

    private static bool TouchesQuaternion(ISymbol member) => QuaternionTypes.Contains(member.ContainingType)
        || (member is IMethodSymbol method
            && (QuaternionTypes.Contains(method.ReturnType) || method.Parameters.Any(parameter => QuaternionTypes.Contains(parameter.Type))));

    private static Clues OfData(ISymbol member)
    {
        bool isPart = !member.IsStatic
            && QuaternionTypes.Contains(member.ContainingType)
            && (TupleLayout.ComponentsOf(member, member.ValueType()) is not null || !member.DeclaringSyntaxReferences.IsEmpty);
        return When(isPart, Clues.QuaternionParts | Clues.QuaternionComponent) | When(IsDeclaredUnit(member), Clues.DeclaredUnit);
    }

    private Clues OfCall(IMethodSymbol method, CancellationToken cancellation)
    {
        MathFunction function = MathNames.Named(method.Name);
        bool isGenerated = function == MathFunction.Lerp && GeneratedKinds.Of(method.ContainingType, method.ReturnType) is not null;
        bool isHelper = function == MathFunction.None && !method.DeclaringSyntaxReferences.IsEmpty;
        bool isRawLerp = isGenerated || (function == MathFunction.Lerp && !QuaternionTypes.Contains(method.ReturnType));
        bool mixes = isRawLerp || (isHelper && TakesTwoTuples(method));
        bool opens = isGenerated || isHelper || function is MathFunction.Add or MathFunction.Subtract || MayRepackQuaternion(method);
        bool givesUnit = isGenerated || UnitContracts.ReturnsUnit(method) || (method.MethodKind == MethodKind.Constructor && IsDirection(method.ContainingType));
        return When(arcFunctions.SlotsOf(method, cancellation).Length > 0, Clues.ArcFunction)
            | When(UnitContracts.SlotsOf(method, compilation).Any(), Clues.UnitParameter)
            | When(LerpSite.IsLerp(method), Clues.LerpCall)
            | When(LerpSite.IsLerp(method) && LibraryLookup.ClampsWeight(method), Clues.ClampingLerpCall)
            | When(mixes, Clues.MixingCall)
            | When(opens && TouchesQuaternion(method), Clues.QuaternionParts)
            | When(givesUnit, Clues.DeclaredUnit)
            | When(RelativeAngles.IsAxisAngleFactory(method), Clues.Sine)
            | When(SineDivisions.MayGiveAngle(method.Name) && !QuaternionTypes.Contains(method.ReturnType), Clues.Angle);
    }

    /// <summary>Whether a method is given two values of one tuple type, or the numbers for one, so that it can mix them.</summary>
    private static bool TakesTwoTuples(IMethodSymbol method)
    {
        List<ITypeSymbol> inputs = [.. method.Parameters.Select(parameter => parameter.Type), .. method.IsStatic ? [] : new[] { method.ContainingType }];
        bool hasPair = inputs.GroupBy(type => type, SymbolEqualityComparer.Default).Any(same => same.Count() > 1 && CanMatter(same.First()));
        return hasPair && (!method.ReturnsVoid || method.Parameters.Any(parameter => parameter.RefKind != RefKind.None) || method.MethodKind == MethodKind.Constructor);
    }

    /// <summary>Whether a method may turn a quaternion into numbers or a vector, or those into a quaternion.</summary>
    private static bool MayRepackQuaternion(IMethodSymbol method) =>
        method.MethodKind is MethodKind.Constructor or MethodKind.Conversion
        || LibraryLookup.Has(method, MemberRole.ComponentFactory)
        || CallResults.IsNamedAsReinterpretation(method);
}
