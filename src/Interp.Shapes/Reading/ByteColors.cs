using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Recognises the engines' colours of a byte per channel, whether they store four bytes or one packed integer.</summary>
internal static class ByteColors
{
    private static readonly string[] RequiredChannels = ["r", "g", "b"];

    /// <summary>The colour with each channel blended as an integer, or null when the type is no such colour.</summary>
    public static StructPart? Read(ITypeSymbol type, HostScope scope)
    {
        if (!ShapeNames.IsColorType(type.Name) || StructStorage.Of(type) is null || HeldTypes.HasFloats(type) || !scope.CanName(type))
        {
            return null;
        }

        List<MemberModel> channels = [.. type.GetMembers()
            .Where(member => member.ValueType()?.SpecialType == SpecialType.System_Byte && IsChannel(ShapeNames.Key(member.Name)))
            .Select(member => Channel(member, scope))
            .OfType<MemberModel>()
            .GroupBy(channel => ShapeNames.Key(channel.Name), (_, same) => same.First())];
        bool isComplete = RequiredChannels.All(key => channels.Any(channel => ShapeNames.Key(channel.Name) == key));
        return isComplete ? new(scope.Name(type), new(channels), HasSteppedState: true, Constructor: null) : null;
    }

    private static bool IsChannel(string key) => key == "a" || RequiredChannels.Contains(key);

    private static MemberModel? Channel(ISymbol member, HostScope scope)
    {
        MemberAccess? access = member switch
        {
            IPropertySymbol property => MemberAccess.To(property, scope),
            IFieldSymbol { IsStatic: false, CanBeReferencedByName: true } field when scope.CanAccess(field) =>
                MemberAccess.To(new StoredMember(field, field.Type, null), field.ContainingType, scope),
            _ => null,
        };
        return access is null or { Write: WriteMode.Constructor }
            ? null
            : new(member.Name, access.Text, access.Write, null, new ScalarPart(Number.Of(member.ValueType()!)!, InterpolationKind.Vector));
    }
}
