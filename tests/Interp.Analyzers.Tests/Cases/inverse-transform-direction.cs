using UnityEngine;

class Gaze : MonoBehaviour
{
    public float Pitch(Vector3 to) => Mathf.Asin(transform.InverseTransformDirection(to.normalized).y); // expect INTERP001
}
