using System.Numerics;
using System.Reflection;

namespace Interp.Runtime.Tests;

/// <summary>The generator reads the attributes from source, but an editor or a serializer may read them at run time.</summary>
public class AttributeTests
{
    [Fact]
    public void TheyKeepWhatWasWritten()
    {
        InterpolateWithAttribute own = typeof(Hand).GetProperty(nameof(Hand.Pressure)).GetCustomAttribute<InterpolateWithAttribute>();
        InterpolateWithAttribute other = new(typeof(Numbers), nameof(Numbers.Lerp));
        InterpolatorForAttribute foreign = typeof(MovingFrames).GetCustomAttribute<InterpolatorForAttribute>();

        Assert.Equal(InterpolationKind.Composite, typeof(Finger).GetCustomAttribute<InterpolatableAttribute>().Kind);
        Assert.Equal(InterpolationKind.Logarithmic, typeof(Hand).GetProperty(nameof(Hand.Zoom)).GetCustomAttribute<InterpolateAsAttribute>().Kind);
        Assert.Equal((null, "Mean"), (own.Type, own.Name));
        Assert.Equal((typeof(Numbers), "Lerp"), (other.Type, other.Name));
        Assert.Equal((typeof(Matrix4x4), InterpolationKind.Auto), (foreign.Type, foreign.Kind));
    }
}
