using System.Runtime.CompilerServices;

namespace Interp.Benchmarks;

internal interface IBlend<T>
{
    static abstract T Of(T a, T b, float t);
}

/// <summary>Each library's slerp.</summary>
internal struct Slerp :
    IBlend<Quat>,
    IBlend<NumericsQuat>,
    IBlend<GodotQuat>,
    IBlend<MonoGameQuat>,
    IBlend<StrideQuat>,
    IBlend<SilkQuat>,
    IBlend<QuatD>,
    IBlend<SilkQuatD>,
    IBlend<Dir3>,
    IBlend<GodotVec3>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quat Of(Quat a, Quat b, float t) => Quat.Slerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NumericsQuat Of(NumericsQuat a, NumericsQuat b, float t) => NumericsQuat.Slerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static GodotQuat Of(GodotQuat a, GodotQuat b, float t) => a.Slerp(b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MonoGameQuat Of(MonoGameQuat a, MonoGameQuat b, float t) => MonoGameQuat.Slerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StrideQuat Of(StrideQuat a, StrideQuat b, float t) => StrideQuat.Slerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SilkQuat Of(SilkQuat a, SilkQuat b, float t) => SilkQuat.Slerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static QuatD Of(QuatD a, QuatD b, float t) => QuatD.Slerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SilkQuatD Of(SilkQuatD a, SilkQuatD b, float t) => SilkQuatD.Slerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Dir3 Of(Dir3 a, Dir3 b, float t) => Dir3.Slerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static GodotVec3 Of(GodotVec3 a, GodotVec3 b, float t) => a.Slerp(b, t);
}

/// <summary>Each library's nlerp, which the peers call Lerp. Godot has none.</summary>
internal struct Nlerp :
    IBlend<Quat>,
    IBlend<NumericsQuat>,
    IBlend<MonoGameQuat>,
    IBlend<StrideQuat>,
    IBlend<SilkQuat>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Quat Of(Quat a, Quat b, float t) => Quat.Nlerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NumericsQuat Of(NumericsQuat a, NumericsQuat b, float t) => NumericsQuat.Lerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MonoGameQuat Of(MonoGameQuat a, MonoGameQuat b, float t) => MonoGameQuat.Lerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StrideQuat Of(StrideQuat a, StrideQuat b, float t) => StrideQuat.Lerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SilkQuat Of(SilkQuat a, SilkQuat b, float t) => SilkQuat.Lerp(a, b, t);
}

/// <summary>Each library's vector lerp.</summary>
internal struct Lerp :
    IBlend<Vec3>,
    IBlend<NumericsVec3>,
    IBlend<GodotVec3>,
    IBlend<MonoGameVec3>,
    IBlend<StrideVec3>,
    IBlend<SilkVec3>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 Of(Vec3 a, Vec3 b, float t) => Vec3.Lerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NumericsVec3 Of(NumericsVec3 a, NumericsVec3 b, float t) => NumericsVec3.Lerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static GodotVec3 Of(GodotVec3 a, GodotVec3 b, float t) => a.Lerp(b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MonoGameVec3 Of(MonoGameVec3 a, MonoGameVec3 b, float t) => MonoGameVec3.Lerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StrideVec3 Of(StrideVec3 a, StrideVec3 b, float t) => StrideVec3.Lerp(a, b, t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SilkVec3 Of(SilkVec3 a, SilkVec3 b, float t) => Silk.NET.Maths.Vector3D.Lerp(a, b, t);
}
