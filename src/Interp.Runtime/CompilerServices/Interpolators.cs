using System.ComponentModel;
using Interp.Algorithms;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>
/// Makes the interpolator for a generated shape. <c>handWritten</c> lists the scalar forms that the user wrote. The interpolator
/// of a direction is a <see cref="UnitInterpolator{T}"/>, and that of a rotation a <see cref="RotationInterpolator{T}"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Interpolators
{
    /// <summary>For a struct whose members each blend in their own way.</summary>
    /// <param name="natural">What <see cref="InterpolationMethod.Natural"/> stands for.</param>
    /// <param name="needsDoubleTime">Whether the generated methods take t as a float, though a member may need all its digits.</param>
    /// <param name="clamps">Whether the generated methods clamp t.</param>
    /// <param name="handWritten">The scalar forms that the user wrote.</param>
    public static Interpolator<T> ForComposite<T, TShape>(InterpolationMethod natural, bool needsDoubleTime, bool clamps, params InterpolationMethod[] handWritten)
        where TShape : struct, IShape<T> => Interpolator<T>.Of(
            new ShapedAlgorithms<T, TShape>(default, TypeTraits.OfComposite(natural, handWritten) with { NeedsDoubleTime = needsDoubleTime, Clamps = clamps }));

    /// <summary>For a struct that holds collections or objects.</summary>
    public static Interpolator<T> ForHolder<T, TBlends, TPart>(InterpolationMethod natural, params InterpolationMethod[] handWritten)
        where TBlends : struct, IBlends<T>
        where TPart : struct, IPart<T> =>
        Interpolator<T>.Of(new ReferenceAlgorithms<T, TBlends, TPart>(TypeTraits.OfComposite(natural, handWritten), members: null));

    /// <summary>For a class.</summary>
    public static Interpolator<T> ForClass<T, TBlends, TMembers>(InterpolationMethod natural, params InterpolationMethod[] handWritten)
        where T : class
        where TBlends : struct, IBlends<T>
        where TMembers : struct, IClassMembers<T> =>
#pragma warning disable CS8631 // The algorithms take null ends as the part does, whether or not T admits to them.
        Interpolator<T>.Of(new ReferenceAlgorithms<T, TBlends, ClassPart<T, TMembers>>(TypeTraits.OfComposite(natural, handWritten), default(TMembers)));
#pragma warning restore CS8631

    /// <summary>For a tuple of up to four components.</summary>
    public static TupleInterpolator<T> ForShortTuple<T, TShape, TPacked, TKind>(params InterpolationMethod[] handWritten)
        where TShape : struct, IPackedTuple<T, TPacked>
        where TPacked : struct
        where TKind : struct, IKind => TupleInterpolator<T>.OfShort<PackedTuple<T, TShape, TPacked>, TKind>(handWritten);

    /// <summary>For a longer tuple.</summary>
    public static TupleInterpolator<T> ForLongTuple<T, TBlends, TTuple, TKind>(params InterpolationMethod[] handWritten)
        where TBlends : struct, IBlends<T>
        where TTuple : struct, ILongTuple<T>
        where TKind : struct, IKind => TupleInterpolator<T>.Of(
            new TupleAlgorithms<T, LongTupleShape<T, TBlends, TTuple, TKind>, TKind>(default, handWritten, Precisions.OfSize(default(TTuple).NumberSize)));

    /// <summary>For an affine matrix.</summary>
    public static TupleInterpolator<T> ForMatrix<T, TBlends, TTuple>(MatrixLayout layout, InterpolationMethod natural, params InterpolationMethod[] handWritten)
        where TBlends : struct, IBlends<T>
        where TTuple : struct, ILongTuple<T> => TupleInterpolator<T>.OfMatrix(new MatrixAlgorithms<T, TBlends, TTuple>(layout, natural, handWritten));
}
