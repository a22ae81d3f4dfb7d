using Interp.Analyzers.Flow;
using Interp.Analyzers.Libraries;
using Interp.Analyzers.Symbols;
using Interp.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Facts.Lerps;

/// <summary>How often code runs.</summary>
internal enum Cadence
{
    Unknown,

    /// <summary>Once for each rendered frame, however long that takes.</summary>
    EachFrame,

    /// <summary>At a fixed rate, where even a frame time is the fixed step.</summary>
    FixedStep,

    /// <summary>Now and then: when a key goes down, a flag is set or a timer runs out.</summary>
    Occasional,
}

/// <summary>Tells how often code runs, from the engine callbacks of its own type that lead to it.</summary>
internal static class Cadences
{
    /// <summary>Names that frameworks of every kind give to a fixed step, on top of the engines' callbacks.</summary>
    private static readonly string[] FixedStepWords = ["fixedupdate", "physicsprocess", "physicsupdate", "fixedstep", "fixedtick"];

    private static readonly string[] FrameCallbackNames = [.. LibraryLookup.NamesOf(MemberRole.FrameCallback)];

    public static Cadence Of(MethodFlow flow, Site site)
    {
        if (FrameGuards.CadenceOf(flow, site) is { } guarded)
        {
            return guarded;
        }

        if (OfCoroutineLoop(flow, site.Syntax) is { } waiting)
        {
            return waiting;
        }

        Cadence cadence = flow.Symbol is IMethodSymbol method ? OfMethod(flow, method, Budgets.HelperDepth) : Cadence.Unknown;

        // A lambda may be kept, and run at any other time.
        bool isLambda = site.Function is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction };
        return isLambda && cadence == Cadence.EachFrame ? Cadence.Unknown : cadence;
    }

    /// <summary>Whether no frame passes without a site: no test stands between it and an engine's callback.</summary>
    public static bool RunsInEveryFrame(MethodFlow flow, Site site, int depth = Budgets.HelperDepth)
    {
        if (site.Conditions.Any(FrameGuards.IsTest) || site.Function is not IMethodSymbol method)
        {
            return false;
        }

        if (IsFrameCallback(method))
        {
            return true;
        }

        return depth > 0 && Callers.Of(flow, method).Any(use => RunsInEveryFrame(use.Caller, use.Call, depth - 1));
    }

    /// <summary>Whether a node is a loop that gives up control, so that it may go round once a frame.</summary>
    public static bool Waits(SyntaxNode node) =>
        node is WhileStatementSyntax or ForStatementSyntax or DoStatementSyntax or CommonForEachStatementSyntax
        && node.DescendantNodes().Any(inner => inner is YieldStatementSyntax or AwaitExpressionSyntax);

    /// <summary>Whether an engine runs some method of a type once a frame.</summary>
    public static bool HasFrameCallback(INamedTypeSymbol type) =>
        FrameCallbackNames.SelectMany(name => type.GetMembers(name).OfType<IMethodSymbol>()).Any(IsFrameCallback);

    /// <summary>An overload such as <c>Update(float step)</c> on a script is the user's own.</summary>
    private static bool IsFrameCallback(IMethodSymbol method) =>
        (method.IsOverride || method.Parameters.IsEmpty) && LibraryLookup.IsCallback(method, MemberRole.FrameCallback);

    private static Cadence OfMethod(MethodFlow flow, IMethodSymbol method, int depth)
    {
        if (Words.Has(method, FixedStepWords) || LibraryLookup.IsCallback(method, MemberRole.FixedCallback))
        {
            return Cadence.FixedStep;
        }

        if (IsFrameCallback(method))
        {
            return Cadence.EachFrame;
        }

        if (depth == 0)
        {
            return Cadence.Unknown;
        }

        HashSet<Cadence> calls = [.. CallsOf(flow, method).Select(call => OfCall(flow, call, depth - 1))];
        if (calls.Contains(Cadence.EachFrame))
        {
            return Cadence.EachFrame;
        }

        return calls.Contains(Cadence.FixedStep) && !calls.Contains(Cadence.Unknown) ? Cadence.FixedStep : Cadence.Unknown;
    }

    /// <summary>The calls of a method on <c>this</c>, from the other members of its type.</summary>
    private static IEnumerable<InvocationExpressionSyntax> CallsOf(MethodFlow flow, IMethodSymbol method) =>
        flow.Compilation.OutlineOf(method.ContainingType, flow.Cancellation).UsesOf(method)
            .Where(use => use is SimpleNameSyntax or MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax })
            .Select(use => use.Parent)
            .OfType<InvocationExpressionSyntax>()
            .Where(call => !method.DeclaringSyntaxReferences.Any(declared => declared.GetSyntax(flow.Cancellation).Contains(call)));

    private static Cadence OfCall(MethodFlow flow, InvocationExpressionSyntax call, int depth)
    {
        SemanticModel model = flow.Compilation.Sources.ModelOf(call.SyntaxTree);
        if (MemberBodies.Around(call) is not { } body || MemberBodies.SymbolOf(body, model, flow.Cancellation) is not IMethodSymbol caller)
        {
            return Cadence.Unknown;
        }

        // Binding the caller is costly, and only one that runs in each frame has a cadence that its guards can change.
        Cadence cadence = OfMethod(flow, caller, depth);
        if (cadence != Cadence.EachFrame || MethodFlow.Of(body, model, flow.Cancellation) is not { } calling)
        {
            return cadence;
        }

        return calling.SiteOf(call) is { } site ? FrameGuards.CadenceOf(calling, site) ?? cadence : cadence;
    }

    /// <summary>The cadence of the loop around a node, from what it yields; null if it is no loop of a coroutine.</summary>
    private static Cadence? OfCoroutineLoop(MethodFlow flow, SyntaxNode node)
    {
        SyntaxNode? loop = node.Ancestors().FirstOrDefault(outer => outer is WhileStatementSyntax or ForStatementSyntax or DoStatementSyntax);
        List<Cadence> waits = [.. (loop?.DescendantNodes() ?? []).OfType<YieldStatementSyntax>()
            .Select(yielded => yielded.Expression)
            .OfType<ExpressionSyntax>()
            .Select(wait => OfWait(flow, wait))
            .Distinct()];
        return waits.Count switch
        {
            0 => null,
            1 => waits[0],
            _ => Cadence.Unknown,
        };
    }

    private static Cadence OfWait(MethodFlow flow, ExpressionSyntax wait)
    {
        ITypeSymbol? type = flow.Operation.SemanticModel!.GetTypeInfo(wait, flow.Cancellation).Type;
        if (LibraryLookup.Has(type, MemberRole.FixedStepWait))
        {
            return Cadence.FixedStep;
        }

        bool waitsOneFrame = wait.IsKind(SyntaxKind.NullLiteralExpression) || LibraryLookup.Has(type, MemberRole.FrameWait);
        return waitsOneFrame && LibraryLookup.EngineOfScript(flow.Symbol.ContainingType) is not null ? Cadence.EachFrame : Cadence.Unknown;
    }
}
