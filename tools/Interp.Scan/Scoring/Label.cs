namespace Interp.Scan.Scoring;

/// <summary>A verdict on one rule at one line, which holds a call or the head of a method.</summary>
internal sealed record Label(string Path, int Line, string Rule, Verdict Verdict)
{
    public override string ToString() => $"{Path}:{Line} {Rule}";
}

internal enum Verdict
{
    /// <summary>The rule should report the site.</summary>
    Fault,

    /// <summary>The rule should be silent.</summary>
    Safe,

    /// <summary>The site only forwards its input, so the rule should be silent.</summary>
    Passthrough,

    /// <summary>The site is not scored.</summary>
    Unclear,
}
