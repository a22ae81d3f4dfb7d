using Interp.Generators.Model;
using Interp.Shapes;
using static Interp.Generators.Text.CSharpText;

namespace Interp.Generators.Text;

/// <summary>Chooses the class of a target's interpolator, and spells the call of the runtime that creates it.</summary>
internal sealed class InterpolatorFactory(TargetModel target)
{
    public string InterpolatorType => $"global::Interp.{InterpolatorClass}<{target.Part.TypeName}>";

    private string InterpolatorClass => target.Part switch
    {
        TuplePart { Kind: InterpolationKind.Rotation } => "RotationInterpolator",
        TuplePart { Kind: InterpolationKind.Direction } => "UnitInterpolator",
        TuplePart or MatrixPart { IsTuple: true } => "TupleInterpolator",
        MatrixPart or StructPart or ClassPart or ScalarPart or QuantityPart or SteppedPart => "Interpolator",
        _ => throw target.Part.Unexpected(),
    };

    private string DefaultMethod => RuntimeNames.Method(target.DefaultMethod);

    /// <summary>The expression that creates the interpolator.</summary>
    public string Creation() => target.Part switch
    {
        TuplePart tuple => ForTuple(tuple),
        MatrixPart matrix => ForMatrix(new MatrixCode(matrix, target.ShapeName)),
        ClassPart => Create("ForClass", [PartCalls.MembersOf(target)], DefaultMethod),
        StructPart when target.Part.HoldsReferences() => Create("ForHolder", [PartCalls.MembersOf(target)], DefaultMethod),
        StructPart or ScalarPart or QuantityPart or SteppedPart => ForComposite(),
        _ => throw target.Part.Unexpected(),
    };

    private string ForTuple(TuplePart tuple)
    {
        string kind = RuntimeNames.Kind(tuple.Kind);
        string creation = tuple.IsShort
            ? Create("ForShortTuple", [new ShortTupleCode(tuple, target.ShapeName).PackedForAlgorithms, kind])
            : Create("ForLongTuple", [new LongTupleCode(tuple, target.ShapeName).Access, kind]);

        // Both methods are declared to return a TupleInterpolator, from which those of directions and rotations derive.
        return tuple.Kind.IsUnit() ? $"({InterpolatorType}){creation}" : creation;
    }

    private string ForMatrix(MatrixCode matrix) => Create("ForMatrix", [matrix.Elements.Access], matrix.Layout, DefaultMethod);

    private string ForComposite() => Create(
        "ForComposite", [], DefaultMethod, $"needsDoubleTime: {Literal(target.Part.NeedsDoubleTime(target.Time))}", $"clamps: {Literal(target.Clamps)}");

    /// <summary>Every factory method takes the type and its shape as its first type arguments, and the hand-written blends last.</summary>
    private string Create(string method, string[] moreTypeArguments, params string[] arguments)
    {
        string[] typeArguments = [target.Part.TypeName, target.ShapeName, .. moreTypeArguments];
        IEnumerable<string> handWritten = target.Blends
            .Where(blend => blend.Scalar == ScalarForm.Declared)
            .Select(blend => RuntimeNames.Method(blend.Method));
        return Call($"{RuntimeNames.Interpolators}.{method}<{string.Join(", ", typeArguments)}>", [.. arguments, .. handWritten]);
    }
}
