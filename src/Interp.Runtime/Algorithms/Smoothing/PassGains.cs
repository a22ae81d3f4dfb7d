using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>
/// The gain at each sample of a zero-phase filter's two passes, counted from the first sample.
/// At a fixed gain g, the passes solve <c>y[i] − λ·(y[i−1] − 2y[i] + y[i+1]) = x[i]</c> with <c>λ = (1 − g)/g²</c> and both ends given.
/// Thomas's algorithm does that from the first sample itself, with gains that soon settle at g, so it needs no image of the
/// recording and no t outside [0, 1]. An adaptive filter has no such form, and starts from a <see cref="WarmUp{TSmoother, TPoint}"/>.
/// </summary>
internal readonly struct PassGains
{
    private readonly Gain gain;
    private readonly Row backwards;

    /// <summary>A workspace scope must be open.</summary>
    public PassGains(Gain gain, int count)
    {
        this.gain = gain;
        backwards = Workspace.NewRow(gain.Slope == 0 ? count : 0);
        for (int i = 0; i < backwards.Count; i++)
        {
            backwards.Set(i, i == 0 ? 1 : Weight(i) / (Weight(i) + (1 - gain.Lowest)));
        }
    }

    public Gain Forwards(int index) => gain.Slope == 0 ? new(gain.Lowest * gain.Lowest / Weight(index), slope: 0) : gain;

    public Gain Backwards(int index) => gain.Slope == 0 ? new(backwards[index], slope: 0) : gain;

    /// <summary>The total weight of the samples in the forward state: g² from this sample, and the rest from those before.</summary>
    private double Weight(int index) => (gain.Lowest * gain.Lowest) + ((1 - gain.Lowest) * backwards[index - 1]);
}
