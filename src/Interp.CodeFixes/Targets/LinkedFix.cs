using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Interp.CodeFixes;

/// <summary>A file's tree after a fix, and the fix's name in the editor.</summary>
internal sealed record FixedTree(string Title, SyntaxNode Root);

/// <summary>
/// The base of every fix. A file has one text however many targets compile it, so each target plans the fix for itself, and
/// the fix is made only if they all write the same.
/// </summary>
public abstract class LinkedFix : CodeFixProvider
{
    private protected LinkedFix()
    {
    }

    private protected abstract string EquivalenceKey { get; }

    /// <summary>
    /// The analyzer that must report the finding in every target. A fix needs none if its plan finds the fault again, or if it
    /// does no harm where there is no fault.
    /// </summary>
    private protected virtual DiagnosticAnalyzer? ConfirmingAnalyzer => null;

    /// <inheritdoc />
    public sealed override FixAllProvider GetFixAllProvider() => new LinkedFixAll(this);

    /// <inheritdoc />
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Document document = context.Document;
        if (document is SourceGeneratedDocument)
        {
            return;
        }

        LinkedFile file = await LinkedFile.OpenAsync(document, context.CancellationToken).ConfigureAwait(false);
        Target target = file.Targets[0];
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            Finding finding = Finding.Of(diagnostic);
            if (Plan(file, target, [finding], context.CancellationToken) is not { } tree
                || !await TargetsAgreeAsync(file, finding, context.CancellationToken).ConfigureAwait(false))
            {
                continue;
            }

            async Task<Solution> ApplyAsync(CancellationToken cancellation) => LinkedFile.Write(
                document.Project.Solution, document, await target.TextOfAsync(tree.Root, cancellation).ConfigureAwait(false));
            context.RegisterCodeFix(CodeAction.Create(tree.Title, ApplyAsync, EquivalenceKey), diagnostic);
        }
    }

    /// <summary>The text of a file with all that can be fixed of <paramref name="findings"/>; null if that is nothing.</summary>
    internal async Task<SourceText?> FixAllAsync(Document document, List<Finding> findings, CancellationToken cancellation)
    {
        LinkedFile file = await LinkedFile.OpenAsync(document, cancellation).ConfigureAwait(false);
        SourceText? text = null;

        // Code under #if is seen by some targets only, so each in turn fixes what those before it did not compile.
        for (int index = 0; index < file.Targets.Count && findings.Count > 0; index++)
        {
            Target target = file.Targets[index];
            List<Finding> agreed = [];
            foreach (Finding finding in findings.Where(target.Compiles))
            {
                if (await TargetsAgreeAsync(file, finding, cancellation).ConfigureAwait(false))
                {
                    agreed.Add(finding);
                }
            }

            findings = findings.FindAll(finding => !target.Compiles(finding));
            if (Plan(file, target, agreed, cancellation) is not { } tree)
            {
                continue;
            }

            text = await target.TextOfAsync(tree.Root, cancellation).ConfigureAwait(false);
            if (findings.Count > 0)
            {
                file = await file.WithTextAsync(text, cancellation).ConfigureAwait(false);
                Target edited = file.Targets[index];
                findings = [.. findings.Select(finding => target.Follow(finding, edited)).OfType<Finding>()];
            }
        }

        return text;
    }

    /// <summary>One target's tree with the findings fixed; null if none of them has a safe fix.</summary>
    private protected abstract FixedTree? Plan(LinkedFile file, Target target, IReadOnlyList<Finding> findings, CancellationToken cancellation);

    /// <summary>Whether all targets that compile the finding write one text for it, which changes nothing for the others.</summary>
    private async Task<bool> TargetsAgreeAsync(LinkedFile file, Finding finding, CancellationToken cancellation)
    {
        if (file.Targets.Count == 1)
        {
            return true;
        }

        List<SourceText> texts = [];
        foreach (Target target in file.Targets.Where(target => target.Compiles(finding)))
        {
            bool isConfirmed = ConfirmingAnalyzer is not { } analyzer
                || await target.ReportsAsync(analyzer, finding, cancellation).ConfigureAwait(false);
            if (!isConfirmed || Plan(file, target, [finding], cancellation) is not { } tree)
            {
                return false;
            }

            texts.Add(await target.TextOfAsync(tree.Root, cancellation).ConfigureAwait(false));
        }

        return texts.TrueForAll(texts[0].ContentEquals)
            && file.Targets.All(target => target.Compiles(finding) || target.IsUnaffectedBy(texts[0]));
    }
}
