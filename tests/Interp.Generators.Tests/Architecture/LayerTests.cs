using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Interp.Generators.Tests.Architecture;

/// <summary>Each layer refers only to itself and to the layers before it.</summary>
public class LayerTests
{
    /// <summary>The root namespace holds both the enums, which every layer uses, and the classes on top of the algorithms.</summary>
    private const string Enums = "enums", Interpolators = "interpolators", BuiltInTypes = "Vectors, Quaternions and Numbers";

    private static readonly string[] RuntimeLayers =
    [
        Enums, "Interp.Kernels.Compilation", "Interp.Kernels.Memory", "Interp.Kernels.Arithmetic", "Interp.Kernels.Simd",
        "Interp.Kernels.Formulas", "Interp.Kernels.Loops", "Interp.Kinds", "Interp.Algorithms",
        Interpolators, "Interp.CompilerServices", BuiltInTypes,
    ];

    private static readonly string[] GeneratorLayers = ["Interp.Shapes", "Interp.Generators.Model", "Interp.Generators.Text", "Interp.Generators"];

    /// <summary>What code from 0.1.0 needs beyond forwarders.</summary>
    private static readonly string[] Adapter = ["Blender`1", "Blender`2", "BlenderShape`1", "ShapeBlender`1", "Channel", "FlatForm"];

    public static TheoryData<string> RuntimeBuilds =>
        [Frameworks.Runtime.Display, Frameworks.Older("netstandard2.1").Single(reference => reference.Display.EndsWith("Interp.Runtime.dll", StringComparison.Ordinal)).Display];

    [Theory]
    [MemberData(nameof(RuntimeBuilds))]
    public void TheRuntimePointsOneWay(string path) => Assert.Empty(UpwardReferences(path, RuntimeLayers));

    [Fact]
    public void TheGeneratorPointsOneWay() => Assert.Empty(UpwardReferences(typeof(InterpGenerator).Assembly.Location, GeneratorLayers));

    [Fact]
    public void LayersInTheWrongOrderAreFound() =>
        Assert.Contains("HostWriter -> HostModel", UpwardReferences(typeof(InterpGenerator).Assembly.Location, [.. GeneratorLayers.Reverse()]));

    [Fact]
    public void CompilerServicesComputesNothing()
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(Frameworks.Runtime.Display);
        Code[] arithmetic = [Code.Add, Code.Sub, Code.Mul, Code.Div, Code.Rem, Code.Neg];
        bool Computes(Instruction instruction) =>
            arithmetic.Contains(instruction.OpCode.Code) || (instruction.Operand is Instruction target && target.Offset < instruction.Offset);

        ILookup<bool, string> computing = module.GetTypes()
            .Where(type => Outermost(type).Namespace == "Interp.CompilerServices")
            .Where(type => type.Methods.Any(method => method.HasBody && method.Body.Instructions.Any(Computes)))
            .ToLookup(type => Adapter.Contains(Outermost(type).Name), type => type.FullName);

        Assert.NotEmpty(computing[true]);
        Assert.Empty(computing[false]);
    }

    private static List<string> UpwardReferences(string path, string[] layers)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(path);
        int Rank(TypeDefinition type)
        {
            string layer = LayerOf(Outermost(type));
            Assert.Contains(layer, layers);
            return Array.IndexOf(layers, layer);
        }

        return
        [
            .. (from type in module.GetTypes().Where(IsOurs)
                from used in UsedTypes(type).SelectMany(Parts).OfType<TypeDefinition>().Where(IsOurs)
                where Rank(used) > Rank(type)
                select $"{Outermost(type).Name} -> {Outermost(used).Name}").Distinct(),
        ];
    }

    private static bool IsOurs(TypeDefinition type) => Outermost(type).Namespace.StartsWith("Interp", StringComparison.Ordinal);

    private static TypeDefinition Outermost(TypeDefinition type) => type.DeclaringType is null ? type : Outermost(type.DeclaringType);

    private static string LayerOf(TypeDefinition type) => type switch
    {
        { Namespace: not "Interp" } => type.Namespace,
        { IsEnum: true } => Enums,
        { Name: "Vectors" or "Quaternions" or "Numbers" } => BuiltInTypes,
        _ => Interpolators,
    };

    private static IEnumerable<TypeReference> UsedTypes(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.SelectMany(method => method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)),
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions).SelectMany(UsedTypes),
    ];

    private static IEnumerable<TypeReference> UsedTypes(Instruction instruction) => instruction.Operand switch
    {
        TypeReference type => [type],
        GenericInstanceMethod call => [call.DeclaringType, .. call.GenericArguments],
        MemberReference member => [member.DeclaringType],
        _ => [],
    };

    /// <summary>The named types in one such as <c>ref List&lt;Quad&gt;</c>.</summary>
    private static IEnumerable<TypeReference> Parts(TypeReference type) => type switch
    {
        GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(Parts),
        TypeSpecification wrapper => Parts(wrapper.ElementType),
        _ => [type],
    };
}
