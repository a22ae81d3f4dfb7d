using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Interp.Scan;

/// <summary>One diagnostic. Its line counts from 1 and ignores <c>#line</c>.</summary>
internal sealed record Finding(string Path, int Line, TextSpan Span, string Rule, DiagnosticSeverity Severity, string Message)
{
    public static Finding From(Diagnostic diagnostic)
    {
        FileLinePositionSpan lines = diagnostic.Location.GetLineSpan();
        return new(
            lines.Path,
            lines.StartLinePosition.Line + 1,
            diagnostic.Location.SourceSpan,
            diagnostic.Id,
            diagnostic.Severity,
            diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }

    public override string ToString() => $"{Path}:{Line} {Rule}";
}
