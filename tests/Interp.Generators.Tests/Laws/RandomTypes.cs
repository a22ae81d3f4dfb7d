namespace Interp.Generators.Tests;

/// <summary>
/// Seeded random declarations: tuples, composites, and composites that hold earlier ones. To cover a new kind, name it in
/// <see cref="NumberKinds"/>, and give it a <see cref="ExpectedKind"/> of the same name, with a formula in <see cref="Oracle.Blend"/>,
/// a range of values in <see cref="Subject{T, TTime}"/> and a distance in <see cref="TupleLaw"/>.
/// </summary>
internal sealed class RandomTypes(int seed)
{
    /// <summary>The kinds that fit a floating-point number, and each component of a tuple.</summary>
    private static readonly string[] NumberKinds = ["Vector", "Degrees", "Radians", "Logarithmic"];

    private static readonly string[] TupleKinds = [.. NumberKinds, "Direction", "Rotation"];
    private static readonly string[] SteppedKinds = ["Step", "Nearest"];
    private static readonly string[] Precisions = ["float", "double"];

    /// <summary>Each member that a composite may have without declaring another type.</summary>
    private static readonly Part[] Leaves =
    [
        .. from kind in NumberKinds.Concat(SteppedKinds) from type in Precisions select Leaf(type, kind, $"#{type[0]}", "*"),
        .. from kind in SteppedKinds select Leaf("int", kind, "#i", "*"),
        .. from kind in SteppedKinds select Leaf("string", kind, "new string('x', #i)", "*.Length"),
        .. from type in (string[])["byte", "int", "long"] select Leaf(type, "Vector", $"({type})#i", "*") with { Members = ["Rounded: *"] },
        .. from kind in TupleKinds select Leaf("Vector4", kind, "new(#f, #f, #f, #f)", "*.X, *.Y, *.Z, *.W"),
    ];

    /// <summary>The members of a composite that is nothing but floats, as a pose is, which has span forms of its own.</summary>
    private static readonly Part[] FlatLeaves =
    [
        Leaf("float", "Vector", "#f", "*"),
        Leaf("Vector3", "Vector", "new(#f, #f, #f)", "*.X, *.Y, *.Z"),
        Leaf("Vector3", "Direction", "new(#f, #f, #f)", "*.X, *.Y, *.Z"),
        Leaf("Quaternion", "Rotation", "new(#f, #f, #f, #f)", "*.X, *.Y, *.Z, *.W"),
    ];

    private readonly Random random = new(seed);
    private readonly List<Part> declared = [];

    public List<(string Source, Specimen Specimen)> Types { get; } = [];

    /// <summary>Declares a short and a long tuple of every kind. A rotation is always four long, so its second has a stepped member instead.</summary>
    public void AddTuples()
    {
        foreach (string kind in TupleKinds)
        {
            string[] precisions = [.. Precisions];
            random.Shuffle(precisions);
            bool isRotation = kind == "Rotation";
            AddTuple(kind, precisions[0], isRotation ? 4 : random.Next(2, 5), hasTag: false);
            AddTuple(kind, precisions[1], isRotation ? 4 : random.Next(5, 20), hasTag: isRotation);
        }

        AddTuple("Vector", "float", random.Next(2, 5), hasTag: true);
        AddTuple("Direction", "float", random.Next(2, 5), hasTag: true);
    }

    /// <summary>Deals out every leaf, so that none goes untested, and gives most composites an earlier type too.</summary>
    public void AddComposites()
    {
        for (int i = 0; i < 3; i++)
        {
            AddComposite([.. random.GetItems(FlatLeaves, random.Next(1, 4)), FlatLeaves[^1]]);
        }

        Part[] leaves = [.. Leaves];
        random.Shuffle(leaves);
        foreach (Part[] hand in leaves.Chunk(2))
        {
            AddComposite([.. hand, .. random.GetItems([.. declared], random.Next(3))]);
        }
    }

    private static Part Leaf(string type, string kind, string make, string read) =>
        new($"[InterpolateAs(InterpolationKind.{kind})] {type}", make, [$"{kind}: {read}"]);

    private void AddTuple(string kind, string precision, int length, bool hasTag)
    {
        string[] names = [.. Enumerable.Range(0, length).Select(i => $"C{i}")];
        List<string> parameters = [.. names.Select(name => $"{precision} {name}")];
        List<string> numbers = [.. names.Select(_ => $"#{precision[0]}")];
        List<string> members = [$"{kind}: {string.Join(", ", names.Select(name => "*." + name))}"];
        if (hasTag)
        {
            parameters.Add("int Tag");
            numbers.Add("#i");
            members.Add("Step: *.Tag");
        }

        Add(kind, parameters, $"new({string.Join(", ", numbers)})", [.. members], isTuple: true);
    }

    private void AddComposite(Part[] parts) => Add(
        "Auto",
        parts.Select((part, i) => $"{part.Type} M{i}"),
        $"new({string.Join(", ", parts.Select(part => part.Make))})",
        [.. parts.SelectMany((part, i) => part.Members.Select(member => member.Replace("*", $"*.M{i}")))],
        isTuple: false);

    private void Add(string kind, IEnumerable<string> parameters, string make, string[] members, bool isTuple)
    {
        string name = $"S{Types.Count}";
        string modifier = random.Next(2) == 0 ? "readonly " : "";
        string source = $"[Interpolatable(InterpolationKind.{kind})] public {modifier}partial record struct {name}({string.Join(", ", parameters)});";
        Specimen specimen = new(name, make, [.. members.Select(member => member.Replace("*", "v"))])
        {
            IsTuple = isTuple,
            Time = make.Contains("#d") ? "double" : "float",
            Tolerance = make.Contains("#f") ? 1e-5 : 1e-12,
        };

        Types.Add((source, specimen));
        declared.Add(new(name, make, members));
    }

    /// <summary>A member's declaration, and its share of a <see cref="Specimen"/>, in which <c>*</c> stands for the member.</summary>
    private sealed record Part(string Type, string Make, string[] Members);
}
