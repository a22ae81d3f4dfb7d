using UnityEngine;

class Gauge : MonoBehaviour
{
    float sometimes, perHit, perShot, warmed, goal;
    int frame, hits, shots, age;

    void Update()
    {
        if (++frame % 10 == 0)
        {
            sometimes = Mathf.Lerp(sometimes, goal, 0.5f); // expect nothing
        }

        if (hits > 0)
        {
            hits--;
            perHit = Mathf.Lerp(perHit, goal, 0.5f); // expect nothing
        }

        if (shots > 0)
        {
            perShot = Mathf.Lerp(perShot, goal, 0.5f); // expect nothing
            shots -= 1;
        }

        age++;
        if (age > 10)
        {
            warmed = Mathf.Lerp(warmed, goal, 0.5f); // expect INTERP006
        }
    }
}
