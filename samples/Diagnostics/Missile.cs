using Interp;

namespace Diagnostics;

[Interpolatable(InterpolationKind.Direction)]
internal readonly partial record struct Heading(float X, float Y);

/// <summary>INTERP005: a missile slows down in every turn, because its heading shrinks.</summary>
internal static class Missile
{
    public static Heading Steer(Heading current, Heading toTarget, float agility)
    {
        return Heading.Lerp(current, toTarget, agility);
    }
}
