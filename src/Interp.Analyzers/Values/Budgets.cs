namespace Interp.Analyzers.Values;

/// <summary>
/// The limits that bound the time and the stack spent on any code. They count steps, so results never depend on the
/// machine.
/// </summary>
internal static class Budgets
{
    /// <summary>A member with more syntax nodes is skipped. Hand-written maths stays under a tenth of this.</summary>
    public const int MemberNodes = 20_000;

    /// <summary>
    /// A member whose syntax nests deeper is skipped, since the compiler's flow graph builder and the evaluator both
    /// recurse.
    /// </summary>
    public const int MemberDepth = 150;

    /// <summary>A helper with more syntax nodes is not looked into.</summary>
    public const int HelperNodes = 1_000;

    /// <summary>A method of more characters is not taken for a wrapper of Acos or Asin.</summary>
    public const int WrapperLength = 1_000;

    /// <summary>How many helpers deep a question is followed.</summary>
    public const int HelperDepth = 4;

    /// <summary>How many calls are looked into on behalf of one member.</summary>
    public const int HelperCalls = 500;

    /// <summary>A value computed through more steps is unknown.</summary>
    public const int ValueDepth = 100;

    /// <summary>How many values one question may visit before the rest are taken as unknown.</summary>
    public const int QuerySteps = 5_000;

    /// <summary>How deep one question may recurse, through values and helpers together.</summary>
    public const int QueryDepth = 60;
}
