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

/// <summary>
/// The <see cref="Clues"/> that each symbol gives. They come from the same tests that the facts make of a symbol. Most symbols
/// have nothing to do with numbers, so the cheapest tests come first.
/// </summary>
internal sealed class SymbolClues(CompilationCache compilation)
{
    private readonly ConcurrentDictionary<ISymbol, Clues> used = new(SymbolIdentity.Comparer);
    private readonly ConcurrentDictionary<INamedTypeSymbol, bool> haveFrameCallback = new(SymbolIdentity.Comparer);
    private readonly ConcurrentDictionary<IAssemblySymbol, bool> usersOfInterp = new(SymbolEqualityComparer.Default);
    private readonly ArcFunctions arcFunctions = ArcFunctions.Of(compilation);
    private readonly IAssemblySymbol project = compilation.Compilation.Assembly;

    /// <summary>The clues in a call of a method, or in a read or write of a field or property.</summary>
    public Clues OfUse(ISymbol symbol, CancellationToken cancellation)
    {
        if (used.TryGetValue(symbol, out Clues clues))
        {
            return clues;
        }

        if (!symbol.IsDefinition)
        {
            // Every List<T>.Add gives the same clues, but a generic helper or cast may be given quaternions.
            if (symbol is IMethodSymbol generic && IsGivenQuaternion(generic))
            {
                return OfCall(generic, cancellation);
            }

            symbol = symbol.OriginalDefinition;
            if (used.TryGetValue(symbol, out clues))
            {
                return clues;
            }
        }

        return used[symbol] = symbol is IMethodSymbol method ? OfCall(method, cancellation) : OfData(symbol);
    }

    /// <summary>What the signature of a function adds to the clues in its code.</summary>
    public Clues OfFunction(IMethodSymbol function, Clues inCode)
    {
        Clues clues = When(GivesUnit(function), Clues.DeclaredUnit)
            | When(inCode.HasAll(Clues.SecondNormalize) && GivesTuple(function), Clues.TupleResult)
            | When(inCode.MayLerp() && MayRunEachFrame(function.ContainingType, inCode), Clues.Frame);
        foreach (IParameterSymbol parameter in function.Parameters)
        {
            clues |= OfParameter(parameter);
        }

        return clues;
    }

    public Clues OfParameter(IParameterSymbol parameter)
    {
        if (!CanMatter(parameter.Type))
        {
            return Clues.None;
        }

        return When(IsDeclaredUnit(parameter, parameter.Type), Clues.DeclaredUnit)
            | When(FrameTimes.MayBe(parameter), Clues.Frame)
            | When(WrappedAngles.IsSource(parameter), Clues.WrappedAngle);
    }

    /// <summary>Whether a value of this type may be a number, a tuple or a time.</summary>
    private static bool CanMatter(ITypeSymbol? type) => type?.SpecialType switch
    {
        SpecialType.None when type.TypeKind == TypeKind.Class => TupleTypes.ShapeOf(type) is not null,
        SpecialType.None => type.TypeKind is TypeKind.Struct or TypeKind.TypeParameter,
        SpecialType.System_Single or SpecialType.System_Double or SpecialType.System_Int32 or SpecialType.System_Int64 => true,
        _ => false,
    };

    private static Clues When(bool holds, Clues clues) => holds ? clues : Clues.None;

    private static bool IsGivenQuaternion(IMethodSymbol method) =>
        method.TypeArguments.Any(QuaternionTypes.Contains) || method.ContainingType.TypeArguments.Any(QuaternionTypes.Contains);

    private bool MayRunEachFrame(INamedTypeSymbol type, Clues inCode) =>
        haveFrameCallback.GetOrAdd(type, Cadences.HasFrameCallback)
        || (inCode.HasAll(Clues.Yield) && LibraryLookup.EngineOfScript(type) is not null);

    private static bool GivesTuple(IMethodSymbol function) =>
        TupleTypes.ShapeOf(function.ReturnType) is not null
        || TupleTypes.ShapeOf(function.ContainingType) is not null
        || function.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out
            && TupleTypes.ShapeOf(parameter.Type) is not null);

    /// <summary>What holds of methods and properties alike, as of <c>Normalized</c> and <c>Normalize()</c>.</summary>
    private static Clues OfName(ISymbol symbol, MathFunction function, bool touchesQuaternion)
    {
        Clues clues = When(FrameTimes.MayBe(symbol), Clues.Frame)
            | When(WrappedAngles.IsSource(symbol), Clues.WrappedAngle)
            | When(WrappedAngles.IsLongitude(symbol), Clues.Longitude)
            | When(LibraryLookup.Has(symbol, MemberRole.TimeComponent), Clues.TruncatedNumber);
        return clues | function switch
        {
            MathFunction.Add or MathFunction.Subtract => Clues.Sum,
            MathFunction.Multiply or MathFunction.ToDegrees or MathFunction.ToRadians => Clues.Product,
            MathFunction.Divide or MathFunction.InverseSqrt => Clues.Product | Clues.Division,
            MathFunction.Inverse or MathFunction.Conjugate when touchesQuaternion => Clues.QuaternionInverse,
            MathFunction.Normalize => Clues.Normalize,
            MathFunction.Sin => Clues.Sine,
            _ => Clues.None,
        };
    }

    /// <summary>Whether a method may turn a quaternion into numbers or a vector, or those into a quaternion.</summary>
    private static bool MayRepackQuaternion(IMethodSymbol method) =>
        method.MethodKind is MethodKind.Constructor or MethodKind.Conversion
        || LibraryLookup.Has(method, MemberRole.ComponentFactory)
        || CallResults.IsNamedAsReinterpretation(method);

    private bool IsOwn(ISymbol symbol) => SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, project);

    /// <summary>Reading the attributes of a compiled library is slow, and only one that refers to Interp can have its marks.</summary>
    private bool MayBeMarked(ISymbol symbol) => IsOwn(symbol)
        || (symbol.ContainingAssembly is { } library && usersOfInterp.GetOrAdd(library, RefersToInterp));

    private static bool RefersToInterp(IAssemblySymbol library) =>
        library.Modules.SelectMany(module => module.ReferencedAssemblies).Append(library.Identity)
            .Any(used => used.Name.StartsWith(nameof(Interp), StringComparison.Ordinal));

    private bool IsDirection(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Struct && MayBeMarked(type) && InterpAttributes.WrittenKind(type) == InterpolationKind.Direction;

    private bool IsDeclaredUnit(ISymbol symbol, ITypeSymbol type) =>
        type.SpecialType == SpecialType.None && ((MayBeMarked(symbol) && UnitContracts.IsMarked(symbol)) || IsDirection(type));

    private bool GivesUnit(IMethodSymbol method)
    {
        ITypeSymbol result = method.MethodKind == MethodKind.Constructor ? method.ContainingType : method.ReturnType;
        return result.SpecialType == SpecialType.None
            && CanMatter(result)
            && (IsDirection(result) || (MayBeMarked(method) && UnitContracts.ReturnsUnit(method)));
    }

    private Clues OfData(ISymbol member)
    {
        ITypeSymbol type = member.ValueType()!;
        if (!CanMatter(type))
        {
            return Clues.None;
        }

        bool isOfQuaternion = QuaternionTypes.Contains(member.ContainingType);
        bool isPart = isOfQuaternion && !member.IsStatic && (IsOwn(member) || TupleLayout.ComponentsOf(member, type) is not null);
        return OfName(member, MathNames.Named(member.Name), isOfQuaternion)
            | When(isPart, Clues.QuaternionParts | Clues.QuaternionComponent)
            | When(IsDeclaredUnit(member, type), Clues.DeclaredUnit);
    }

    private Clues OfCall(IMethodSymbol method, CancellationToken cancellation)
    {
        int inputs = 0;
        bool touchesQuaternion = false;
        void Count(ITypeSymbol type)
        {
            if (CanMatter(type))
            {
                inputs++;
                touchesQuaternion |= QuaternionTypes.Contains(type);
            }
        }

        if (!method.IsStatic)
        {
            Count(Receivers.TypeOf(method));
        }

        foreach (IParameterSymbol parameter in method.Parameters)
        {
            Count(parameter.Type);
        }

        bool givesNumbers = CanMatter(method.ReturnType);
        bool isLerp = LerpSite.IsLerp(method);
        if (inputs == 0 && !givesNumbers && !isLerp)
        {
            return Clues.None;
        }

        touchesQuaternion |= givesNumbers && QuaternionTypes.Contains(method.ReturnType);
        MathFunction function = AddsToCollection(method) ? MathFunction.None : MathNames.Named(method.Name);
        bool isHelper = function == MathFunction.None && IsOwn(method);
        bool mayExpectUnit = function is MathFunction.Slerp or MathFunction.Nlerp || MayBeMarked(method);
        return OfName(method, function, touchesQuaternion)
            | (isLerp ? OfLerp(method, function, touchesQuaternion) : Clues.None)
            | (touchesQuaternion ? OfQuaternionCall(method, function, isHelper) : Clues.None)
            | When(isHelper && inputs > 1, Clues.MixingCall)
            | When(GivesUnit(method), Clues.DeclaredUnit)
            | When(mayExpectUnit && UnitContracts.SlotsOf(method, compilation).Any(), Clues.UnitParameter)
            | When(arcFunctions.SlotsOf(method, cancellation).Length > 0, Clues.ArcFunction)
            | When(NumberTypes.IsReal(method.ReturnType) && SineDivisions.MayGiveAngle(method.Name), Clues.Angle);
    }

    /// <summary>Whether a method is a library's <c>Add</c> on an object that is no vector, as that of a list is.</summary>
    private bool AddsToCollection(IMethodSymbol method) =>
        method is { Name: nameof(MathFunction.Add), IsStatic: false } && !IsOwn(method) && !CanMatter(Receivers.TypeOf(method));

    private static Clues OfLerp(IMethodSymbol lerp, MathFunction function, bool touchesQuaternion)
    {
        bool isGenerated = function == MathFunction.Lerp && GeneratedKinds.Of(lerp.ContainingType, lerp.ReturnType) is not null;
        bool isRaw = isGenerated || (function == MathFunction.Lerp && !QuaternionTypes.Contains(lerp.ReturnType));
        return Clues.LerpCall
            | When(isRaw, Clues.MixingCall)
            | When(isGenerated, Clues.DeclaredUnit | When(touchesQuaternion, Clues.QuaternionParts));
    }

    private static Clues OfQuaternionCall(IMethodSymbol method, MathFunction function, bool isHelper) =>
        When(isHelper || function is MathFunction.Add or MathFunction.Subtract || MayRepackQuaternion(method), Clues.QuaternionParts)
        | When(RelativeAngles.IsAxisAngleFactory(method), Clues.Sine)
        | When(Words.Has(method, "angle") && !QuaternionTypes.Contains(method.ReturnType), Clues.Angle);
}
