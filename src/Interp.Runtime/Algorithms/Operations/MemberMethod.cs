using System.Runtime.CompilerServices;
using Interp.Kernels.Compilation;
using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// Turns the method that the caller asked for into the one for a member. A tuple by itself gets it as asked, but in a composite
/// <c>Slerp</c> means lerp for a position and slerp for a rotation.
/// </summary>
internal readonly struct MemberMethod(InterpolationMethod method, bool inComposite)
{
    [MethodImpl(Jit.Inline)]
    public InterpolationMethod For<TKind>()
        where TKind : struct, IKind
    {
        TKind kind = default;
        bool hasOneMethod = !kind.IsUnit && !kind.IsLinear;
        return inComposite || hasOneMethod ? TypeTraits.ForMember(kind.IsUnit, method) : method;
    }
}
