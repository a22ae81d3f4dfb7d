using Interp.Kinds;

namespace Interp.Algorithms;

/// <summary>Ends that cannot be paired up, because one is null or they differ in length. They step.</summary>
internal static class Unpaired
{
    /// <summary>A copy of the end that t has stepped to. <paramref name="old"/> is null, or free to be written to.</summary>
    public static T Step<T, TPart>(T a, T b, double t, T old)
        where T : class?
        where TPart : struct, IPart<T>
    {
        T stepped = Stepping.Step(a, b, t);
        return ReferenceEquals(old, stepped) ? stepped : default(TPart).Copy(stepped, old);
    }

    /// <summary>Moves the operation past both ends. They must not both be null.</summary>
    public static T Walk<T, TPart, TOperation>(ref TOperation operation, in T a, in T b, double t)
        where TPart : struct, IPart<T>
        where TOperation : struct, IOperation
    {
        if (Pairing.TryRecordUnpaired(ref operation))
        {
            return a;
        }

        T stepped = Stepping.Step(a, b, t), other = Stepping.Step(b, a, t);
        operation.VisitOptionalPart(Width<T, TPart>(stepped), Width<T, TPart>(other));
        return operation.BuildsResult ? default(TPart).Copy(stepped, default!) : stepped;
    }

    private static int Width<T, TPart>(in T value)
        where TPart : struct, IPart<T>
    {
        Counting counting = default;
        default(TPart).Walk(ref counting, value, value, 0);
        return counting.Width;
    }
}
