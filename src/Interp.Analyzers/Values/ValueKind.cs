namespace Interp.Analyzers.Values;

/// <summary>What a <see cref="Value"/> is. Each entry lists the operands in brackets.</summary>
internal enum ValueKind
{
    /// <summary>[whatever it was computed from] Nothing is known, and it equals no other value.</summary>
    Unknown,

    /// <summary>[] A number, or a truth value as 1 or 0, in <see cref="Value.Number"/>.</summary>
    Constant,

    /// <summary>[] What a parameter, a static field or a static property held on entry; <c>this</c> when there is no symbol.</summary>
    Input,

    /// <summary>[owner, indices...] A field, a property, an indexer or (with no symbol) an array element.</summary>
    Member,

    /// <summary>[owner, new value, indices...] The owner after a store to a <see cref="Member"/>.</summary>
    With,

    /// <summary>[tuple] Component <see cref="Value.Index"/> of a vector or quaternion: x = 0, y = 1, z = 2, w = 3.</summary>
    Component,

    /// <summary>[components, in x, y, z, w order] A vector or quaternion from a constructor, <c>default</c> or component writes.</summary>
    Tuple,

    /// <summary>[operand] Of a scalar or a tuple. Arithmetic is the same kind whether written as an operator or as a call.</summary>
    Negate,

    /// <summary>[left, right]</summary>
    Add,

    /// <summary>[left, right]</summary>
    Subtract,

    /// <summary>[left, right]</summary>
    Multiply,

    /// <summary>[left, right]</summary>
    Divide,

    /// <summary>[left, right] <c>a &gt; b</c> is <c>Less(b, a)</c>.</summary>
    Less,

    /// <summary>[left, right] <c>a &gt;= b</c> is <c>LessOrEqual(b, a)</c>.</summary>
    LessOrEqual,

    /// <summary>[left, right] <c>a != b</c> is <c>Not(Equal(a, b))</c>.</summary>
    Equal,

    /// <summary>[condition] Never of a <see cref="Not"/>, an <see cref="And"/> or an <see cref="Or"/>.</summary>
    Not,

    /// <summary>[left, right]</summary>
    And,

    /// <summary>[left, right]</summary>
    Or,

    /// <summary>[call] The condition that a call, which may be a guard that throws, has returned.</summary>
    Returned,

    /// <summary>
    /// [condition, when true, when false] From an <c>if</c>, a ternary or a switch. The condition is never a
    /// <see cref="Not"/>.
    /// </summary>
    Choice,

    /// <summary>[value before the loop] A variable at the start of some iteration of a loop; see <see cref="Value.BackEdgeValue"/>.</summary>
    Loop,

    /// <summary>
    /// [receiver if any, then every argument but the <c>out</c> ones] One result of a method, constructor or maths property:
    /// what it returns, or what it leaves in its receiver or in a <c>ref</c> or <c>out</c> argument. So <c>a.Dot(b)</c>,
    /// <c>Dot(a, b)</c> and <c>Dot(ref a, ref b, out d)</c> all have the operands a and b.
    /// </summary>
    Call,
}
