using UnityEngine;

class Follower(float deltaTime)
{
    float x;
    public void Step(float goal) => x = Mathf.Lerp(x, goal, 5 * deltaTime); // expect INTERP006
}

class Place(double longitude)
{
    public double Towards(double goal, double t) => longitude + (goal - longitude) * t; // expect INTERP007
}
