using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Decides how generated code gets at a tuple's components: by reinterpreting the struct, or by name.</summary>
internal static class TupleReader
{
    /// <summary>
    /// Each field read by name takes a statement. Nested structs can double their number at every level, and no method could hold
    /// them all.
    /// </summary>
    private const int MaxFieldsByName = 16384;

    /// <summary>The tuple, or null after adding a problem.</summary>
    public static TuplePart? Read(
        INamedTypeSymbol type, TupleShape tuple, Subject subject, HostScope scope, List<Problem> problems, bool isMatrix = false)
    {
        Number scalar = Number.Of(tuple.Scalar)!;
        bool fitsPackedKernels = tuple.Dimension <= TuplePart.MaxShortDimension;
        bool isShort = fitsPackedKernels && !isMatrix;
        bool hasPackedLayout = scalar.IsFloatOrDouble && ByteSizes.Of(type) == ByteSizes.Of(tuple.Scalar) * tuple.Dimension;

        StructPart? byName = null;
        if (!hasPackedLayout || (isShort && IsQuickerByName(type, tuple, scope)))
        {
            byName = ByNameWithinLimit(type, tuple, subject, scope, problems);
            if (byName is null)
            {
                return null;
            }
        }

        // A 2x2 matrix is read as a long tuple, so it cannot share the methods of the same type used as a short one.
        InterpolationKind labelKind = isMatrix && fitsPackedKernels ? InterpolationKind.Transform : tuple.Kind;
        EquatableArray<int> order = new(isShort ? OrderOf(tuple) : []);
        return new(scope.Name(type), scope.Label(type, labelKind), tuple.Kind, scalar, tuple.Dimension, order, hasPackedLayout, byName);
    }

    /// <summary>A type with <see cref="HiddenComponents"/>; null for any other type, and for a kind that does not fit it.</summary>
    public static Part? ReadHidden(ITypeSymbol type, InterpolationKind written, HostScope scope)
    {
        InterpolationKind kind = written == InterpolationKind.Auto ? InterpolationKind.Vector : written;
        if (!kind.IsTupleKind() || kind == InterpolationKind.Rotation || ReadHiddenByMembers(type, scope) is not { } byName)
        {
            return null;
        }

        Number scalar = ((ScalarPart)byName.Members[0].Part).Number;
        if (scalar.Kind == NumberKind.Integer)
        {
            return written == InterpolationKind.Vector ? byName : null;
        }

        int count = byName.Members.Count;
        EquatableArray<int> order = new(Enumerable.Range(0, count));
        return new TuplePart(byName.TypeName, scope.Label(type, kind), kind, scalar, count, order, HasPackedLayout: false, byName);
    }

    /// <summary>The same type, as a composite of its properties.</summary>
    public static StructPart? ReadHiddenByMembers(ITypeSymbol type, HostScope scope)
    {
        if (HiddenComponents.Of(type) is not { } hidden || !scope.CanName(type))
        {
            return null;
        }

        ScalarPart component = new(Number.Of(hidden.Scalar)!, InterpolationKind.Vector);
        EquatableArray<MemberModel> members = new(
            hidden.Properties.Select(property => new MemberModel(property, "." + property, WriteMode.Constructor, null, component)));
        return new(scope.Name(type), members, HasSteppedState: false, new ExistingConstructor(new(members.Select(member => member.Access))));
    }

    private static IEnumerable<int> OrderOf(TupleShape tuple) => tuple.IsQuaternion ? tuple.RotationOrder() : Enumerable.Range(0, tuple.Dimension);

    /// <summary>Doubles are not packed into one register, so reinterpreting gains nothing over plain fields and auto-properties.</summary>
    private static bool IsQuickerByName(INamedTypeSymbol type, TupleShape tuple, HostScope scope) =>
        tuple.Scalar.SpecialType == SpecialType.System_Double && tuple.Members.All(member => IsPlain(member, type, scope));

    private static StructPart? ByNameWithinLimit(INamedTypeSymbol type, TupleShape tuple, Subject subject, HostScope scope, List<Problem> problems)
    {
        if (CountFields(tuple.Members) > MaxFieldsByName)
        {
            string advice = $"its layout is not certain, and it has more than {MaxFieldsByName} fields to read by name; blend it as Composite";
            problems.Add(new(ProblemKind.Unreachable, subject.Location, type.Name, advice));
            return null;
        }

        return ByName(type, tuple.Members, subject, scope, problems);
    }

    /// <summary>Counts the fields at every depth, a buffer as one, and stops once there are too many.</summary>
    private static int CountFields(IReadOnlyList<StoredMember> members)
    {
        int count = 0;
        foreach (StoredMember member in members.TakeWhile(_ => count <= MaxFieldsByName))
        {
            count += StructStorage.Of(member.Type) is { } inner ? CountFields(inner.Members) : 1;
        }

        return count;
    }

    private static bool IsPlain(StoredMember member, INamedTypeSymbol owner, HostScope scope) =>
        member.Elements is null
        && ScalarTypes.IsFloating(member.Type)
        && MemberAccess.To(member, owner, scope) is { Write: WriteMode.Assign or WriteMode.With or WriteMode.Overwrite, RunsUserCode: false };

    private static StructPart? ByName(
        INamedTypeSymbol type, IReadOnlyList<StoredMember> members, Subject subject, HostScope scope, List<Problem> problems)
    {
        List<(StoredMember, Part)> parts = [];
        foreach (StoredMember member in members)
        {
            Part? part = StructStorage.Of(member.Type) is { } inner
                ? ByName((INamedTypeSymbol)member.Type, inner.Members, subject, scope, problems)
                : new ScalarPart(Number.Of(member.Type)!, InterpolationKind.Vector);
            if (part is null)
            {
                return null;
            }

            parts.Add((member, part));
        }

        return StructAssembler.Assemble(type, parts, subject, scope, problems);
    }
}
