using System.Globalization;
using Interp.Shapes;

namespace Interp.Generators.Text;

/// <summary>Spells small expressions.</summary>
internal static class Expressions
{
    /// <summary>Arguments longer than this together get a line each.</summary>
    private const int MaxArgumentsWidth = 72;

    public static string Call(string callee, params string[] arguments) =>
        arguments.Sum(argument => argument.Length) > MaxArgumentsWidth || arguments.Any(argument => argument.Contains('\n'))
            ? $"{callee}({SourceWriter.Indented(string.Join(",\n", arguments))})"
            : $"{callee}({string.Join(", ", arguments)})";

    /// <summary>An element of a read-only span, without the indexer that some builds of Mono lack.</summary>
    public static string Element(string span, string index) => $"{Names.Services}SpanElements.At({span}, {index})";

    public static string Literal(int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The size of a floating-point type in bytes. In safe code, <c>sizeof</c> takes only float and double.</summary>
    public static string SizeOf(Number number) => number == number.Working ? $"sizeof({number.Name})" : $"{Names.Members}.SizeOf<{number.Name}>()";

    /// <summary>Converts a t that is a double, without rounding it up onto 0.5 or 1, where members step.</summary>
    public static string Narrow(string time, Number to) => to == Number.Single ? $"{Names.Scalars}.NarrowTime({time})" : Convert(time, Number.Double, to);

    /// <summary>Converts a primary expression between floating-point types.</summary>
    public static string Convert(string value, Number from, Number to) => (from.Kind, to.Kind) switch
    {
        _ when from == to => value,
        (NumberKind.Generic, _) or (_, NumberKind.Generic) => Call($"{to.Name}.CreateTruncating", value),
        (NumberKind.Single, NumberKind.Double) => value,
        _ => $"({to.Name}){value}",
    };
}
