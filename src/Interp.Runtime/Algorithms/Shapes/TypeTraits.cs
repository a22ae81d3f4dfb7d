using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>What decides which of a type's methods an algorithm uses.</summary>
internal readonly struct TypeTraits
{
    private readonly int handWritten;

    private TypeTraits(TypeCategory category, InterpolationMethod natural, InterpolationMethod[] handWritten)
    {
        Category = category;
        Natural = natural;
        this.handWritten = handWritten.Aggregate(0, (mask, method) => mask | (1 << (int)method));
    }

    public enum TypeCategory
    {
        Vector,

        /// <summary>A tuple of angles or the like, which has only one way to blend.</summary>
        Numbers,

        /// <summary>A direction or a rotation.</summary>
        Unit,
        Matrix,
        Composite,
    }

    public TypeCategory Category { get; }

    /// <summary>What <see cref="InterpolationMethod.Natural"/> stands for between two values.</summary>
    public InterpolationMethod Natural { get; }

    /// <summary>What it stands for in cubics and patches. They cannot call a hand-written <c>Lerp</c>, so having one changes nothing.</summary>
    public InterpolationMethod NaturalForCurves => HasMembers ? InterpolationMethod.Slerp : Natural;

    /// <summary>Whether the generated methods would lose by rounding t to float, so that two-point blends walk the members instead.</summary>
    public bool NeedsDoubleTime { get; init; }

    /// <summary>Whether the generated methods clamp t. A walk that stands in for them must then do so too.</summary>
    public bool Clamps { get; init; }

    public bool HasMembers => Category >= TypeCategory.Matrix;

    public static TypeTraits OfTuple<TKind>(InterpolationMethod[] handWritten)
        where TKind : struct, IKind
    {
        if (default(TKind).IsUnit)
        {
            return new(TypeCategory.Unit, InterpolationMethod.Slerp, handWritten);
        }

        if (default(TKind).IsLinear)
        {
            return new(TypeCategory.Vector, InterpolationMethod.Lerp, handWritten);
        }

        // The generated methods of angles and the like all mean the same, but a hand-written Slerp is still the natural one.
        InterpolationMethod natural = handWritten.Contains(InterpolationMethod.Slerp) ? InterpolationMethod.Slerp : InterpolationMethod.Lerp;
        return new(TypeCategory.Numbers, natural, handWritten);
    }

    public static TypeTraits OfMatrix(InterpolationMethod natural, InterpolationMethod[] handWritten) => new(TypeCategory.Matrix, natural, handWritten);

    public static TypeTraits OfComposite(InterpolationMethod natural, InterpolationMethod[] handWritten) => new(TypeCategory.Composite, natural, handWritten);

    /// <summary>
    /// The method for a member of a composite: directions and rotations get Slerp or Nlerp, so that they stay unit, and everything
    /// else gets Lerp.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static InterpolationMethod ForMember(bool isUnit, InterpolationMethod method)
    {
        if (!isUnit)
        {
            return InterpolationMethod.Lerp;
        }

        return method == InterpolationMethod.Slerp ? InterpolationMethod.Slerp : InterpolationMethod.Nlerp;
    }

    [MethodImpl(Jit.Inline)]
    public bool IsHandWritten(InterpolationMethod method) => (handWritten & (1 << (int)method)) != 0;

    /// <summary>The method that a composite calls on a member of this type, when it is itself blended by <paramref name="method"/>.</summary>
    public InterpolationMethod AsMember(InterpolationMethod method)
    {
        if (HasMembers && IsHandWritten(InterpolationMethod.Lerp) && !IsHandWritten(InterpolationMethod.Slerp))
        {
            return IsHandWritten(method) ? method : InterpolationMethod.Lerp;
        }

        return Category == TypeCategory.Composite ? method : ForMember(isUnit: Category is TypeCategory.Unit or TypeCategory.Matrix, method);
    }
}
