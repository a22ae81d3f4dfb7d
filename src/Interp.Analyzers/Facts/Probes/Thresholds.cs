using Interp.Analyzers.Flow;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Probes;

/// <summary>Gives a number to a threshold that is not a constant.</summary>
internal static class Thresholds
{
    /// <summary>The guess at a tolerance whose value cannot be seen. It is the one that most engines use.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>What a field or parameter that is named as a threshold starts with or defaults to; null for any other value.</summary>
    public static double? Of(Value value, CompilationCache compilation)
    {
        bool isTolerance = Words.Has(value.Symbol, "eps", "epsilon", "toler*");
        if (!isTolerance && !Words.Has(value.Symbol, "thresh*"))
        {
            return null;
        }

        return InitialValueOf(value.Symbol, compilation) switch
        {
            double number => number,
            float number => number,
            _ => isTolerance ? Tolerance : null,
        };
    }

    private static object? InitialValueOf(ISymbol? symbol, CompilationCache compilation) => symbol switch
    {
        IParameterSymbol { HasExplicitDefaultValue: true } parameter => parameter.ExplicitDefaultValue,
        IFieldSymbol field => (compilation.Sources.BodyOf(field)?.Operation as IFieldInitializerOperation)?.Value.ConstantValue.Value,
        _ => null,
    };
}
