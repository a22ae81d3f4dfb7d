using UnityEngine;

class Lander : MonoBehaviour
{
    public Vector2 away;
    void Update() => transform.up = Vector2.Lerp(transform.up, away, 3 * Time.deltaTime); // expect INTERP006
}
