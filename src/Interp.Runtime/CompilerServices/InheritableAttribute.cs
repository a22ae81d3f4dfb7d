using System.ComponentModel;

namespace Interp.CompilerServices;

/// <summary>Stands on the generated <c>Interpolator</c> of a class whose members a derived class in another assembly can leave to it.</summary>
/// <param name="isWritable">Whether a blend can be written into an existing instance.</param>
[AttributeUsage(AttributeTargets.Property)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InheritableAttribute(bool isWritable) : Attribute
{
    /// <summary>Whether a blend can be written into an existing instance.</summary>
    public bool IsWritable { get; } = isWritable;
}
