using UnityEngine;

class Tail : MonoBehaviour
{
    public Vector3 goal;
    void Update() => transform.position = Vector3.Lerp(transform.position, goal, 0.1f); // expect INTERP006
}
