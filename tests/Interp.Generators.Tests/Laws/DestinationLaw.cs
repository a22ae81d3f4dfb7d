using System.Numerics;
using System.Reflection;

namespace Interp.Generators.Tests;

/// <summary>Each form that writes its result to a fourth parameter, such as <c>TrySlerp(a, b, t, destination)</c>, gives the oracle's values.</summary>
internal static class DestinationLaw
{
    private const BindingFlags OwnFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly double[] Times = [0, 0.375, 1];

    private enum Destination
    {
        Another,
        A,
        B,
    }

    public static void Check<T, TTime>(Subject<T, TTime> subject)
        where TTime : INumber<TTime>
    {
        MethodInfo[] forms = [.. subject.Host.GetMethods(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic).Where(WritesResult<T>)];
        Assert.True(forms.Length > 0 || typeof(T).IsValueType, "Every class has a form that gives a new instance.");

        Random random = new(Seed: 2);
        foreach (MethodInfo form in forms)
        {
            foreach (double t in Times)
            {
                Array.ForEach(Enum.GetValues<Destination>(), destination => Check(subject, form, t, destination, random));
            }
        }
    }

    private static void Check<T, TTime>(Subject<T, TTime> subject, MethodInfo form, double t, Destination which, Random random)
        where TTime : INumber<TTime>
    {
        T a = subject.RandomValue(random), b = subject.RandomValue(random), start = subject.Copy(a), end = subject.Copy(b);
        T destination = which switch
        {
            Destination.A => start,
            Destination.B => end,
            _ => subject.RandomValue(random),
        };
        double[][] before = subject.Read(destination);
        object[] arguments = [start, end, TTime.CreateChecked(t), destination];

        object isPaired = form.Invoke(null, arguments);

        Assert.Equal(form.ReturnType == typeof(bool) ? true : null, isPaired);
        bool fillsInstance = !form.GetParameters()[3].ParameterType.IsByRef;
        InterpolationMethod method = Enum.Parse<InterpolationMethod>(form.Name.Replace("Try", ""));
        T result = (T)arguments[3];

        // A read-only member that steps stays as it is in an instance.
        bool mayStay = fillsInstance && HasReadOnlyField(typeof(T));
        bool Stays(int member) => mayStay && subject.ExpectedKinds[member] == ExpectedKind.Step && subject.Read(result)[member].SequenceEqual(before[member]);
        subject.Expect(method, a, b, t, result, skips: Stays);

        // An input stays as it was, unless it is the instance that was filled. A struct's destination was a copy of it.
        bool WasFilled(Destination input) => fillsInstance && which == input;
        Assert.True(WasFilled(Destination.A) || AreEqual(subject.Read(a), subject.Read(start)), $"{form} changed a.");
        Assert.True(WasFilled(Destination.B) || AreEqual(subject.Read(b), subject.Read(end)), $"{form} changed b.");
    }

    private static bool AreEqual(double[][] first, double[][] second) => first.Zip(second, Enumerable.SequenceEqual).All(isEqual => isEqual);

    private static bool WritesResult<T>(MethodInfo method) =>
        method.GetParameters() is [_, _, _, { ParameterType: var last }]
        && (last == typeof(T) || last == typeof(T).MakeByRefType())
        && !method.IsDefined(typeof(ObsoleteAttribute));

    private static bool HasReadOnlyField(Type type) =>
        type is not null && (type.GetFields(OwnFields).Any(field => field.IsInitOnly) || HasReadOnlyField(type.BaseType));
}
