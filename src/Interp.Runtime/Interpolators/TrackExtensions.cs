namespace Interp;

/// <summary>Builds a track from <see cref="TrackOptions"/>.</summary>
public static class TrackExtensions
{
    // As an overload on Interpolator<T>, this would capture the call `i.Track(times, keys, default)`, which asks for a TrackMode.

    /// <summary>Copies keyframes into a track that can loop, cut and ease.</summary>
    /// <exception cref="ArgumentException">There are no keys, the lengths differ, the times are not finite or do not increase, or an option is not valid.</exception>
    public static Track<T> Track<T>(this Interpolator<T> interpolator, ReadOnlySpan<double> times, ReadOnlySpan<T> keys, TrackOptions options) => new(
        interpolator ?? throw new ArgumentNullException(nameof(interpolator)), times, keys, options ?? throw new ArgumentNullException(nameof(options)));
}
