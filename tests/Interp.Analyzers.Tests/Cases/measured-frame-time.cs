using UnityEngine;

class Hips : MonoBehaviour
{
    float stamp, lift;
    public void Follow(float goal)
    {
        float deltaTime = Time.time - stamp;
        stamp = Time.time;
        lift = Mathf.Lerp(lift, goal, deltaTime * 4); // expect INTERP006
    }
}
