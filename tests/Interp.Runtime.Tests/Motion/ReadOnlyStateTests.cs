namespace Interp.Runtime.Tests.Motion;

[Interpolatable]
public sealed partial class Badge(int owner)
{
    [InterpolateAs(InterpolationKind.Step)]
    public int Owner { get; } = owner;

    public float Glow { get; set; }
}

public class ReadOnlyStateTests
{
    [Fact]
    public void ABufferDoesNotReuseAnInstanceWhoseReadOnlyStateDiffers()
    {
        // Far more snapshots than the buffer has slots, each with an owner of its own.
        SnapshotBuffer<Badge> buffer = Badge.Interpolator.SnapshotBuffer();
        Badge shown = null;
        for (int tick = 0; tick <= 100; tick++)
        {
            buffer.Add(tick / 30.0, new(tick) { Glow = tick }, tick / 30.0);
            buffer.TrySample(tick / 30.0, out shown);
        }

        Assert.InRange(shown.Glow, 97, 100);
        Assert.Equal((int)shown.Glow, shown.Owner);
    }
}
