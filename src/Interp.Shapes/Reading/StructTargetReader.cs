using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Decides what the struct or the number that an attribute names is as a whole: a tuple, a matrix, a colour or a composite.</summary>
internal sealed class StructTargetReader(PartReader parts, HostScope scope, List<Problem> problems)
{
    /// <summary>The part; if it is null, a problem has been added.</summary>
    public Part? Read(INamedTypeSymbol type, InterpolationKind kind, Subject subject)
    {
        bool isEmpty = !ScalarTypes.IsNumberOrQuantity(type) && StructStorage.Of(type)!.Members.Count == 0;
        Part? part = isEmpty ? null : ReadByKind(type, kind, subject);

        // A foreign type's members cannot be marked, so one that would only ever step is not what the user meant.
        bool onlySteps = !scope.IsHost(type) && part is StructPart { Members.Count: 0 };
        if (isEmpty || onlySteps)
        {
            bool couldBeComposite = kind == InterpolationKind.Auto && problems.Exists(problem => problem.SteppedType is not null);
            string advice = AdviceForNoComponents(type, couldBeComposite);
            problems.RemoveAll(problem => problem.Kind == ProblemKind.SteppedMember);
            problems.Add(new(ProblemKind.NoComponents, subject.Location, subject.Name, advice));
        }

        return part;
    }

    private string AdviceForNoComponents(INamedTypeSymbol type, bool couldBeComposite)
    {
        if (scope.IsHost(type))
        {
            return "add the fields or auto-properties that hold its value";
        }

        bool holdsIntegers = StructStorage.Of(type) is { Members.Count: > 0, HasDummies: false } storage
            && storage.Members.All(member => ScalarTypes.IsInteger(member.Type) && MemberAccess.To(member, type, scope) is not null);
        if (holdsIntegers || Blendables.IsIntegerVector(type))
        {
            return "pass InterpolationKind.Vector to blend its integers";
        }

        return couldBeComposite
            ? "pass InterpolationKind.Composite to blend what its members hold"
            : "name a struct of numbers or tuples, or pass InterpolationKind.Step";
    }

    private Part? ReadByKind(INamedTypeSymbol type, InterpolationKind kind, Subject subject)
    {
        if (kind.IsStepped())
        {
            return new SteppedPart(scope.Name(type), kind);
        }

        if (ScalarTypes.IsNumberOrQuantity(type))
        {
            return parts.ReadAs(type, kind == InterpolationKind.Auto ? InterpolationKind.Vector : kind, subject, isTarget: true);
        }

        if (kind == InterpolationKind.Composite)
        {
            return TupleReader.ReadHiddenByMembers(type, scope) ?? parts.ReadColor(type, subject) ?? parts.ReadMembers(type, kind, subject);
        }

        if (TupleReader.ReadHidden(type, kind, scope) is { } hidden)
        {
            return hidden;
        }

        return kind == InterpolationKind.Auto ? ReadAuto(type, subject) : parts.ReadAs(type, kind, subject, isTarget: true);
    }

    private Part? ReadAuto(INamedTypeSymbol type, Subject subject)
    {
        TupleShape? tuple = TupleShape.OfStorage(type, InterpolationKind.Auto);

        // Only a foreign matrix is taken for a transform by its name. On a struct of their own, users write Transform.
        bool isForeignMatrix = !scope.IsHost(type) && MatrixReader.IsNamedAsTransform(type);
        if (isForeignMatrix && MatrixReader.Read(type, isTuple: tuple is not null, subject, scope) is { } matrix)
        {
            return matrix;
        }

        if (tuple is not null)
        {
            return TupleReader.Read(type, tuple, subject, scope, problems);
        }

        if (!scope.IsHost(type))
        {
            return parts.ReadColor(type, subject) ?? parts.ReadMembers(type, InterpolationKind.Auto, subject);
        }

        // In the user's own struct, integers step unless they are marked. That needs a warning if they form a vector or a colour.
        StructPart? members = parts.ReadMembers(type, InterpolationKind.Auto, subject);
        bool isUnmarked = StructStorage.Of(type)!.Members.All(member => member.Mark is null);
        if (isUnmarked && (Blendables.IsIntegerVector(type) || ByteColors.IsColor(type)))
        {
            parts.Step(type, subject, StepReasons.Integers);
        }

        return members;
    }
}
