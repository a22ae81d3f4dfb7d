using Microsoft.CodeAnalysis;

namespace Interp.Shapes;

/// <summary>Recognises colours of a byte per channel by their members, whether they store the bytes or one packed integer.</summary>
internal static class ByteColors
{
    private static readonly string[] RequiredChannels = ["r", "g", "b"];

    /// <summary>A struct with red, green and blue bytes. Unless it is called a colour, it must store nothing else.</summary>
    public static bool IsColor(ITypeSymbol type)
    {
        if (StructStorage.Of(type) is not { } storage || !HasRequiredChannels(Channels(type).Select(member => member.Name)))
        {
            return false;
        }

        bool isOnePackedInteger = storage.Members.Count == 1
            && storage.Members[0].Type.SpecialType is SpecialType.System_UInt32 or SpecialType.System_Int32;
        if (isOnePackedInteger || StoresOnlyChannels(type))
        {
            return true;
        }

        return ShapeNames.IsColorType(type.Name) && !HeldTypes.HasFloats(type);
    }

    public static bool StoresOnlyChannels(ITypeSymbol type) =>
        StructStorage.Of(type) is { } storage
        && storage.Members.All(IsStoredChannel)
        && HasRequiredChannels(storage.Members.Select(member => member.Name));

    /// <summary>The colour with each channel blended as an integer, or null when the type is no colour whose channels can be set.</summary>
    public static StructPart? Read(ITypeSymbol type, HostScope scope)
    {
        // The user's marks on a struct of their own overrule what its names suggest.
        bool isMarked = scope.IsHost(type) && StructStorage.Of(type)?.Members.Any(member => member.Mark is not null) == true;
        if (isMarked || !IsColor(type) || !scope.CanName(type))
        {
            return null;
        }

        List<MemberModel> channels = [.. Channels(type)
            .Select(member => Channel(member, scope))
            .OfType<MemberModel>()
            .GroupBy(channel => ChannelOf(channel.Name), (_, same) => same.First())];
        return HasRequiredChannels(channels.Select(channel => channel.Name))
            ? new(scope.Name(type), new(channels), HasSteppedState: true, Constructor: null)
            : null;
    }

    /// <summary>The same, for a type whose name says that it is a colour, and whose channels are single letters.</summary>
    public static StructPart? ReadIfNamedAsColor(ITypeSymbol type, HostScope scope)
    {
        bool isNamedAsColor = ShapeNames.IsColorType(type.Name) && Channels(type).Any(member => ShapeNames.Key(member.Name) == "r");
        return isNamedAsColor ? Read(type, scope) : null;
    }

    private static bool IsStoredChannel(StoredMember member) =>
        member is { Type.SpecialType: SpecialType.System_Byte, Elements: null } && ChannelOf(member.Name) is not null;

    private static IEnumerable<ISymbol> Channels(ITypeSymbol type) => type.GetMembers()
        .Where(member => !member.IsStatic && member.ValueType()?.SpecialType == SpecialType.System_Byte)
        .Where(member => ChannelOf(member.Name) is not null);

    private static bool HasRequiredChannels(IEnumerable<string> names) => !RequiredChannels.Except(names.Select(ChannelOf)).Any();

    private static string? ChannelOf(string name) => ShapeNames.Key(name) switch
    {
        "r" or "red" => "r",
        "g" or "green" => "g",
        "b" or "blue" => "b",
        "a" or "alpha" => "a",
        _ => null,
    };

    private static MemberModel? Channel(ISymbol member, HostScope scope)
    {
        MemberAccess? access = member switch
        {
            IPropertySymbol property => MemberAccess.To(property, scope),
            IFieldSymbol { CanBeReferencedByName: true } field when scope.CanAccess(field) =>
                MemberAccess.To(new StoredMember(field, field.Type, null), field.ContainingType, scope),
            _ => null,
        };
        if (access is null or { Write: WriteMode.Constructor })
        {
            return null;
        }

        ScalarPart part = new(Number.Of(member.ValueType()!)!, InterpolationKind.Vector);
        return new(member.Name, access.Text, access.Write, Elements: null, part);
    }
}
