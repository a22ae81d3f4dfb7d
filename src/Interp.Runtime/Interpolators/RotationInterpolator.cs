using Interp.Algorithms;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp;

/// <summary>The interpolator of a unit quaternion. Angles are in radians, and products are Hamilton's.</summary>
/// <typeparam name="T">The quaternion type.</typeparam>
public abstract class RotationInterpolator<T> : UnitInterpolator<T>
{
    private readonly IQuadAccess<T> quaternion;

    private protected RotationInterpolator(AlgorithmSet<T> algorithms)
        : base(algorithms) => quaternion = (IQuadAccess<T>)algorithms;

    /// <summary>Slerps without negating <paramref name="b"/>, so a turn of more than 180° is kept.</summary>
    public T SlerpUnflipped(T a, T b, double t) => quaternion.Write(Unflipped(Read(a), Read(b), t), a, b, t);

    /// <summary>
    /// Scales the angle of <paramref name="q"/> about the same axis. There is no flip: a negative scalar part stands
    /// for a turn of more than 180°.
    /// </summary>
    public T Pow(T q, double exponent) => Write(Unflipped(QuaternionAlgebra.Identity, Read(q), exponent), q);

    /// <summary>The chordal L2 mean (Markley et al. 2007), which ignores order and signs. Its scalar part is not negative.</summary>
    /// <remarks>Any stepped members come from the value that would supply them to <see cref="Interpolator{T}.Mix"/>.</remarks>
    /// <exception cref="ArgumentException">There are no values.</exception>
    public new T Mean(ReadOnlySpan<T> values)
    {
        Require.NotEmpty(values.Length, nameof(values));
        ChordalMean mean = new(stackalloc double[ChordalMean.Size]);
        for (int i = 0; i < values.Length; i++)
        {
            mean.Add(Read(values.At(i)), 1);
        }

        return Write(mean.Solve(), values.At(Algorithms.BreakTie(values, weights: default, first: 0)));
    }

    /// <summary>The weighted form of <see cref="Mean(ReadOnlySpan{T})"/>.</summary>
    /// <exception cref="ArgumentException">There are no values, the lengths differ, or the weights are negative, not finite or all zero.</exception>
    public new T Mean(ReadOnlySpan<T> values, ReadOnlySpan<double> weights)
    {
        Require.NoneNegative(weights, nameof(weights));
        MixWeights shares = MixWeights.Of(weights, values.Length);
        ChordalMean mean = new(stackalloc double[ChordalMean.Size]);
        for (int i = 0; i < values.Length; i++)
        {
            mean.Add(Read(values.At(i)), weights.At(i) * shares.Scale);
        }

        return Write(mean.Solve(), values.At(Algorithms.Heaviest(values, weights, shares)));
    }

    /// <summary>Negates values, in place, so that none has a negative dot product with the one before. Non-finite values are passed over.</summary>
    public void AlignHemispheres(Span<T> values) => Algorithms.AlignSigns(values);

    /// <summary>The constant angular velocity that turns <paramref name="a"/> into <paramref name="b"/> the short way, in the fixed frame.</summary>
    /// <returns>The rotation vector of <c>b·a⁻¹</c> divided by the time.</returns>
    /// <exception cref="ArgumentException">The time is not positive.</exception>
    public (double X, double Y, double Z) AngularVelocity(T a, T b, double deltaTime)
    {
        Require.That(deltaTime > 0, nameof(deltaTime), "must be positive", deltaTime);
        (double x, double y, double z) = QuaternionAlgebra.ToRotationVector(QuaternionAlgebra.Between(Read(a), Read(b)));
        return (x / deltaTime, y / deltaTime, z / deltaTime);
    }

    /// <summary>Turns by yaw about Z, then by pitch about the new Y, then by roll about the newest X.</summary>
    public T FromEulerZyx(double yaw, double pitch, double roll) => Write(EulerAngles.ToRotation(yaw, pitch, roll), default!);

    /// <summary>
    /// The reverse of <see cref="FromEulerZyx"/>, with yaw and roll in [−π, π] and pitch in [−π/2, π/2]. At gimbal lock,
    /// where only their sum or difference matters, roll is 0.
    /// </summary>
    public (double Yaw, double Pitch, double Roll) ToEulerZyx(T q) => EulerAngles.FromRotation(Read(q), quaternion.Precision.IsFloat());

    /// <summary>The rotation about the given axis by its length.</summary>
    public T FromRotationVector(double x, double y, double z) => Write(QuaternionAlgebra.FromRotationVector(x, y, z), default!);

    /// <summary>The axis, scaled by the angle in [0, π].</summary>
    public (double X, double Y, double Z) ToRotationVector(T q) => QuaternionAlgebra.ToRotationVector(Read(q));

    private static Quad Unflipped(Quad a, Quad b, double t) => a.Blend(DirectionKind.FormulaFor(InterpolationMethod.Slerp), b, t, Precision.Double);

    private Quad Read(in T value) => RotationKind.ZeroToIdentity(quaternion.Read(value));

    private T Write(Quad value, in T stepped) => quaternion.Write(value, stepped, stepped, 0);
}
