namespace Interp;

/// <summary>
/// A type that can be interpolated, for generic code. Every <see cref="InterpolatableAttribute">interpolatable</see> type implements it
/// explicitly. The member is not static, because Unity and .NET Framework have no static interface members.
/// </summary>
/// <typeparam name="T">The type itself.</typeparam>
public interface IInterpolatable<T>
{
    /// <summary>The type's interpolator, which is the same for every value.</summary>
    Interpolator<T> Interpolator { get; }
}
