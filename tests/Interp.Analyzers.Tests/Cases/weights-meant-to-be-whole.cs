using System;
using UnityEngine;

class Grid
{
    TimeSpan elapsed;

    float Part(int period) => elapsed.Seconds / (float)period;
    float Hand() => Mathf.Lerp(0, 360, Part(60)); // expect nothing
    float Fade(int duration) => Mathf.Lerp(0, 1, Part(duration)); // expect INTERP010

    float Corner(int i)
    {
        float u = i % 2, v = i / 2; // expect nothing
        return Mathf.Lerp(Mathf.Lerp(0, 1, u), Mathf.Lerp(2, 3, u), v);
    }

    void Rows(float[] heights)
    {
        for (int i = 0; i < 4; i++)
        {
            var row = i / 2; // expect nothing
            heights[i] = Mathf.Lerp(3, 5, row);
        }
    }

    void Tenths(float[] heights)
    {
        for (int i = 0; i < 11; i++)
        {
            heights[i] = Mathf.Lerp(3, 5, i / 10); // expect INTERP010
        }
    }
}
