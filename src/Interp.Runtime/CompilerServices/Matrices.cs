using System.ComponentModel;
using Interp.Algorithms;
using Interp.Kinds;

namespace Interp.CompilerServices;

/// <summary>The scalar forms for an affine matrix.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Matrices
{
    /// <summary>Lerps scale, shear and translation, and nlerps or slerps the rotation. The tuple is passed only so that its type is inferred.</summary>
    public static T Blend<TTuple, T>(InterpolationMethod method, MatrixLayout layout, TTuple tuple, in T a, in T b, double t)
        where TTuple : struct, ILongTuple<T> => MemberSteps.BlendMatrices<TTuple, T>(method, layout, a, b, t);

    /// <summary>The same for a matrix that is provably nothing but its floats.</summary>
    public static T BlendFloats<T>(InterpolationMethod method, MatrixLayout layout, in T a, in T b, double t)
        where T : struct => MemberSteps.BlendFloatMatrices(method, layout, a, b, t);
}
