namespace Interp.Generators.Text;

/// <summary>The attributes that generated members carry.</summary>
internal static class AttributeText
{
    public const string AggressiveInlining =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    public const string NoInlining =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]";

    public const string Obsolete = "[global::System.Obsolete(\"Only obsolete code may use the members that are obsolete as errors.\")]";

    /// <summary>Without its brackets, so that it can share them.</summary>
    public static string GeneratedCode { get; } =
        $"global::System.CodeDom.Compiler.GeneratedCode(\"Interp\", \"{typeof(AttributeText).Assembly.GetName().Version.ToString(3)}\")";

    /// <summary>These go on each member, because on the partial type they would cover the user's own code too.</summary>
    public static string Generated { get; } = $"[{GeneratedCode}, global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]";
}
