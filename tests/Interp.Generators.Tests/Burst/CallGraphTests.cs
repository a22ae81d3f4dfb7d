using Mono.Cecil;

namespace Interp.Generators.Tests.Burst;

/// <summary>The walk behind <see cref="BurstSubsetTests"/> finds each kind of fault, wherever it hides, and passes what Burst supports.</summary>
public class CallGraphTests
{
    private const string Source = """
        public interface IStep<T> { T Apply(T x); }
        public interface IVisitor { int Visit<T>(T x); }
        public class Node : IStep<int> { public int Value; public int Apply(int x) => x; public virtual int Next() => 1; }
        public struct Named { public string Name; public int Id; }
        public unsafe struct Link { public Link* Next; public int Id; }

        public struct Clean : IStep<int> { public int Apply(int x) => x + 1; }
        public struct Dirty : IStep<int> { public int Apply(int x) => (new int[x]).Length; }
        public struct Overloaded : IStep<int>, IStep<long> { public int Apply(int x) => x; public long Apply(long x) => (new int[x]).Length; }
        public struct Explicit : IStep<int>, IStep<long> { int IStep<int>.Apply(int x) => x; long IStep<long>.Apply(long x) => (new int[x]).Length; }
        public struct Wrapper<TStep, T> : IStep<T> where TStep : struct, IStep<T> { public T Apply(T x) => default(TStep).Apply(x); }
        public struct Visitor : IVisitor { public int Visit<T>(T x) => ((object?)x) is int ? 1 : 0; }

        public static class State { public static int Count; }
        public static class Tables { public static readonly float[] Weights = { 1, 2, 3, 4 }; public static readonly double Root = Math.Sqrt(2); }
        public static class Spoiled { public static readonly int Size = 4; public static readonly object Gate = new object(); }
        public static class Eager { static Eager() { State.Count = 1; } public static int One() => 1; }
        public static class Cache<TStep> where TStep : struct, IStep<int> { public static readonly int Value = default(TStep).Apply(1); }

        public static unsafe class Cases
        {
            static T Run<TStep, T>(TStep step, T x) where TStep : IStep<T> => step.Apply(x);
            static int Accept<TVisitor>(TVisitor visitor) where TVisitor : IVisitor => visitor.Visit(1f);
            static int Twice(int x) => 2 * x;
            static int Last(float[] values) => values.Length - 1;
            static Exception Failure() => new ArgumentException("bad");
            static void Fail(string message) => throw new ArgumentException(message);

            public static int NewObject() => new Node().Value;
            public static int StructWithString(Named named) => named.Id;
            public static int NewArray(int n) => (new int[n]).Length;
            public static int NewGrid(int n) => (new int[n, n])[0, 0];
            public static int PassedTable() => Last(Tables.Weights);
            public static int SpanToArray(Span<int> span) => span.ToArray().Length;
            public static bool Box(int x) => (object)x is long;
            public static int InheritedMethod(Clean step) => step.GetHashCode();
            public static int Virtual(Node node) => node.Next();
            public static int Interface(IStep<int> step) => step.Apply(1);
            public static int ConstrainedOnClass(Node node) => Run(node, 1);
            public static int Delegate() => new Func<int, int>(Twice)(1);
            public static double Decimal(double x) => (double)(decimal)x;
            public static int DecimalMath(Span<decimal> x) => Math.Sign(x[0]);
            public static int Format(int x) => $"x is {x}".Length;
            public static void ThrowFormatted(int x) => throw new ArgumentException($"x is {x}");
            public static void ThrowFromFactory() => throw Failure();
            public static void ThrowInHelper() => Fail("bad");
            public static int Catch(int x) { try { return 1 / x; } catch { return 0; } }
            public static int ReadStatic() => State.Count;
            public static void WriteStatic() => State.Count = 1;
            public static bool TypeOf() => typeof(int) == typeof(long);
            public static float SingleMath(float x) => MathF.Sin(x);
            public static long Bits(double x) => BitConverter.DoubleToInt64Bits(x);
            public static int Cast(Span<float> x) => MemoryMarshal.Cast<float, int>(x).Length;
            public static bool FrameworkField() => BitConverter.IsLittleEndian;
            public static int SecondInstantiation() => Run(default(Clean), 1) + Run(default(Dirty), 1);
            public static int NestedInstantiation() => Run(default(Wrapper<Dirty, int>), 1);
            public static long DirtyOverload() => Run(default(Overloaded), 1L);
            public static long DirtyExplicit() => Run(default(Explicit), 1L);
            public static int GenericMethodOfStruct() => Accept(default(Visitor));
            public static int NeighbouringField() => Spoiled.Size;
            public static int ConstructorOfCallee() => Eager.One();
            public static int GenericStaticConstructor() => Cache<Dirty>.Value;

            public static double Arithmetic(double x) => Math.Sqrt(Math.Abs(x)) + Math.Max(x, Tables.Root);
            public static int Recursion(int n) => n == 0 ? 1 : n * Recursion(n - 1);
            public static int CleanInstantiations() => Run(default(Wrapper<Clean, int>), 1) + Cache<Clean>.Value;
            public static int CleanOverloads() => Run(default(Overloaded), 1) + Run(default(Explicit), 1);
            public static float Table(int i) => Tables.Weights[i];
            public static int Spans() { Span<int> span = stackalloc int[4]; span.Fill(1); return span.Slice(1)[0]; }
            public static int Pointers(Link* link) => link->Next->Id + sizeof(Link);
            public static (int, float) Tuple() => (1, 2f);
            public static void ThrowLiteral(int x) { if (x < 0) throw new ArgumentException("bad", nameof(x)); }
            public static void Finally(ref int x) { try { x++; } finally { x--; } }
        }
        """;

    private static readonly TypeDefinition Cases = UnityAssembly.Compile(Source).GetType("Cases");

    [Theory]
    [InlineData("NewObject", Fault.ManagedObject)]
    [InlineData("StructWithString", Fault.StringUse)]
    [InlineData("NewArray", Fault.ManagedArray)]
    [InlineData("NewGrid", Fault.ManagedArray)]
    [InlineData("PassedTable", Fault.ManagedArray)]
    [InlineData("SpanToArray", Fault.UnlistedMember)]
    [InlineData("Box", Fault.Boxing)]
    [InlineData("InheritedMethod", Fault.Boxing)]
    [InlineData("Virtual", Fault.VirtualCall)]
    [InlineData("Interface", Fault.VirtualCall)]
    [InlineData("ConstrainedOnClass", Fault.VirtualCall)]
    [InlineData("Delegate", Fault.DelegateUse)]
    [InlineData("Decimal", Fault.UnlistedMember)]
    [InlineData("DecimalMath", Fault.UnsupportedPrimitive)]
    [InlineData("Format", Fault.StringUse)]
    [InlineData("ThrowFormatted", Fault.IndirectThrow)]
    [InlineData("ThrowFromFactory", Fault.IndirectThrow)]
    [InlineData("ThrowInHelper", Fault.IndirectThrow)]
    [InlineData("Catch", Fault.CatchClause)]
    [InlineData("ReadStatic", Fault.MutableStatic)]
    [InlineData("WriteStatic", Fault.MutableStatic)]
    [InlineData("TypeOf", Fault.Reflection)]
    [InlineData("SingleMath", Fault.UnlistedMember)]
    [InlineData("Bits", Fault.UnlistedMember)]
    [InlineData("Cast", Fault.UnlistedMember)]
    [InlineData("FrameworkField", Fault.UnlistedMember)]
    public void FindsEachKindOfFault(string method, Fault fault) => Assert.Contains(fault, FaultsOf(method));

    [Theory]
    [InlineData("SecondInstantiation", Fault.ManagedArray)]
    [InlineData("NestedInstantiation", Fault.ManagedArray)]
    [InlineData("DirtyOverload", Fault.ManagedArray)]
    [InlineData("DirtyExplicit", Fault.ManagedArray)]
    [InlineData("GenericMethodOfStruct", Fault.Boxing)]
    [InlineData("NeighbouringField", Fault.ManagedObject)]
    [InlineData("ConstructorOfCallee", Fault.MutableStatic)]
    [InlineData("GenericStaticConstructor", Fault.ManagedArray)]
    public void FollowsGenericCallsAndStaticConstructors(string method, Fault fault) =>
        Assert.Contains(Walk(method), violation => violation.Finding.Fault == fault && violation.Chain[^1].Definition.DeclaringType != Cases);

    [Theory]
    [InlineData("Arithmetic")]
    [InlineData("Recursion")]
    [InlineData("CleanInstantiations")]
    [InlineData("CleanOverloads")]
    [InlineData("Table")]
    [InlineData("Spans")]
    [InlineData("Pointers")]
    [InlineData("Tuple")]
    [InlineData("ThrowLiteral")]
    [InlineData("Finally")]
    public void PassesWhatBurstSupports(string method) => Assert.Empty(Walk(method));

    [Fact]
    public void PrintsTheChainOfCalls() => Assert.Equal(
        """
        ManagedArray: new System.Int32[]
            at Dirty.Apply(Int32)
            at Wrapper<Dirty, Int32>.Apply(Int32)
            at Cases.Run<Wrapper<Dirty, Int32>, Int32>(Wrapper<Dirty, Int32>, Int32)
            at Cases.NestedInstantiation()
        """,
        Assert.Single(Walk("NestedInstantiation")).ToString());

    private static IEnumerable<Fault> FaultsOf(string method) => Walk(method).Select(violation => violation.Finding.Fault);

    private static List<Violation> Walk(string method) => CallGraph.Violations([Cases.Methods.Single(candidate => candidate.Name == method)]);
}
