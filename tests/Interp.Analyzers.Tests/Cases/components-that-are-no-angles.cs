using UnityEngine;

struct DualQuaternion { public Quaternion Real, Dual; }

class Rates
{
    float Doubled(Quaternion d)
    {
        float half = d.x * Mathf.Rad2Deg; // expect nothing
        return half * 2;
    }

    float Compounded(Quaternion d)
    {
        float angle = 2;
        angle *= d.x * Mathf.Rad2Deg; // expect nothing
        return angle;
    }

    double Widened(Quaternion d) => 2.0 * (double)(d.x * Mathf.Rad2Deg); // expect nothing
    Vector3 Rate(Quaternion d, float dt) => new Vector3(d.x * Mathf.Rad2Deg, d.y * Mathf.Rad2Deg, d.z * Mathf.Rad2Deg) * 2f / dt; // expect nothing
    float Halved(Quaternion d) => d.x * Mathf.Rad2Deg; // expect INTERP009

    bool IsFar(DualQuaternion d) => Mathf.Abs(d.Dual.x) > 100; // expect nothing
    bool IsTurned(DualQuaternion d) => Mathf.Abs(d.Real.x) > 100; // expect INTERP009
    bool Escapes(Quaternion z) => (z * z).x > 4; // expect nothing
}
