using System.Globalization;

namespace Interp.Generators.Text;

/// <summary>Spells calls and literals.</summary>
internal static class CSharpText
{
    /// <summary>Arguments longer than this together get a line each.</summary>
    private const int MaxArgumentsWidth = 72;

    public static string Call(string callee, params string[] arguments)
    {
        bool isTooWide = arguments.Sum(argument => argument.Length) > MaxArgumentsWidth;
        if (isTooWide || arguments.Any(argument => argument.Contains('\n')))
        {
            return $"{callee}({SourceWriter.Indented(string.Join(",\n", arguments))})";
        }

        return $"{callee}({string.Join(", ", arguments)})";
    }

    public static string Literal(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Literal(bool value) => value ? "true" : "false";
}
