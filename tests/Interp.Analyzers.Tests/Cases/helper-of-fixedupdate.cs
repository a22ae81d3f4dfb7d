using UnityEngine;

class Glider : MonoBehaviour
{
    Vector3 drift, wind;
    void FixedUpdate() => Catch();
    // Time.deltaTime is the fixed step inside FixedUpdate.
    void Catch() => drift = Vector3.Lerp(drift, wind, 4 * Time.deltaTime); // expect nothing
}
