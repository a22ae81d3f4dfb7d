using Interp.Algorithms;
using Interp.Kernels.Memory;
using Interp.Kinds;

namespace Interp;

/// <summary>Checks what a track is built from, beyond its times and keys.</summary>
internal static class TrackArguments
{
    private const string NamedMode = "must be a named TrackMode", NamedWrap = "must be a named TrackWrap";
    private const string NoMonotoneSlerp = "must not be Slerp for a monotone track of vectors, which has no such form unless they are marked as directions";

    public static void CheckMode(TypeTraits traits, TrackMode mode, InterpolationMethod method)
    {
        Require.That(IsNamed(mode), nameof(mode), NamedMode, (int)mode);
        Require.That(HasCurve(traits, mode, method), nameof(method), NoMonotoneSlerp, (int)method);
    }

    public static void CheckWrap(TrackWrap wrap) => Require.That(IsNamed(wrap), nameof(wrap), NamedWrap, (int)wrap);

    public static TrackOptions Checked(TrackOptions options, TypeTraits traits)
    {
        bool isNamedMethod = options.Method is >= InterpolationMethod.Natural and <= InterpolationMethod.Slerp;
        Require.Option(IsNamed(options.Mode), nameof(options.Mode), NamedMode, (int)options.Mode);
        Require.Option(IsNamed(options.Wrap), nameof(options.Wrap), NamedWrap, (int)options.Wrap);
        Require.Option(isNamedMethod, nameof(options.Method), "must be a named InterpolationMethod", (int)options.Method);
        Require.Option(HasCurve(traits, options.Mode, options.Method), nameof(options.Method), NoMonotoneSlerp, (int)options.Method);
        return options;
    }

    /// <summary>The easing of each segment, or null if the options give none.</summary>
    public static EasingCurve?[]? Easings(TrackOptions options, int segments)
    {
        if (options.SegmentEasings is not { } each)
        {
            return options.Easing is null ? null : [.. Enumerable.Repeat(options.Easing, segments)];
        }

        Require.Option(each.Count == segments, $"{nameof(options.SegmentEasings)}.Count", $"must be {segments}, one fewer than there are keys", each.Count);
        return [.. each.Select(easing => easing ?? options.Easing)];
    }

    /// <summary>The tangent at the index <paramref name="unused"/> points out of the track, and may be anything.</summary>
    public static void CheckTangents<T>(AlgorithmSet<T> type, ReadOnlySpan<T> keys, ReadOnlySpan<T> tangents, string name, int unused)
    {
        if (tangents.Length != keys.Length)
        {
            throw new ArgumentException($"{name} has {tangents.Length} elements, but keys has {keys.Length}.", name);
        }

        for (int i = 0; i < keys.Length; i++)
        {
            using Workspace.Scope scope = Workspace.Open();
            if (i != unused && !type.StoreWhatFits(new(scope.NewRow(type.WidthOf(keys.At(i)))), 0, keys.At(i), tangents.At(i)))
            {
                throw new ArgumentException($"{name}[{i}] must have the same nulls and the same lengths of collections as keys[{i}].", name);
            }
        }
    }

    private static bool IsNamed(TrackMode mode) => mode is >= TrackMode.Step and <= TrackMode.Monotone;

    private static bool IsNamed(TrackWrap wrap) => wrap is >= TrackWrap.Hold and <= TrackWrap.PingPong;

    /// <summary>Every combination has a curve, except a monotone slerp of vectors.</summary>
    private static bool HasCurve(TypeTraits traits, TrackMode mode, InterpolationMethod method)
    {
        bool isMonotoneSlerp = mode == TrackMode.Monotone && method == InterpolationMethod.Slerp;
        return !isMonotoneSlerp || traits.Category != TypeTraits.TypeCategory.Vector;
    }
}
