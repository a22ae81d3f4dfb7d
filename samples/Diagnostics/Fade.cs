namespace Diagnostics;

/// <summary>INTERP010: the screen stays black until the last frame of its fade.</summary>
internal static class Fade
{
    public static float Brightness(int frame, int frameCount)
    {
        return float.Lerp(0, 1, frame / frameCount);
    }
}
