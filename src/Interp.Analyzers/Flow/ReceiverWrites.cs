using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Interp.Analyzers.Flow;

/// <summary>
/// Tells from its syntax whether a method stores into the object that it is called on. Game code calls a dozen such methods
/// from each member, and binding them all would cost more than evaluating the member.
/// </summary>
internal static class ReceiverWrites
{
    public static bool AreIn(IMethodSymbol method)
    {
        if (method.IsVirtual || method.IsAbstract || method.DeclaringSyntaxReferences is not { Length: > 0 } declared)
        {
            return false;
        }

        return declared[0].GetSyntax().DescendantNodes().Any(node => node switch
        {
            AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax } write => StartsAtReceiver(write.Left, method),
            ExpressionStatementSyntax { Expression: InvocationExpressionSyntax call } => StartsAtReceiver(call.Expression, method),
            ArgumentSyntax argument when argument.RefKindKeyword.IsKind(SyntaxKind.OutKeyword) => StartsAtReceiver(argument.Expression, method),
            _ => false,
        });
    }

    private static bool StartsAtReceiver(ExpressionSyntax place, IMethodSymbol method)
    {
        while (place is MemberAccessExpressionSyntax access)
        {
            place = access.Expression;
        }

        if (place is not SimpleNameSyntax { Identifier.ValueText: var name })
        {
            return place is ThisExpressionSyntax or BaseExpressionSyntax;
        }

        bool isParameter = method.Parameters.Any(parameter => parameter.Name == name);
        return !isParameter && HasInstanceMember(method.ContainingType, name);
    }

    private static bool HasInstanceMember(INamedTypeSymbol? type, string name) =>
        type is not null && (type.GetMembers(name).Any(member => !member.IsStatic) || HasInstanceMember(type.BaseType, name));
}
