using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Interp.Scan;

/// <summary>
/// How many methods use something that the compiler cannot resolve. The rules stay quiet there, so without this a folder that
/// lacks its engine's assemblies would look clean.
/// </summary>
internal sealed record BindingSurvey(int Methods, int Unbound, IReadOnlyList<string> MissingNames)
{
    /// <summary>Below this share the gaps are the odd plug-in, and not worth a warning.</summary>
    private const double NotableShare = 0.1;

    private const int NamesShown = 5;

    /// <summary>The compiler's errors for a type, a namespace or a name that it cannot find.</summary>
    private static readonly string[] NotFound = ["CS0246", "CS0234", "CS0103"];

    public static BindingSurvey Of(Compilation compilation, CancellationToken cancellation)
    {
        int methods = 0;
        int unbound = 0;
        List<string> missing = [];
        foreach (SyntaxTree tree in compilation.SyntaxTrees)
        {
            SemanticModel model = compilation.GetSemanticModel(tree);
            foreach (IOperation? body in BodiesIn(tree.GetRoot(cancellation)).Select(node => model.GetOperation(node, cancellation)))
            {
                methods += body is null ? 0 : 1;
                unbound += body is null || IsResolved(body) ? 0 : 1;
            }

            missing.AddRange(model.GetDeclarationDiagnostics(cancellationToken: cancellation)
                .Where(error => NotFound.Contains(error.Id))
                .Select(error => tree.GetText(cancellation).ToString(error.Location.SourceSpan)));
        }

        return new(methods, unbound, [.. missing.CountBy(name => name).OrderByDescending(name => name.Value).Select(name => name.Key).Take(NamesShown)]);
    }

    public static bool IsResolved(IOperation? operation) =>
        operation is not null && !operation.DescendantsAndSelf().Any(part => part is IInvalidOperation || part.Type is IErrorTypeSymbol);

    public void WarnIfNotable(TextWriter error)
    {
        if (Unbound == 0 || Unbound < NotableShare * Methods)
        {
            return;
        }

        string names = MissingNames.Count == 0 ? "" : $" Most often missing: {string.Join(", ", MissingNames)}.";
        error.WriteLine($"warning: {Unbound} of {Methods} methods did not bind, so faults in them may be missed.{names} "
            + "Add --reference, --using or --define, or pick one project with --include.");
    }

    /// <summary>The methods, and the file itself, which has a body if it has top-level statements.</summary>
    private static IEnumerable<SyntaxNode> BodiesIn(SyntaxNode root) =>
        root.DescendantNodes(node => node is not BaseMethodDeclarationSyntax).OfType<BaseMethodDeclarationSyntax>().Prepend(root);
}
