using System.Collections.Concurrent;
using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Analyzers.Facts.Origins;

/// <summary>
/// The methods that take an arc cosine or sine of an input: the libraries' own, and the project's wrappers of them. A wrapper
/// hands a parameter, unchecked, to a method named <c>Acos</c> or <c>Asin</c> or to another wrapper in its own type.
/// </summary>
internal sealed class ArcFunctions
{
    private readonly CompilationCache compilation;
    private readonly ConcurrentDictionary<(IMethodSymbol Method, int Depth), int[]> slots = new();
    private readonly ConcurrentDictionary<(INamedTypeSymbol Type, string Name, int Depth), bool> overloads = new();

    private ArcFunctions(CompilationCache compilation) => this.compilation = compilation;

    public static ArcFunctions Of(CompilationCache compilation) => compilation.Get(cache => new ArcFunctions(cache));

    /// <summary>The slots of a method's inputs that reach an arc cosine or sine unchecked.</summary>
    public int[] SlotsOf(IMethodSymbol method, CancellationToken cancellation) => SlotsOf(method, Budgets.HelperDepth, cancellation);

    /// <summary>The arguments, or the receiver, of a call in <paramref name="flow"/> that reach one unchecked.</summary>
    public IEnumerable<IOperation> ArgumentsOf(MethodFlow flow, IInvocationOperation call) => ArgumentsOf(flow, call, Budgets.HelperDepth);

    /// <summary>Whether a value is the input that a wrapper forwards, or a component that a vector's Acos does.</summary>
    public bool IsForwarded(MethodFlow flow, Value argument)
    {
        if (argument.Kind == ValueKind.Component)
        {
            return InputOf(argument[0])?.Symbol is IParameterSymbol vector && IsArcName(vector.ContainingSymbol.Name);
        }

        if (InputOf(argument) is not { } input || (input.Symbol?.ContainingSymbol ?? flow.Symbol) is not IMethodSymbol function)
        {
            return false;
        }

        return ForwardedBy(flow, function, Budgets.HelperDepth).Contains(SlotOf(input));
    }

    private static bool IsArcName(string name) => MathNames.Named(name) is MathFunction.Acos or MathFunction.Asin;

    /// <summary>The parameter or the receiver <c>x</c>, if a value is <c>x</c> or <c>-x</c>.</summary>
    private static Value? InputOf(Value argument)
    {
        Value unsigned = argument.Kind == ValueKind.Negate ? argument[0] : argument;
        return unsigned is { Kind: ValueKind.Input, Symbol: IParameterSymbol or null } ? unsigned : null;
    }

    private static int SlotOf(Value input) => (input.Symbol as IParameterSymbol)?.Ordinal ?? Value.ReceiverSlot;

    private static bool TakesReal(IMethodSymbol method) =>
        method.Parameters.Any(parameter => NumberTypes.IsReal(parameter.Type)) || NumberTypes.IsReal(Receivers.TypeOf(method));

    /// <summary>
    /// Whether a method's syntax has a call that a wrapper would have. Binding every method that takes a number would cost
    /// more than all the rules.
    /// </summary>
    private bool CallsArcFunction(IMethodSymbol method, int depth, CancellationToken cancellation)
    {
        if (depth == 0 || method.DeclaringSyntaxReferences is not { Length: > 0 } declared || declared[0].Span.Length > Budgets.WrapperLength)
        {
            return false;
        }

        cancellation.ThrowIfCancellationRequested();
        foreach (InvocationExpressionSyntax call in declared[0].GetSyntax(cancellation).DescendantNodes().OfType<InvocationExpressionSyntax>())
        {
            string called = call.Expression.GetLastToken().ValueText;
            if (IsArcName(called)
                || (IsGivenParameter(call, method) && HasWrapperNamed(method.ContainingType, called, depth - 1, cancellation)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The answer is cached by name, or overloads that call each other would be tried in every order.</summary>
    private bool HasWrapperNamed(INamedTypeSymbol type, string name, int depth, CancellationToken cancellation) => overloads.GetOrAdd(
        (type, name, depth),
        _ => type.GetMembers(name).OfType<IMethodSymbol>()
            .Any(sibling => TakesReal(sibling) && CallsArcFunction(sibling, depth, cancellation)));

    private static bool IsGivenParameter(InvocationExpressionSyntax call, IMethodSymbol method) => call.ArgumentList.Arguments
        .Select(argument => argument.GetLastToken().ValueText)
        .Any(name => method.Parameters.Any(parameter => parameter.Name == name && NumberTypes.IsReal(parameter.Type)));

    private int[] SlotsOf(IMethodSymbol method, int depth, CancellationToken cancellation)
    {
        if (!TakesReal(method))
        {
            return [];
        }

        // A project's own Acos counts only if it forwards.
        if (IsArcName(method.Name) && compilation.Sources.BodyOf(method) is null)
        {
            Callee callee = compilation.CalleeOf(method);
            return callee.Function == MathFunction.None || LibraryLookup.LibraryOf(method).ClampsAcos ? [] : callee.InputSlots;
        }

        return method.DeclaringSyntaxReferences.IsEmpty
            ? []
            : slots.GetOrAdd((method.OriginalDefinition, depth), key => FindSlots(key.Method, depth, cancellation));
    }

    private int[] FindSlots(IMethodSymbol method, int depth, CancellationToken cancellation)
    {
        if (method.MethodKind != MethodKind.Ordinary
            || !CallsArcFunction(method, depth, cancellation)
            || compilation.Sources.BodyOf(method) is not { } body)
        {
            return [];
        }

        return [.. SlotsReached(new(method, body, compilation, cancellation), method, depth - 1)];
    }

    private IEnumerable<int> ForwardedBy(MethodFlow flow, IMethodSymbol method, int depth) =>
        method.MethodKind == MethodKind.LocalFunction && depth > 0
            ? SlotsReached(flow, method, depth - 1)
            : SlotsOf(method, depth, flow.Cancellation);

    private IEnumerable<IOperation> ArgumentsOf(MethodFlow flow, IInvocationOperation call, int depth) =>
        ForwardedBy(flow, call.TargetMethod, depth).Select(slot => CallSlots.WrittenIn(call, slot)).OfType<IOperation>();

    /// <summary>The inputs that a method, or a local function of <paramref name="flow"/>, hands on with no test of them.</summary>
    private IEnumerable<int> SlotsReached(MethodFlow flow, IMethodSymbol function, int depth) => flow.Sites
        .Where(site => site.Operation is IInvocationOperation && SymbolEqualityComparer.Default.Equals(site.Function, function))
        .SelectMany(site => ArgumentsOf(flow, (IInvocationOperation)site.Operation, depth))
        .Select(flow.SiteOf)
        .Where(given => given is not null && !given.Conditions.Any(condition => condition.Contains(given.Value)))
        .Select(given => InputOf(given!.Value))
        .Where(input => input is not null && NumberTypes.IsReal(input.Type))
        .Where(input => input!.Symbol is null || SymbolEqualityComparer.Default.Equals(input.Symbol.ContainingSymbol, function))
        .Select(input => SlotOf(input!))
        .Distinct();
}
